package org.concgt.decoder.internal.intake.exports;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.decoder.internal.intake.signals.ValueMeaning;
import org.concgt.decoder.internal.intake.wells.WellNames;
import org.concgt.internal.table.Numbers;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;

/** Finds tables whose column heads are wells, or the rows of a plate turned on its side. */
final class WellColumnFinder {
  static List<Grid> find(Table table) {
    List<Grid> grids = new ArrayList<>();
    List<Row> rows = table.rows();
    for (int i = 0; i + 1 < rows.size(); i++) {
      Row header = rows.get(i);
      List<Integer> wells =
          header.filled().stream()
              .filter(c -> WellNames.parse(header.cell(c)).isPresent())
              .toList();
      List<Integer> letters =
          header.filled().stream().filter(c -> WellNames.isRow(header.cell(c))).toList();
      List<Row> below = rows.subList(i + 1, rows.size());
      // A row of a layout may hold labels such as S1, but has its letter before them.
      // And X1, X2 over lettered rows are a program's names for a grid's columns.
      if (wells.size() >= 3
          && (header.cell(wells.get(0)).startsWith("Aa")
              || wells.stream().map(header::cell).noneMatch(WellNames::isInLateQuarterRow))
          && !WellNames.isRow(header.cell(wells.get(0) - 1))
          && IntStream.range(wells.get(0), wells.get(wells.size() - 1))
              .mapToObj(header::cell)
              .noneMatch(Numbers::isNumber)
          && !areLettered(below, wells.get(0) - 1)) {
        i += reads(table, header, wells, below, grids);
      } else if (letters.size() >= 3 && letters.size() >= header.filled().size() - 1) {
        turned(table, header, letters, below, grids);
      }
    }
    return grids;
  }

  private static boolean areLettered(List<Row> rows, int column) {
    return rows.size() > 1
        && rows.get(0).cell(column).equals("A")
        && rows.get(1).cell(column).equals("B");
  }

  /** Adds each row as a read of its own, and returns how many rows belong to the header. */
  private static int reads(
      Table table, Row header, List<Integer> wells, List<Row> below, List<Grid> grids) {
    int first = wells.get(0);
    int before = grids.size();
    for (int i = 0; i < below.size(); i++) {
      Row row = below.get(i);
      if (wells.stream()
          .noneMatch(c -> !row.cell(c).isEmpty() && ValueMeaning.isKnown(row.cell(c)))) {
        // One row of sample names may come before the readings.
        if (i > 0 || wells.stream().allMatch(c -> row.cell(c).equals(header.cell(c)))) {
          return grids.size() > before ? i : 0;
        }
        continue;
      }
      if (i > 0
          && row.line() > below.get(i - 1).line() + 1
          && row.width() != below.get(i - 1).width()) {
        return i;
      }
      Grid.Builder read = new Grid.Builder();
      wells.forEach(c -> read.add(header.cell(c), row, c));
      IntFunction<String> head = c -> header.cell(c).matches("(?i)wells?|<>") ? "" : header.cell(c);
      Stream<Integer> labels = row.filled().stream().filter(c -> c < first);
      read.label(
          labels.map(c -> (head.apply(c) + " " + row.cell(c)).strip()).collect(joining(", ")));
      read.build(table, header, first).ifPresent(grids::add);
    }
    return below.size();
  }

  private static void turned(
      Table table, Row header, List<Integer> letters, List<Row> below, List<Grid> grids) {
    int first = letters.get(0);
    Grid.Builder read = new Grid.Builder();
    for (Row row : below) {
      int column = WellNames.column(row.cell(first - 1));
      if (column == 0) {
        break;
      }
      letters.forEach(c -> read.add(header.cell(c) + column, row, c));
    }
    read.build(table, header, first).ifPresent(grids::add);
  }
}
