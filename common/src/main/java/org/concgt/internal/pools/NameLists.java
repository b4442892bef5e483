package org.concgt.internal.pools;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;

/** Cells that list several names, such as {@code [a, b]}, {@code a; b} and {@code S1 S2}. */
public record NameLists(String separator) {
  private static final CharMatcher OPENING = CharMatcher.anyOf("[({");
  private static final CharMatcher CLOSING = CharMatcher.anyOf("])}");
  private static final CharMatcher AROUND_NAME =
      CharMatcher.whitespace().or(CharMatcher.anyOf("'\""));
  private static final Pattern SPACED = Pattern.compile("([^0-9 ]*+)[0-9]++ ++\\1[0-9].*");

  /** Best first, since a name may hold a later one. */
  private static final List<String> SEPARATORS = List.of(";", "|", ",", "\n", " + ", "+");

  /** How to split these cells, if a tenth of them are lists. */
  public static Optional<NameLists> of(List<String> cells) {
    Predicate<Predicate<String>> usual =
        form -> cells.stream().filter(form).count() * 10 >= Math.max(1, cells.size());
    for (String separator : SEPARATORS) {
      if (usual.test(
          cell -> cell.indexOf(separator) > 0 && !cell.matches("[0-9.,]+[eE]\\+[0-9]+"))) {
        return Optional.of(new NameLists(separator));
      }
    }
    boolean spaced = usual.test(cell -> isBracketed(cell) || SPACED.matcher(cell).matches());
    return spaced ? Optional.of(new NameLists(" ")) : Optional.empty();
  }

  public static boolean isBracketed(String cell) {
    return (cell.length() > 1
            && OPENING.matches(cell.charAt(0))
            && CLOSING.indexIn(cell) == cell.length() - 1)
        || (cell.startsWith("[") && cell.endsWith("]"));
  }

  public List<String> split(String cell) {
    return Splitter.on(separator)
        .trimResults(AROUND_NAME)
        .omitEmptyStrings()
        .splitToList(isBracketed(cell) ? cell.substring(1, cell.length() - 1) : cell);
  }

  /**
   * The table with each list in brackets as one cell, where its commas were taken for delimiters.
   */
  public static Table rejoined(Table table) {
    return table.top(50).stream().flatMap(row -> row.cells().stream()).anyMatch(NameLists::opens)
        ? table.withRows(table.rows().stream().map(NameLists::rejoined).toList())
        : table;
  }

  private static boolean opens(String cell) {
    return cell.startsWith("[") && !cell.contains("]");
  }

  private static Row rejoined(Row row) {
    List<String> cells = new ArrayList<>();
    for (int from = 0; from < row.cells().size(); ) {
      int to = from;
      while (opens(row.cell(from)) && to < row.cells().size() - 1 && !row.cell(to).endsWith("]")) {
        to++;
      }
      cells.add(String.join(",", row.cells().subList(from, to + 1)));
      from = to + 1;
    }
    return new Row(row.line(), cells);
  }
}
