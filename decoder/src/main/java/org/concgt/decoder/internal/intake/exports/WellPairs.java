package org.concgt.decoder.internal.intake.exports;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.concgt.decoder.internal.intake.signals.ValueMeaning;
import org.concgt.decoder.internal.intake.wells.WellNames;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.model.Well;

/** Finds rows in which several wells stand side by side, each with its values after it. */
final class WellPairs {
  /** A read for the first value after each well, another for the second, and so on. */
  static List<Grid> find(Table table) {
    List<Grid> grids = new ArrayList<>();
    List<Row> rows = table.rows();
    for (int i = 0; i < rows.size(); i++) {
      List<Integer> wells = wells(rows.get(i), 2);
      if (wells.isEmpty()) {
        continue;
      }
      int start = i;
      while (i + 1 < rows.size()
          && !wells(rows.get(i + 1), 1).isEmpty()
          && rows.get(i + 1).line() == rows.get(i).line() + 1) {
        i++;
      }
      Row above = start > 0 ? rows.get(start - 1) : new Row(0, List.of());
      Set<String> heads = wells.stream().map(above::cell).collect(Collectors.toSet());
      boolean headed = heads.size() == 1 && !heads.contains("");
      // Under different heads, what looks like a second well is a sample's label.
      if (headed || above.filled().size() < 2 || above.line() < rows.get(start).line() - 1) {
        grids.addAll(
            reads(table, headed ? above : rows.get(start), rows.subList(start, i + 1), headed));
      }
    }
    return grids;
  }

  /** The columns of a row's wells, if it starts with one and holds nothing else but values. */
  private static List<Integer> wells(Row row, int fewest) {
    List<Integer> filled = row.filled();
    if (WellNames.parse(row.cell(filled.get(0))).isEmpty()
        || filled.size() <= fewest
        || WellNames.parse(row.cell(filled.get(0) + 1)).isPresent()) {
      return List.of();
    }
    List<Integer> wells =
        filled.stream().filter(column -> WellNames.parse(row.cell(column)).isPresent()).toList();
    return wells.size() >= fewest
            && wells.size() < filled.size()
            && filled.stream()
                .allMatch(
                    column -> wells.contains(column) || ValueMeaning.isKnown(row.cell(column)))
        ? wells
        : List.of();
  }

  private static List<Grid> reads(Table table, Row top, List<Row> rows, boolean headed) {
    Map<Integer, Grid.Builder> reads = new TreeMap<>();
    Set<Optional<Well>> seen = new HashSet<>();
    for (Row row : rows) {
      List<Integer> wells = wells(row, 1);
      for (int i = 0; i < wells.size(); i++) {
        int at = wells.get(i);
        if (!seen.add(WellNames.parse(row.cell(at)))) {
          return List.of();
        }
        for (int column = at + 1;
            column < (i + 1 < wells.size() ? wells.get(i + 1) : Math.max(at + 2, row.width()));
            column++) {
          Grid.Builder read = reads.computeIfAbsent(column - at, key -> new Grid.Builder());
          read.add(row.cell(at), row, column);
          if (headed && !read.mayBeLabelled(top.cell(column))) {
            return List.of();
          }
          read.label(headed ? top.cell(column) : "");
        }
      }
    }
    reads.forEach((place, read) -> read.label(reads.size() > 1 ? "value " + place : ""));
    return reads.values().stream().flatMap(read -> read.build(table, top, 0).stream()).toList();
  }
}
