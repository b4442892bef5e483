package org.concgt.internal.pools;

import com.google.common.base.Suppliers;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.internal.roles.ColumnHeads;
import org.concgt.internal.table.Numbers;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.Texts;
import org.concgt.model.Items;
import org.concgt.model.Round;

/**
 * Tells a results file's pools by the lists of their items, as in a plan that has its readings
 * beside it.
 */
final class PoolMembers {
  private static final int ROWS_SAMPLED = 20;
  private static final int COLUMNS_SEARCHED = 20;

  private final Round round;
  private final Items items;
  private final Supplier<ListMultimap<Set<String>, String>> byMembers =
      Suppliers.memoize(this::index);

  PoolMembers(Round round, Items items) {
    this.round = round;
    this.items = items;
  }

  private ListMultimap<Set<String>, String> index() {
    ListMultimap<Set<String>, String> index = ArrayListMultimap.create();
    round.pools().forEach(pool -> index.put(key(items.names(pool.contents().list())), pool.name()));
    return index;
  }

  private static Set<String> key(List<String> names) {
    return names.stream().map(ItemNames::look).collect(Collectors.toSet());
  }

  /** The table with a column "pool" of names in place of such lists; as it is if it has none. */
  Table named(Table whole, PoolNames names) {
    Table table = NameLists.rejoined(whole);
    List<Row> top = table.top(ROWS_SAMPLED);
    for (int column = 0; column < COLUMNS_SEARCHED; column++) {
      int at = column;
      List<String> cells = Lists.transform(top, row -> row.cell(at));
      Optional<NameLists> lists =
          NameLists.of(cells)
              .filter(
                  form ->
                      cells.stream().anyMatch(cell -> areMembers(cell, form))
                          && cells.stream().filter(cell -> isPool(form.split(cell))).count() * 2
                              >= cells.size());
      if (lists.isPresent()) {
        return named(table, column, lists.get(), names);
      }
    }
    return whole;
  }

  /** A reading such as 4,5 is a list only if it is a pool. */
  private boolean areMembers(String cell, NameLists form) {
    List<String> listed = form.split(cell);
    return !listed.isEmpty()
        && (listed.size() > 1 || NameLists.isBracketed(cell))
        && listed.stream().allMatch(name -> items.indexOf(name).isPresent())
        && (!Numbers.isNumber(cell) || isPool(listed));
  }

  private boolean isPool(List<String> listed) {
    return byMembers.get().containsKey(key(listed));
  }

  private Table named(Table table, int column, NameLists lists, PoolNames names) {
    List<Row> rows = table.rows();
    int width = rows.get(rows.size() - 1).width();
    Predicate<Row> isBody =
        row ->
            (lists.split(row.cell(column)).size() > 1 && row.width() == width)
                || areMembers(row.cell(column), lists)
                || isPool(lists.split(row.cell(column)));
    int start = Iterables.indexOf(rows, isBody::test);
    List<Row> body = rows.subList(start, rows.size());
    Row header =
        start > 0 && rows.get(start - 1).filled().size() > 1
            ? rows.get(start - 1)
            : new Row(body.get(0).line() - 1, List.of());
    int label =
        Stream.concat(header.find(ColumnHeads.POOL).stream(), IntStream.range(0, column).boxed())
            .filter(other -> other != column)
            .filter(at -> body.stream().allMatch(row -> names.find(row.cell(at)).isPresent()))
            .filter(
                at -> body.stream().map(row -> row.cell(at)).distinct().count() >= names.count())
            .findFirst()
            .orElse(-1);
    List<Row> named = new ArrayList<>();
    if (!header.cells().isEmpty()) {
      named.add(renamed(header, column, label, "pool"));
    }
    Multiset<Set<String>> seen = HashMultiset.create();
    for (Row row : body) {
      Set<String> key = key(lists.split(row.cell(column)));
      if (key.isEmpty() && (NameLists.isBracketed(row.cell(column)) || PoolRows.isNote(row))) {
        continue;
      }
      List<String> pools = byMembers.get().get(key);
      if (pools.isEmpty()) {
        throw table.error(
            row,
            "no pool of round %d holds just %s; correct the list, or check that the file belongs to"
                + " this round.",
            round.number(),
            Texts.quote(row.cell(column)));
      }
      // Pools of the same items are taken in their order.
      String pool =
          names
              .find(row.cell(label))
              .filter(found -> found != PoolNames.IGNORED)
              .map(names::name)
              .orElse(pools.get(seen.add(key, 1) % pools.size()));
      if (!pools.contains(pool)) {
        throw table.error(
            row,
            "pool %s does not hold %s; correct the row, or check that the file belongs to this"
                + " round.",
            Texts.quote(pool),
            Texts.quote(row.cell(column)));
      }
      named.add(renamed(row, column, label, pool));
    }
    return table.withRows(named);
  }

  /** The other columns keep their numbers. */
  private static Row renamed(Row row, int column, int label, String name) {
    List<String> cells = new ArrayList<>(row.cells());
    cells.set(column, name);
    if (label >= 0 && label < cells.size()) {
      cells.set(label, "");
    }
    return new Row(row.line(), cells);
  }
}
