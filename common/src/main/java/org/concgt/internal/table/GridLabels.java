package org.concgt.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Grids whose edges are spelled out, as "Row A" and "Column 1". */
public final class GridLabels {
  private static final Pattern ROW = Pattern.compile("(?i)row[ _]?([a-z]{1,2})");
  private static final Pattern COLUMN = Pattern.compile("(?i)col(?:umn|\\.)?[ _]?([0-9]{1,2})");

  /** The table with a bare letter and a bare number in place of each such label. */
  public static Table bare(Table table) {
    List<Row> rows = new ArrayList<>(table.rows());
    for (int i = 1; i < rows.size(); i++) {
      Row row = rows.get(i);
      if (row.cells().size() < 2) {
        continue;
      }
      int first = row.cell(0).isEmpty() ? 1 : 0;
      Matcher letter = ROW.matcher(row.cell(first));
      if (letter.matches()) {
        rows.set(i, row.with(first, letter.group(1)));
      }
      Row above = rows.get(i - 1);
      if (rows.get(i).cell(first).length() == 1
          && COLUMN.matcher(above.cell(first + 1)).matches()) {
        rows.set(
            i - 1,
            new Row(
                above.line(),
                above.cells().stream()
                    .map(cell -> COLUMN.matcher(cell).replaceFirst("$1"))
                    .toList()));
      }
    }
    return table.withRows(rows);
  }
}
