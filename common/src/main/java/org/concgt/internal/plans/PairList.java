package org.concgt.internal.plans;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.concgt.internal.items.ItemNames;
import org.concgt.internal.output.CsvWriter;
import org.concgt.internal.table.ColumnHeads;
import org.concgt.internal.table.Numbers;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.Texts;
import org.concgt.lab.TableOptions;

/** A plan with a row for each item of each pool. */
final class PairList {
  private static final Pattern COUNT = Pattern.compile("0|[1-9][0-9]{0,8}");

  /** Whole numbers as programs write them that know only fractions: 12.0 and 1.200e+01. */
  private static final Pattern FLOAT =
      Pattern.compile("(0|[1-9][0-9]{0,8})[.,]0{1,20}|[0-9]([.,][0-9]{1,20})?[eE]\\+0[0-8]");

  private static final Pattern NO_NUMBER = Pattern.compile("(?i)nan|inf|null|n/?a|-+|#.*|[０-９．]+");

  /** A delimiter, or a start such as "S1 S2". */
  private static final Pattern LIST = Pattern.compile("[,;|]|^([^0-9 ]*+)[0-9]++ ++\\1[0-9]");

  private PairList() {}

  /** The plan, unless the table has another shape. */
  static Optional<Membership> read(Table table, TableOptions options) {
    List<Row> rows =
        table.rows().stream().filter(row -> !PlanMatrix.isComment(table, row)).toList();
    boolean mayHaveHeader = options.header().orElse(true);
    for (int i = 0; i < Math.min(rows.size(), 50) && mayHaveHeader; i++) {
      Row header = rows.get(i);
      List<Integer> pool = header.find(ColumnHeads.POOL);
      List<Integer> item = header.find(ColumnHeads.ITEM);
      if (pool.size() == 1 && options.column().isPresent() && header.filled().size() > 1) {
        item = List.of(table.require(header, options.column().get(), "--column"));
      }
      if (pool.size() == 1 && item.size() > 1) {
        throw table
            .error(
                header,
                "it is not clear which column holds the items; give --column one of %s.",
                Texts.list(item.stream().map(header::cell).toList()))
            .about("--column");
      }
      if (pool.size() == 1 && item.size() == 1) {
        return Optional.of(
            pairs(table, under(header, rows), pool.get(0), item.get(0), header.cells().size()));
      }
    }
    List<Row> body = rows.stream().dropWhile(row -> row.filled().size() != 2).toList();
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
    boolean itemFirst =
        first.find(ColumnHeads.ITEM).contains(left) || first.find(ColumnHeads.POOL).contains(right);
    boolean poolFirst =
        first.find(ColumnHeads.POOL).contains(left) || first.find(ColumnHeads.ITEM).contains(right);
    boolean numbers =
        Stream.of(first.cell(left), first.cell(right))
            .allMatch(COUNT.asMatchPredicate().or(FLOAT.asMatchPredicate()));
    if (options.header().isEmpty() && !numbers && itemFirst == poolFirst) {
      throw table
          .error(
              first,
              "it is not clear which column holds the pools; head the columns \"pool\" and"
                  + " \"item\", or give --header or --no-header if the pools come first.")
          .about("--header");
    }
    boolean headed = options.header().orElse(!numbers);
    boolean swapped = headed && itemFirst && !poolFirst;
    return Optional.of(
        pairs(
            table,
            headed ? under(first, body) : body,
            swapped ? right : left,
            swapped ? left : right,
            right + 1));
  }

  private static List<Row> under(Row header, List<Row> rows) {
    return rows.stream()
        .filter(row -> row.line() > header.line() && !row.cells().equals(header.cells()))
        .toList();
  }

  private static Membership pairs(Table table, List<Row> rows, int pool, int item, int width) {
    List<String> poolNames = column(table, rows, pool);
    List<String> itemNames = column(table, rows, item);
    checkNoLists(table, rows, poolNames, itemNames);
    checkNoLists(table, rows, itemNames, poolNames);
    Membership plan =
        new Membership(names(poolNames, Texts::fold), names(itemNames, ItemNames::look));
    Map<String, Integer> pools = indices(plan.pools(), Texts::fold);
    Map<String, Integer> items = indices(plan.items(), ItemNames::look);
    Long2ObjectMap<Row> seen = new Long2ObjectOpenHashMap<>();
    for (int r = 0; r < rows.size(); r++) {
      Row row = rows.get(r);
      String poolName = poolNames.get(r);
      String itemName = itemNames.get(r);
      if (poolName.isEmpty()
          || itemName.isEmpty()
          || (row.width() > width && table.sheet().isEmpty())) {
        throw table.error(
            row,
            "this is not one pool and one item; give each item of each pool a row of its own.");
      }
      int p = Objects.requireNonNull(pools.get(Texts.fold(poolName)));
      int i = Objects.requireNonNull(items.get(ItemNames.look(itemName)));
      Row earlier = seen.put((long) p << 32 | i, row);
      if (earlier != null) {
        throw table.error(
            row,
            "item %s is already in pool %s on %s; remove one of the two.",
            Texts.quote(itemName),
            Texts.quote(poolName),
            table.place(earlier));
      }
      plan.contents().get(p).add(i);
    }
    return plan;
  }

  /** Where each pool, or each item, has a single row, the cell beside it may list several. */
  private static void checkNoLists(
      Table table, List<Row> rows, List<String> keys, List<String> cells) {
    List<String> lists = cells.stream().filter(LIST.asPredicate()).toList();
    if (lists.size() * 3 >= Math.max(1, cells.size())
        && keys.stream().distinct().count() == keys.size()) {
      throw table.error(
          rows.get(cells.indexOf(lists.get(0))),
          "%s looks like several names; give each item of each pool a row of its own, or rename it"
              + " if it is one.",
          Texts.quote(lists.get(0)));
    }
  }

  /** Each row's name in a column. Only a column of nothing but numbers is read as numbers. */
  private static List<String> column(Table table, List<Row> rows, int column) {
    List<String> names =
        rows.stream()
            .map(row -> ItemNames.checked(table, row, CsvWriter.unguard(row.cell(column))))
            .toList();
    if (names.stream().allMatch(FLOAT.asMatchPredicate())) {
      List<String> plain =
          names.stream()
              .map(
                  name ->
                      new BigDecimal(name.replace(',', '.')).stripTrailingZeros().toPlainString())
              .toList();
      return plain.stream().allMatch(COUNT.asMatchPredicate()) ? plain : names;
    }
    Predicate<String> gap = NO_NUMBER.asMatchPredicate();
    if (names.stream().allMatch(gap.or(Numbers::isNumber)) && !names.stream().allMatch(gap)) {
      for (int r = 0; r < rows.size(); r++) {
        if (gap.test(names.get(r))) {
          throw table.error(
              rows.get(r),
              "%s stands where the other rows have a plain number; correct it, or remove the row.",
              Texts.quote(names.get(r)));
        }
      }
    }
    return names;
  }

  /** Names in the order of first mention; numbers in their own order, with small gaps filled. */
  private static List<String> names(List<String> column, UnaryOperator<String> key) {
    Map<String, String> distinct = new LinkedHashMap<>();
    column.forEach(name -> distinct.putIfAbsent(key.apply(name), name));
    List<String> names = List.copyOf(distinct.values());
    if (names.isEmpty() || !names.stream().allMatch(COUNT.asMatchPredicate())) {
      return names;
    }
    names = names.stream().sorted(Comparator.comparingInt(Integer::parseInt)).toList();
    int last = Integer.parseInt(names.get(names.size() - 1));
    return names.get(0).equals("1") && last < 2 * names.size() ? Membership.numbers(last) : names;
  }

  private static Map<String, Integer> indices(List<String> names, UnaryOperator<String> key) {
    Map<String, Integer> indices = new HashMap<>();
    names.forEach(name -> indices.put(key.apply(name), indices.size()));
    return indices;
  }
}
