package org.concgt.internal.table;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A row that holds something.
 *
 * @param line its line in a text file, or its row in a sheet, from 1
 * @param cells its texts, without the spaces around them
 */
public record Row(int line, List<String> cells) {
  private static final CharMatcher RULE = CharMatcher.anyOf("_=-─═");
  private static final CharMatcher RULE_OR_GAP = RULE.or(CharMatcher.anyOf(" \t+:|"));
  private static final Pattern UNIT =
      Pattern.compile("\\(\\D*\\)|\\[\\D*]|%|-|([munpkµμ]?[gLlMm]|R[FL]U|AU|OD)(/\\p{L}{1,4})?");
  private static final int SHORTEST_RULE = 8;

  public Row {
    cells = List.copyOf(cells);
  }

  /** The text in a column, from 0; empty outside the row. */
  public String cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  /** The same row with this text in a column. */
  public Row with(int column, String text) {
    List<String> changed = new ArrayList<>(cells);
    changed.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
    changed.set(column, text);
    return new Row(line, changed);
  }

  /** The columns that hold something. */
  public List<Integer> filled() {
    List<Integer> filled = new ArrayList<>(cells.size());
    for (int i = 0; i < cells.size(); i++) {
      if (!cells.get(i).isEmpty()) {
        filled.add(i);
      }
    }
    return filled;
  }

  /** The number of columns up to the last that holds something. */
  public int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  /**
   * The columns that match the first of these heads, then those that match the second, and so on.
   */
  public List<Integer> find(Pattern... heads) {
    return Stream.of(heads).flatMap(head -> find(head).stream()).toList();
  }

  /** The columns whose text, as {@link Texts#words}, matches. */
  public List<Integer> find(Pattern head) {
    return filled().stream().filter(i -> head.matcher(Texts.words(cell(i))).matches()).toList();
  }

  /** Whether it is only a line that was drawn. Dashes in a row of cells may be values. */
  public boolean isRule() {
    return cells.stream().allMatch(RULE_OR_GAP::matchesAllOf)
        && (cells.stream().anyMatch(cell -> cell.contains("__") || cell.contains("=="))
            || cells.stream().anyMatch(Row::isRule));
  }

  static boolean isRule(String text) {
    return text.length() >= SHORTEST_RULE
        && RULE_OR_GAP.matchesAllOf(text)
        && RULE.countIn(text) * 2 > text.length()
        && !text.contains("- - ");
  }

  /** Whether a text is a unit, or anything in brackets that could be one. */
  public static boolean isUnit(String text) {
    return UNIT.matcher(text).matches();
  }

  /** Whether all its cells are units, such as (µL) or mM, as in a second row of heads. */
  public boolean holdsOnlyUnits() {
    return cells.stream().allMatch(cell -> cell.isEmpty() || isUnit(cell));
  }
}
