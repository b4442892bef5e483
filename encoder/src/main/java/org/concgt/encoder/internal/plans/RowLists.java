package org.concgt.encoder.internal.plans;

import com.google.common.base.CharMatcher;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.internal.message.Advice;
import org.concgt.internal.pools.ItemNames;
import org.concgt.internal.roles.ColumnHeads;
import org.concgt.internal.roles.DataRows;
import org.concgt.internal.roles.TableRole;
import org.concgt.internal.roles.TableRoles;
import org.concgt.internal.table.Numbers;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.Texts;
import org.concgt.lab.TableOptions;
import org.concgt.message.Setting;
import org.concgt.model.Well;

/**
 * A plan without known heads, with a row for each item and then its pools, a cell each; or for each
 * pool and its items.
 */
final class RowLists {
  private static final Pattern GAP = Pattern.compile("(?i)|n/?a|nan|none|-+");
  private static final Pattern NUMBER = Pattern.compile("[0-9]+");
  private static final CharMatcher DIGITS = CharMatcher.inRange('0', '9');

  /** The plan, unless the table has another shape. */
  static Optional<Membership> read(PlanReading reading) {
    Table table = reading.table;
    TableOptions options = table.options();
    List<Row> rows = table.rows().stream().dropWhile(row -> row.filled().size() < 2).toList();
    if (rows.size() < 2 || rows.stream().allMatch(row -> row.filled().size() < 3)) {
      return Optional.empty();
    }
    Row top = rows.get(0);
    int left = top.filled().get(0);
    boolean headed = options.header().orElse(false) || TableRoles.namedHeader(table).isPresent();
    if (options.header().orElse(true)
        && Stream.of(ColumnHeads.ITEM, ColumnHeads.POOL)
            .anyMatch(head -> top.find(head).size() == 1)) {
      return Optional.empty();
    }
    TableRoles roles = headed ? new TableRoles(table, top) : TableRoles.headless(table, top);
    List<Row> body = rows.subList(headed ? 1 : 0, rows.size());
    Predicate<Integer> listed =
        column -> roles.isFree(column) || roles.stated(TableRole.POOL).contains(column);
    List<Integer> columns =
        IntStream.range(left + 1, body.stream().mapToInt(Row::width).max().orElse(0))
            .filter(listed::test)
            .boxed()
            .toList();
    Function<Row, List<String>> after =
        row -> names(row, column -> column > left && listed.test(column));
    if (!areLists(body, after, areKinds(body, columns))) {
      return Optional.empty();
    }
    List<String> first = Lists.transform(body, row -> row.cell(left));
    // A header that was taken for data would become a pool of items that do not exist.
    if (options.header().isEmpty()
        && !headed
        && DIGITS.matchesNoneOf(first.get(0))
        && first.stream().skip(1).allMatch(DIGITS::matchesAnyOf)
        && body.stream()
            .skip(1)
            .flatMap(row -> row.cells().stream())
            .noneMatch(after.apply(top)::contains)) {
      throw table.error(
          top,
          "this may be a header or a list; %s.",
          Advice.SAY_WHETHER_HEADER.with(Setting.HEADER));
    }
    boolean pool = roles.stated(TableRole.POOL).contains(left);
    boolean stated = pool || roles.stated(TableRole.ITEM).contains(left);
    // A first column of items, in rows that are pools, starts the lists.
    boolean labelled =
        stated
            ? options.rowsArePools().orElse(pool) == pool
            : headed
                || areLabels(
                    roles,
                    left,
                    first,
                    body.stream().map(after).flatMap(List::stream).collect(Collectors.toSet()));
    boolean rowsArePools =
        options
            .rowsArePools()
            .orElseGet(() -> stated ? pool : rowsArePools(table, labelled ? first : List.of("")));
    if (!rowsArePools) {
      requireNoOwnWells(roles, body, columns);
    }
    reading.noteRows(rowsArePools, labelled);
    roles.give(rowsArePools ? TableRole.ITEM : TableRole.POOL, List.of(left));
    Membership plan =
        labelled
            ? plan(table, body, first, after, rowsArePools)
            : plan(
                table,
                body,
                Membership.numbers(body.size()),
                row -> Stream.concat(Stream.of(row.cell(left)), after.apply(row).stream()).toList(),
                rowsArePools);
    roles.give(rowsArePools ? TableRole.ITEM : TableRole.POOL, columns);
    roles.give(
        rowsArePools ? TableRole.POOL : TableRole.ITEM, labelled ? List.of(left) : List.of());
    return Optional.of(
        reading.finish(
            rowsArePools ? withKinds(plan, roles.header(), body, columns) : plan,
            roles,
            new DataRows(body, -1),
            labelled && rowsArePools ? left : -1,
            labelled && !rowsArePools ? left : -1));
  }

  /** A column of wells that no other cell repeats would make a pool for each item. */
  private static void requireNoOwnWells(TableRoles roles, List<Row> rows, List<Integer> columns) {
    Multiset<String> counts = HashMultiset.create();
    rows.forEach(row -> counts.addAll(names(row, columns::contains)));
    for (int column : columns) {
      if (roles.isFree(column)
          && rows.stream()
              .map(row -> row.cell(column))
              .allMatch(cell -> counts.count(cell) == 1 && Well.parse(cell).isPresent())) {
        throw roles
            .table()
            .error(
                "%s gives each item a well of its own; %s if the items stand there, or else %s.",
                roles.name(column),
                Advice.SET.with(roles.choice(column, TableRole.SOURCE_WELL)),
                roles.choice(column, TableRole.POOL));
      }
    }
  }

  /** The names in some of a row's columns. */
  static List<String> names(Row row, Predicate<Integer> listed) {
    return row.filled().stream()
        .filter(listed)
        .map(row::cell)
        .filter(GAP.asMatchPredicate().negate())
        .toList();
  }

  /** Whether each of several columns has names of its own, which it combines anew in each row. */
  static boolean areKinds(List<Row> rows, List<Integer> columns) {
    return columns.size() > 1
        && columns.stream().allMatch(column -> repeatsNames(rows, column))
        && columns.stream()
            .flatMap(
                column ->
                    rows.stream().flatMap(row -> names(row, column::equals).stream()).distinct())
            .allMatch(new HashSet<>()::add);
  }

  /** The plan in which the heads of such columns are their items' kinds. */
  static Membership withKinds(Membership plan, Row header, List<Row> rows, List<Integer> columns) {
    if (!areKinds(rows, columns) || columns.stream().map(header::cell).anyMatch(String::isEmpty)) {
      return plan;
    }
    Map<String, String> kinds = new HashMap<>();
    rows.forEach(
        row ->
            columns.forEach(
                column -> kinds.put(ItemNames.look(row.cell(column)), header.cell(column))));
    return plan.withKinds(kinds);
  }

  static boolean repeatsNames(List<Row> rows, int column) {
    List<String> names =
        rows.stream().map(row -> row.cell(column)).filter(GAP.asMatchPredicate().negate()).toList();
    return names.stream()
            .noneMatch(
                name -> Numbers.isNumber(name) || Pairs.isValue(name) || PlanMatrix.isMark(name))
        && Set.copyOf(names).size() < names.size();
  }

  /** Not the marks of a matrix, not readings, and not columns that each hold something else. */
  static boolean areLists(List<Row> body, Function<Row, List<String>> names, boolean known) {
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
  private static boolean areLabels(
      TableRoles roles, int column, List<String> first, Set<String> listed) {
    if (first.stream().allMatch(Pairs::isWholeNumber)) {
      return !listed.stream().allMatch(Pairs::isWholeNumber)
          || IntStream.rangeClosed(0, 1)
              .anyMatch(
                  start ->
                      IntStream.range(0, first.size())
                          .allMatch(i -> first.get(i).equals(Integer.toString(start + i))));
    }
    UnaryOperator<String> form = name -> NUMBER.matcher(name).replaceAll("0");
    Set<String> forms = listed.stream().map(form).collect(Collectors.toSet());
    if (Set.copyOf(first).size() < first.size() || first.stream().anyMatch(listed::contains)) {
      return false;
    }
    if (first.stream().map(form).noneMatch(forms::contains)) {
      return true;
    }
    // Names that count the rows may be those of the rows, however like the others they look.
    boolean counting =
        IntStream.range(0, first.size())
            .allMatch(
                i -> Integer.valueOf(i + 1).equals(Ints.tryParse(DIGITS.retainFrom(first.get(i)))));
    if (counting || first.stream().map(form).anyMatch(each -> !forms.contains(each))) {
      throw roles
          .table()
          .error(
              "%s may be the name of its row, or the first of its list; %s or %s to say what the"
                  + " first column holds.",
              Texts.quote(first.get(0)),
              Advice.SET.with(roles.choice(column, TableRole.POOL)),
              roles.choice(column, TableRole.ITEM));
    }
    return false;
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
    if (plan.poolsNothing() && plan.items().stream().noneMatch(Ranges::isRange)) {
      throw Pairs.notAPlan(table, rows.get(0), "no pool holds more than one item");
    }
    return rowsArePools ? plan.plus(unused, List.of()) : plan.plus(List.of(), unused);
  }
}
