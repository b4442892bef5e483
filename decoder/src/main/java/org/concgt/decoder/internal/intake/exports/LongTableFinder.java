package org.concgt.decoder.internal.intake.exports;

import com.google.common.base.Suppliers;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.concgt.decoder.internal.intake.exports.Block.Cell;
import org.concgt.decoder.internal.intake.signals.ValueMeaning;
import org.concgt.decoder.internal.intake.wells.SummaryRows;
import org.concgt.decoder.internal.intake.wells.WellColumn;
import org.concgt.decoder.internal.intake.wells.WellColumns;
import org.concgt.decoder.internal.intake.wells.WellNames;
import org.concgt.internal.pools.StatusColumns;
import org.concgt.internal.roles.ColumnHeads;
import org.concgt.internal.roles.DataRows;
import org.concgt.internal.roles.TableRole;
import org.concgt.internal.roles.TableRoles;
import org.concgt.internal.table.Numbers;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.RowGroups;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.Texts;
import org.concgt.model.InputException;
import org.concgt.model.Well;

/** Finds tables with a row for each well, and parts them by target where wells repeat. */
final class LongTableFinder {
  private static final Pattern PLATE =
      Pattern.compile("plate ?(name|id|number|no|nr|barcode)?|barcode");

  private static final Pattern READ =
      Pattern.compile(
          "(fluor(ophore)?|dye|reporter|channel|filter|wavelength|label|read|reading|cycle|time|repeat)("
              + " (name|nm|s|min|no|nr|number))?");
  private static final Pattern NO_VALUE =
      Pattern.compile(
          "(sample|pool|content|group|replicate|temp|temperature)("
              + " .*)?|name|id|no|nr|index|(injection|inj|acq|run) (no|number|order|date|time)|");

  /** The tables whose header says where the wells are. */
  static List<LongTable> find(Table table) {
    return find(table, (header, below) -> WellColumns.byHead(table, header, below));
  }

  /** The tables in which only the cells show where the wells are, as in other languages. */
  static List<LongTable> findByContent(Table table) {
    return find(table, (header, below) -> WellColumns.byContent(table, header, below));
  }

  private static List<LongTable> find(
      Table table, BiFunction<Row, List<Row>, Optional<WellColumn>> wellsUnder) {
    List<LongTable> found = new ArrayList<>();
    List<Row> rows = table.rows();
    for (int i = 0; i + 1 < rows.size(); i++) {
      Row header = rows.get(i);
      List<Row> below = rows.subList(i + 1, rows.size());
      Optional<WellColumn> wells = wellsUnder.apply(header, below);
      if (wells.isPresent()) {
        i +=
            read(
                new TableRoles(table, i > 0 ? ColumnHeads.joined(rows.get(i - 1), header) : header),
                header,
                below,
                wells.get(),
                found);
      }
    }
    return found;
  }

  /** Adds a table's blocks and returns the number of its rows. */
  private static int read(
      TableRoles roles, Row header, List<Row> below, WellColumn wells, List<LongTable> found) {
    Table table = roles.table();
    Map<Integer, String> titles = new HashMap<>();
    List<Row> body = new ArrayList<>();
    Optional<Row> rowWithoutWell = Optional.empty();
    Optional<InputException> fault = Optional.empty();
    int taken = 0;
    for (int i = 0; i < below.size() && i <= taken + WellColumns.MOST_ROWS_BETWEEN; i++) {
      Row row = below.get(i);
      boolean adjacent = row.line() == (i == 0 ? header : below.get(i - 1)).line() + 1;
      if (wells.hasWell(row)) {
        if (fault.isEmpty()) {
          fault =
              rowWithoutWell
                  .map(
                      bad ->
                          table.error(
                              bad,
                              "%s is not a well; write one from A1 to AF48, or remove the row.",
                              Texts.quote(wells.well(bad))))
                  .or(() -> misaligned(table, header, row));
        }
        body.add(row);
        taken = i + 1;
      } else if (row.cells().equals(header.cells()) && adjacent && i == taken) {
        taken = i + 1;
      } else if (WellColumns.byHead(table, row, below.subList(i + 1, below.size())).isPresent()) {
        break;
      } else if (SummaryRows.isSummary(row)
          && row.cells().stream().anyMatch(ValueMeaning::isReading)) {
        taken = i + 1;
      } else if (DataRows.namesPlate(row)
          && i + 1 < below.size()
          && wells.hasWell(below.get(i + 1))) {
        roles.give(TableRole.TITLE, row);
        titles.put(below.get(i + 1).line(), DataRows.plateName(row));
      } else if (!adjacent && i > 0) {
        break;
      } else if (row.filled().size() == 1
          && i + 1 < below.size()
          && wells.hasWell(below.get(i + 1))
          && !row.holdsOnlyUnits()
          && row.cells().stream().noneMatch(Numbers::isNumber)) {
        roles.give(TableRole.TITLE, row);
      } else if (body.isEmpty() && row.holdsOnlyUnits()) {
        roles.give(TableRole.UNITS, row);
      } else if (!body.isEmpty() && row.filled().size() > 1 && !wells.well(row).isEmpty()) {
        rowWithoutWell = Optional.of(row);
      }
    }
    if (!body.isEmpty()) {
      addBlocks(
          roles,
          cells(roles, body, wells, titles),
          fault.or(() -> sideBySide(table, header, body)),
          found);
    }
    return taken;
  }

  private static Optional<InputException> misaligned(Table table, Row header, Row row) {
    int heads = header.cells().size();
    if (table.delimiter() == ' ' && row.cells().size() > 1 && row.cells().size() != heads) {
      return Optional.of(
          table.error(
              row,
              "there are %d cells under %d heads, and spaces do not show which is which; export"
                  + " with tabs or commas.",
              row.cells().size(),
              heads));
    }
    return row.width() > heads && table.delimiter() == ','
        ? Optional.of(
            table.error(
                row,
                "there are more cells than in the header; if the numbers have decimal commas,"
                    + " export them with semicolons or tabs."))
        : Optional.empty();
  }

  private static void addBlocks(
      TableRoles roles, List<Cell> cells, Optional<InputException> fault, List<LongTable> found) {
    Row header = roles.header();
    List<Row> body = cells.stream().map(Cell::row).toList();
    List<Integer> values =
        roles.stated(TableRole.VALUE).isEmpty()
            ? valueColumns(roles, body)
            : roles.stated(TableRole.VALUE);
    Set<Integer> taken = new HashSet<>(values);
    taken.addAll(header.find(PLATE, WellColumns.ROW, ColumnHeads.TARGET));
    taken.addAll(roles.stated(TableRole.UNUSED));
    List<Integer> names =
        header.filled().stream()
            .filter(column -> !taken.contains(column))
            .filter(column -> !cells.stream().allMatch(cell -> namesItsWell(cell, column)))
            .toList();
    Supplier<StatusColumns> statuses = Suppliers.memoize(() -> new StatusColumns(roles, body));
    for (Map.Entry<String, List<Cell>> target : byTarget(roles, cells, values).entrySet()) {
      List<Cell> part = target.getValue();
      List<String> plates = part.stream().map(Cell::plate).distinct().toList();
      found.add(
          new LongTable(roles, statuses, target.getKey(), values, names, part, plates, fault));
    }
  }

  private static boolean namesItsWell(Cell cell, int column) {
    return WellNames.parse(cell.row().cell(column)).equals(Optional.of(cell.well()));
  }

  /**
   * @param titles the plates that titles between the rows name, by the line after each
   */
  private static List<Cell> cells(
      TableRoles roles, List<Row> body, WellColumn column, Map<Integer, String> titles) {
    roles.give(TableRole.WELL, column.columns());
    List<Well> wells = WellNames.parseAll(body.stream().map(column::well).toList());
    int plate =
        roles.take(TableRole.PLATE, roles.free(PLATE).stream().limit(1).toList()).stream()
            .findFirst()
            .orElse(-1);
    List<String> labelled = plate < 0 ? column.plates(body) : List.of();

    List<Cell> cells = new ArrayList<>();
    String name = "";
    for (int i = 0; i < body.size(); i++) {
      Row row = body.get(i);
      // Some tables name a plate in its first row only.
      name =
          !labelled.isEmpty()
              ? labelled.get(i)
              : row.cell(plate).isEmpty() ? titles.getOrDefault(row.line(), name) : row.cell(plate);
      cells.add(new Cell(name, wells.get(i), row, -1, ""));
    }
    return cells;
  }

  /** The columns of readings, and those that may be meant in their place; or else of calls. */
  private static List<Integer> valueColumns(TableRoles roles, List<Row> body) {
    Row header = roles.header();
    List<Integer> columns = new ArrayList<>(header.filled());
    columns.removeIf(column -> !roles.isFree(column));
    WellColumns.HEADS.forEach(head -> columns.removeAll(header.find(head)));
    columns.removeAll(header.find(WellColumns.ROW, WellColumns.COLUMN, PLATE));
    columns.removeAll(
        header.find(ColumnHeads.MEMBERSHIP, ColumnHeads.OMIT, ColumnHeads.TARGET, NO_VALUE));
    columns.addAll(ColumnHeads.rivals(header, body, roles.free(NO_VALUE), columns));
    List<Integer> conditions =
        header.find(READ).stream()
            .filter(c -> !Texts.words(header.cell(c)).matches("read(ing)?|fluor"))
            .toList();
    List<Integer> readings = new ArrayList<>();
    List<Integer> calls = new ArrayList<>();
    List<Integer> rivals = new ArrayList<>();
    for (int column : columns) {
      Multiset<String> texts =
          HashMultiset.create(Lists.transform(body, row -> roles.table().meant(row.cell(column))));
      texts.setCount("", 0);
      boolean known =
          texts.elementSet().stream().filter(ValueMeaning::isKnown).mapToInt(texts::count).sum() * 2
              > texts.size();
      boolean read = texts.elementSet().stream().anyMatch(ValueMeaning::isReading);
      // A column of cycles stays one when nothing amplified.
      if ((known && read) || ValueMeaning.namesCycles(header.cell(column))) {
        readings.add(column);
      } else if (known) {
        calls.add(column);
      } else if (read) {
        // Most wells may hold an instrument's own word for no signal.
        rivals.add(column);
      }
    }
    readings.removeAll(conditions);
    if (readings.isEmpty()) {
      return calls;
    }
    // Beside a result, a number other than a cycle may be a mere volume or dilution.
    if (readings.stream().map(header::cell).noneMatch(ValueMeaning::namesCycles)) {
      header.find(ColumnHeads.CALL).stream().filter(calls::contains).forEach(rivals::add);
    }
    return Stream.concat(readings.stream(), rivals.stream()).sorted().toList();
  }

  /** A second column of the same head with other wells would lend its values to the first. */
  private static Optional<InputException> sideBySide(Table table, Row header, List<Row> body) {
    List<Integer> all =
        WellColumns.HEADS.stream().flatMap(head -> header.find(head).stream()).distinct().toList();
    for (Collection<Integer> columns :
        Multimaps.index(all, c -> Texts.words(header.cell(c))).asMap().values()) {
      if (columns.size() > 1
          && body.stream()
              .anyMatch(
                  row ->
                      columns.stream()
                              .flatMap(c -> WellNames.parse(row.cell(c)).stream())
                              .distinct()
                              .count()
                          > 1)) {
        return Optional.of(
            table.error(
                header,
                "columns of the same head name different wells; put tables that stand side by side"
                    + " under one another."));
      }
    }
    return Optional.empty();
  }

  /** The cells by the first column that leaves each well once, or all together. */
  private static Map<String, List<Cell>> byTarget(
      TableRoles roles, List<Cell> cells, List<Integer> values) {
    Row header = roles.header();
    List<Integer> columns =
        new ArrayList<>(roles.guess(TableRole.TARGET, header.find(ColumnHeads.TARGET, READ)));
    columns.removeAll(values);
    Optional<RowGroups> groups =
        RowGroups.of(
            Lists.transform(cells, Cell::row),
            Lists.transform(cells, Cell::location),
            columns,
            List.of());
    roles.take(TableRole.TARGET, groups.map(RowGroups::column).stream().toList());
    if (groups.isEmpty()) {
      return Map.of("", cells);
    }
    String head = header.cell(groups.get().column());
    Map<String, List<Cell>> parts = new LinkedHashMap<>();
    groups.get().split(cells).forEach((text, part) -> parts.put(head + "=" + text, part));
    return parts;
  }
}
