package org.concgt.decoder.internal.intake.wells;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.concgt.decoder.internal.intake.signals.ValueMeaning;
import org.concgt.internal.roles.TableRole;
import org.concgt.internal.roles.TableRoles;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.Texts;
import org.concgt.model.Plate;
import org.concgt.model.Well;

/** Finds out how the rows under a header name their wells. */
public final class WellColumns {
  /** Best first: "Well" may hold a number, and "Well ID" a sample's label. */
  public static final List<Pattern> HEADS =
      List.of(
          Pattern.compile("well ?pos(itions?)?"),
          Pattern.compile("wells?"),
          Pattern.compile("pos|position|(well ?)?(location|address|coordinates?)"),
          Pattern.compile("(dest(ination)? ?)?well ?(id|name|label|no|number)?"),
          Pattern.compile(
              "vial|(vial|sample|autosampler|injection|tray|plate) ?(pos(ition)?|location)"));

  public static final Pattern ROW = Pattern.compile("(well ?|plate ?)?row");
  public static final Pattern COLUMN = Pattern.compile("(well ?|plate ?)?col(umn)?");

  /** How many rows, such as one of units, may come between the header and the first well. */
  public static final int MOST_ROWS_BETWEEN = 2;

  private static final Pattern WAVELENGTH = Pattern.compile("[2-9][0-9]{2}|1000");
  private static final Pattern NAMES = Pattern.compile("sample|name|pool|item");
  private static final Pattern ANY_HEAD =
      Pattern.compile(
          Stream.concat(HEADS.stream(), Stream.of(ROW))
              .map(Pattern::pattern)
              .collect(Collectors.joining("|")));

  /** How many wells in a row show a column to be one of wells. */
  private static final int WELLS_TO_RECOGNISE_COLUMN = 4;

  private static final int MOST_SUMMARY_ROWS = 8;

  /** Wells that fill a cell, or two with their row and their column. */
  private record Plain(List<Integer> columns) implements WellColumn {
    Plain(Integer... columns) {
      this(List.of(columns));
    }

    @Override
    public String well(Row row) {
      String first = row.cell(columns.get(0));
      return columns.size() == 1
          ? first
          : rowName(first) + WellNames.column(row.cell(columns.get(1)));
    }
  }

  /** The wells in a column whose head says so, or of which the user does. */
  public static Optional<WellColumn> byHead(Table table, Row header, List<Row> below) {
    if (header.filled().size() < 2
        || (table.options().roles().isEmpty()
            && header.cells().stream().noneMatch(WellColumns::isHead))) {
      return Optional.empty();
    }
    TableRoles roles = new TableRoles(table, header);
    List<Integer> stated = roles.stated(TableRole.WELL);
    List<Integer> columns = roles.guess(TableRole.WELL, header.find(HEADS.toArray(Pattern[]::new)));
    List<WellColumn> ways = new ArrayList<>();
    columns.forEach(column -> ways.add(new Plain(column)));
    for (int letters : stated.isEmpty() ? roles.free(ROW) : stated) {
      for (int numbers : stated.isEmpty() ? roles.free(COLUMN) : stated.subList(1, stated.size())) {
        ways.add(new Plain(letters, numbers));
      }
    }
    // A column's number fits any row, be it a title or one of data.
    if (!stated.isEmpty()
        && (ways.stream().anyMatch(way -> way.hasWell(header))
            || WellLabels.holdsWell(header.cell(stated.get(0)))
            || below.stream()
                .limit(1)
                .anyMatch(
                    row ->
                        row.width() > header.width()
                            || row.find(ANY_HEAD).contains(stated.get(0))))) {
      return Optional.empty();
    }
    List<Row> top = below.subList(0, Math.min(below.size(), MOST_SUMMARY_ROWS + MOST_ROWS_BETWEEN));
    for (WellColumn way : ways) {
      Stream<Row> rows =
          top.stream().filter(row -> way.hasWell(row) || !SummaryRows.isSummary(row));
      if (rows.limit(MOST_ROWS_BETWEEN + 1).anyMatch(way::hasWell)) {
        return Optional.of(way);
      }
    }
    return columns.stream()
        .<WellColumn>flatMap(column -> WellLabels.find(below, column, false).stream())
        .findFirst();
  }

  private static boolean isHead(String cell) {
    return cell.length() > 2
        && !Character.isDigit(cell.charAt(cell.length() - 1))
        && ANY_HEAD.matcher(Texts.words(cell)).matches();
  }

  /**
   * The one column that starts at A1 and goes on with wells, unless it is said to hold names; or
   * else labels, such as the names of files, that hold wells.
   */
  public static Optional<WellColumn> byContent(Table table, Row header, List<Row> below) {
    Row first = below.get(0);
    if (below.size() < WELLS_TO_RECOGNISE_COLUMN
        || header.width() < first.width()
        || header.cells().stream()
            .anyMatch(
                cell ->
                    (ValueMeaning.isReading(cell) && !WAVELENGTH.matcher(cell).matches())
                        || WellNames.parse(cell).isPresent())) {
      return Optional.empty();
    }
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
    if (!columns.isEmpty()) {
      return columns.size() == 1 ? Optional.of(new Plain(columns.get(0))) : Optional.empty();
    }
    List<WellLabels> labels =
        first.filled().stream()
            .filter(
                c -> WellLabels.holdsWell(first.cell(c)) && !WellLabels.holdsWell(header.cell(c)))
            .filter(c -> WellNames.parse(first.cell(c)).isEmpty())
            .flatMap(c -> WellLabels.find(below, c, true).stream())
            .toList();
    boolean agree =
        below.stream()
            .limit(WELLS_TO_RECOGNISE_COLUMN)
            .allMatch(
                row ->
                    labels.stream().map(way -> WellNames.parse(way.well(row))).distinct().count()
                        == 1);
    return agree ? Optional.of(labels.get(0)) : Optional.empty();
  }

  private static String rowName(String text) {
    int number = WellNames.column(text);
    return number > 0 && number <= Plate.WELLS_1536.rows()
        ? new Well(number - 1, 0).rowName()
        : text;
  }
}
