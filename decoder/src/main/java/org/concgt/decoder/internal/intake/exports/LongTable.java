package org.concgt.decoder.internal.intake.exports;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.concgt.internal.pools.StatusColumns;
import org.concgt.internal.roles.ColumnHeads;
import org.concgt.internal.roles.TableRole;
import org.concgt.internal.roles.TableRoles;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.RowGroups;
import org.concgt.internal.table.Table;
import org.concgt.lab.TableOptions;
import org.concgt.message.Setting;
import org.concgt.model.InputException;

/**
 * A block with a row for each well.
 *
 * @param values the columns that could hold the readings
 * @param names the columns that could say what stands in the wells
 * @param wells the rows, whose texts wait for a column to be chosen
 */
record LongTable(
    TableRoles roles,
    Supplier<StatusColumns> statuses,
    String label,
    List<Integer> values,
    List<Integer> names,
    List<Cell> wells,
    List<String> plates,
    Optional<InputException> fault)
    implements Block {

  @Override
  public Table table() {
    return roles.table();
  }

  @Override
  public Row top() {
    return roles.header();
  }

  @Override
  public boolean holdsNames() {
    return values.isEmpty();
  }

  @Override
  public List<List<Cell>> labels(List<Cell> cells) {
    return names.stream().map(column -> in(column, cells)).toList();
  }

  @Override
  public boolean offers(TableOptions options) {
    Table table = table();
    Row top = top();
    if (options.column().filter(name -> table.column(top, name).isEmpty()).isPresent()
        || options.where().stream()
            .anyMatch(where -> table.column(top, where.column()).isEmpty())) {
      return false;
    }
    return wells.stream().map(Cell::row).anyMatch(table.filter(top, options.where()));
  }

  @Override
  public List<Series> series(TableOptions options) {
    Table table = table();
    Row top = top();
    Predicate<Row> wanted = table.filter(top, options.where());
    List<Cell> cells = wells.stream().filter(cell -> wanted.test(cell.row())).toList();
    List<Integer> columns =
        new ArrayList<>(
            options
                .column()
                .map(name -> List.of(table.require(top, name, Setting.COLUMN)))
                .orElse(values));
    Optional<RowGroups> groups =
        RowGroups.of(
            Lists.transform(cells, Cell::row),
            Lists.transform(cells, Cell::location),
            List.of(),
            top.filled().stream()
                .filter(c -> !roles.stated(TableRole.UNUSED).contains(c))
                .filter(c -> columns.size() > 1 || !c.equals(columns.get(0)))
                .toList());
    groups.ifPresent(parts -> columns.remove(Integer.valueOf(parts.column())));
    List<String> selectors = Table.columnNames(top);
    Set<Integer> asides =
        columns.size() > 1 && roles.stated(TableRole.VALUE).isEmpty()
            ? ColumnHeads.aboutReadings(top, Lists.transform(cells, Cell::row))
            : Set.of();
    List<Series> series = new ArrayList<>();
    Map<String, List<Cell>> byText =
        groups.map(parts -> parts.split(cells)).orElse(Map.of("", cells));
    boolean needsColumn = values.size() > 1 && options.column().isEmpty();
    for (Map.Entry<String, List<Cell>> part : byText.entrySet()) {
      Optional<TableOptions.Condition> group =
          groups.map(by -> new TableOptions.Condition(selectors.get(by.column()), part.getKey()));
      for (int column : columns) {
        Optional<String> selector = Optional.of(selectors.get(column)).filter(name -> needsColumn);
        Supplier<List<Cell>> read = () -> unlessFaulty(in(column, part.getValue()));
        series.add(
            new Series(
                top.cell(column),
                selector,
                group,
                asides.contains(column),
                read,
                () -> statuses.get().beside(column),
                () -> Optional.of(rolesWith(column, options, groups))));
      }
    }
    return series;
  }

  private TableRoles rolesWith(int value, TableOptions options, Optional<RowGroups> groups) {
    TableRoles own = roles.copy();
    own.give(TableRole.VALUE, List.of(value));
    Stream.concat(
            groups.map(RowGroups::column).stream(),
            options.where().stream()
                .flatMap(where -> table().column(top(), where.column()).stream()))
        .filter(own::isFree)
        .forEach(column -> own.give(TableRole.TARGET, List.of(column)));
    statuses.get().giveRoles(value, own);
    return own;
  }

  private static List<Cell> in(int column, List<Cell> cells) {
    return cells.stream().map(cell -> cell.in(column)).toList();
  }
}
