package org.concgt.decoder.internal.exports;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.poi.ss.usermodel.Cell;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.Texts;
import org.concgt.lab.TableOptions;
import org.concgt.model.InputException;

/**
 * A block with a row for each well.
 *
 * @param values the columns that could hold the readings
 * @param wells the rows, whose texts wait for a column to be chosen
 * @param fault why it cannot be read, which matters only if it is chosen
 */
record LongTable(
    Table table,
    Row top,
    String label,
    List<Integer> values,
    List<Cell> wells,
    Optional<InputException> fault)
    implements Block {
  @Override
  public int end() {
    return wells.get(wells.size() - 1).row().line();
  }

  @Override
  public String shape() {
    return wells.size() + " rows with " + Texts.list(values.stream().map(top::cell).toList());
  }

  @Override
  public boolean offers(TableOptions options) {
    if (options.column().filter(name -> table.column(top, name).isEmpty()).isPresent()
        || options.where().stream()
            .anyMatch(where -> table.column(top, where.column()).isEmpty())) {
      return false;
    }
    return wells.stream().map(Cell::row).anyMatch(table.filter(top, options.where()));
  }

  @Override
  public Map.Entry<String, List<Cell>> cells(TableOptions options) {
    if (fault.isPresent()) {
      throw fault.get();
    }
    if (options.column().isEmpty() && values.size() > 1) {
      throw table
          .error(
              top,
              "several columns hold values; choose one with --column: %s.",
              Texts.list(values.stream().map(top::cell).toList()))
          .about("--column");
    }
    int column =
        options.column().map(name -> table.require(top, name, "--column")).orElse(values.get(0));
    Predicate<Row> wanted = table.filter(top, options.where());
    return Map.entry(
        top.cell(column),
        wells.stream()
            .filter(cell -> wanted.test(cell.row()))
            .map(
                cell ->
                    new Cell(
                        cell.plate(),
                        cell.well(),
                        cell.row(),
                        cell.row().cell(column),
                        cell.omitted()))
            .toList());
  }
}
