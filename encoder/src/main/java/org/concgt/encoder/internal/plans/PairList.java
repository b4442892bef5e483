package org.concgt.encoder.internal.plans;

import com.google.common.collect.Lists;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.concgt.internal.message.Advice;
import org.concgt.internal.pools.ItemNames;
import org.concgt.internal.pools.NameLists;
import org.concgt.internal.table.ColumnHeads;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.Texts;
import org.concgt.lab.TableOptions;
import org.concgt.message.Setting;

/** A plan with a row for each item of each pool. The pool may be given as its well. */
final class PairList {
  private static final int ROWS_SEARCHED_FOR_HEADER = 50;

  /** The plan under heads for the items and for the pools or wells, if there are such heads. */
  static Optional<Membership> headed(Table table, TableOptions options, List<String> notes) {
    List<Row> rows = table.rows();
    for (int i = 0;
        i < Math.min(rows.size(), ROWS_SEARCHED_FOR_HEADER) && options.header().orElse(true);
        i++) {
      Row header = rows.get(i);
      List<Integer> pool = header.find(ColumnHeads.POOL);
      Optional<PoolPlaces> places = PoolPlaces.under(header);
      if ((pool.size() != 1 && places.isEmpty()) || header.filled().size() < 2) {
        continue;
      }
      Optional<Integer> item = itemColumn(table, header, options);
      if (item.isEmpty()) {
        continue;
      }
      List<Row> body = under(header, rows);
      checkWidth(table, body, header.cells().size());
      if (pool.size() != 1) {
        notes.add(
            "Each well was taken for a pool, of the items in the column "
                + Texts.quote(header.cell(item.get()))
                + ".");
        return Optional.of(places.orElseThrow().asPools(table, header, body, item.get()));
      }
      Membership plan = pairs(table, body, pool.get(0), item.get());
      return Optional.of(places.map(each -> each.place(plan, body, pool.get(0))).orElse(plan));
    }
    return Optional.empty();
  }

  private static Optional<Integer> itemColumn(Table table, Row header, TableOptions options) {
    if (options.column().isPresent()) {
      return Optional.of(table.require(header, options.column().get(), Setting.COLUMN));
    }
    List<Integer> item = header.find(ColumnHeads.ITEM);
    if (item.size() > 1) {
      throw table.error(
          header,
          "it is not clear which column holds the items; %s one of %s.",
          Advice.SET_TO.with(Setting.COLUMN),
          Texts.list(item.stream().map(header::cell).toList()));
    }
    return item.stream().findFirst();
  }

  /**
   * The plan in two columns whose heads, if any, say less; empty if the table has another shape.
   */
  static Optional<Membership> twoColumns(Table table, TableOptions options) {
    List<Row> body = table.rows().stream().dropWhile(row -> row.filled().size() != 2).toList();
    if (body.isEmpty()
        || body.stream().anyMatch(row -> row.filled().size() > 2)
        || body.stream()
            .skip(1)
            .flatMap(row -> row.cells().stream().skip(1))
            .allMatch(PlanMatrix::isMark)) {
      return Optional.empty();
    }
    Row first = body.get(0);
    int left = first.filled().get(0);
    int right = first.filled().get(1);
    checkNoValues(table, body, right);
    boolean itemFirst =
        first.find(ColumnHeads.ITEM).contains(left) || first.find(ColumnHeads.POOL).contains(right);
    boolean poolFirst =
        first.find(ColumnHeads.POOL).contains(left) || first.find(ColumnHeads.ITEM).contains(right);
    boolean numbers =
        Pairs.isWholeNumber(first.cell(left)) && Pairs.isWholeNumber(first.cell(right));
    if (options.header().isEmpty() && !numbers && itemFirst == poolFirst) {
      throw table.error(
          first,
          "it is not clear which column holds the pools; head the columns \"pool\" and"
              + " \"item\", or %s if the pools come first.",
          Advice.SAY_WHETHER_HEADER.with(Setting.HEADER));
    }
    boolean headed = options.header().orElse(!numbers);
    boolean swapped =
        (headed && itemFirst != poolFirst)
            ? itemFirst
            : options.rowsArePools().equals(Optional.of(false));
    List<Row> rows = headed ? under(first, body) : body;
    checkWidth(table, rows, right + 1);
    if (headed && !first.find(swapped ? ColumnHeads.ASIDE : ColumnHeads.VALUE).isEmpty()) {
      throw Pairs.notAPlan(table, first, "its heads are not those of pools and items");
    }
    Membership plan = pairs(table, rows, swapped ? right : left, swapped ? left : right);
    if (plan.poolsNothing()) {
      throw Pairs.notAPlan(table, first, "no pool has more than one row, as in a file of results");
    }
    if (headed
        && swapped
        && !first.find(ColumnHeads.POOL).contains(right)
        && plan.items().size() == rows.size()) {
      throw Pairs.notAPlan(
          table,
          first,
          "each item has one row, and "
              + Texts.quote(first.cell(right))
              + " is not called \"pool\"");
    }
    return Optional.of(plan);
  }

  private static void checkNoValues(Table table, List<Row> body, int column) {
    List<Row> values =
        body.stream()
            .filter(row -> !row.cell(column).isEmpty() && Pairs.isValue(row.cell(column)))
            .toList();
    if (values.size() * 3 >= body.size()) {
      throw Pairs.notAPlan(
          table,
          values.get(0),
          Texts.quote(values.get(0).cell(column)) + " looks like a result or a reading");
    }
  }

  private static List<Row> under(Row header, List<Row> rows) {
    return rows.stream()
        .filter(row -> row.line() > header.line() && !row.cells().equals(header.cells()))
        .toList();
  }

  private static void checkWidth(Table table, List<Row> rows, int width) {
    for (Row row : rows) {
      if (row.width() > width && table.sheet().isEmpty()) {
        throw Pairs.notAPair(table, row);
      }
    }
  }

  private static Membership pairs(Table table, List<Row> rows, int pool, int item) {
    checkNoLists(table, rows, pool, item);
    checkNoLists(table, rows, item, pool);
    return Pairs.of(table, rows, pool, item);
  }

  /**
   * Where each pool, or each item, has a single row, "Doe, Jo" beside it may be one name or two.
   */
  private static void checkNoLists(Table table, List<Row> rows, int key, int column) {
    if (rows.stream().map(row -> row.cell(key)).allMatch(new HashSet<>()::add)) {
      rows.forEach(row -> ItemNames.checked(table, row, row.cell(column)));
      NameLists.of(Lists.transform(rows, row -> row.cell(column)))
          .flatMap(
              lists ->
                  rows.stream().filter(row -> lists.split(row.cell(column)).size() > 1).findFirst())
          .ifPresent(
              row -> {
                throw table.error(
                    row,
                    "%s looks like several names; put each such list in brackets, or rename it if"
                        + " it is one.",
                    Texts.quote(row.cell(column)));
              });
    }
  }
}
