package org.concgt.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.concgt.internal.workbook.Workbook;
import org.concgt.message.Setting;
import org.concgt.model.InputException;

/** Puts one sheet's cells into rows. */
final class SheetCells implements Workbook.CellSink {
  private static final int MAX_COLUMNS = 16_384;

  private final Path file;
  private final String sheet;
  private final RowCollector rows;
  private final List<String> cells = new ArrayList<>();
  private final BitSet hiddenLines = new BitSet();

  SheetCells(Path file, String sheet, RowCollector rows) {
    this.file = file;
    this.sheet = sheet;
    this.rows = rows;
  }

  @Override
  public void put(int column, String text) {
    if (!text.isEmpty()) {
      while (cells.size() <= Math.min(column, MAX_COLUMNS)) {
        cells.add("");
      }
      cells.set(column, text);
    }
  }

  @Override
  public void endRow(int row, boolean hidden) {
    hiddenLines.set(row + 1, hidden && !cells.isEmpty());
    rows.add(row + 1, cells);
    cells.clear();
  }

  @Override
  public void merged(int firstRow, int lastRow, int column) {
    rows.fillDown(firstRow + 1, lastRow + 1, column);
  }

  @Override
  public InputException unsavedFormula(int row, int column) {
    return new InputException(
            "%s, sheet %s, cell %s: the formula has no saved value; open the workbook in a"
                + " spreadsheet program and save it again, or choose another sheet with %s.",
            file, Texts.quote(sheet), columnName(column) + (row + 1), Setting.SHEET)
        .at(new InputException.Place(file, Optional.of(sheet), OptionalInt.of(row + 1)));
  }

  /** The sheet as a table. Hidden rows are part of it, and get a note. */
  Table finish(List<String> notes) {
    Table table = rows.finish(sheet, '\n');
    if (!hiddenLines.isEmpty()) {
      notes.add(
          "Hidden in the workbook, and read like the others: " + table.places(hiddenLines) + ".");
    }
    return table;
  }

  private static String columnName(int column) {
    return (column < 26 ? "" : columnName(column / 26 - 1)) + (char) ('A' + column % 26);
  }
}
