package org.concgt.decoder.internal.intake.exports;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.concgt.internal.pools.RowStatus;
import org.concgt.internal.roles.TableRoles;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.lab.TableOptions;
import org.concgt.model.InputException;
import org.concgt.model.Location;
import org.concgt.model.Well;

/** Readings that belong together: one read of a grid, or one target of a long table. */
sealed interface Block permits Grid, LongTable {
  /** A well's cell as the file has it. The plate is empty unless the block itself names it. */
  record Cell(String plate, Well well, Row row, int column, String text) {
    /** The well's cell in another column. */
    Cell in(int other) {
      return new Cell(plate, well, row, other, row.cell(other));
    }

    Location location() {
      return new Location(plate, well);
    }
  }

  /**
   * One value for each well.
   *
   * @param head what the file calls the values; may be empty
   * @param selector what {@code --column} must say, if the block has several columns
   * @param group what {@code --where} must say, if wells repeat in the block
   * @param aside whether the values only describe other readings
   */
  record Series(
      String head,
      Optional<String> selector,
      Optional<TableOptions.Condition> group,
      boolean aside,
      Supplier<List<Cell>> cells,
      Supplier<Function<Row, RowStatus>> status,
      Supplier<Optional<TableRoles>> roles) {}

  /** The table it is part of. */
  Table table();

  /** Its first row. */
  Row top();

  /** Why it cannot be read, which matters only if it is chosen. */
  Optional<InputException> fault();

  default List<Cell> unlessFaulty(List<Cell> cells) {
    if (fault().isPresent()) {
      throw fault().get();
    }
    return cells;
  }

  /** The line of its last row. */
  default int end() {
    return wells().get(wells().size() - 1).row().line();
  }

  /** What sets it apart from the other blocks under the same header; may be empty. */
  String label();

  /** Its wells, whose texts may wait for a column to be chosen. */
  List<Cell> wells();

  /** Whether it says what stands in the wells, and holds no values. */
  boolean holdsNames();

  /** What it calls the wells of these cells: a list for each column of names. */
  List<List<Cell>> labels(List<Cell> cells);

  /** The plates that it names itself; one empty name if none. */
  List<String> plates();

  /** Whether it has what {@code --column} and {@code --where} ask for. */
  boolean offers(TableOptions options);

  /** What the options leave of it: a series for each column and target. */
  List<Series> series(TableOptions options);
}
