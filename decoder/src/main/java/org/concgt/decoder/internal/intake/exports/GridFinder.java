package org.concgt.decoder.internal.intake.exports;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.concgt.decoder.internal.intake.signals.ValueMeaning;
import org.concgt.decoder.internal.intake.wells.SummaryRows;
import org.concgt.decoder.internal.intake.wells.WellNames;
import org.concgt.internal.table.Numbers;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.Texts;
import org.concgt.model.InputException;
import org.concgt.model.Plate;
import org.concgt.model.Well;

/** Finds plate grids under a row of column numbers. Labels count for more than positions. */
final class GridFinder {
  /** Rising plate columns in the table's columns {@code from} to {@code to - 1}. */
  private record Run(Row header, int from, int to) {
    int plateColumn(int column) {
      return WellNames.column(header.cell(column));
    }

    boolean hasValues(Row row) {
      return IntStream.range(from, to).anyMatch(column -> !row.cell(column).isEmpty());
    }

    boolean repeatsIn(Row row) {
      return IntStream.range(from, to).allMatch(i -> row.cell(i).equals(header.cell(i)));
    }
  }

  private final Table table;
  private final List<Row> rows;

  private GridFinder(Table table) {
    this.table = table;
    this.rows = table.rows();
  }

  static List<Grid> find(Table table) {
    GridFinder finder = new GridFinder(table);
    List<Grid> grids = new ArrayList<>();
    for (int i = 0; i + 1 < finder.rows.size(); i++) {
      int floor = 0;
      List<Run> runs = runs(finder.rows.get(i));
      for (Run run : runs) {
        grids.addAll(finder.under(run, i, floor, runs.get(0).from()));
        floor = run.to();
      }
    }
    return grids;
  }

  private static List<Run> runs(Row row) {
    List<Run> runs = new ArrayList<>();
    int from = 0;
    int width = row.width();
    while (from < width) {
      int to = from;
      for (int last = 0; WellNames.column(row.cell(to)) > last; to++) {
        last = WellNames.column(row.cell(to));
      }
      if (to > from) {
        runs.add(new Run(row, from, to));
      }
      from = Math.max(to, from + 1);
    }
    return runs;
  }

  /**
   * The grids under a run.
   *
   * @param floor where the run before it ends; its own row letters stand no further left
   * @param margin where the row's first run starts
   */
  private List<Grid> under(Run run, int at, int floor, int margin) {
    Row header = run.header();
    Row first = rows.get(at + 1);
    int length = run.to() - run.from();
    String corner = header.cell(run.from() - 1);
    boolean summary =
        at > 0
            && rows.get(at - 1).line() == header.line() - 1
            && WellNames.isRow(rows.get(at - 1).cell(run.from() - 1))
            && SummaryRows.isSummary(header);
    if (summary
        || WellNames.isRow(corner)
        || (Numbers.isNumber(corner) && run.from() > floor && floor == 0)
        || (length < 2 && !corner.matches("|<>"))) {
      return List.of();
    }
    for (int column = run.from() - 1; column >= Math.max(floor, run.from() - 3); column--) {
      if (WellNames.isRow(first.cell(column)) && !WellNames.isRow(header.cell(column))) {
        boolean tooLittleForGrid =
            length < 2 && (column < run.from() - 1 || header.filled().size() > 2);
        return tooLittleForGrid ? List.of() : lettered(run, at, column, 0);
      }
    }
    if (floor == 0 && length > 1 && WellNames.isRow(first.cell(run.from()))) {
      // The header has no cell above the letters.
      return lettered(run, at, run.from(), 1);
    }
    int span = run.plateColumn(run.to() - 1) - run.plateColumn(run.from()) + 1;
    if (length < 3 || span != length) {
      return List.of();
    }
    // Reads that stand side by side may share the letters of the first.
    for (int column = 0; floor > 0 && column < margin; column++) {
      if (WellNames.isRow(first.cell(column)) && !WellNames.isRow(header.cell(column))) {
        return lettered(run, at, column, 0);
      }
    }
    boolean inBody =
        at > 0 && rows.get(at - 1).line() == header.line() - 1 && isFull(run, rows.get(at - 1));
    return inBody ? List.of() : unlettered(run, at, floor);
  }

  private static boolean isFull(Run run, Row row) {
    return IntStream.range(run.from(), run.to()).allMatch(i -> ValueMeaning.isReading(row.cell(i)));
  }

  /** A row's further reads follow it without a letter, or come under the same letter again. */
  private List<Grid> lettered(Run run, int at, int letters, int shift) {
    Map<List<?>, Grid.Builder> reads = new LinkedHashMap<>();
    Map<String, Integer> seen = new HashMap<>();
    Row lettered = rows.get(at + 1);
    int end = run.to() + shift;
    Set<String> labels = labelsOfLines(at, letters, end);
    for (int i = at + 1; i < rows.size(); i++) {
      Row row = rows.get(i);
      if (WellNames.isRow(row.cell(letters))) {
        lettered = row;
        seen.merge(row.cell(letters), 1, Integer::sum);
      } else if (SummaryRows.isSummary(row) && run.hasValues(row)) {
        continue;
      } else if (!row.cell(letters).isEmpty()
          || row.line() > rows.get(i - 1).line() + 1
          || run.repeatsIn(row)) {
        Optional<InputException> stray = strayRow(run, i, letters);
        if (stray.isEmpty()) {
          break;
        }
        reads.values().forEach(read -> read.fault(stray.get()));
        continue;
      }
      String letter = lettered.cell(letters);
      Grid.Builder read =
          reads.computeIfAbsent(
              labels.contains(row.cell(end))
                  ? List.of(row.cell(end))
                  : List.of(seen.getOrDefault(letter, 0), row.line() - lettered.line()),
              key -> new Grid.Builder());
      for (int column = run.from(); column < run.to(); column++) {
        read.add(letter + run.plateColumn(column), row, column + shift);
      }
      String after = row.cell(end);
      String before =
          run.from() - 1 > letters && run.from() - letters <= 3 ? row.cell(run.from() - 1) : "";
      boolean lastRun = run.header().width() == run.to();
      if (lastRun
          && Numbers.isNumber(after)
          && ((table.delimiter() == ',' && row.width() > end + 1) || !read.mayBeLabelled(after))) {
        read.fault(
            table.error(
                row,
                "there are more values than columns; give each column its number%s.",
                table.delimiter() == ','
                    ? ", or if the numbers have decimal commas, export them with semicolons or tabs"
                    : ""));
      } else if (lastRun && !after.isEmpty()) {
        read.label(after);
      }
      read.label(Numbers.isNumber(before) ? "" : before);
      if (Numbers.isNumber(before) && run.plateColumn(run.from()) == 2) {
        read.fault(
            table.error(
                run.header(),
                "the values before column 2 have no column number; write 1 above them."));
      }
      if (shift == 1 && table.delimiter() == ' ' && row.width() < end) {
        read.fault(
            table.error(
                row,
                "a value is missing, and spaces do not show which; export with tabs or commas."));
      }
    }
    return build(run, reads.values());
  }

  /**
   * A row of readings that ends a grid is one of the plate's if its label is short, or rows with
   * letters follow.
   */
  private Optional<InputException> strayRow(Run run, int at, int letters) {
    Row row = rows.get(at);
    boolean inside =
        at + 1 < rows.size()
            && rows.get(at + 1).line() == row.line() + 1
            && WellNames.isRow(rows.get(at + 1).cell(letters))
            && !row.cell(letters).isEmpty();
    return row.line() == rows.get(at - 1).line() + 1
            && !run.repeatsIn(row)
            && isFull(run, row)
            && (inside || row.cell(letters).matches("\\p{L}{1,2}"))
        ? Optional.of(
            table.error(
                row,
                "%s is not the letter of a row; write A to Z and then AA to AF, or remove the row.",
                Texts.quote(row.cell(letters))))
        : Optional.empty();
  }

  /**
   * Whether the empty rows of a partial plate are there as well, each read being a whole plate and
   * an empty line.
   */
  private boolean areFramed(List<Row> body, int top, int height) {
    Set<Integer> filled = body.stream().map(Row::line).collect(Collectors.toSet());
    int reads = (body.get(body.size() - 1).line() - top) / (height + 1) + 1;
    return IntStream.range(0, reads * (height + 1) - 1)
            .allMatch(
                i ->
                    i % (height + 1) == height
                        ? !filled.contains(top + i)
                        : filled.contains(top + i) || table.isPadded(top + i))
        && (body.get(body.size() - 1).line() - top) % (height + 1) < height;
  }

  /** Without letters only position tells the row, so the rows must fit a plate in only one way. */
  private List<Grid> unlettered(Run run, int at, int floor) {
    int last = run.plateColumn(run.to() - 1);
    int height =
        (last <= 12 ? Plate.WELLS_96 : last <= 24 ? Plate.WELLS_384 : Plate.WELLS_1536).rows();
    List<Row> body = new ArrayList<>();
    for (int i = at + 1; i < rows.size() && isValues(run, rows.get(i), floor); i++) {
      body.add(rows.get(i));
    }
    if (body.stream().filter(run::hasValues).count() < 2) {
      return List.of();
    }
    int top = run.header().line() + 1;
    boolean whole =
        body.size() % height == 0
            && IntStream.range(0, body.size())
                .allMatch(i -> i % height == 0 || body.get(i).line() == body.get(i - 1).line() + 1);
    boolean framed = !whole && areFramed(body, top, height);
    int readCount =
        whole
            ? body.size() / height
            : framed ? (body.get(body.size() - 1).line() - top) / (height + 1) + 1 : 1;
    boolean placed = body.get(0).line() == top && body.get(body.size() - 1).line() < top + height;
    // Rows may be numbered in place of lettered.
    boolean numbered =
        run.from() > floor
            && body.size() <= Plate.WELLS_1536.rows()
            && body.stream()
                    .map(row -> WellNames.column(row.cell(run.from() - 1)))
                    .filter(n -> n > 0 && n <= Plate.WELLS_1536.rows())
                    .distinct()
                    .count()
                == body.size();
    Map<Integer, Grid.Builder> reads = new LinkedHashMap<>();
    for (int i = 0; i < body.size(); i++) {
      Row row = body.get(i);
      int index =
          numbered
              ? WellNames.column(row.cell(run.from() - 1)) - 1
              : placed || framed ? (row.line() - top) % (height + 1) : i % height;
      int number =
          numbered || readCount == 1 ? 0 : whole ? i / height : (row.line() - top) / (height + 1);
      Grid.Builder read = reads.computeIfAbsent(number, key -> new Grid.Builder());
      if (!whole && !placed && !framed && !numbered) {
        read.fault(
            table.error(
                run.header(),
                "the grid has %d rows without letters, where a plate has %d; put each row's letter"
                    + " before it.",
                body.size(),
                height));
      }
      if (readCount > 1) {
        read.label("read " + (number + 1));
      }
      for (int column = run.from(); column < run.to(); column++) {
        read.add(new Well(index, 0).rowName() + run.plateColumn(column), row, column);
      }
    }
    return build(run, reads.values());
  }

  /** Values, with at most a time or a temperature before them. */
  private static boolean isValues(Run run, Row row, int floor) {
    return !run.repeatsIn(row)
        && IntStream.range(Math.max(floor, run.from() - 2), run.from())
            .allMatch(i -> Texts.words(row.cell(i)).matches("[0-9 ]*"))
        && IntStream.range(run.from(), run.to())
                    .filter(i -> !ValueMeaning.isKnown(row.cell(i)))
                    .count()
                * 2
            < run.to() - run.from()
        && row.width() >= run.from();
  }

  private List<Grid> build(Run run, Iterable<Grid.Builder> reads) {
    List<Grid> grids = new ArrayList<>();
    for (Grid.Builder read : reads) {
      Optional<Grid> grid = read.buildAny(table, run.header(), run.from());
      grid.ifPresent(grids::add);
    }
    return grids;
  }

  /**
   * The texts at the lines' ends, if they tell each row's several lines apart, in whatever order
   * those come.
   */
  private Set<String> labelsOfLines(int at, int letters, int end) {
    ListMultimap<String, String> byLetter = ArrayListMultimap.create();
    String letter = "";
    for (Row row : rows.subList(at + 1, rows.size())) {
      if (row.width() != end + 1
          || !(row.cell(letters).isEmpty() || WellNames.isRow(row.cell(letters)))) {
        break;
      }
      letter = row.cell(letters).isEmpty() ? letter : row.cell(letters);
      byLetter.put(letter, row.cell(end));
    }
    Set<String> labels = Set.copyOf(byLetter.values());
    boolean apart =
        byLetter.asMap().values().stream()
            .allMatch(
                own -> Set.copyOf(own).size() == own.size() && own.size() * 2 > labels.size());
    return apart && labels.size() > 1 && byLetter.keySet().size() > 1 ? labels : Set.of();
  }
}
