package org.concgt.internal.roles;

import com.google.common.base.CharMatcher;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.concgt.internal.message.Advice;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.Texts;
import org.concgt.message.Message;
import org.concgt.message.Setting;

/**
 * The role of every column of a table, and of every row that holds no data. A reader offers its
 * guesses role by role. What the user stated goes before them, a column keeps its first role, and
 * what is left at the end is unused.
 */
public final class TableRoles {
  private static final int ROWS_SEARCHED_FOR_HEADER = 200;
  private static final int MOST_NAMED = 4;

  private final Table table;
  private final Row header;
  private final Map<Integer, TableRole> stated = new TreeMap<>();
  private final Map<Integer, TableRole> columns = new TreeMap<>();
  private final Map<Integer, TableRole> lines = new TreeMap<>();

  /**
   * Nothing has a role yet.
   *
   * @param header without cells, and on the line before the first row, if there is none
   */
  public TableRoles(Table table, Row header) {
    this.table = table;
    this.header = header;
    table
        .options()
        .roles()
        .forEach(
            (name, role) ->
                column(name).ifPresent(column -> stated.put(column, TableRole.named(role))));
  }

  /** For a table whose data begin with this row. */
  public static TableRoles headless(Table table, Row first) {
    return new TableRoles(table, new Row(first.line() - 1, List.of()));
  }

  /** The row that has a head which the user gave a role. */
  public static Optional<Row> namedHeader(Table table) {
    Set<String> names =
        table.options().roles().keySet().stream()
            .filter(name -> !isNumber(name))
            .map(Texts::look)
            .collect(Collectors.toSet());
    return table.top(names.isEmpty() ? 0 : ROWS_SEARCHED_FOR_HEADER).stream()
        .filter(row -> row.cells().stream().map(Texts::look).toList().containsAll(names))
        .findFirst();
  }

  /** The first row that is no title, since titles are narrower than their table. */
  public static Row firstFullRow(Table table) {
    List<Row> top = table.top(ROWS_SEARCHED_FOR_HEADER);
    int most = top.stream().mapToInt(row -> row.filled().size()).max().orElse(0);
    return top.stream()
        .filter(row -> row.filled().size() > Math.min(most - 1, Math.max(1, most / 2)))
        .findFirst()
        .orElse(new Row(0, List.of()));
  }

  /** For a table in which no head is known, and whose roles the user has stated. */
  public static TableRoles asStated(Table table) {
    Row first = firstFullRow(table);
    Optional<Row> named = namedHeader(table);
    List<Row> below = new TableRoles(table, first).firstRows(MOST_NAMED);
    Predicate<String> hasDigit = CharMatcher.inRange('0', '9')::matchesAnyOf;
    boolean standsOut =
        first.cells().stream().noneMatch(hasDigit)
            && first.filled().stream()
                .anyMatch(column -> below.stream().map(row -> row.cell(column)).allMatch(hasDigit));
    if (named.isEmpty() && table.options().header().isEmpty() && !standsOut) {
      new TableRoles(table, first).requireStatedHeads();
      throw table.error(
          first,
          "this may be a header or the first row; %s.",
          Advice.SAY_WHETHER_HEADER.with(Setting.HEADER));
    }
    return table.options().header().orElse(true)
        ? new TableRoles(table, named.orElse(first))
        : headless(table, first);
  }

  /** Whether the user gave any column this role. */
  public static boolean isStated(Table table, TableRole role) {
    return table.options().roles().values().stream()
        .anyMatch(name -> TableRole.named(name) == role);
  }

  /** Refuses stated roles for a file that was not read by its columns. */
  public static void requireNone(Table table, String form) {
    if (!table.options().roles().isEmpty()) {
      throw table.error(
          "this is %s, whose columns have no roles; %s.",
          form, Advice.LEAVE_OUT.with(Setting.ROLE));
    }
  }

  private static boolean isNumber(String name) {
    return name.matches("[1-9][0-9]{0,3}");
  }

  private Optional<Integer> column(String name) {
    // The page gives numbers, and a head such as 450 may be one too.
    return isNumber(name) && Integer.parseInt(name) <= width()
        ? Optional.of(Integer.parseInt(name) - 1)
        : table.column(header, name);
  }

  public Table table() {
    return table;
  }

  public Row header() {
    return header;
  }

  /** The first rows under the header. */
  public List<Row> firstRows(int count) {
    int at = Collections.binarySearch(table.rows(), header, Comparator.comparingInt(Row::line));
    int from = at < 0 ? -at - 1 : at + 1;
    return table.rows().subList(from, Math.min(table.rows().size(), from + count));
  }

  /** The number of columns. */
  public int width() {
    return header.cells().isEmpty()
        ? firstRows(ROWS_SEARCHED_FOR_HEADER).stream().mapToInt(Row::width).max().orElse(0)
        : Math.max(header.width(), firstRows(1).stream().mapToInt(Row::width).sum());
  }

  /** The same roles so far, for another read-out of the table. */
  public TableRoles copy() {
    TableRoles copy = new TableRoles(table, header);
    copy.columns.putAll(columns);
    copy.lines.putAll(lines);
    return copy;
  }

  /** Whether a column has no role yet, and the user gave it none. */
  public boolean isFree(int column) {
    return !columns.containsKey(column) && !stated.containsKey(column);
  }

  /** The free columns with one of these heads. */
  public List<Integer> free(Pattern... heads) {
    return header.find(heads).stream().filter(this::isFree).distinct().toList();
  }

  /** The columns to which the user gave a role. */
  public List<Integer> stated(TableRole role) {
    return having(stated, role);
  }

  /**
   * The columns that would get a role: those that the user gave it, or else the free ones of a
   * guess.
   */
  public List<Integer> guess(TableRole role, List<Integer> guessed) {
    return stated.containsValue(role)
        ? stated(role)
        : guessed.stream().filter(this::isFree).distinct().toList();
  }

  /** Gives the columns of a {@link #guess} their role. */
  @CanIgnoreReturnValue
  public List<Integer> take(TableRole role, List<Integer> guessed) {
    List<Integer> taken = guess(role, guessed);
    give(role, taken);
    return taken;
  }

  /** Gives these columns a role, whatever they had. */
  public void give(TableRole role, Collection<Integer> taken) {
    taken.stream().filter(column -> column >= 0).forEach(column -> columns.put(column, role));
  }

  /** Records a row that holds no data. */
  public void give(TableRole role, Row row) {
    lines.put(row.line(), role);
  }

  /** The columns that have a role. */
  public List<Integer> having(TableRole role) {
    return having(columns, role);
  }

  private static List<Integer> having(Map<Integer, TableRole> roles, TableRole role) {
    return roles.keySet().stream().filter(key -> roles.get(key) == role).toList();
  }

  public TableRole of(int column) {
    return columns.getOrDefault(column, TableRole.UNUSED);
  }

  /** Empty for a row of data. */
  public Optional<TableRole> of(Row row) {
    return Optional.ofNullable(lines.get(row.line()));
  }

  /** A column as a sentence calls it. */
  public String name(int column) {
    return header.cell(column).isEmpty()
        ? "column " + (column + 1)
        : Texts.quote(header.cell(column));
  }

  /** What the user states to give a column a role. */
  public Message choice(int column, TableRole role) {
    String head = header.cell(column);
    boolean named =
        !head.isEmpty()
            && !isNumber(head)
            && header.cells().stream().map(Texts::look).filter(Texts.look(head)::equals).count()
                == 1;
    return Setting.ROLE.with((named ? head : column + 1) + "=" + role.key());
  }

  private void requireStatedHeads() {
    table.options().roles().keySet().stream()
        .filter(name -> column(name).isEmpty())
        .forEach(
            name -> {
              throw table.error(
                  "%s names the column %s, and there is none; choose from %s.",
                  Setting.ROLE,
                  Texts.quote(name),
                  header.cells().isEmpty()
                      ? "the numbers 1 to " + width()
                      : Texts.list(header.filled().stream().map(header::cell).toList()));
            });
  }

  /** Refuses what the user stated and the reader had no use for. */
  public void requireStated() {
    requireStatedHeads();
    stated.forEach(
        (column, role) -> {
          boolean otherReadout = role == TableRole.VALUE && columns.containsValue(role);
          if (role != TableRole.UNUSED && !otherReadout && !columns.containsKey(column)) {
            throw table.error(
                "%s cannot be read as %s in this table; correct %s.",
                name(column), role.plural(), Setting.ROLE);
          }
        });
  }

  /** The columns that hold something and have no role. */
  public List<Integer> unused() {
    List<Row> top = firstRows(MOST_NAMED);
    return IntStream.range(0, width())
        .filter(column -> of(column) == TableRole.UNUSED)
        .filter(
            column ->
                !header.cell(column).isEmpty()
                    || top.stream().anyMatch(row -> !row.cell(column).isEmpty()))
        .boxed()
        .toList();
  }

  /** Which columns and rows were used as what, and at most so many of those that were not. */
  public String sentence(int mostUnused) {
    List<String> parts = new ArrayList<>();
    columns.keySet().stream()
        .filter(column -> column < width())
        .map(this::of)
        .distinct()
        .forEach(role -> parts.add(names(having(role), MOST_NAMED) + " as " + role.plural()));
    for (TableRole role : EnumSet.of(TableRole.UNITS, TableRole.TITLE)) {
      BitSet rows = new BitSet();
      having(lines, role).forEach(rows::set);
      if (!rows.isEmpty()) {
        parts.add(table.places(rows) + " as " + role.plural());
      }
    }
    return "Used "
        + String.join("; ", parts)
        + "."
        + (unused().isEmpty() ? "" : " Not used: " + names(unused(), mostUnused) + ".");
  }

  private String names(List<Integer> some, int most) {
    return some.stream().limit(most).map(this::name).collect(Collectors.joining(", "))
        + (some.size() > most ? " and " + (some.size() - most) + " more" : "");
  }
}
