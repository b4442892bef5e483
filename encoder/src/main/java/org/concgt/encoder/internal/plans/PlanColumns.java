package org.concgt.encoder.internal.plans;

import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.concgt.internal.message.Advice;
import org.concgt.internal.roles.ColumnHeads;
import org.concgt.internal.roles.DataRows;
import org.concgt.internal.roles.RowSwitches;
import org.concgt.internal.roles.TableRole;
import org.concgt.internal.roles.TableRoles;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.Texts;
import org.concgt.message.Setting;

/**
 * A plan whose columns have roles: each row puts its items into its pools. A pool may be given as
 * its well.
 */
final class PlanColumns {
  private static final int ROWS_SEARCHED_FOR_HEADER = 50;
  private static final Pattern POOLS =
      Pattern.compile("((\\w+ )?pool|well|test|group)s?( ?([0-9]+|[a-z]))?");
  private static final Pattern ITEMS =
      Pattern.compile("(" + ColumnHeads.ITEM + "|components?)( ?\\w{1,2})?");

  private static final Pattern DESCRIPTION =
      Pattern.compile("(.* )?(type|site|content|task|target|reporter|group|batch|lot|source|user)");

  private final PlanReading reading;
  private final Table table;
  private final TableRoles roles;
  private final Row header;
  private final DataRows data;

  private PlanColumns(PlanReading reading, TableRoles roles) {
    this.reading = reading;
    this.roles = roles;
    table = reading.table;
    header = roles.header();
    data = DataRows.under(roles);
  }

  /**
   * The plan, if heads or the user say which columns hold the items, and which the pools or their
   * wells.
   */
  static Optional<Membership> read(PlanReading reading) {
    Table table = reading.table;
    List<Row> top = table.top(table.options().header().orElse(true) ? ROWS_SEARCHED_FOR_HEADER : 0);
    for (Row header : TableRoles.namedHeader(table).map(List::of).orElse(top)) {
      boolean known =
          !header.find(ColumnHeads.ITEM, ColumnHeads.POOL, ColumnHeads.POOL_WELL).isEmpty();
      Optional<Membership> plan =
          header.filled().size() > 1 && known
              ? new PlanColumns(reading, new TableRoles(table, header)).read()
              : Optional.empty();
      if (plan.isPresent()) {
        return plan;
      }
    }
    boolean stated =
        TableRoles.isStated(table, TableRole.ITEM)
            && (TableRoles.isStated(table, TableRole.POOL)
                || TableRoles.isStated(table, TableRole.WELL));
    return stated ? new PlanColumns(reading, TableRoles.asStated(table)).read() : Optional.empty();
  }

  private Optional<Membership> read() {
    List<Integer> pool = roles.guess(TableRole.POOL, header.find(ColumnHeads.POOL));
    List<Integer> item =
        table
            .options()
            .column()
            .map(name -> List.of(table.require(header, name, Setting.COLUMN)))
            .orElseGet(() -> roles.guess(TableRole.ITEM, header.find(ColumnHeads.ITEM)));
    if (data.rows().isEmpty()) {
      return Optional.empty();
    }
    List<Integer> pools =
        roles.guess(
            TableRole.POOL,
            withoutOwnWells(
                header.find(POOLS).stream()
                    .filter(column -> !header.find(ColumnHeads.MEMBERSHIP).contains(column))
                    .toList()));
    List<Integer> items = roles.guess(TableRole.ITEM, header.find(ITEMS));
    if (item.size() == 1 && areList(pools, TableRole.POOL)) {
      return Optional.of(lists(item.get(0), pools, false));
    }
    // Where a pool has several rows, two heads such as "sample id" and "sample name" are of one
    // item.
    if (pool.size() == 1
        && areList(items, TableRole.ITEM)
        && (areDistinct(pool.get(0))
            || !items.equals(item)
            || !roles.stated(TableRole.ITEM).isEmpty())) {
      return Optional.of(lists(pool.get(0), items, true));
    }

    List<Integer> key =
        pool.isEmpty() ? roles.guess(TableRole.WELL, header.find(ColumnHeads.POOL_WELL)) : pool;
    List<Integer> kinds =
        key.size() == 1 && areDistinct(key.get(0))
            ? header.filled().stream()
                .filter(
                    column -> roles.isFree(column) && !key.contains(column) && holdsKind(column))
                .toList()
            : List.of();
    if (kinds.containsAll(item)
        && table.options().column().isEmpty()
        && RowLists.areKinds(data.rows(), kinds)) {
      return Optional.of(lists(key.get(0), kinds, true));
    }
    Optional<PoolPlaces> places = PoolPlaces.under(roles, data.titles());
    if (item.isEmpty() || (pool.size() != 1 && (places.isEmpty() || isMatrix(item.get(0))))) {
      return Optional.empty();
    }
    if (item.size() > 1) {
      throw table.error(
          header,
          "it is not clear which column holds the items; %s.",
          Advice.CHOOSE_ITEM_COLUMN.with(
              Setting.COLUMN, Texts.list(item.stream().map(header::cell).toList())));
    }
    return Optional.of(
        pool.size() == 1
            ? pairs(pool.get(0), item.get(0))
            : inWells(places.orElseThrow(), item.get(0)));
  }

  /**
   * Beside columns of pools, a plain "well" says where something stands. So does one that never
   * repeats.
   */
  private List<Integer> withoutOwnWells(List<Integer> columns) {
    List<Integer> wells = header.find(ColumnHeads.WELL);
    return columns.stream()
        .filter(
            column ->
                !wells.contains(column) || (wells.containsAll(columns) && !areDistinct(column)))
        .toList();
  }

  /** Whether these columns hold a list of names, or the last one does and spills over. */
  private boolean areList(List<Integer> columns, TableRole role) {
    boolean stated = !roles.stated(role).isEmpty();
    boolean spills =
        columns.equals(List.of(header.width() - 1))
            && (stated || header.cell(columns.get(0)).matches(".*[sS]"))
            && data.rows().stream().anyMatch(row -> data.width(row) > header.width());
    return (columns.size() > 1 || spills)
        && (stated || RowLists.areLists(data.rows(), row -> names(row, columns), true));
  }

  private List<String> names(Row row, List<Integer> columns) {
    return RowLists.names(
        row,
        column ->
            columns.contains(column)
                || (column >= header.width()
                    && !header.cells().isEmpty()
                    && column != data.titles()
                    && roles.isFree(column)));
  }

  private boolean areDistinct(int column) {
    return data.rows().stream().map(row -> row.cell(column)).allMatch(new HashSet<>()::add);
  }

  private boolean holdsKind(int column) {
    return !header
            .find(
                ColumnHeads.ASIDE,
                ColumnHeads.ITEM_PLATE,
                ColumnHeads.POOL_PLATE,
                ColumnHeads.ITEM_ROW,
                ColumnHeads.STATUS,
                DESCRIPTION)
            .contains(column)
        && RowLists.repeatsNames(data.rows(), column);
  }

  private boolean isMatrix(int item) {
    return areDistinct(item)
        && header.filled().stream()
                .filter(column -> RowSwitches.holdsMarks(data.rows(), column))
                .count()
            > 1;
  }

  private Membership lists(int key, List<Integer> columns, boolean perPool) {
    boolean rowsArePools = table.options().rowsArePools().orElse(perPool);
    roles.give(rowsArePools ? TableRole.POOL : TableRole.ITEM, List.of(key));
    roles.give(rowsArePools ? TableRole.ITEM : TableRole.POOL, columns);
    List<Row> rows = reading.counted(roles, data);
    reading.noteRows(rowsArePools, true);
    Membership plan =
        RowLists.plan(
            table,
            rows,
            Lists.transform(rows, row -> row.cell(key)),
            row -> names(row, columns),
            rowsArePools);
    if (rowsArePools && Collections.disjoint(header.find(ITEMS), columns)) {
      plan = RowLists.withKinds(plan, header, rows, columns);
    }
    int last = rows.stream().mapToInt(data::width).max().orElse(0);
    roles.give(
        roles.of(columns.get(0)),
        IntStream.range(header.cells().isEmpty() ? last : header.width(), last)
            .filter(roles::isFree)
            .boxed()
            .toList());
    return reading.finish(plan, roles, data, rowsArePools ? key : -1, rowsArePools ? -1 : key);
  }

  private Membership pairs(int pool, int item) {
    roles.give(TableRole.POOL, List.of(pool));
    List<Row> rows = countedPairs(item);
    Membership plan = PairList.pairs(table, rows, pool, item);
    List<Integer> others =
        roles.unused().stream()
            .filter(column -> plan.poolsNothing() && roles.isFree(column) && holdsKind(column))
            .toList();
    if (!others.isEmpty()) {
      throw table.error(
          header,
          "each pool has one item, and %s may hold another; %s if so, or else %s.",
          roles.name(others.get(0)),
          Advice.SET.with(
              Advice.BOTH.with(
                  roles.choice(item, TableRole.ITEM), roles.choice(others.get(0), TableRole.ITEM))),
          roles.choice(others.get(0), TableRole.UNUSED));
    }
    requireSplit(plan, rows, pool, item);
    if (rows.size() < data.rows().size()) {
      // What only the other rows name is an empty pool, or an untested item.
      Membership all =
          Pairs.of(
              table,
              List.copyOf(
                  data.rows().stream()
                      .collect(
                          Collectors.toMap(
                              row -> List.of(row.cell(pool), row.cell(item)),
                              row -> row,
                              (one, other) -> one,
                              LinkedHashMap::new))
                      .values()),
              pool,
              item);
      return reading.finish(plan.plus(all.pools(), all.items()), roles, data, pool, item);
    }
    return reading.finish(plan, roles, data, pool, item);
  }

  /** Refuses a plan in which unused cells seem to tell pools, or their members, apart. */
  private void requireSplit(Membership plan, List<Row> rows, int pool, int item) {
    boolean everywhere =
        plan.pools().size() > 1 && rows.size() == (long) plan.pools().size() * plan.items().size();
    for (int column : roles.unused()) {
      if (everywhere
          && roles.isFree(column)
          && varies(rows, column, pool)
          && varies(rows, column, item)) {
        throw table.error(
            "every item is in every pool, unless %s says which rows count; if so, write 1 or 0"
                + " there and %s, or else %s.",
            roles.name(column),
            Advice.SET.with(roles.choice(column, TableRole.MEMBERSHIP)),
            roles.choice(column, TableRole.UNUSED));
      }
    }
    // Above the items' own wells, a title names their plate.
    if (data.titles() >= 0
        && header.find(ColumnHeads.ITEM_WELL, ColumnHeads.WELL).isEmpty()
        && varies(rows, data.titles(), pool)) {
      throw table.error(
          "a pool has rows under several titles; give each pool a name of its own, or remove the"
              + " titles if the rows belong together.");
    }
  }

  /** Whether some rows that agree in one column differ in another. */
  private static boolean varies(List<Row> rows, int column, int key) {
    Map<String, String> first = new HashMap<>();
    return rows.stream()
        .anyMatch(
            row ->
                !first
                    .computeIfAbsent(row.cell(key), name -> row.cell(column))
                    .equals(row.cell(column)));
  }

  private Membership inWells(PoolPlaces places, int item) {
    places.giveRoles(roles);
    List<Row> rows = countedPairs(item);
    reading.notes.add("Each well was taken for a pool.");
    return reading.finish(
        places.asPools(table, header, rows, item),
        roles,
        new DataRows(rows, data.titles()),
        -1,
        item);
  }

  private List<Row> countedPairs(int item) {
    roles.give(TableRole.ITEM, List.of(item));
    for (Row row : data.rows()) {
      if (!header.cells().isEmpty()
          && data.width(row) > header.cells().size()
          && table.sheet().isEmpty()) {
        throw Pairs.notAPair(table, row);
      }
    }
    return reading.counted(roles, data);
  }
}
