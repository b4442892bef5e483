package org.concgt.decoder.internal.intake.exports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.concgt.decoder.internal.intake.signals.ValueMeaning;
import org.concgt.decoder.internal.intake.wells.WellNames;
import org.concgt.internal.pools.RowStatus;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.Texts;
import org.concgt.lab.TableOptions;
import org.concgt.model.InputException;
import org.concgt.model.Well;

/**
 * A block with one cell for each well: a plate grid, or a row under wells as column heads.
 *
 * @param column the table's column in which it starts
 */
record Grid(
    Table table,
    Row top,
    int column,
    String label,
    List<Cell> wells,
    boolean holdsNames,
    Optional<InputException> fault)
    implements Block {
  /** Collects the cells of a grid. */
  static final class Builder {
    private final List<String> names = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final List<Integer> columns = new ArrayList<>();
    private String label = "";
    private Optional<InputException> fault = Optional.empty();

    void add(String well, Row row, int column) {
      names.add(well);
      rows.add(row);
      columns.add(column);
    }

    void label(String text) {
      label = label.isEmpty() ? text : label;
    }

    boolean mayBeLabelled(String text) {
      return label.isEmpty() || label.equals(text);
    }

    void fault(InputException cause) {
      fault = fault.or(() -> Optional.of(cause));
    }

    /** The grid, unless it holds mostly names, as a layout does. */
    Optional<Grid> build(Table table, Row top, int column) {
      return buildAny(table, top, column).filter(grid -> !grid.holdsNames());
    }

    /** The grid of values or of names, unless it is empty. */
    Optional<Grid> buildAny(Table table, Row top, int column) {
      List<Well> wells = WellNames.parseAll(names);
      List<Cell> cells = new ArrayList<>();
      int filled = 0;
      int known = 0;
      for (int i = 0; i < wells.size(); i++) {
        String text = rows.get(i).cell(columns.get(i));
        cells.add(new Cell("", wells.get(i), rows.get(i), columns.get(i), text));
        String meant = table.meant(text);
        filled += meant.isEmpty() ? 0 : 1;
        known += !meant.isEmpty() && ValueMeaning.isKnown(meant) ? 1 : 0;
      }
      return filled == 0
          ? Optional.empty()
          : Optional.of(new Grid(table, top, column, label, cells, known * 2 <= filled, fault));
    }
  }

  @Override
  public List<List<Cell>> labels(List<Cell> cells) {
    return holdsNames ? List.of(cells) : List.of();
  }

  @Override
  public List<String> plates() {
    return List.of("");
  }

  @Override
  public boolean offers(TableOptions options) {
    return options.where().isEmpty()
        && options.column().map(name -> Texts.look(name).equals(Texts.look(label))).orElse(true);
  }

  @Override
  public List<Series> series(TableOptions options) {
    return List.of(
        new Series(
            label,
            Optional.empty(),
            Optional.empty(),
            false,
            () -> unlessFaulty(wells),
            () -> row -> RowStatus.VALID,
            Optional::empty));
  }
}
