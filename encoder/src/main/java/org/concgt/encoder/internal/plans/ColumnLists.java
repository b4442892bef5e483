package org.concgt.encoder.internal.plans;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.concgt.internal.message.Advice;
import org.concgt.internal.roles.ColumnHeads;
import org.concgt.internal.roles.DataRows;
import org.concgt.internal.roles.TableRole;
import org.concgt.internal.roles.TableRoles;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.message.Setting;

/**
 * A plan with a column for each pool, under which its items stand. The rows may be pools as well.
 */
final class ColumnLists {
  private static final Pattern EDGE =
      Pattern.compile(PlanMatrix.POOL_LABEL + "|(row|col|column) ?(pool ?)?([0-9]+|[a-z])");
  private static final Pattern SHORT_EDGE = Pattern.compile("[rc] ?[0-9]+");

  /** The plan, unless the table has another shape. */
  static Optional<Membership> read(PlanReading reading) {
    Table table = reading.table;
    List<Row> rows = table.rows().stream().dropWhile(row -> row.filled().size() < 2).toList();
    if (rows.size() < 2 || !table.options().header().orElse(true)) {
      return Optional.empty();
    }
    Row header = rows.get(0);
    List<Row> body = rows.subList(1, rows.size());
    int left = rows.stream().mapToInt(row -> row.filled().get(0)).min().orElse(0);
    List<String> down = Lists.transform(body, row -> row.cell(left));
    // Short labels such as R1 and C1 may be items, except along both edges of an empty corner.
    boolean lettered = header.cell(left).isEmpty() && PlanMatrix.all(down, SHORT_EDGE);
    Pattern edge = lettered ? SHORT_EDGE : EDGE;
    boolean edges = PlanMatrix.all(down, edge);
    TableRoles roles = new TableRoles(table, header);
    List<Integer> all =
        header.filled().stream()
            .filter(
                column ->
                    (!edges || column > left) && !roles.stated(TableRole.UNUSED).contains(column))
            .toList();
    List<Integer> named = header.find(EDGE).stream().filter(all::contains).toList();
    List<Integer> columns =
        !edges && named.size() * 3 > all.size() * 2 && header.find(ColumnHeads.ITEM).isEmpty()
            ? named
            : all;
    List<String> heads = Lists.transform(columns, header::cell);
    if (!PlanMatrix.all(heads, edge) && (edges || !areSeries(heads, List.of()))) {
      return Optional.empty();
    }
    if (body.stream()
        .allMatch(row -> columns.stream().map(row::cell).allMatch(PlanMatrix::isMark))) {
      return Optional.empty();
    }
    List<List<String>> lists =
        columns.stream()
            .map(
                column ->
                    body.stream()
                        .flatMap(row -> RowLists.names(row, column::equals).stream())
                        .toList())
            .toList();
    List<String> names = lists.stream().flatMap(List::stream).toList();
    if (columns.size() < 2
        || names.stream().anyMatch(Pairs::isValue)
        || names.stream().anyMatch(name -> name.matches(".*[;,|+].*"))
        || lists.stream().anyMatch(list -> Set.copyOf(list).size() < list.size())
        || PlanMatrix.all(names, EDGE)) {
      return Optional.empty();
    }
    if (!PlanMatrix.all(heads, edge) && (!areSeries(heads, names) || !isWanted(table, header))) {
      return Optional.empty();
    }
    List<Row> pairs = new ArrayList<>();
    for (Row row : body) {
      for (int column : row.filled()) {
        for (String name :
            RowLists.names(
                row,
                other ->
                    other == column
                        && (columns.contains(other)
                            || (header.cell(other).isEmpty()
                                && roles.isFree(other)
                                && other > left)))) {
          pairs.add(Pairs.pair(row, header.cell(column), name));
        }
      }
    }
    pairs.sort(Comparator.comparingInt(pair -> header.cells().indexOf(pair.cell(0))));
    if (edges) {
      pairs.addAll(
          0,
          body.stream()
              .flatMap(
                  row ->
                      RowLists.names(row, columns::contains).stream()
                          .map(name -> Pairs.pair(row, row.cell(left), name)))
              .toList());
    }
    if (Set.copyOf(heads).size() < heads.size()
        || (edges && down.stream().anyMatch(heads::contains))) {
      throw table.error(header, "two pools have the same name; give each its own.");
    }
    reading.notes.add(
        "Each "
            + (edges ? "row and each " : "")
            + "column was taken for a pool, and lists its items.");
    roles.give(TableRole.ITEM, columns);
    roles.give(TableRole.POOL, edges ? List.of(left) : List.of());
    return Optional.of(
        reading.finish(
            Pairs.of(table, pairs).plus(heads, List.of()), roles, new DataRows(body, -1), -1, -1));
  }

  /** Whether the heads are like P1, P2, P3 or A, B, C, and no name under them is. */
  private static boolean areSeries(List<String> heads, List<String> names) {
    UnaryOperator<String> form =
        name -> name.replaceAll("[0-9]+", "0").replaceAll("(^|[ _-])[A-Z]$", "$1A");
    String first = form.apply(heads.get(0));
    return heads.size() > 2
        && heads.stream().map(form).allMatch(first::equals)
        && names.stream().map(form).noneMatch(first::equals)
        && !PlanMatrix.all(heads, PlanMatrix.ITEM_LABEL);
  }

  /** Such heads may as well be a first list. */
  private static boolean isWanted(Table table, Row header) {
    if (table.options().header().isEmpty()) {
      throw table.error(
          header,
          "these may be the names of pools, each with its items under it, or a first list; %s.",
          Advice.SAY_WHETHER_HEADER.with(Setting.HEADER));
    }
    return table.options().rowsArePools().isEmpty();
  }
}
