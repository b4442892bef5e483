package org.concgt.decoder.internal.exports;

import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.concgt.decoder.internal.exports.Block.Cell;
import org.concgt.internal.pools.ResultWords;
import org.concgt.internal.table.ColumnHeads;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.RowGroups;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.Texts;
import org.concgt.model.InputException;
import org.concgt.model.Plate;
import org.concgt.model.Well;

/** Finds tables with a row for each well, and parts them by target where wells repeat. */
final class LongTableFinder {
  /** Best first: "Well" may hold a number, and "Well ID" a sample's label. */
  private static final List<Pattern> WELL =
      List.of(
          Pattern.compile("well ?pos(itions?)?"),
          Pattern.compile("wells?"),
          Pattern.compile("pos|position|(well ?)?(location|address|coordinates?)"),
          Pattern.compile("(dest(ination)? ?)?well ?(id|name|label|no|number)?"));

  private static final Pattern ROW = Pattern.compile("(well ?|plate ?)?row");
  private static final Pattern COLUMN = Pattern.compile("(well ?|plate ?)?col(umn)?");
  private static final Pattern PLATE =
      Pattern.compile("plate ?(name|id|number|no|nr|barcode)?|barcode");
  private static final Pattern RESULT = Pattern.compile("(.* )?(result|call|outcome)s?");

  private static final Pattern READ =
      Pattern.compile(
          "(fluor(ophore)?|dye|reporter|channel|filter|wavelength|label|read|reading|cycle|time|repeat)("
              + " (name|nm|s|min|no|nr|number))?");
  private static final Pattern NO_VALUE =
      Pattern.compile(
          "(sample|pool|content|group|replicate|temp|temperature)( .*)?|name|id|no|nr|index|");

  /** How many rows, such as one of units, may come between the header and the first well. */
  private static final int MOST_ROWS_BETWEEN = 2;

  private static final Pattern NAMES = Pattern.compile("sample|name|pool|item");

  /** How many wells in a row show a column to be one of wells. */
  private static final int WELLS_TO_RECOGNISE_COLUMN = 4;

  private LongTableFinder() {}

  /** The tables whose header says where the wells are. */
  static List<LongTable> find(Table table) {
    return find(table, LongTableFinder::wells);
  }

  /** The tables in which only the cells show where the wells are, as in other languages. */
  static List<LongTable> findByContent(Table table) {
    return find(table, LongTableFinder::evidentWells);
  }

  private static List<LongTable> find(
      Table table, BiFunction<Row, List<Row>, Optional<Function<Row, String>>> wellsUnder) {
    List<LongTable> found = new ArrayList<>();
    List<Row> rows = table.rows();
    for (int i = 0; i + 1 < rows.size(); i++) {
      Row header = rows.get(i);
      List<Row> below = rows.subList(i + 1, rows.size());
      Optional<Function<Row, String>> wells = wellsUnder.apply(header, below);
      if (wells.isPresent()) {
        i += read(table, header, below, wells.get(), found);
      }
    }
    return found;
  }

  /** How the rows under a header name their wells, if they do. */
  private static Optional<Function<Row, String>> wells(Row header, List<Row> below) {
    if (header.filled().size() < 2) {
      return Optional.empty();
    }
    List<Function<Row, String>> ways = new ArrayList<>();
    for (Pattern head : WELL) {
      header.find(head).forEach(column -> ways.add(row -> row.cell(column)));
    }
    for (int letters : header.find(ROW)) {
      for (int numbers : header.find(COLUMN)) {
        ways.add(row -> rowName(row.cell(letters)) + WellNames.column(row.cell(numbers)));
      }
    }
    return ways.stream()
        .filter(
            way ->
                below.stream()
                    .limit(MOST_ROWS_BETWEEN + 1)
                    .anyMatch(row -> WellNames.parse(way.apply(row)).isPresent()))
        .findFirst();
  }

  /** The one column that starts at A1 and goes on with wells, unless it is said to hold names. */
  private static Optional<Function<Row, String>> evidentWells(Row header, List<Row> below) {
    Row first = below.get(0);
    List<Integer> columns =
        first.filled().stream()
            .filter(c -> WellNames.parse(first.cell(c)).equals(Optional.of(new Well(0, 0))))
            .filter(
                c ->
                    below.stream()
                        .limit(WELLS_TO_RECOGNISE_COLUMN)
                        .allMatch(row -> WellNames.parse(row.cell(c)).isPresent()))
            .filter(c -> !NAMES.matcher(Texts.words(header.cell(c))).find())
            .toList();
    return columns.size() == 1
            && below.size() >= WELLS_TO_RECOGNISE_COLUMN
            && header.width() >= first.width()
            && header.cells().stream()
                .noneMatch(cell -> Signal.isReading(cell) || WellNames.parse(cell).isPresent())
        ? Optional.of(row -> row.cell(columns.get(0)))
        : Optional.empty();
  }

  private static String rowName(String text) {
    int number = WellNames.column(text);
    return number > 0 && number <= Plate.WELLS_1536.rows()
        ? new Well(number - 1, 0).rowName()
        : text;
  }

  /** Adds a table's blocks and returns the number of its rows. */
  private static int read(
      Table table, Row header, List<Row> below, Function<Row, String> well, List<LongTable> found) {
    List<Row> body = new ArrayList<>();
    Optional<Row> rowWithoutWell = Optional.empty();
    Optional<InputException> fault = Optional.empty();
    int taken = 0;
    for (int i = 0; i < below.size() && i <= taken + MOST_ROWS_BETWEEN; i++) {
      Row row = below.get(i);
      boolean adjacent = row.line() == (i == 0 ? header : below.get(i - 1)).line() + 1;
      if (WellNames.parse(well.apply(row)).isPresent()) {
        if (rowWithoutWell.isPresent() && fault.isEmpty()) {
          fault =
              Optional.of(
                  table.error(
                      rowWithoutWell.get(),
                      "%s is not a well; write one from A1 to AF48, or remove the row.",
                      Texts.quote(well.apply(rowWithoutWell.get()))));
        }
        if (row.width() > header.cells().size() && table.delimiter() == ',' && fault.isEmpty()) {
          fault =
              Optional.of(
                  table.error(
                      row,
                      "there are more cells than in the header; if the numbers have decimal commas,"
                          + " export them with semicolons or tabs."));
        }
        body.add(row);
        taken = i + 1;
      } else if (row.cells().equals(header.cells()) && adjacent && i == taken) {
        taken = i + 1;
      } else if (wells(row, below.subList(i + 1, below.size())).isPresent()
          || (!adjacent && i > 0)) {
        break;
      } else if (!body.isEmpty() && row.filled().size() > 1 && !well.apply(row).isEmpty()) {
        rowWithoutWell = Optional.of(row);
      }
    }
    List<Integer> values = valueColumns(header, body);
    if (!values.isEmpty()) {
      fault = fault.or(() -> sideBySide(table, header, body));
      List<Cell> cells = cells(header, body, well);
      for (Map.Entry<String, List<Cell>> part : byTarget(header, cells, values).entrySet()) {
        found.add(
            new LongTable(
                table,
                header,
                part.getKey(),
                values,
                part.getValue(),
                part.getValue().stream().map(Cell::plate).distinct().toList(),
                fault));
      }
    }
    return taken;
  }

  private static List<Cell> cells(Row header, List<Row> body, Function<Row, String> well) {
    List<Well> wells = WellNames.parseAll(body.stream().map(well).toList());
    int plate = header.find(PLATE).stream().findFirst().orElse(-1);
    Predicate<Row> omitted = ResultWords.omitted(header);
    List<Cell> cells = new ArrayList<>();
    String name = "";
    for (int i = 0; i < body.size(); i++) {
      Row row = body.get(i);
      // Some tables name a plate in its first row only.
      name = row.cell(plate).isEmpty() ? name : row.cell(plate);
      cells.add(new Cell(name, wells.get(i), row, "", omitted.test(row)));
    }
    return cells;
  }

  /** The columns of readings, and those that may be meant in their place; or else of calls. */
  private static List<Integer> valueColumns(Row header, List<Row> body) {
    List<Integer> columns = new ArrayList<>(header.filled());
    WELL.forEach(head -> columns.removeAll(header.find(head)));
    for (Pattern head :
        List.of(ROW, COLUMN, PLATE, ResultWords.SWITCH, ColumnHeads.TARGET, NO_VALUE)) {
      columns.removeAll(header.find(head));
    }
    List<Integer> conditions =
        header.find(READ).stream()
            .filter(c -> !Texts.words(header.cell(c)).matches("read(ing)?|fluor"))
            .toList();
    List<Integer> readings = new ArrayList<>();
    List<Integer> calls = new ArrayList<>();
    List<Integer> rivals = new ArrayList<>();
    for (int column : columns) {
      List<String> texts =
          body.stream().map(row -> row.cell(column)).filter(text -> !text.isEmpty()).toList();
      boolean known = texts.stream().filter(Signal::isKnown).count() * 2 > texts.size();
      boolean read = texts.stream().anyMatch(Signal::isReading);
      // A column of cycles stays one when nothing amplified.
      if ((known && read) || Signal.namesCycles(header.cell(column))) {
        readings.add(column);
      } else if (known) {
        calls.add(column);
      } else if (read) {
        // Most wells may hold an instrument's own word for no signal.
        rivals.add(column);
      }
    }
    readings.removeAll(conditions);
    if (readings.isEmpty()) {
      return calls;
    }
    // Beside a result, a number other than a cycle may be a mere volume or dilution.
    if (readings.stream().map(header::cell).noneMatch(Signal::namesCycles)) {
      header.find(RESULT).stream().filter(calls::contains).forEach(rivals::add);
    }
    return Stream.concat(readings.stream(), rivals.stream()).sorted().toList();
  }

  /** A second column of the same head with other wells would lend its values to the first. */
  private static Optional<InputException> sideBySide(Table table, Row header, List<Row> body) {
    List<Integer> all =
        WELL.stream().flatMap(head -> header.find(head).stream()).distinct().toList();
    for (Collection<Integer> columns :
        Multimaps.index(all, c -> Texts.words(header.cell(c))).asMap().values()) {
      if (columns.size() > 1
          && body.stream()
              .anyMatch(
                  row ->
                      columns.stream()
                              .flatMap(c -> WellNames.parse(row.cell(c)).stream())
                              .distinct()
                              .count()
                          > 1)) {
        return Optional.of(
            table.error(
                header,
                "columns of the same head name different wells; put tables that stand side by side"
                    + " under one another."));
      }
    }
    return Optional.empty();
  }

  /** The cells by the first column that leaves each well once, or all together. */
  private static Map<String, List<Cell>> byTarget(
      Row header, List<Cell> cells, List<Integer> values) {
    List<Integer> columns = new ArrayList<>(header.find(ColumnHeads.TARGET));
    columns.addAll(header.find(READ));
    columns.removeAll(values);
    Map<String, List<Cell>> parts = new LinkedHashMap<>();
    RowGroups.of(
            Lists.transform(cells, Cell::row),
            Lists.transform(cells, Cell::location),
            columns,
            List.of())
        .ifPresentOrElse(
            groups ->
                groups
                    .split(cells)
                    .forEach(
                        (text, part) -> parts.put(header.cell(groups.column()) + "=" + text, part)),
            () -> parts.put("", cells));
    return parts;
  }
}
