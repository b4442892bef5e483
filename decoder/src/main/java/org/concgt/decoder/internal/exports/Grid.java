package org.concgt.decoder.internal.exports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.poi.ss.usermodel.Cell;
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
 * @param fault why it cannot be read, which matters only if it is chosen
 */
record Grid(
    Table table,
    Row top,
    int column,
    String label,
    List<Cell> wells,
    Optional<InputException> fault)
    implements Block {
  /** Collects the cells of a grid. */
  static final class Builder {
    private final List<String> names = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final List<String> texts = new ArrayList<>();
    private String label = "";
    private Optional<InputException> fault = Optional.empty();

    void add(String well, Row row, int column) {
      names.add(well);
      rows.add(row);
      texts.add(row.cell(column));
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
      List<String> filled = texts.stream().filter(text -> !text.isEmpty()).toList();
      if (filled.stream().filter(Signal::isKnown).count() * 2 <= filled.size()) {
        return Optional.empty();
      }
      List<Well> wells = WellNames.parseAll(names);
      List<Cell> cells = new ArrayList<>();
      for (int i = 0; i < wells.size(); i++) {
        cells.add(new Cell("", wells.get(i), rows.get(i), texts.get(i), false));
      }
      return Optional.of(new Grid(table, top, column, label, cells, fault));
    }
  }

  @Override
  public int end() {
    return wells.get(wells.size() - 1).row().line();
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
            () -> {
              if (fault.isPresent()) {
                throw fault.get();
              }
              return wells;
            }));
  }
}
