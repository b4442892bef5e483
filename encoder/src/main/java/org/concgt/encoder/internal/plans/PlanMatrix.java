package org.concgt.encoder.internal.plans;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.internal.message.Advice;
import org.concgt.internal.output.CsvWriter;
import org.concgt.internal.pools.ItemNames;
import org.concgt.internal.roles.ColumnHeads;
import org.concgt.internal.roles.DataRows;
import org.concgt.internal.roles.RowSwitches;
import org.concgt.internal.roles.TableRole;
import org.concgt.internal.roles.TableRoles;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.Texts;
import org.concgt.lab.TableOptions;
import org.concgt.message.Setting;

/** A plan as a matrix of 0 and 1, with or without labels, in either orientation. */
final class PlanMatrix {
  private static final Pattern ONE = Pattern.compile("(?i)1([.,]0*)?(e[+-]?0+)?|true|x");
  private static final Pattern ZERO = Pattern.compile("(?i)-?0([.,]0*)?(e[+-]?0+)?|false");
  static final Pattern POOL_LABEL =
      Pattern.compile("pool.*|(test|group|mix|mixture|reaction|rxn) ?[0-9]+|r[0-9]+ p?[0-9]+");
  static final Pattern ITEM_LABEL = Pattern.compile("(item|sample|specimen).*");

  private static final int ROWS_SAMPLED = 100;

  static boolean isComment(Table table, Row row) {
    return table.delimiter() == ' '
        ? row.cell(0).equals("#")
        : row.cell(0).startsWith("# ")
            && row.cells().stream().skip(1).noneMatch(cell -> isOne(cell) || isZero(cell));
  }

  /** Whether a cell could be inside a matrix. */
  static boolean isMark(String cell) {
    return cell.isEmpty() || isZero(cell) || isOne(cell);
  }

  private static boolean isOne(String cell) {
    return cell.equals("1") || (!cell.equals("0") && ONE.matcher(cell).matches());
  }

  private static boolean isZero(String cell) {
    return cell.equals("0") || (!cell.equals("1") && ZERO.matcher(cell).matches());
  }

  /** Under known heads, a matrix may have other columns besides, such as the items' wells. */
  static Membership read(PlanReading reading) {
    Table table = reading.table;
    Row top = TableRoles.namedHeader(table).orElseGet(() -> TableRoles.firstFullRow(table));
    TableRoles roles = new TableRoles(table, top);

    List<Integer> labels =
        Stream.of(
                roles.stated(TableRole.ITEM),
                roles.stated(TableRole.POOL),
                roles.free(ColumnHeads.ITEM, ColumnHeads.POOL))
            .flatMap(List::stream)
            .toList();
    List<Row> sample =
        (labels.isEmpty() ? roles.firstRows(ROWS_SAMPLED) : DataRows.under(roles).rows())
            .stream().limit(ROWS_SAMPLED).toList();
    int label =
        labels.isEmpty()
            ? sample.stream().mapToInt(row -> row.filled().get(0)).min().orElse(0)
            : labels.get(0);
    List<Integer> known =
        labels.isEmpty()
            ? List.of()
            : roles.free(
                ColumnHeads.PLATE,
                ColumnHeads.ITEM_PLATE,
                ColumnHeads.POOL_PLATE,
                ColumnHeads.ASIDE,
                ColumnHeads.ITEM,
                ColumnHeads.COUNTER);
    Predicate<Integer> isSide =
        column ->
            column != label
                && !roles.stated(TableRole.MEMBERSHIP).contains(column)
                && (!roles.isFree(column)
                    || (known.contains(column) && !RowSwitches.holdsMarks(sample, column))
                    || ((!labels.isEmpty() || top.find(ColumnHeads.ITEM_WELL).contains(column))
                        && holdsOnlyOthers(sample, column)));
    Set<Integer> sides =
        IntStream.range(0, roles.width())
            .boxed()
            .filter(isSide)
            .filter(
                column -> !top.cell(column).isEmpty() || !roles.isFree(column) || column < label)
            .collect(Collectors.toSet());
    List<Integer> others =
        roles.free(ColumnHeads.MEMBERSHIP, ColumnHeads.OMIT, ColumnHeads.CALL).stream()
            .filter(column -> column != label && !sides.contains(column))
            .toList();
    if (!others.isEmpty() && others.size() * 2 < roles.width() - sides.size() - 1) {
      throw table.error(
          top,
          "%s may be no part of the matrix; remove any rows that do not count and %s, or else %s.",
          roles.name(others.get(0)),
          Advice.SET.with(roles.choice(others.get(0), TableRole.UNUSED)),
          roles.choice(others.get(0), TableRole.MEMBERSHIP));
    }
    Table marks =
        table.withRows(
            table.rows().stream()
                .filter(row -> !roles.of(row).equals(Optional.of(TableRole.UNITS)))
                .map(
                    row ->
                        sides.isEmpty() && (labels.isEmpty() || label == 0)
                            ? row
                            : arranged(row, label, sides))
                .filter(row -> row.width() > 0)
                .toList());
    Optional<Boolean> stated =
        roles.isFree(label)
            ? table.options().rowsArePools()
            : Optional.of(roles.stated(TableRole.POOL).contains(label));
    Read read = read(marks, stated, labels.isEmpty() || isBody(top) ? 0 : top.line());
    TableRoles found = read.headed ? roles : TableRoles.headless(table, read.first);
    found.give(
        read.rowsArePools ? TableRole.POOL : TableRole.ITEM,
        read.labelled ? List.of(label) : List.of());
    found.give(
        TableRole.MEMBERSHIP,
        IntStream.range(labels.isEmpty() ? label : 0, found.width())
            .filter(column -> !sides.contains(column) && !(read.labelled && column == label))
            .boxed()
            .toList());
    reading.notes.add(
        "Each row of the matrix was taken for " + (read.rowsArePools ? "a pool." : "an item."));
    List<Row> body = table.rows().stream().filter(row -> row.line() >= read.first.line()).toList();
    int key = read.labelled && !sides.isEmpty() ? label : -1;
    return reading.finish(
        read.plan,
        found,
        new DataRows(body, -1),
        read.rowsArePools ? key : -1,
        read.rowsArePools ? -1 : key);
  }

  private static boolean holdsOnlyOthers(List<Row> rows, int column) {
    List<String> cells =
        rows.stream().map(row -> row.cell(column)).filter(cell -> !cell.isEmpty()).toList();
    return cells.size() > 1
        && cells.stream()
            .noneMatch(
                cell -> isMark(cell) || RowSwitches.mark(cell).isPresent() || cell.length() == 1);
  }

  /** A row with its label first, and without the columns beside the matrix. */
  private static Row arranged(Row row, int label, Set<Integer> sides) {
    IntStream others =
        IntStream.range(0, row.cells().size())
            .filter(column -> column != label && !sides.contains(column));
    return new Row(
        row.line(), IntStream.concat(IntStream.of(label), others).mapToObj(row::cell).toList());
  }

  /** A plan, and how its matrix was understood. */
  private record Read(
      Membership plan, Row first, boolean headed, boolean labelled, boolean rowsArePools) {}

  /**
   * @param headerLine 0 unless known heads show it
   */
  private static Read read(Table table, Optional<Boolean> stated, int headerLine) {
    TableOptions options = table.options();
    List<Row> rows = table.rows();
    int start = 0;
    while (start < rows.size()
        && !(headerLine > 0 ? rows.get(start).line() > headerLine : isBody(rows.get(start)))) {
      start++;
    }
    if (start == rows.size()) {
      throw table.error(
          "there is no plan; give a matrix of 0 and 1, a pool,item list, or a row for each pool"
              + " that lists its items. Or say which columns hold the pools and the items, with"
              + " %s.",
          Setting.ROLE);
    }
    int left = rows.stream().skip(start).mapToInt(row -> row.filled().get(0)).min().orElse(0);
    int width = rows.stream().skip(start).mapToInt(Row::width).max().orElse(0);
    Optional<Row> header = Optional.empty();
    if (options.header().orElse(true)) {
      // Rows of a label alone are the matrix's first, if empty cells stand for 0.
      int at = start - 1;
      while (at > 0 && rows.get(at).filled().size() == 1) {
        at--;
      }
      if (at >= 0 && rows.get(at).filled().size() > 1 && rows.get(at).width() >= width - 1) {
        header = Optional.of(rows.get(at));
        start = at + 1;
      }
    }
    List<Row> body = rows.subList(start, rows.size());
    boolean labelled =
        body.stream().filter(row -> !isMark(row.cell(left))).count() * 2 >= body.size()
            || header.filter(row -> row.cell(left).isEmpty()).isPresent();
    int from = labelled ? left + 1 : left;
    // Some writers leave out the corner above the labels.
    boolean cornerless =
        header
            .filter(row -> row.cells().size() == width - 1 && !row.cell(left).isEmpty())
            .isPresent();
    boolean full = body.stream().allMatch(row -> row.width() == width);
    int shift = labelled && cornerless && full ? 1 : 0;
    int to = header.map(row -> row.width() + shift).orElse(body.get(0).width());
    Set<String> seen = new HashSet<>();
    List<String> down =
        labelled
            ? body.stream().map(row -> label(table, row, left, seen)).toList()
            : Membership.numbers(body.size());
    seen.clear();
    List<String> across =
        header
            .map(
                row ->
                    IntStream.range(from, to)
                        .mapToObj(i -> label(table, row, i - shift, seen))
                        .toList())
            .orElseGet(() -> Membership.numbers(Math.max(0, to - from)));
    if (across.size() < 2
        || (down.size() < 2 && header.isEmpty())
        || all(across, ColumnHeads.VALUE)) {
      throw Pairs.notAPlan(table, header.orElse(body.get(0)), "it looks like results");
    }
    String corner = labelled && shift == 0 ? header.map(row -> row.cell(left)).orElse("") : "";
    checkMarks(table, body, from);
    boolean rowsArePools = stated.orElseGet(() -> rowsArePools(table, corner, down, across));
    Membership plan = rowsArePools ? new Membership(down, across) : new Membership(across, down);
    boolean sparse =
        header.isPresent()
            && labelled
            && body.stream()
                .flatMap(row -> row.cells().stream().skip(from))
                .noneMatch(PlanMatrix::isZero);
    for (int r = 0; r < body.size(); r++) {
      for (int c : ones(table, body.get(r), from, to, sparse)) {
        plan.contents().get(rowsArePools ? r : c).add(rowsArePools ? c : r);
      }
    }
    return new Read(plan, body.get(0), header.isPresent(), labelled, rowsArePools);
  }

  /** A table of something else must not get the question which of its sides the pools are. */
  private static void checkMarks(Table table, List<Row> body, int from) {
    List<String> cells =
        body.stream().limit(ROWS_SAMPLED).flatMap(row -> row.cells().stream().skip(from)).toList();
    if (cells.stream().filter(PlanMatrix::isMark).count() * 2 <= cells.size()) {
      throw Pairs.notAPlan(table, body.get(0), "most of its cells are neither 0 nor 1");
    }
  }

  /** Mostly marks after the first cell, so that one bad cell does not turn a row into a header. */
  private static boolean isBody(Row row) {
    List<String> cells = row.filled().stream().skip(1).map(row::cell).toList();
    long marks = cells.stream().filter(PlanMatrix::isMark).count();
    return marks > 0
        && (marks == cells.size()
            || row.filled().stream().map(row::cell).distinct().count() < row.filled().size());
  }

  private static String label(Table table, Row row, int column, Set<String> seen) {
    String label = ItemNames.checked(table, row, CsvWriter.unguard(row.cell(column)));
    if (label.isEmpty() || !seen.add(ItemNames.look(label))) {
      throw table.error(
          row,
          "the label %s in column %d is empty or repeated; give each row and column its own. If"
              + " this is a list and no matrix, say which column holds the pools with %s.",
          Texts.quote(label),
          column + 1,
          Setting.ROLE);
    }
    return label;
  }

  private static List<Integer> ones(Table table, Row row, int from, int to, boolean sparse) {
    if (row.width() > to || (row.width() < to && !sparse)) {
      throw table.error(
          row,
          "there are %d values and not %d; give every row a 0 or 1 for each column.",
          Math.max(0, row.width() - from),
          to - from);
    }
    List<Integer> ones = new ArrayList<>();
    for (int column = from; column < row.width(); column++) {
      String cell = row.cell(column);
      if (isOne(cell)) {
        ones.add(column - from);
      } else if (!isZero(cell) && !(sparse && cell.isEmpty())) {
        throw table.error(
            row,
            "column %d holds %s; write 1 where an item is in a pool and 0 where it is not, and"
                + " remove notes and totals.",
            column + 1,
            Texts.quote(cell));
      }
    }
    return ones;
  }

  private static boolean rowsArePools(
      Table table, String corner, List<String> down, List<String> across) {
    boolean pools =
        all(List.of(corner), ColumnHeads.POOL) || all(down, POOL_LABEL) || all(across, ITEM_LABEL);
    boolean items =
        (all(List.of(corner), ColumnHeads.ITEM) && !all(List.of(corner), ColumnHeads.ANY_NAME))
            || all(down, ITEM_LABEL)
            || all(across, POOL_LABEL);
    if (pools == items) {
      throw table.error(
          "the matrix has %d rows and %d columns, and does not say which are the pools; %s.",
          down.size(), across.size(), Advice.SAY_WHAT_ROWS_ARE.with(Setting.ROWS));
    }
    return pools;
  }

  static boolean all(List<String> labels, Pattern form) {
    return labels.stream().map(Texts::words).allMatch(form.asMatchPredicate());
  }
}
