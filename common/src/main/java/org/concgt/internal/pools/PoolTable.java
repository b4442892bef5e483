package org.concgt.internal.pools;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.concgt.internal.table.ColumnHeads;
import org.concgt.internal.table.Numbers;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.TableFile;
import org.concgt.internal.table.Texts;
import org.concgt.lab.TableOptions;
import org.concgt.model.Result;
import org.concgt.model.Round;

/** A table that gives a value, a call or a number, for every pool of a round. */
public final class PoolTable {
  private static final Pattern POOL = Pattern.compile("pools?( ?(name|id|number|no|nr|num))?");
  private static final Pattern RESULT =
      Pattern.compile("(test )?(result|outcome|call)s?( ?[0-9]+)?");
  private static final Pattern REPEAT =
      Pattern.compile("((\\w+ )?rep(licate)?|c[tqp]|od|value|reading) ?[1-9]");
  private static final Pattern REPLICATE = Pattern.compile("rep(licate)?( (number|no|nr|id))?");

  private final Table table;
  private final PoolNames names;
  private final String head;
  private final List<Entry> entries;

  /**
   * One value.
   *
   * @param pool the pool's index, or -1 for a name that the options say to ignore
   */
  public record Entry(int pool, String name, Row row, String value) {}

  /** Where the pools start: under or in {@code row}, in a column. */
  private record Start(Table table, Row row, boolean isHeader, int column) {}

  private PoolTable(Table table, PoolNames names, String head, List<Entry> entries) {
    this.table = table;
    this.names = names;
    this.head = head;
    this.entries = entries;
  }

  /** Whether some header in the file has a column called "pool". */
  public static boolean isHeaded(TableFile file) {
    return file.tables().stream().anyMatch(table -> headed(table).isPresent());
  }

  /** Whether the file names most pools of the round, by more than a number. */
  public static boolean namesPools(TableFile file, Round round) {
    PoolNames names = new PoolNames(round, Set.of());
    return file.tables().stream()
                .flatMap(table -> table.splitAtSpaces().rows().stream())
                .flatMap(row -> row.cells().stream())
                .filter(cell -> !Numbers.isNumber(cell))
                .flatMap(cell -> names.named(cell).stream())
                .distinct()
                .count()
            * 2
        > names.count();
  }

  /** The file's table of pools, checked for unknown, repeated and missing ones, if it is one. */
  public static Optional<PoolTable> find(TableFile file, Round round) {
    TableOptions options = file.options();
    PoolNames names = new PoolNames(round, options.ignoredPools());
    if (options.positives()) {
      return Optional.empty();
    }
    boolean headed = isHeaded(file);
    Table table = file.only(sheet -> (headed ? headed(sheet) : unheaded(sheet, names)).isPresent());
    Table spaced = table.splitAtSpaces();
    return headed(table)
        .or(() -> unheaded(table, names))
        .or(() -> headed(spaced).filter(start -> !start.row().find(RESULT).isEmpty()))
        .or(() -> unheaded(spaced, names).filter(start -> start.column() == 0))
        .map(start -> read(start, names, options));
  }

  private static Optional<Start> headed(Table table) {
    List<Row> headers =
        table.rows().stream()
            .limit(200)
            .filter(row -> row.filled().size() > 1 && !row.find(POOL).isEmpty())
            .toList();
    // A title such as "Pools, 44" comes before the header and has a number.
    return headers.stream()
        .filter(row -> row.cells().stream().noneMatch(Numbers::isNumber))
        .findFirst()
        .map(row -> new Start(table, row, true, row.find(POOL).get(0)));
  }

  private static Optional<Start> unheaded(Table table, PoolNames names) {
    List<Row> rows = table.rows();
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      int first = row.filled().get(0);
      Optional<Integer> column =
          row.filled().stream()
              .filter(
                  c ->
                      c == first
                          ? names.find(row.cell(c)).isPresent()
                          : !Numbers.isNumber(row.cell(c)) && names.named(row.cell(c)).isPresent())
              .findFirst();
      if (column.isEmpty()) {
        continue;
      }
      if (PositiveList.fits(rows.subList(i, rows.size()), names)) {
        return Optional.empty();
      }
      Row above = rows.get(Math.max(i - 1, 0));
      if (i == 0 || above.filled().size() < 2 || above.width() < row.width()) {
        return Optional.of(new Start(table, row, false, column.get()));
      }
      String last = above.cell(above.width() - 1);
      boolean isHeader =
          !Numbers.isNumber(last)
              && (ResultWords.parse(last).isEmpty()
                  || !above.cell(column.get()).matches(".*[0-9].*"));
      return Optional.of(new Start(table, above, isHeader, column.get()));
    }
    return Optional.empty();
  }

  private static PoolTable read(Start start, PoolNames names, TableOptions options) {
    Table table = start.table();
    Row top = start.row();
    Row header = start.isHeader() ? top : new Row(top.line(), List.of());
    List<Row> rows =
        table.rows().stream()
            .filter(row -> row.line() >= top.line() && !row.cells().equals(header.cells()))
            .toList();
    List<Integer> values = valueColumns(start, rows, options);
    int replicate = header.find(REPLICATE).stream().findFirst().orElse(-1);
    Predicate<Row> wanted = table.filter(header, options.where());
    Predicate<Row> omitted = ResultWords.omitted(header);
    int width = start.isHeader() ? header.cells().size() : Integer.MAX_VALUE;
    List<Entry> entries = new ArrayList<>();
    Map<List<Object>, Row> seen = new HashMap<>();
    for (Row row : rows) {
      String name = row.cell(start.column());
      Optional<Integer> pool = names.find(name);
      if (!wanted.test(row) || (pool.isEmpty() && isNote(row))) {
        continue;
      }
      if (pool.isEmpty()) {
        throw names.unknown(table, row, name);
      }
      if (row.width() > width && table.sheet().isEmpty()) {
        throw table.error(
            row,
            "there are more cells than in the header; give each column a head, and put quotes"
                + " around a value that holds a delimiter.");
      }
      Row earlier = seen.putIfAbsent(List.of(pool.get(), Texts.fold(row.cell(replicate))), row);
      if (earlier != null
          && pool.get() != PoolNames.IGNORED
          && (replicate >= 0 || !options.replicates())) {
        throw table.error(
            row,
            "pool %s is already on %s; remove one, or %s.",
            Texts.quote(name),
            table.place(earlier),
            replicate >= 0
                ? "give each replicate a number of its own"
                : "give --replicates if it was tested more than once, or --where NAME=VALUE to"
                    + " choose rows");
      }
      for (int column : values) {
        entries.add(
            new Entry(pool.get(), name, row, omitted.test(row) ? "lost" : row.cell(column)));
      }
    }
    checkComplete(start, names, entries);
    return new PoolTable(table, names, header.cell(values.get(0)), List.copyOf(entries));
  }

  /** A comment, or a sentence on its own. */
  private static boolean isNote(Row row) {
    String first = row.cell(row.filled().get(0));
    return first.startsWith("#") || (row.filled().size() == 1 && first.matches("(\\S+ +){2}.*"));
  }

  private static List<Integer> valueColumns(Start start, List<Row> rows, TableOptions options) {
    Table table = start.table();
    Row top = start.row();
    if (options.column().isPresent()) {
      return List.of(table.require(top, options.column().get(), "--column"));
    }
    if (!start.isHeader()) {
      for (Row row : rows) {
        if (row.width() > start.column() + 2 && !isNote(row)) {
          throw table
              .error(
                  row,
                  "there are several values and no header; add the header pool,result or give"
                      + " --column with a number.")
              .about("--column");
        }
      }
      return List.of(start.column() + 1);
    }
    List<Integer> found = top.find(RESULT);
    List<Integer> others = new ArrayList<>(top.filled());
    others.removeAll(List.of(start.column()));
    for (Pattern aside :
        List.of(
            ColumnHeads.PLATE,
            ColumnHeads.WELL,
            REPLICATE,
            ResultWords.SWITCH,
            ColumnHeads.ASIDE)) {
      others.removeAll(top.find(aside));
    }
    List<Integer> candidates = found.isEmpty() ? others : found;
    if (candidates.isEmpty()) {
      throw table.error(top, "there is no column of results; add one called \"result\".");
    }
    boolean repeats = !found.isEmpty() || areRepeats(top, candidates);
    if (candidates.size() > 1 && !(repeats && options.replicates())) {
      throw table
          .error(
              top,
              "it is not clear which column holds the results; give --column one of %s%s.",
              Texts.list(candidates.stream().map(top::cell).toList()),
              repeats ? ", or --replicates to use them all" : "")
          .about("--column");
    }
    return candidates;
  }

  /** Whether the heads are such as "Ct 1" and "Ct 2". Those of two targets or reads are not. */
  private static boolean areRepeats(Row header, List<Integer> columns) {
    return header.find(REPEAT).containsAll(columns)
        && columns.stream()
                .map(column -> Texts.words(header.cell(column)).replaceAll("[ 0-9]", ""))
                .distinct()
                .count()
            == 1;
  }

  private static void checkComplete(Start start, PoolNames names, List<Entry> entries) {
    boolean[] present = new boolean[names.count()];
    ofPools(entries).forEach(entry -> present[entry.pool()] = true);
    List<String> missing =
        IntStream.range(0, present.length).filter(i -> !present[i]).mapToObj(names::name).toList();
    if (!missing.isEmpty()) {
      throw start
          .table()
          .error(
              "%d of the %d pools %s missing: %s. Add a row for each, with \"failed\" if it has no"
                  + " result%s.",
              missing.size(),
              present.length,
              missing.size() == 1 ? "is" : "are",
              Texts.list(missing),
              start.isHeader() ? "" : ", or give --positives if the file lists the positive pools");
    }
  }

  private static List<Entry> ofPools(List<Entry> entries) {
    return entries.stream().filter(entry -> entry.pool() != PoolNames.IGNORED).toList();
  }

  /** The table that was read. */
  public Table table() {
    return table;
  }

  /** The head of the column of values; empty without a header. */
  public String head() {
    return head;
  }

  /** The values in the file's order. */
  public List<Entry> entries() {
    return entries;
  }

  /** The values as calls, in the order of the round's pools. */
  public List<Result> results() {
    List<Result> results = new ArrayList<>(Collections.nCopies(names.count(), Result.LOST));
    for (Entry entry : ofPools(entries)) {
      Optional<Result> call = ResultWords.parse(entry.value());
      if (call.isEmpty()) {
        throw table.error(
            entry.row(),
            "%s is not a result; write positive, negative or failed%s.",
            Texts.quote(entry.value()),
            Numbers.isNumber(entry.value())
                ? ", or give --positive-above or --positive-below for readings"
                : "");
      }
      results.set(entry.pool(), results.get(entry.pool()).plus(call.get()));
    }
    // A round that failed throughout says so in every row; anything less is an unfilled template.
    if (results.stream().allMatch(Result.LOST::equals)
        && !ofPools(entries).stream().allMatch(entry -> entry.value().equalsIgnoreCase("failed"))) {
      throw table.error("no pool has a result; fill in positive or negative for each.");
    }
    return List.copyOf(results);
  }
}
