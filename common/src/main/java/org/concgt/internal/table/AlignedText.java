package org.concgt.internal.table;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Splits lines whose columns are aligned by spaces. Where the gaps between the columns run through
 * all lines of a paragraph, a cell may be empty or hold several words. Elsewhere every word is a
 * cell.
 */
final class AlignedText {
  private static final Splitter WORDS = Splitter.on(Texts.SPACE).omitEmptyStrings();
  private static final Pattern COLUMN_NUMBERS =
      Pattern.compile("\\s*+(?:\\D\\S*+\\s++)?0?1\\s++0?2\\s++0?3(?:\\s++[0-9]++)*+\\s*+");
  private static final Pattern SEVERAL_CELLS = Pattern.compile("  |[0-9] [-+]?[0-9]");
  private static final Pattern ROW_LETTER = Pattern.compile("[A-Za-z]{1,2}[0-9]{0,2}");

  private record Line(int number, String text) {}

  static Table split(Iterable<String> lines, RowCollector rows) {
    List<Line> paragraph = new ArrayList<>();
    int number = 0;
    for (String text : lines) {
      number++;
      String stripped = text.strip();
      // A header may stand apart from its rows.
      if (Row.isRule(stripped) || (stripped.isEmpty() && paragraph.size() < 2)) {
        continue;
      }
      boolean aligned =
          !stripped.contains("\t")
              && (stripped.contains("  ") || ROW_LETTER.matcher(stripped).matches());
      if (!aligned || COLUMN_NUMBERS.matcher(text).matches()) {
        add(paragraph, rows);
        paragraph.clear();
      }
      if (aligned) {
        paragraph.add(new Line(number, text));
      } else {
        rows.add(number, WORDS.split(text));
      }
    }
    add(paragraph, rows);
    return rows.finish("", ' ');
  }

  /** A title may have come into the paragraph before its header. */
  private static void add(List<Line> paragraph, RowCollector rows) {
    for (int start = 0; start < paragraph.size(); start++) {
      List<Line> rest = paragraph.subList(start, paragraph.size());
      List<List<String>> cells = start < 3 && rest.size() > 1 ? byGaps(rest) : List.of();
      for (int i = 0; i < cells.size(); i++) {
        rows.add(rest.get(i).number(), cells.get(i));
      }
      if (!cells.isEmpty()) {
        return;
      }
      rows.add(rest.get(0).number(), WORDS.split(rest.get(0).text()));
    }
  }

  /**
   * The cells of each line; none unless the first line has a head for all columns but the first.
   */
  private static List<List<String>> byGaps(List<Line> lines) {
    BitSet inked = new BitSet();
    for (Line line : lines) {
      String text = line.text();
      for (int i = 0; i < text.length(); i++) {
        boolean betweenWords =
            i > 0
                && i + 1 < text.length()
                && Character.isLetter(text.charAt(i - 1))
                && Character.isLetter(text.charAt(i + 1))
                && line.equals(lines.get(0));
        if (text.charAt(i) != ' ' || betweenWords) {
          inked.set(i);
        }
      }
    }
    List<List<String>> all = new ArrayList<>();
    for (Line line : lines) {
      String text = line.text();
      List<String> cells = new ArrayList<>();
      for (int from = inked.nextSetBit(0);
          from >= 0;
          from = inked.nextSetBit(inked.nextClearBit(from))) {
        cells.add(
            text.substring(
                    Math.min(from, text.length()),
                    Math.min(inked.nextClearBit(from), text.length()))
                .strip());
      }
      if (cells.stream().anyMatch(cell -> SEVERAL_CELLS.matcher(cell).find())
          || (all.isEmpty() && cells.stream().skip(1).anyMatch(String::isEmpty))) {
        return List.of();
      }
      all.add(cells);
    }
    return all;
  }
}
