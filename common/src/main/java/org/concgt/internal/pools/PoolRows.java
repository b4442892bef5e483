package org.concgt.internal.pools;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Text;
import org.concgt.internal.pools.PoolTable.Rank;
import org.concgt.internal.roles.ColumnHeads;
import org.concgt.internal.roles.DataRows;
import org.concgt.internal.roles.TableRole;
import org.concgt.internal.roles.TableRoles;
import org.concgt.internal.table.Numbers;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.RowGroups;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.Texts;
import org.concgt.lab.TableOptions;
import org.concgt.lab.TableOptions.Condition;
import org.concgt.message.Message;
import org.concgt.message.Setting;

/**
 * A table with a row for each pool, or for each pool and target, and a column for each read-out.
 */
final class PoolRows {
  static final Pattern RESULT_OR_READOUT = Pattern.compile("(result|outcome|call|read ?out)s?");
  private static final Pattern POOL = Pattern.compile("pools?( ?(name|id|number|no|nr|num))?");
  private static final Pattern RESULT =
      Pattern.compile("(test )?(result|outcome|call)s?( ?[0-9]+)?");
  private static final Pattern REPEAT =
      Pattern.compile("((\\w+ )?rep(licate)?|c[tqp]|od|value|reading) ?[1-9]");

  private static final int ROWS_SEARCHED_FOR_HEADER = 200;
  private static final int ROWS_SAMPLED = 20;

  /** A row, and the pool that it names; none if the round has no such pool. */
  private record Line(Row row, String name, Optional<Integer> pool) {}

  private final Table table;
  private final PoolNames names;
  private final TableOptions options;
  private final Row top;

  /** The top row if it is a header, and otherwise empty. */
  private final Row header;

  private final TableRoles roles;
  private final int poolColumn;
  private final int replicateColumn;

  private PoolRows(
      Table table,
      PoolNames names,
      TableOptions options,
      Row top,
      boolean isHeader,
      int poolColumn) {
    this.table = table;
    this.names = names;
    this.options = options;
    this.top = top;
    this.poolColumn = poolColumn;
    int at = table.rows().indexOf(top);
    header =
        !isHeader
            ? new Row(top.line() - 1, List.of())
            : at > 0 ? ColumnHeads.joined(table.rows().get(at - 1), top) : top;
    roles = new TableRoles(table, header);
    roles.give(TableRole.POOL, List.of(poolColumn));
    replicateColumn =
        roles.take(TableRole.REPLICATE, header.find(ColumnHeads.REPLICATE)).stream()
            .findFirst()
            .orElse(-1);
  }

  /** The read-outs under a header with a column called "pool". */
  static List<PoolTable> headed(Table table, PoolNames names, TableOptions options) {
    return withHeader(table, names, options).map(PoolRows::readouts).orElse(List.of());
  }

  /** The read-outs beside a column of the pools' names or numbers. */
  static List<PoolTable> unheaded(Table table, PoolNames names, TableOptions options) {
    Supplier<Table> split = Suppliers.memoize(table::splitAtSpaces);
    return byContent(table, names, options)
        .or(
            () ->
                withHeader(split.get(), names, options)
                    .filter(it -> !it.top.find(RESULT).isEmpty()))
        .or(() -> byContent(split.get(), names, options).filter(rows -> rows.poolColumn == 0))
        .map(PoolRows::readouts)
        .orElse(List.of());
  }

  private static Optional<PoolRows> withHeader(Table table, PoolNames names, TableOptions options) {
    for (int i = 0; i < Math.min(table.rows().size(), ROWS_SEARCHED_FOR_HEADER); i++) {
      Row row = table.rows().get(i);
      TableRoles roles = new TableRoles(table, row);
      int column =
          roles
              .guess(
                  TableRole.POOL,
                  IntStream.range(0, row.width())
                      .filter(c -> isPoolHead(row.cell(c)))
                      .boxed()
                      .toList())
              .stream()
              .findFirst()
              .orElse(-1);
      if (column >= 0 && !roles.isFree(column)) {
        boolean data = names.find(row.cell(column)).isPresent();
        if (data
            || roles.firstRows(1).stream()
                .anyMatch(next -> names.resembles(next.cell(column)) && row.filled().size() > 1)
            || TableRoles.namedHeader(table).equals(Optional.of(row))) {
          return Optional.of(new PoolRows(table, names, options, row, !data, column));
        }
        continue;
      }
      // A title such as "Pools, 44" comes before the header and has a number.
      if (column >= 0
          && row.filled().size() > 1
          && ((row.filled().size() > 2 && column == 0 && startsPools(table, i + 1, names))
              || row.cells().stream().noneMatch(Numbers::isNumber))) {
        return Optional.of(new PoolRows(table, names, options, row, true, column));
      }
    }
    return Optional.empty();
  }

  private static boolean isPoolHead(String cell) {
    return cell.length() >= "pool".length()
        && !Character.isDigit(cell.charAt(cell.length() - 1))
        && POOL.matcher(Texts.words(cell)).matches();
  }

  private static boolean startsPools(Table table, int at, PoolNames names) {
    return at < table.rows().size() && names.find(table.rows().get(at).cell(0)).isPresent();
  }

  private static Optional<PoolRows> byContent(Table table, PoolNames names, TableOptions options) {
    List<Row> rows = table.rows();
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      int first = row.filled().get(0);
      // A name says more than a number before it, which may only count the rows.
      TableRoles stated = new TableRoles(table, rows.get(Math.max(i - 1, 0)));
      Optional<Integer> column =
          row.filled().stream()
              .filter(
                  c ->
                      stated.isFree(c)
                          && !Numbers.isNumber(row.cell(c))
                          && names.named(row.cell(c)).isPresent())
              .findFirst()
              .or(() -> names.find(row.cell(first)).map(pool -> first).filter(stated::isFree));
      if (column.isEmpty()) {
        continue;
      }
      if (PositiveList.fits(rows.subList(i, rows.size()), names)) {
        return Optional.empty();
      }
      Row above = rows.get(Math.max(i - 1, 0));
      if (i == 0 || above.filled().size() < 2 || above.width() < row.width()) {
        return Optional.of(new PoolRows(table, names, options, row, false, column.get()));
      }
      if (Numbers.isNumber(row.cell(column.get()))
          && above.find(ColumnHeads.WELL).contains(column.get())) {
        throw table.error(
            above,
            "the wells are only numbered, and instruments count them in different directions;"
                + " export them as A1, B1 and so on, or head the column \"pool\" if these are the"
                + " pools' numbers.");
      }
      String last = above.cell(above.width() - 1);
      boolean isHeader =
          !Numbers.isNumber(last)
              && (ResultWords.parse(last).isEmpty()
                  || !above.cell(column.get()).matches(".*[0-9].*"));
      PoolRows found = new PoolRows(table, names, options, above, isHeader, column.get());
      return Optional.of(found).filter(PoolRows::isAboutPools);
    }
    return Optional.empty();
  }

  /** Any file has a number that could be a pool's. */
  private boolean isAboutPools() {
    List<Line> lines = lines();
    return lines.stream().filter(line -> line.pool().isPresent()).count() * 2 >= lines.size()
        || lines.stream()
            .anyMatch(line -> !Numbers.isNumber(line.name()) && line.pool().isPresent());
  }

  /** A comment, or a sentence on its own. */
  static boolean isNote(Row row) {
    String first = row.cell(row.filled().get(0));
    return first.startsWith("#") || (row.filled().size() == 1 && first.matches("(\\S+ +){2}.*"));
  }

  private List<Line> lines() {
    Predicate<Row> wanted = table.filter(header, options.where());
    List<Line> lines = new ArrayList<>();
    for (Row row : table.rows()) {
      if (row.line() >= top.line()
          && (header.cells().isEmpty() || !row.cells().equals(top.cells()))
          && wanted.test(row)) {
        Line line = new Line(row, row.cell(poolColumn), names.find(row.cell(poolColumn)));
        if (line.pool().isEmpty()
            && lines.isEmpty()
            && (row.holdsOnlyUnits()
                || DataRows.describesColumns(
                    roles, row, roles.firstRows(ROWS_SAMPLED).stream().skip(1).toList()))) {
          roles.give(TableRole.UNITS, row);
        } else if (line.pool().isEmpty() && (isNote(row) || DataRows.namesPlate(row))) {
          roles.give(TableRole.TITLE, row);
        } else {
          lines.add(line);
        }
      }
    }
    return lines;
  }

  private List<PoolTable> readouts() {
    List<Line> lines = lines();
    Map<Integer, Rank> columns = valueColumns(lines);
    Optional<RowGroups> groups = groups(lines, columns);
    groups.ifPresent(parts -> columns.remove(parts.column()));
    roles.take(TableRole.TARGET, groups.map(RowGroups::column).stream().toList());
    options
        .where()
        .forEach(
            where ->
                table
                    .column(header, where.column())
                    .filter(roles::isFree)
                    .ifPresent(column -> roles.give(TableRole.TARGET, List.of(column))));
    if (columns.isEmpty()) {
      throw table.error(top, "there is no column of results; add one called \"result\".");
    }
    List<Integer> repeats = repeats(columns);
    List<String> selectors = Table.columnNames(header);
    Supplier<StatusColumns> statuses =
        Suppliers.memoize(() -> new StatusColumns(roles, Lists.transform(lines, Line::row)));
    String note = noteOnRowsAbove();
    List<PoolTable> found = new ArrayList<>();
    Map<String, List<Line>> byLabel =
        groups.map(parts -> parts.split(lines)).orElse(Map.of("", lines));
    for (String label : byLabel.keySet()) {
      Supplier<List<Line>> checked =
          Suppliers.memoize(() -> checked(byLabel.getOrDefault(label, List.of())));
      Optional<Condition> group =
          groups.map(parts -> new Condition(selectors.get(parts.column()), label));
      TableOptions ofGroup = group.map(options::withCondition).orElse(options);
      boolean merged = options.replicates() && !repeats.isEmpty();
      for (int column : merged ? repeats.subList(0, 1) : columns.keySet()) {
        List<Integer> taken = merged ? repeats : List.of(column);
        String name =
            column < selectors.size() ? selectors.get(column) : Integer.toString(column + 1);
        TableOptions chosen = merged || columns.size() == 1 ? ofGroup : ofGroup.withColumn(name);
        Rank rank = requireNonNull(columns.get(column));
        Supplier<Optional<TableRoles>> shown =
            () -> {
              TableRoles own = roles.copy();
              own.give(TableRole.VALUE, taken);
              taken.forEach(each -> statuses.get().giveRoles(each, own));
              return Optional.of(own);
            };
        PoolTable.Origin origin =
            new PoolTable.Origin(table, top, group, header.cell(column), rank, chosen, note, shown);
        found.add(
            new PoolTable(
                origin, names.count(), () -> entries(checked.get(), taken, statuses.get())));
      }
    }
    return found;
  }

  private String noteOnRowsAbove() {
    BitSet lines = new BitSet();
    table.rows().stream()
        .takeWhile(row -> row.line() < top.line())
        .filter(row -> row.cells().stream().anyMatch(cell -> names.labelled(cell).isPresent()))
        .forEach(row -> lines.set(row.line()));
    return lines.isEmpty()
        ? ""
        : "Pools above the header were not read: " + table.places(lines) + ".";
  }

  private static List<PoolTable.Entry> entries(
      List<Line> lines, List<Integer> columns, StatusColumns statuses) {
    List<PoolTable.Entry> entries = new ArrayList<>(lines.size() * columns.size());
    Map<Integer, Function<Row, RowStatus>> beside = Maps.toMap(columns, statuses::beside);
    for (Line line : lines) {
      beside.forEach(
          (column, statusOf) -> {
            RowStatus status = statusOf.apply(line.row());
            status.requireClear();
            entries.add(
                new PoolTable.Entry(
                    line.pool().orElseThrow(),
                    line.name(),
                    line.row(),
                    status.kind() == RowStatus.Kind.LOST ? "lost" : line.row().cell(column),
                    status));
          });
    }
    return entries;
  }

  /** Where pools repeat, the parts of the rows by a column such as "target". */
  private Optional<RowGroups> groups(List<Line> lines, Map<Integer, Rank> values) {
    List<Integer> others =
        header.filled().stream()
            .filter(c -> !options.replicates() && roles.isFree(c))
            .filter(
                c -> !values.containsKey(c) || (values.size() > 1 && values.get(c) != Rank.RESULT))
            .toList();
    // Controls share their labels.
    Predicate<Line> isControl = line -> line.pool().orElse(PoolNames.IGNORED) == PoolNames.IGNORED;
    List<Object> keys =
        lines.stream().map(line -> isControl.test(line) ? RowGroups.FREE : key(line)).toList();
    return RowGroups.of(
        Lists.transform(lines, Line::row),
        keys,
        roles.guess(TableRole.TARGET, header.find(ColumnHeads.TARGET)),
        others);
  }

  private Object key(Line line) {
    return replicateColumn < 0
        ? line.pool().orElseThrow()
        : List.of(line.pool().orElseThrow(), Texts.fold(line.row().cell(replicateColumn)));
  }

  private List<Line> checked(List<Line> lines) {
    int width =
        header.cells().isEmpty() || !table.sheet().isEmpty()
            ? Integer.MAX_VALUE
            : header.cells().size();
    Map<Object, Row> seen = new HashMap<>();
    BitSet present = new BitSet();
    for (Line line : lines) {
      Row row = line.row();
      int pool = line.pool().orElseThrow(() -> names.unknown(table, row, line.name()));
      if (row.width() > width) {
        throw table.error(
            row,
            "there are more cells than in the header; give each column a head, and put quotes"
                + " around a value that holds a %s.",
            table.delimiter() == ',' ? "comma, such as the decimal comma of 0,6" : "delimiter");
      }
      if (pool == PoolNames.IGNORED) {
        continue;
      }
      present.set(pool);
      Row earlier = seen.putIfAbsent(key(line), row);
      if (earlier != null && (replicateColumn >= 0 || !options.replicates())) {
        throw table.error(
            row,
            "pool %s is already on %s; remove one, or %s.",
            Texts.quote(line.name()),
            table.place(earlier),
            replicateColumn >= 0
                ? "give each replicate a number of its own"
                : Text.of(
                    "%s if it was tested more than once, or %s to choose rows",
                    Advice.SWITCH_ON.with(Setting.REPLICATES),
                    Advice.WITH_PLACEHOLDER.with(Setting.WHERE, "NAME=VALUE")));
      }
    }
    Message list =
        Text.of(
            ", or %s if the file lists the positive pools",
            Advice.SWITCH_ON.with(Setting.POSITIVES));
    String cure = "Add a row for each, with \"failed\" if it has no result";
    names.requireAll(
        table, present::get, Text.of("%s%s", cure, header.cells().isEmpty() ? list : ""));
    return lines;
  }

  private Map<Integer, Rank> valueColumns(List<Line> lines) {
    Map<Integer, Rank> columns = new LinkedHashMap<>();
    if (options.column().isPresent()) {
      columns.put(
          table.require(
              header.cells().isEmpty() ? top : header, options.column().get(), Setting.COLUMN),
          Rank.RESULT);
    } else if (!roles.stated(TableRole.VALUE).isEmpty()) {
      roles.stated(TableRole.VALUE).forEach(c -> columns.put(c, Rank.RESULT));
    } else if (header.cells().isEmpty()) {
      int width = lines.stream().mapToInt(line -> line.row().width()).max().orElse(0);
      IntStream.range(poolColumn + 1, Math.max(width, poolColumn + 2))
          .filter(roles::isFree)
          .forEach(c -> columns.put(c, Rank.OTHER));
    } else {
      header.filled().stream().filter(roles::isFree).forEach(c -> columns.put(c, Rank.OTHER));
      ColumnHeads.aboutReadings(header, Lists.transform(lines, Line::row))
          .forEach(c -> columns.replace(c, Rank.ASIDE));
      header.find(ColumnHeads.ITEM).forEach(c -> columns.replace(c, Rank.ASIDE));
      header.find(RESULT).forEach(c -> columns.replace(c, Rank.RESULT));
      header.find(ColumnHeads.PLATE, ColumnHeads.WELL, ColumnHeads.TARGET).forEach(columns::remove);
      header.find(ColumnHeads.MEMBERSHIP, ColumnHeads.OMIT).forEach(columns::remove);
      List<Integer> aside = roles.free(ColumnHeads.ASIDE);
      aside.forEach(columns::remove);
      ColumnHeads.rivals(header, Lists.transform(lines, Line::row), aside, columns.keySet())
          .forEach(c -> columns.put(c, Rank.OTHER));
    }
    return columns;
  }

  /**
   * The columns that could be replicates: "result 1" and "result 2", or "Ct 1" and "Ct 2", and not
   * two targets.
   */
  private List<Integer> repeats(Map<Integer, Rank> columns) {
    List<Integer> results =
        List.copyOf(Maps.filterValues(columns, rank -> rank == Rank.RESULT).keySet());
    List<Integer> others =
        List.copyOf(Maps.filterValues(columns, rank -> rank == Rank.OTHER).keySet());
    if (!results.isEmpty() || !options.replicates()) {
      return results;
    }
    boolean alike =
        Set.copyOf(header.find(REPEAT)).containsAll(others)
            && others.stream()
                    .map(column -> Texts.words(header.cell(column)).replaceAll("[ 0-9]", ""))
                    .distinct()
                    .count()
                == 1;
    return alike ? others : List.of();
  }
}
