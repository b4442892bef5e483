package org.concgt.encoder.internal.plans;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.encoder.internal.items.NameGrid;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.message.Text;
import org.concgt.internal.pools.NameLists;
import org.concgt.internal.roles.ColumnHeads;
import org.concgt.internal.roles.DataRows;
import org.concgt.internal.roles.RowSwitches;
import org.concgt.internal.roles.TableRole;
import org.concgt.internal.roles.TableRoles;
import org.concgt.internal.table.Numbers;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.lab.TableOptions;
import org.concgt.model.Location;

/** A plan whose cells are lists: of each pool's items, or of each item's pools. */
record CellLists(TableRoles roles, int column, NameLists lists, List<Row> body) {
  private static final int ROWS_SAMPLED = 200;
  private static final int COLUMNS_SEARCHED = 20;
  private static final Pattern MEMBERS =
      Pattern.compile(
          "(pool )?(members|contents?|components|composition|mixture|combination|subset)");
  private static final Pattern WELLS = Pattern.compile("wells?" + ColumnHeads.LABEL + "s?");

  /** The plan of a plate map whose wells list their items. */
  static Optional<Membership> onPlates(Table table, Remarks notes) {
    if (table.top(ROWS_SAMPLED).stream()
        .flatMap(row -> row.cells().stream().skip(1))
        .filter(PlanMatrix::isMark)
        .anyMatch(cell -> !cell.isEmpty() && !cell.equals("1"))) {
      return Optional.empty();
    }
    List<NameGrid> maps = NameGrid.find(table);
    List<String> cells =
        maps.stream().flatMap(map -> map.entries().stream()).map(NameGrid.Entry::text).toList();
    if (cells.stream().allMatch(PlanMatrix::isMark)) {
      return Optional.empty();
    }
    NameLists lists = NameLists.of(cells).orElse(null);
    if (lists == null || maps.get(0).holdsNumbers()) {
      throw Pairs.notAPlan(
          table, maps.get(0).header(), "it is a plate of readings or of single names");
    }
    List<String> plates = NameGrid.plateNames(maps);
    List<PoolPlaces.Placed> placed = new ArrayList<>();
    for (int i = 0; i < maps.size(); i++) {
      for (NameGrid.Entry entry : maps.get(i).entries()) {
        Location place = new Location(maps.size() > 1 ? plates.get(i) : "", entry.well());
        lists
            .split(entry.text())
            .forEach(item -> placed.add(new PoolPlaces.Placed(entry.row(), place, item)));
      }
    }
    notes.add("Each well of the plate map was taken for a pool.");
    return Optional.of(PoolPlaces.wellsAsPools(table, placed));
  }

  /** The plan, if a column holds such lists. */
  static Optional<Membership> inColumn(PlanReading reading) {
    Table table = reading.table;
    List<Row> top = table.top(ROWS_SAMPLED);
    int width = Math.min(COLUMNS_SEARCHED, top.stream().mapToInt(Row::width).max().orElse(0));
    List<CellLists> found =
        IntStream.range(0, width)
            .mapToObj(column -> at(table, top, column))
            .flatMap(Optional::stream)
            .filter(CellLists::isPlan)
            .toList();
    // Readings with decimal commas look like lists of two.
    return Stream.concat(
            found.stream().filter(each -> !each.holdsNumbers()),
            found.stream().filter(each -> each.isHead(ColumnHeads.ITEM, MEMBERS, ColumnHeads.POOL)))
        .findFirst()
        .map(each -> each.read(reading));
  }

  private static Optional<CellLists> at(Table table, List<Row> top, int column) {
    TableOptions options = table.options();
    Optional<NameLists> lists = NameLists.of(Lists.transform(top, row -> row.cell(column)));
    Predicate<String> isList =
        cell -> NameLists.isBracketed(cell) || lists.orElseThrow().split(cell).size() > 1;
    Optional<Row> first =
        top.stream().filter(row -> lists.isPresent() && isList.test(row.cell(column))).findFirst();
    if (first.isEmpty()) {
      return Optional.empty();
    }
    // Titles are narrower than the table.
    List<Row> rows =
        table.rows().stream()
            .dropWhile(row -> row.filled().size() < Math.min(2, first.get().filled().size()))
            .toList();
    Row start = rows.get(0);
    boolean headed =
        options
            .header()
            .orElse(
                !start.equals(first.get())
                    && (NameLists.isBracketed(first.get().cell(column))
                        || start.cells().stream().noneMatch(cell -> cell.matches(".*[0-9]"))
                        || !start.find(ColumnHeads.POOL, ColumnHeads.ITEM).isEmpty()
                        || TableRoles.namedHeader(table).isPresent()));
    TableRoles roles = headed ? new TableRoles(table, start) : TableRoles.headless(table, start);
    boolean free =
        roles.isFree(column)
            || roles.stated(TableRole.ITEM).contains(column)
            || roles.stated(TableRole.POOL).contains(column);
    return Optional.of(
            new CellLists(
                roles, column, lists.orElseThrow(), rows.subList(headed ? 1 : 0, rows.size())))
        .filter(each -> free);
  }

  private boolean holdsNumbers() {
    return body.stream().allMatch(row -> Numbers.isNumber(row.cell(column)));
  }

  private boolean isHead(Pattern... heads) {
    return !roles.isFree(column) || roles.header().find(heads).contains(column);
  }

  /** "Doe, Jo" is no list, and neither is a remark. */
  private boolean isPlan() {
    Row header = roles.header();
    if (body.isEmpty() || label().filter(label -> !isDistinct(label)).isPresent()) {
      return false;
    }
    if (body.stream()
        .map(row -> row.cell(column))
        .allMatch(cell -> cell.isEmpty() || NameLists.isBracketed(cell))) {
      return true;
    }
    boolean matrix =
        body.get(0).width() > 2
            && column == 0
            && body.stream()
                .flatMap(row -> row.cells().stream().skip(1))
                .allMatch(PlanMatrix::isMark);
    boolean known = isHead(ColumnHeads.ITEM, ColumnHeads.POOL, MEMBERS, WELLS);
    boolean shared =
        !body.stream()
            .map(row -> row.cell(column))
            .distinct()
            .flatMap(cell -> lists.split(cell).stream())
            .allMatch(new HashSet<>()::add);
    return !matrix
        && (known || header.cells().isEmpty())
        && (shared
            || header.find(MEMBERS).contains(column)
            || (known && header.cell(column).matches(".*[sS]")));
  }

  private boolean isDistinct(int label) {
    int plate =
        PoolPlaces.under(roles, -1)
            .filter(places -> places.well() == label)
            .map(PoolPlaces::plate)
            .orElse(-1);
    return body.stream()
        .map(row -> row.cell(plate) + " " + row.cell(label))
        .allMatch(new HashSet<>()::add);
  }

  /** The column that names each row's pool or item. */
  private Optional<Integer> label() {
    Stream<Integer> headed =
        Stream.of(
                roles.stated(TableRole.POOL),
                roles.stated(TableRole.ITEM),
                roles.stated(TableRole.WELL),
                roles.free(ColumnHeads.POOL, ColumnHeads.ITEM, WELLS))
            .flatMap(List::stream)
            .filter(
                other ->
                    roles.isFree(other)
                        || NameLists.of(Lists.transform(body, row -> row.cell(other))).isEmpty());
    Stream<Integer> before =
        body.get(0).filled().stream()
            .filter(
                other ->
                    other < column
                        && roles.isFree(other)
                        && !roles.free(ColumnHeads.VALUE).contains(other))
            .filter(other -> body.stream().noneMatch(row -> Pairs.isValue(row.cell(other))));
    return Stream.concat(headed.filter(other -> other != column), before).findFirst();
  }

  private boolean rowsArePools(Optional<Integer> label) {
    Row header = roles.header();
    if (label.filter(other -> !roles.isFree(other)).isPresent() || !roles.isFree(column)) {
      return !roles.stated(TableRole.POOL).contains(column)
          && !roles.stated(TableRole.ITEM).contains(label.orElse(-1));
    }
    if (label.isEmpty()
        || isHead(ColumnHeads.ITEM, MEMBERS)
        || header.find(ColumnHeads.POOL).contains(label.get())) {
      return true;
    }
    if (header.find(ColumnHeads.ITEM).contains(label.get())
        && !header.find(ColumnHeads.ANY_NAME).contains(label.get())) {
      return false;
    }
    return RowLists.rowsArePools(
        roles.table(), Lists.transform(body, row -> row.cell(label.get())));
  }

  private Membership read(PlanReading reading) {
    Table table = roles.table();
    Optional<Integer> label = label();
    int key = label.orElse(-1);
    boolean rowsArePools = table.options().rowsArePools().orElseGet(() -> rowsArePools(label));
    Optional<PoolPlaces> wells =
        PoolPlaces.under(roles, -1).filter(found -> rowsArePools && found.well() == key);
    TableRole listed = rowsArePools ? TableRole.ITEM : TableRole.POOL;
    List<Integer> columns =
        Stream.concat(Stream.of(column), roles.stated(listed).stream())
            .filter(other -> other != key)
            .distinct()
            .toList();
    Function<Row, List<String>> names =
        row -> columns.stream().flatMap(each -> lists.split(row.cell(each)).stream()).toList();
    roles.give(listed, columns);
    roles.give(rowsArePools ? TableRole.POOL : TableRole.ITEM, List.of(key));
    wells.ifPresent(places -> places.giveRoles(roles));
    DataRows data = new DataRows(body, -1);
    requireNoOtherList(listed);
    // Beside a pool's list, a column of 0 and 1 is its result.
    List<Row> rows =
        rowsArePools
            ? RowSwitches.counted(roles, body, true, reading.notes)
            : reading.counted(roles, data);
    reading.noteRows(rowsArePools, label.isPresent());
    if (rowsArePools
        && IntStream.range(column + 1, body.get(0).width())
            .filter(roles::isFree)
            .anyMatch(
                other ->
                    body.stream()
                        .anyMatch(
                            row ->
                                !row.cell(other).isEmpty()
                                    && (Numbers.isNumber(row.cell(other))
                                        || Pairs.isValue(row.cell(other)))))) {
      reading.notes.add(
          Text.of(
              "If the values beside the lists are the results, %s.",
              Advice.DECODE_SAME_FILE.with()));
    }
    if (wells.isPresent()) {
      List<Row> single =
          rows.stream()
              .flatMap(row -> names.apply(row).stream().map(item -> row.with(column, item)))
              .toList();
      return reading.finish(
          wells.get().asPools(table, roles.header(), single, column), roles, data, -1, -1);
    }
    List<String> keys =
        label.isPresent()
            ? Lists.transform(rows, row -> row.cell(key))
            : Membership.numbers(rows.size());
    Membership plan = RowLists.plan(table, rows, keys, names, rowsArePools);
    return reading.finish(plan, roles, data, rowsArePools ? key : -1, rowsArePools ? -1 : key);
  }

  /** A second column of lists may hold the rest of each row's names. */
  private void requireNoOtherList(TableRole listed) {
    for (int other : roles.unused()) {
      List<String> cells = Lists.transform(body, row -> row.cell(other));
      if (roles.isFree(other)
          && roles.header().find(ColumnHeads.ASIDE).stream().noneMatch(aside -> aside == other)
          && cells.stream().noneMatch(Numbers::isNumber)
          && NameLists.of(cells).equals(Optional.of(lists))
          && !cells.stream()
              .distinct()
              .flatMap(cell -> lists.split(cell).stream())
              .allMatch(new HashSet<>()::add)) {
        throw roles
            .table()
            .error(
                "%s holds lists as well; %s if they are %s too, or else %s.",
                roles.name(other),
                Advice.SET.with(roles.choice(other, listed)),
                listed.plural(),
                roles.choice(other, TableRole.UNUSED));
      }
    }
  }
}
