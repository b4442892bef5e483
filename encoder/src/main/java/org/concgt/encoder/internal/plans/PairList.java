package org.concgt.encoder.internal.plans;

import com.google.common.collect.Lists;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.concgt.internal.message.Advice;
import org.concgt.internal.pools.ItemNames;
import org.concgt.internal.pools.NameLists;
import org.concgt.internal.roles.ColumnHeads;
import org.concgt.internal.roles.DataRows;
import org.concgt.internal.roles.TableRole;
import org.concgt.internal.roles.TableRoles;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.Texts;
import org.concgt.lab.TableOptions;
import org.concgt.message.Setting;

/** A plan with a row for each item of each pool. */
final class PairList {

  /**
   * The plan in two columns whose heads, if any, say less; empty if the table has another shape.
   */
  static Optional<Membership> twoColumns(PlanReading reading) {
    Table table = reading.table;
    TableOptions options = table.options();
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
    TableRoles asHeader = new TableRoles(table, first);
    List<Integer> item = asHeader.guess(TableRole.ITEM, first.find(ColumnHeads.ITEM));
    List<Integer> pool = asHeader.guess(TableRole.POOL, first.find(ColumnHeads.POOL));
    boolean itemFirst = item.contains(left) || pool.contains(right);
    boolean poolFirst = pool.contains(left) || item.contains(right);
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
    TableRoles roles = headed ? asHeader : TableRoles.headless(table, first);
    DataRows data = DataRows.under(roles);
    List<Row> rows = data.rows();
    for (Row row : rows) {
      if (data.width(row) > right + 1 && table.sheet().isEmpty()) {
        throw Pairs.notAPair(table, row);
      }
    }
    if (headed && !first.find(swapped ? ColumnHeads.ASIDE : ColumnHeads.VALUE).isEmpty()) {
      throw Pairs.notAPlan(table, first, "its heads are not those of pools and items");
    }
    Membership plan = pairs(table, rows, swapped ? right : left, swapped ? left : right);
    if (plan.poolsNothing()) {
      throw Pairs.notAPlan(table, first, "no pool has more than one row, as in a file of results");
    }
    if (headed && swapped && !pool.contains(right) && plan.items().size() == rows.size()) {
      throw Pairs.notAPlan(
          table,
          first,
          "each item has one row, and "
              + Texts.quote(first.cell(right))
              + " is not called \"pool\"");
    }
    roles.give(TableRole.POOL, List.of(swapped ? right : left));
    roles.give(TableRole.ITEM, List.of(swapped ? left : right));
    return Optional.of(reading.finish(plan, roles, data, -1, -1));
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

  static Membership pairs(Table table, List<Row> rows, int pool, int item) {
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
