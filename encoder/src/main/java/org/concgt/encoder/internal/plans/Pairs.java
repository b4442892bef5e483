package org.concgt.encoder.internal.plans;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.concgt.internal.output.CsvWriter;
import org.concgt.internal.pools.ItemNames;
import org.concgt.internal.pools.ResultWords;
import org.concgt.internal.table.Numbers;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.Texts;
import org.concgt.model.InputException;

/** Makes a plan of rows that each put one item into one pool. */
final class Pairs {
  private static final Pattern COUNT = Pattern.compile("0|[1-9][0-9]{0,8}");

  /** Whole numbers as programs write them that know only fractions: 12.0 and 1.200e+01. */
  private static final Pattern FLOAT =
      Pattern.compile("(0|[1-9][0-9]{0,8})[.,]0{1,20}|[0-9]([.,][0-9]{1,20})?[eE]\\+0[0-8]");

  private static final Pattern NO_NUMBER = Pattern.compile("(?i)nan|inf|null|n/?a|-+|#.*|[０-９．]+");

  static boolean isWholeNumber(String text) {
    return COUNT.matcher(text).matches() || FLOAT.matcher(text).matches();
  }

  /** Whether a cell is a result or a reading, and so hardly a name. */
  static boolean isValue(String cell) {
    return Numbers.isNumber(cell)
        ? !isWholeNumber(cell) && !cell.matches("[0-9]+")
        : (cell.length() > 1 && ResultWords.parse(cell).isPresent())
            || cell.matches("[+-]|(?i)undet.*");
  }

  /** A row of a pool and an item, for {@link #of(Table, List)}. */
  static Row pair(Row source, String pool, String item) {
    return new Row(source.line(), List.of(pool, item));
  }

  static Membership of(Table table, List<Row> pairs) {
    return of(table, pairs, 0, 1);
  }

  static Membership of(Table table, List<Row> rows, int pool, int item) {
    List<String> poolNames = column(table, rows, pool);
    List<String> itemNames = column(table, rows, item);
    Membership plan =
        new Membership(names(poolNames, Texts::fold), names(itemNames, ItemNames::look));
    Map<String, Integer> pools = indices(plan.pools(), Texts::fold);
    Map<String, Integer> items = indices(plan.items(), ItemNames::look);
    Long2ObjectMap<Row> seen = new Long2ObjectOpenHashMap<>();
    for (int r = 0; r < rows.size(); r++) {
      Row row = rows.get(r);
      String poolName = poolNames.get(r);
      String itemName = itemNames.get(r);
      if (poolName.isEmpty() || itemName.isEmpty()) {
        throw notAPair(table, row);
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

  static InputException notAPair(Table table, Row row) {
    return table.error(
        row, "this is not one pool and one item; give each item of each pool a row of its own.");
  }

  /** The refusal of a table of something else. */
  static InputException notAPlan(Table table, Row row, String why) {
    return table.error(
        row,
        "this is not a plan: %s. A plan says which items each pool holds, for example under the"
            + " heads pool,item.",
        why);
  }

  /** Each row's name in a column. Only a column of nothing but numbers is read as numbers. */
  private static List<String> column(Table table, List<Row> rows, int column) {
    List<String> names =
        rows.stream()
            .map(row -> ItemNames.checked(table, row, CsvWriter.unguard(row.cell(column))))
            .toList();
    if (names.stream().anyMatch(FLOAT.asMatchPredicate())
        && names.stream().allMatch(Pairs::isWholeNumber)) {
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
