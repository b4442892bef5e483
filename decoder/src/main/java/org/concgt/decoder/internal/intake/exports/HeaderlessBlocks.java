package org.concgt.decoder.internal.intake.exports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.concgt.decoder.internal.intake.wells.WellNames;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.model.Plate;
import org.concgt.model.Well;

/** The last resort, for files without any header: whole plates, and pairs of well and value. */
final class HeaderlessBlocks {
  static List<Grid> plates(Table table) {
    List<Grid> grids = new ArrayList<>();
    List<Row> rows = table.rows();
    int start = 0;
    for (int end = 1; end <= rows.size(); end++) {
      if (end == rows.size()
          || rows.get(end).line() > rows.get(end - 1).line() + 1
          || rows.get(end).width() != rows.get(start).width()) {
        plate(table, rows.subList(start, end), grids);
        start = end;
      }
    }
    return grids;
  }

  static List<Grid> find(Table table) {
    List<Grid> grids = plates(table);
    if (grids.isEmpty()) {
      framed(table, grids);
    }
    List<Row> rows = table.rows();
    List<Row> pairs =
        rows.stream().dropWhile(row -> WellNames.parse(row.cell(0)).isEmpty()).toList();
    if (pairs.size() > 1
        && pairs.stream()
            .allMatch(row -> WellNames.parse(row.cell(0)).isPresent() && row.width() <= 2)) {
      Grid.Builder read = new Grid.Builder();
      pairs.forEach(row -> read.add(row.cell(0), row, 1));
      read.build(table, pairs.get(0), 0).ifPresent(grids::add);
    }
    return grids;
  }

  /**
   * Part of a plate, among empty rows and cells that make up a whole one. A line may end with a
   * delimiter.
   */
  private static void framed(Table table, List<Grid> grids) {
    List<Row> rows = table.rows();
    for (int i = 0; i < rows.size(); ) {
      int cells = rows.get(i).cells().size();
      int top = rows.get(i).line();
      while (table.isPadded(top - 1)) {
        top--;
      }
      List<Row> body = new ArrayList<>();
      int end = top;
      for (;
          table.isPadded(end)
              || (i < rows.size()
                  && rows.get(i).line() == end
                  && rows.get(i).cells().size() == cells);
          end++) {
        if (!table.isPadded(end)) {
          body.add(rows.get(i++));
        }
      }
      for (Plate plate : Plate.values()) {
        if (plate.rows() == end - top
            && (cells == plate.columns() || cells == plate.columns() + 1)
            && body.stream().allMatch(row -> row.width() <= plate.columns())) {
          Grid.Builder read = new Grid.Builder();
          for (Row row : body) {
            for (int column = 0; column < plate.columns(); column++) {
              read.add(new Well(row.line() - top, column).toString(), row, column);
            }
          }
          read.label("placed by its empty rows and cells");
          read.build(table, body.get(0), 0).ifPresent(grids::add);
        }
      }
    }
  }

  private static void plate(Table table, List<Row> rows, List<Grid> grids) {
    Row top = rows.get(0);
    int left = rows.stream().mapToInt(row -> row.filled().get(0)).min().orElse(0);
    boolean lettered = rows.stream().allMatch(row -> WellNames.isRow(row.cell(left)));
    int from = lettered ? left + 1 : left;
    if (Arrays.stream(Plate.values())
        .noneMatch(
            plate ->
                plate.columns() == top.width() - from
                    && (lettered || plate.rows() == rows.size()))) {
      return;
    }
    Grid.Builder read = new Grid.Builder();
    for (int i = 0; i < rows.size(); i++) {
      String letter = lettered ? rows.get(i).cell(left) : new Well(i, 0).rowName();
      for (int column = from; column < top.width(); column++) {
        read.add(letter + (column - from + 1), rows.get(i), column);
      }
    }
    read.build(table, top, from).ifPresent(grids::add);
  }
}
