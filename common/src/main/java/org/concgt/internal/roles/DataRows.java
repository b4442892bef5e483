package org.concgt.internal.roles;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.concgt.internal.table.Numbers;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Texts;

/**
 * The rows of data under a header, without repeats of the header, types or units, and titles.
 *
 * @param titles a column beyond the table's own, in which each row has the title that it stands
 *     under; -1 if no title stands between the rows
 */
public record DataRows(List<Row> rows, int titles) {
  private static final Pattern TYPE =
      Pattern.compile(
          "(?i)<[a-z]{3,4}>|[(\\[]?(str(ing)?|text|char(acter)?|varchar|int(eger)?|float|double|real|num(ber|eric(al)?)|bool(ean)?|logical|date(time)?|factor|categor(y|ical)|discrete|continuous|object|types?|units?|required|mandatory|optional)(32|64)?[)\\]]?");

  /** What data have in place of a number. */
  private static final Pattern NO_NUMBER =
      Pattern.compile("(?i)\\W*([0-9].*)?|n\\W?[ad]\\W?|nan|none|null|unknown|missing|tbd|undet.*");

  private static final Pattern COMMENT = Pattern.compile("#( |q2:|[a-z]{2}).*");
  private static final Pattern PLATE_TITLE =
      Pattern.compile(
          "((source|dest\\w*|assay|library|stock) )?(plate|platte|plaque|placa|rack|box|tray)(("
              + " ?[0-9]+| [a-z]|( \\w+)? \\w*[0-9]\\w*)( .*)?)|barcode .+");
  private static final int ROWS_SAMPLED = 20;
  private static final int LONGEST_TITLE = 80;

  /** Sorts the rows under a header. */
  public static DataRows under(TableRoles roles) {
    Row header = roles.header();
    List<Row> all = roles.firstRows(roles.table().rows().size());
    int start = 0;
    while (start < all.size()
        && describesColumns(
            roles,
            all.get(start),
            all.subList(start + 1, Math.min(all.size(), start + ROWS_SAMPLED)))) {
      roles.give(TableRole.UNITS, all.get(start++));
    }
    all = all.subList(start, all.size());
    // Where most rows name a plate, the plates are the items.
    boolean plates = all.stream().filter(DataRows::namesPlate).count() * 2 <= all.size();
    List<Row> rows = new ArrayList<>(all.size());
    NavigableMap<Integer, Row> titles = new TreeMap<>();
    for (int i = 0; i < all.size(); i++) {
      Row row = all.get(i);
      boolean beforeHeader =
          i + 1 < all.size()
              && repeats(all.get(i + 1), header)
              && row.filled().size() == 1
              && header.filled().size() > 1
              && titleAbove(roles).isPresent();
      if (beforeHeader || (plates && namesPlate(row))) {
        titles.put(row.line(), row);
      } else if (!repeats(row, header)) {
        rows.add(row);
      }
    }
    if (titles.isEmpty()) {
      return new DataRows(rows, -1);
    }
    if (!rows.isEmpty() && titles.firstKey() > rows.get(0).line()) {
      titleAbove(roles).ifPresent(title -> titles.put(title.line(), title));
    }
    titles.values().forEach(title -> roles.give(TableRole.TITLE, title));
    int column =
        Math.max(
            header.cells().size(),
            rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0));
    rows.replaceAll(
        row ->
            row.with(
                column,
                Optional.ofNullable(titles.floorEntry(row.line()))
                    .map(title -> plateName(title.getValue()))
                    .orElse("")));
    return new DataRows(rows, column);
  }

  /** The number of a row's own columns, up to the last that holds something. */
  public int width(Row row) {
    return (titles < 0 ? row : row.with(titles, "")).width();
  }

  private static boolean repeats(Row row, Row header) {
    return row.width() == header.width()
        && row.cells().subList(0, row.width()).equals(header.cells().subList(0, row.width()));
  }

  private static Optional<Row> titleAbove(TableRoles roles) {
    List<Row> above =
        roles.table().rows().stream()
            .takeWhile(row -> row.line() < roles.header().line())
            .filter(row -> row.filled().size() == 1 || namesPlate(row))
            .toList();
    return Streams.findLast(above.stream().filter(DataRows::namesPlate))
        .or(() -> Streams.findLast(above.stream()));
  }

  /** Whether a row is a title such as "Plate 2". */
  public static boolean namesPlate(Row row) {
    String last = row.cell(row.width() - 1);
    // Most of a file's millions of rows are told at a glance.
    if (row.cells().size() == 1
        ? !last.contains(" ") && !last.regionMatches(true, 0, "plate", 0, "plate".length())
        : row.width() > 1 && !row.cell(0).isEmpty() && !row.cell(0).endsWith(":")) {
      return false;
    }
    List<Integer> filled = row.filled();
    return filled.size() == 1
        ? last.length() <= LONGEST_TITLE && PLATE_TITLE.matcher(Texts.words(last)).matches()
        : filled.size() == 2
            && row.cell(filled.get(0)).endsWith(":")
            && row.find(ColumnHeads.ITEM_PLATE).contains(filled.get(0));
  }

  /** What a title calls its plate. */
  public static String plateName(Row title) {
    return title
        .cell(title.width() - 1)
        .replaceAll("(?i)^[#=*\\- ]*((plate|barcode)( name| id)? ?[:=] *)?|[:=*\\- ]+$", "");
  }

  /**
   * Whether a row under the header gives the columns' types or units. One that may as well be data
   * is refused.
   */
  public static boolean describesColumns(TableRoles roles, Row row, List<Row> below) {
    List<Integer> filled = row.filled();
    Row header = roles.header();
    if (header.cells().isEmpty() || below.isEmpty()) {
      return false;
    }
    if (COMMENT.matcher(row.cell(filled.get(0))).matches()) {
      return below.stream().filter(other -> other.cell(filled.get(0)).startsWith("#")).count() * 2
          < below.size();
    }
    if (row.holdsOnlyUnits()
        && filled.size() < header.filled().size()
        && row.cell(header.filled().get(0)).isEmpty()) {
      return true;
    }
    // The cells of data are of the same sort as those below them.
    Predicate<String> isType = cell -> TYPE.matcher(cell).matches() || Row.isUnit(cell);
    List<Integer> types =
        filled.stream()
            .filter(
                column ->
                    !row.cell(column).equals("-")
                        && isType.test(row.cell(column))
                        && below.stream().filter(other -> isType.test(other.cell(column))).count()
                                * 2
                            < below.size())
            .toList();
    List<Integer> others =
        filled.stream()
            .filter(
                column ->
                    !types.contains(column)
                        && !row.cell(column).matches("-+")
                        && !row.cell(column).equals(header.cell(column)))
            .toList();
    if (others.isEmpty()) {
      return types.stream()
          .anyMatch(
              column ->
                  row.cell(column).length() > 1 || filled.size() > 1 || holdNumbers(below, column));
    }
    List<Integer> words =
        filled.stream()
            .filter(
                column ->
                    !NO_NUMBER.matcher(row.cell(column)).matches() && holdNumbers(below, column))
            .toList();
    if (words.containsAll(others)
        && types.stream().anyMatch(column -> row.cell(column).length() > 1)) {
      return true;
    }
    // Words over numbers may be an item's own, unless they are several or stand beside a name that
    // is unlike the others.
    Predicate<String> numbered = CharMatcher.inRange('0', '9')::matchesAnyOf;
    boolean plain = others.stream().map(row::cell).noneMatch(numbered);
    boolean alone =
        words.stream()
            .allMatch(
                column -> below.stream().allMatch(other -> Numbers.isNumber(other.cell(column))));
    boolean unlike =
        others.stream()
            .anyMatch(
                column ->
                    !words.contains(column)
                        && below.stream().map(other -> other.cell(column)).allMatch(numbered));
    if ((plain && !Collections.disjoint(types, words))
        || (alone && words.size() >= (plain && unlike ? 1 : 2))) {
      throw roles
          .table()
          .error(
              row,
              "this may be a row of types or units, or one of data; remove it, or correct %s.",
              Texts.list(words.stream().map(row::cell).toList()));
    }
    return false;
  }

  private static boolean holdNumbers(List<Row> rows, int column) {
    return rows.stream().filter(row -> Numbers.isNumber(row.cell(column))).count() * 2
        > rows.size();
  }
}
