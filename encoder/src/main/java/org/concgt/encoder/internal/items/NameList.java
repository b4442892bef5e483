package org.concgt.encoder.internal.items;

import com.google.common.base.CharMatcher;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.message.Text;
import org.concgt.internal.roles.ColumnHeads;
import org.concgt.internal.roles.DataRows;
import org.concgt.internal.roles.TableRole;
import org.concgt.internal.roles.TableRoles;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.TableFile;
import org.concgt.internal.table.Texts;
import org.concgt.message.Setting;

/** A list with one name a line, in which commas and quotes may be part of a name. */
final class NameList {
  private static final int ROWS_SEARCHED_FOR_HEADER = 6;
  private static final Pattern QUOTED = Pattern.compile("\"(?:[^\"]++|\"\")*+\"");
  private static final CharMatcher NEEDS_QUOTES = CharMatcher.anyOf(",;\"\t");
  private static final CharMatcher DIGIT = CharMatcher.inRange('0', '9');

  /**
   * The rows of names, without titles and header. A second cell has the plate that a title names.
   */
  static List<Row> read(TableFile file, Table table, Remarks notes) {
    List<Row> rows = underHeader(file, table);
    if (rows.isEmpty() || table.options().header().equals(Optional.of(false))) {
      return rows;
    }
    TableRoles roles =
        new TableRoles(
            table.withRows(rows),
            new Row(
                rows.get(0).line() - 1,
                rows.get(0).line() > table.rows().get(0).line()
                    ? table.rows().get(0).cells()
                    : List.of()));
    DataRows data = DataRows.under(roles);
    if (data.rows().size() < rows.size()) {
      roles.give(TableRole.ITEM, List.of(0));
      notes.add(roles.sentence(0));
    }

    return data.rows();
  }

  private static List<Row> underHeader(TableFile file, Table table) {
    List<Row> rows = names(file, table);
    Optional<Boolean> stated = file.options().header();
    if (rows.isEmpty() || stated.equals(Optional.of(false))) {
      return rows;
    }
    for (int i = 0; i < Math.min(rows.size(), ROWS_SEARCHED_FOR_HEADER); i++) {
      if (rows.get(i).find(ColumnHeads.ITEM).isEmpty()) {
        continue;
      }
      if (i > 0 && stated.isEmpty() && !areTitles(rows, i)) {
        throw table.error(
            rows.get(i),
            "%s may be a header under a title, or an item; %s.",
            Texts.quote(rows.get(i).cell(0)),
            Advice.SAY_WHETHER_HEADER.with(Setting.HEADER));
      }
      return rows.subList(i + 1, rows.size());
    }
    if (stated.isEmpty() && !DataRows.namesPlate(rows.get(0)) && standsOut(rows)) {
      throw table.error(
          rows.get(0),
          "%s may be a heading or an item; %s.",
          Texts.quote(rows.get(0).cell(0)),
          Advice.SAY_WHETHER_HEADER.with(Setting.HEADER));
    }
    return stated.isPresent() ? rows.subList(1, rows.size()) : rows;
  }

  private static List<Row> names(TableFile file, Table table) {
    List<Row> rows = table.rows();
    boolean text = table.sheet().isEmpty();
    Optional<Character> stated = file.options().delimiter();
    List<Row> wide = rows.stream().filter(row -> row.cells().size() > 1).toList();
    Optional<Row> several = wide.stream().filter(row -> row.filled().size() > 1).findFirst();
    if (several.isEmpty() && (!text || (wide.size() == rows.size() && !wide.isEmpty()))) {
      return rows.stream().map(row -> named(row, row.cell(row.width() - 1))).toList();
    }
    List<Row> lines = file.lines().rows();
    if (several.isPresent() && (!text || stated.isPresent() || isTable(table, wide, lines))) {
      throw table.error(
          several.get(),
          "there are several columns and no header such as \"item\"; choose one with %s%s.%s",
          Setting.COLUMN,
          text
              ? Text.of(
                  ", or %s none if each line is one name", Advice.SET_TO.with(Setting.DELIMITER))
              : "",
          ItemColumns.takeAll(new TableRoles(table, several.get()), several.get().filled()));
    }
    boolean allQuoted = lines.stream().allMatch(row -> QUOTED.matcher(row.cell(0)).matches());
    return lines.stream().map(row -> unquoted(row, allQuoted)).toList();
  }

  /** Whether nearly all lines split, and not just at the commas of "Lovelace, Ada". */
  private static boolean isTable(Table table, List<Row> wide, List<Row> lines) {
    if (table.delimiter() == '\t') {
      return true;
    }
    Pattern tight = Pattern.compile(Pattern.quote(String.valueOf(table.delimiter())) + "\\S");
    int width = wide.get(wide.size() - 1).cells().size();
    return wide.stream().filter(row -> row.cells().size() == width).count() * 4 > lines.size() * 3L
        && (width > 2 || lines.stream().anyMatch(row -> tight.matcher(row.cell(0)).find()));
  }

  /** Quotes that a spreadsheet added go, and those that it would not have added stay. */
  private static Row unquoted(Row row, boolean allQuoted) {
    String line = row.cell(0);
    if (!line.startsWith("\"") || !QUOTED.matcher(line).matches()) {
      return row;
    }
    String inner = line.substring(1, line.length() - 1);
    return allQuoted || NEEDS_QUOTES.matchesAnyOf(inner)
        ? named(row, inner.replace("\"\"", "\"").strip())
        : row;
  }

  private static Row named(Row row, String name) {
    return row.cells().equals(List.of(name)) ? row : new Row(row.line(), List.of(name));
  }

  private static boolean areTitles(List<Row> rows, int header) {
    return rows.get(header).line() > rows.get(header - 1).line() + 1
        || rows.subList(0, header).stream()
            .allMatch(row -> row.cell(0).startsWith("#") || row.cell(0).matches("(\\S+ +){2}.*"));
  }

  /** Whether the first line is set apart, or is the only one that is not like S1, S2, S3. */
  private static boolean standsOut(List<Row> rows) {
    if (rows.size() < 4) {
      return false;
    }
    List<Row> rest = rows.subList(1, rows.size());
    int second = rest.get(0).line();
    if (second > rows.get(0).line() + 1 && rest.get(2).line() == second + 2) {
      return true;
    }
    String first = rows.get(0).cell(0);
    String stem = DIGIT.removeFrom(rest.get(0).cell(0));
    return (DIGIT.matchesNoneOf(first) || (first.contains(" ") && !stem.contains(" ")))
        && rest.stream().allMatch(row -> DIGIT.removeFrom(row.cell(0)).equals(stem));
  }
}
