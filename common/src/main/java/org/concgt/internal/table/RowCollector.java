package org.concgt.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.concgt.model.InputException;

/** Collects the rows of one file's tables, within the limits. */
final class RowCollector {
  private static final int MAX_ROWS = 4_000_000;
  private static final int MAX_CELLS = 16_000_000;

  private final Path file;
  private List<Row> rows = new ArrayList<>();
  private int cellCount;

  RowCollector(Path file) {
    this.file = file;
  }

  void add(int line, Iterable<String> texts) {
    List<String> cells = new ArrayList<>();
    boolean filled = false;
    for (String text : texts) {
      if (++cellCount > MAX_CELLS || rows.size() >= MAX_ROWS) {
        throw new InputException(
                "%s has more than %,d rows or %,d cells; save only the table that is needed.",
                file, MAX_ROWS, MAX_CELLS)
            .at(file);
      }
      String cell = Texts.SPACE.trimFrom(text);
      // A matrix is millions of these two.
      cells.add(cell.equals("0") ? "0" : cell.equals("1") ? "1" : cell);
      filled |= !cell.isEmpty();
    }
    if (filled) {
      rows.add(new Row(line, cells));
    }
  }

  /** The rows so far as a table. Later rows start another. */
  Table finish(String sheet, char delimiter) {
    Table table = new Table(file, sheet, delimiter, rows);
    rows = new ArrayList<>();
    return table;
  }
}
