package org.concgt.encoder.internal.items;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.message.Text;
import org.concgt.internal.pools.ItemNames;
import org.concgt.internal.roles.ColumnHeads;
import org.concgt.internal.roles.DataRows;
import org.concgt.internal.roles.RowSwitches;
import org.concgt.internal.roles.TableRole;
import org.concgt.internal.roles.TableRoles;
import org.concgt.internal.table.Numbers;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.Texts;
import org.concgt.internal.text.Prose;
import org.concgt.lab.TableOptions;
import org.concgt.message.Message;
import org.concgt.message.Setting;
import org.concgt.model.Items;
import org.concgt.model.Location;

/** Reads items from a table by the roles of its columns. */
final class ItemColumns {
  private static final Pattern NAME = Pattern.compile("item( ?name)?");
  private static final int MOST_UNUSED_NAMED = 40;
  private static final int MOST_KINDS_OFFERED = 4;

  static Items read(TableRoles roles, Remarks notes) {
    Table table = roles.table();
    Row header = roles.header();
    TableOptions options = table.options();
    DataRows data = DataRows.under(roles);
    List<Row> body = data.rows();
    Remarks later = new Remarks();
    noteRowsAbove(table, header, later);
    checkOneTable(table, body);
    if (!options.where().isEmpty()) {
      int all = body.size();
      body = body.stream().filter(table.filter(header, options.where())).toList();
      later.add(Text.of("%s left out %s.", Setting.WHERE, Prose.count(all - body.size(), "row")));
    }
    options
        .kindColumn()
        .ifPresent(
            name ->
                roles.give(TableRole.KIND, List.of(table.require(header, name, Setting.KINDS))));
    options
        .column()
        .ifPresent(
            name ->
                roles.give(TableRole.ITEM, List.of(table.require(header, name, Setting.COLUMN))));
    if (options.kindColumn().isEmpty()) {
      roles.take(TableRole.KIND, roles.free(ColumnHeads.KIND).stream().limit(1).toList());
    }
    SourceColumns sources = SourceColumns.find(roles, body, data.titles());
    body = RowSwitches.counted(roles, body, false, later);
    List<Integer> columns =
        options.column().isPresent() ? roles.having(TableRole.ITEM) : nameColumns(roles, sources);
    List<Row> rows = new ArrayList<>();
    for (Row row : body) {
      if (table.sheet().isEmpty()
          && !header.cells().isEmpty()
          && data.width(row) > header.cells().size()) {
        throw table.error(
            row,
            "there are more cells than in the header; put quotes around a name or a number that"
                + " holds a %s, or %s none if each line is one name.",
            table.delimiter() == ',' ? "comma" : "delimiter",
            Advice.SET_TO.with(Setting.DELIMITER));
      }
      if (!sources.isVacant(row, data.titles())) {
        rows.add(row);
      }
    }
    int name = columns.get(0);
    int kind = roles.having(TableRole.KIND).stream().findFirst().orElse(-1);
    if (columns.size() > 1) {
      // Each column's head is its items' plate or kind.
      int head = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0) + 1;
      rows = oneEach(rows, header, columns, name, head);
      boolean plates =
          columns.stream()
              .allMatch(column -> DataRows.namesPlate(new Row(0, List.of(header.cell(column)))));
      sources = plates ? new SourceColumns(table, head, sources.well()) : sources;
      kind = plates || kind >= 0 ? kind : head;
    }
    rows = SkippedNames.without(table, rows, name, options.skipped(), later);
    ItemRows.checkOnlyItems(table, rows, name);
    List<String> names = ItemRows.names(table, rows, name);
    List<Location> places = sources.read(rows);
    if (!places.isEmpty()) {
      sources.giveRoles(roles);
    } else if (sources.plate() >= roles.width()) {
      // The plates are titles or heads.
      places = sources.inOrder(rows, later);
    }
    Items items = Items.named(names, places);
    roles.requireStated();
    if (roles.width() > 1 || body.size() < roles.firstRows(table.rows().size()).size()) {
      notes.add(roles.sentence(MOST_UNUSED_NAMED));
    }
    notes.addAll(later);
    notes.addAll(sources.unused(roles, rows));
    return kind >= 0 ? items.withKinds(kinds(table, rows, kind)) : items;
  }

  /**
   * A row for each name of several columns, with the name in one column and its head in another.
   */
  private static List<Row> oneEach(
      List<Row> rows, Row header, List<Integer> columns, int name, int head) {
    return columns.stream()
        .flatMap(
            column ->
                rows.stream()
                    .filter(row -> !row.cell(column).isEmpty())
                    .map(row -> row.with(name, row.cell(column)).with(head, header.cell(column))))
        .toList();
  }

  private static List<Integer> nameColumns(TableRoles roles, SourceColumns sources) {
    List<Integer> aside = roles.free(ColumnHeads.ASIDE);
    List<Integer> others =
        roles.header().filled().stream()
            .filter(i -> roles.isFree(i) && !sources.include(i) && !aside.contains(i))
            .toList();
    for (List<Integer> found : List.of(roles.free(NAME), roles.free(ColumnHeads.ITEM), others)) {
      if (found.size() == 1 || !roles.stated(TableRole.ITEM).isEmpty()) {
        return roles.take(TableRole.ITEM, found);
      }
    }
    throw roles
        .table()
        .error(
            roles.header(),
            "it is not clear which column holds the names; %s.%s",
            Advice.CHOOSE_ITEM_COLUMN.with(
                Setting.COLUMN,
                Texts.list(roles.header().filled().stream().map(roles.header()::cell).toList())),
            takeAll(roles, others));
  }

  /** The offer to take the names of several columns, if there are few. */
  static Message takeAll(TableRoles roles, List<Integer> columns) {
    return columns.size() < 2
            || columns.size() > MOST_KINDS_OFFERED
            || columns.stream()
                .anyMatch(
                    column ->
                        roles.firstRows(2).stream()
                            .anyMatch(row -> Numbers.isNumber(row.cell(column))))
        ? Text.EMPTY
        : Text.of(
            " To take the names of all, with a column for each kind or plate, %s.",
            Advice.SET.with(
                columns.stream()
                    .map(column -> roles.choice(column, TableRole.ITEM))
                    .reduce((one, next) -> Advice.BOTH.with(one, next))
                    .orElseThrow()));
  }

  /** A slip in one row must not make a kind of its own. */
  private static List<String> kinds(Table table, List<Row> rows, int column) {
    Map<String, String> spellings = new HashMap<>();
    Map<String, String> known = new HashMap<>();
    return rows.stream()
        .map(
            row ->
                known.computeIfAbsent(
                    ItemNames.checked(table, row, row.cell(column)),
                    kind -> spellings.computeIfAbsent(ItemNames.loosely(kind), key -> kind)))
        .toList();
  }

  /** Titles are narrower than the table. */
  private static void noteRowsAbove(Table table, Row header, Remarks notes) {
    BitSet lines = new BitSet();
    table.rows().stream()
        .takeWhile(row -> row.line() < header.line())
        .filter(row -> row.filled().size() >= header.filled().size())
        .forEach(row -> lines.set(row.line()));
    if (!lines.isEmpty()) {
      notes.add("Above the header, and not read as items: " + table.places(lines) + ".");
    }
  }

  private static void checkOneTable(Table table, List<Row> body) {
    for (int i = 1; i < body.size(); i++) {
      if (body.get(i).line() > body.get(i - 1).line() + 1 && ItemsFile.heads(body.get(i)) > 1) {
        throw table.error(
            body.get(i),
            "this looks like the header of another table; put all items under one header.");
      }
    }
  }
}
