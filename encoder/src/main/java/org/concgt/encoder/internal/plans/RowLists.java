package org.concgt.encoder.internal.plans;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.internal.message.Advice;
import org.concgt.internal.pools.ItemNames;
import org.concgt.internal.table.ColumnHeads;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.Texts;
import org.concgt.lab.TableOptions;
import org.concgt.message.Setting;
import org.concgt.model.Well;

/**
 * A plan with a row for each item and then its pools, a cell each; or for each pool and its items.
 */
final class RowLists {
  private static final Pattern POOLS =
      Pattern.compile("((\\w+ )?pool|well|test|group)s?( ?([0-9]+|[a-z]))?");
  private static final Pattern ITEMS =
      Pattern.compile("(" + ColumnHeads.ITEM + "|components?)( ?\\w{1,2})?");
  private static final Pattern GAP = Pattern.compile("(?i)|n/?a|nan|none|-+");
  private static final CharMatcher DIGITS = CharMatcher.inRange('0', '9');

  /** The plan, unless the table has another shape. */
  static Optional<Membership> read(Table table, TableOptions options, List<String> notes) {
    List<Row> rows = table.rows().stream().dropWhile(row -> row.filled().size() < 2).toList();
    if (rows.size() < 2 || rows.stream().allMatch(row -> row.filled().size() < 3)) {
      return Optional.empty();
    }
    Row top = rows.get(0);
    // The column of names need not come first if its head is the only one of its sort.
    int left =
        Stream.of(ColumnHeads.ITEM, ColumnHeads.POOL)
            .map(top::find)
            .filter(found -> found.size() == 1)
            .map(found -> found.get(0))
            .min(Comparator.naturalOrder())
            .orElse(top.filled().get(0));
    boolean perItem = top.find(ColumnHeads.ITEM).contains(left);
    boolean perPool = top.find(ColumnHeads.POOL).contains(left);
    boolean headed = options.header().orElse(perItem || perPool);
    List<Row> body = rows.subList(headed ? 1 : 0, rows.size());
    List<Integer> named =
        top.find(perItem ? POOLS : ITEMS).stream().filter(column -> column != left).toList();
    boolean known = headed && (perItem || perPool);
    boolean spills =
        named.size() == 1
            && named.get(0) == top.width() - 1
            && top.cell(named.get(0)).matches(".*[sS]")
            && body.stream().anyMatch(row -> row.width() > top.width());
    if (known && named.size() < 2 && !spills) {
      return Optional.empty();
    }
    Predicate<Integer> listed =
        column ->
            known
                ? named.contains(column) || (column >= top.width() && column > left)
                : column > left;
    Function<Row, List<String>> after =
        row ->
            row.filled().stream()
                .filter(listed)
                .map(row::cell)
                .filter(GAP.asMatchPredicate().negate())
                .toList();
    if (!areLists(body, after, known)) {
      return Optional.empty();
    }
    List<String> first = Lists.transform(body, row -> row.cell(left));
    Stream<String> names = body.stream().map(after).flatMap(List::stream);
    boolean labelled = headed || areLabels(first, names.collect(Collectors.toSet()));
    boolean rowsArePools =
        options
            .rowsArePools()
            .orElseGet(() -> known ? perPool : rowsArePools(table, labelled ? first : List.of("")));
    notes.add(
        "Each row was taken for "
            + (rowsArePools ? "a pool, and lists its items" : "an item, and lists its pools")
            + (labelled ? "." : ". The rows have no names, and were numbered from 1."));
    return Optional.of(
        labelled
            ? plan(table, body, first, after, rowsArePools)
            : plan(
                table,
                body,
                Membership.numbers(body.size()),
                row -> Stream.concat(Stream.of(row.cell(left)), after.apply(row).stream()).toList(),
                rowsArePools));
  }

  /** Not the marks of a matrix, not readings, and not columns that each hold something else. */
  private static boolean areLists(
      List<Row> body, Function<Row, List<String>> names, boolean known) {
    long cells = 0;
    long marks = 0;
    int repeating = 0;
    Set<String> stems = new HashSet<>();
    Map<String, Integer> positions = new HashMap<>();
    boolean moves = false;
    for (Row row : body) {
      List<String> list = names.apply(row);
      repeating += new HashSet<>(list).size() < list.size() ? 1 : 0;
      if (repeating * 2 > body.size()
          || (repeating > 0
              && row.equals(body.get(0))
              && list.stream().allMatch(PlanMatrix::isMark))) {
        return false;
      }
      for (int i = 0; i < list.size(); i++) {
        String name = list.get(i);
        if (Pairs.isValue(name) || row.cell(0).endsWith(":")) {
          return false;
        }
        cells++;
        marks += PlanMatrix.isMark(name) ? 1 : 0;
        stems.add(DIGITS.removeFrom(name));
        moves |= Objects.requireNonNullElse(positions.putIfAbsent(name, i), i) != i;
      }
    }
    boolean matrixUnderHeads =
        body.stream()
            .skip(1)
            .flatMap(row -> names.apply(row).stream())
            .allMatch(PlanMatrix::isMark);
    // Names are all numbers, or none are.
    boolean mixed =
        stems.contains("")
            && stems.size() > 1
            && !stems.stream().allMatch(stem -> stem.matches("[.eE+]*"));
    return (known || !mixed)
        && marks * 3 < cells * 2
        && !matrixUnderHeads
        && (known
            || moves
            || stems.size() == 1
            || positions.keySet().stream().allMatch(name -> Well.parse(name).isPresent()));
  }

  /** Whether the rows' first cells name the rows, and are not the first of their lists. */
  private static boolean areLabels(List<String> first, Set<String> listed) {
    if (first.stream().allMatch(Pairs::isWholeNumber)) {
      return !listed.stream().allMatch(Pairs::isWholeNumber)
          || IntStream.rangeClosed(0, 1)
              .anyMatch(
                  start ->
                      IntStream.range(0, first.size())
                          .allMatch(i -> first.get(i).equals(Integer.toString(start + i))));
    }
    Set<String> stems = listed.stream().map(DIGITS::removeFrom).collect(Collectors.toSet());
    return first.stream().map(DIGITS::removeFrom).noneMatch(stems::contains)
        && Set.copyOf(first).size() == first.size();
  }

  /** What the rows' labels say; the user is asked if they say nothing. */
  static boolean rowsArePools(Table table, List<String> labels) {
    boolean pools = PlanMatrix.all(labels, PlanMatrix.POOL_LABEL);
    if (pools == PlanMatrix.all(labels, PlanMatrix.ITEM_LABEL)) {
      throw table.error(
          "each row holds a list, and nothing says whether it is a pool with its items or an"
              + " item with its pools; %s.",
          Advice.SAY_WHAT_ROWS_ARE.with(Setting.ROWS));
    }
    return pools;
  }

  /**
   * The plan of rows that each have a name and a list. An empty list is an empty pool or an
   * untested item.
   */
  static Membership plan(
      Table table,
      List<Row> rows,
      List<String> keys,
      Function<Row, List<String>> lists,
      boolean rowsArePools) {
    List<Row> pairs = new ArrayList<>();
    List<String> unused = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      String key = keys.get(i);
      if (ItemNames.isTotal(key)) {
        throw table.error(
            row,
            "%s looks like a sum and not a part of the plan; remove the row.",
            Texts.quote(key));
      }
      List<String> list = lists.apply(row);
      list.forEach(
          name ->
              pairs.add(rowsArePools ? Pairs.pair(row, key, name) : Pairs.pair(row, name, key)));
      if (list.isEmpty() && !key.isEmpty()) {
        unused.add(ItemNames.checked(table, row, key));
      }
    }
    Membership plan = Pairs.of(table, pairs);
    if (plan.poolsNothing()) {
      throw Pairs.notAPlan(table, rows.get(0), "no pool holds more than one item");
    }
    return rowsArePools ? plan.plus(unused, List.of()) : plan.plus(List.of(), unused);
  }
}
