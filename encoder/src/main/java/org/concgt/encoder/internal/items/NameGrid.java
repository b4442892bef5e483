package org.concgt.encoder.internal.items;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.concgt.internal.table.GridLabels;
import org.concgt.internal.table.Numbers;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.Texts;
import org.concgt.model.Well;

/**
 * Names in the shape of a plate: under column numbers, and after row letters.
 *
 * @param title the text in its corner or above it; may be empty
 * @param entries its filled wells, row by row
 */
public record NameGrid(String title, Row header, List<Entry> entries) {
  private static final int ROWS_SEARCHED_FOR_HEADER = 50;
  private static final Pattern NUMBER = Pattern.compile("0?[1-9][0-9]?");

  public record Entry(Well well, Row row, String text) {}

  /**
   * The table's maps; none if it does not start with one. Cells that fit none of them are refused.
   */
  public static List<NameGrid> find(Table table) {
    List<Row> rows = GridLabels.bare(table).rows();
    List<NameGrid> maps = new ArrayList<>();
    String title = "";
    for (int i = 0; i < rows.size() && (i < ROWS_SEARCHED_FOR_HEADER || !maps.isEmpty()); i++) {
      Row header = rows.get(i);
      int letters = i + 1 < rows.size() ? letterColumn(header, rows.get(i + 1)) : -1;
      if (letters < 0) {
        if (!maps.isEmpty() && header.filled().size() > 2) {
          throw table.error(
              header, "this is not a row of a plate map; give it its letter, or remove it.");
        }
        title = String.join(" ", header.filled().stream().map(header::cell).toList());
        continue;
      }
      List<Entry> entries = new ArrayList<>();
      for (; i + 1 < rows.size() && continues(rows, i + 1, header, letters); i++) {
        addRow(table, header, rows.get(i + 1), letters, entries);
      }
      String corner = header.cell(letters);
      maps.add(
          new NameGrid(
              title.isEmpty() || corner.matches(".*[0-9]") ? corner : title, header, entries));
      title = "";
    }
    return maps;
  }

  /** The column of the row letters, if these are a map's header and first row; and otherwise -1. */
  private static int letterColumn(Row header, Row first) {
    int letters = first.filled().get(0);
    int count = 0;
    for (int last = 0; number(header.cell(letters + 1 + count)) > last; count++) {
      last = number(header.cell(letters + 1 + count));
    }
    boolean cornerIsRow = isLetter(header.cell(letters)) || number(header.cell(letters)) > 0;
    return count > 1 && isLetter(first.cell(letters)) && !cornerIsRow ? letters : -1;
  }

  private static int number(String text) {
    return NUMBER.matcher(text).matches() ? Integer.parseInt(text) : 0;
  }

  private static boolean isLetter(String text) {
    return text.length() <= 2
        && CharMatcher.inRange('0', '9').matchesNoneOf(text)
        && Well.parse(text + "1").isPresent();
  }

  /**
   * A row without a letter belongs to the map, and is refused, if it follows at once with cells in
   * the wells.
   */
  private static boolean continues(List<Row> rows, int at, Row header, int letters) {
    Row row = rows.get(at);
    return isLetter(row.cell(letters))
        || (row.line() == rows.get(at - 1).line() + 1
            && row.cell(letters).isEmpty()
            && row.width() > letters
            && !row.cell(letters + 1).equals(header.cell(letters + 1)));
  }

  private static void addRow(Table table, Row header, Row row, int letters, List<Entry> entries) {
    String letter = row.cell(letters);
    for (int column : row.filled()) {
      Optional<Well> well = Well.parse(letter + number(header.cell(column)));
      if (column > letters && well.isPresent()) {
        entries.add(new Entry(well.get(), row, row.cell(column)));
      } else if (!row.cell(column).equals(letter)) {
        throw table.error(
            row,
            "%s stands in no well of the plate map; put each plate under the last, with a letter"
                + " for each row and a number for each column.",
            Texts.quote(row.cell(column)));
      }
    }
  }

  /** Each map's plate: its title if all have different ones, and otherwise its number. */
  public static List<String> plateNames(List<NameGrid> maps) {
    List<String> titles =
        maps.stream()
            .map(map -> map.title().replaceFirst("(?i)^(plate|barcode)( name| id)? ?[:=] *", ""))
            .toList();
    return !titles.contains("")
            && titles.stream().map(Texts::fold).distinct().count() == maps.size()
        ? titles
        : IntStream.rangeClosed(1, maps.size()).mapToObj(i -> "plate " + i).toList();
  }

  /** Whether most of its cells are numbers, as readings and concentrations are. */
  public boolean holdsNumbers() {
    return entries.stream().filter(entry -> Numbers.isNumber(entry.text())).count() * 2
        > entries.size();
  }
}
