package org.concgt.internal.output;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Writes CSV with line feeds. A text that a spreadsheet would run as a formula gets an apostrophe
 * in front, and so does a text that starts with one, which makes the guard reversible.
 */
public record CsvWriter(Appendable out) {
  private static final String GUARDED = "=+-@\t\r\n'";
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;\"\t\r\n]|^\\s|\\s$");

  public void row(String... texts) throws IOException {
    for (int i = 0; i < texts.length; i++) {
      out.append(i == 0 ? "" : ",").append(cell(texts[i]));
    }
    out.append('\n');
  }

  /**
   * A text as a cell. Semicolons and tabs are quoted too, since some spreadsheets split on them and
   * would find a formula behind.
   */
  public static String cell(String text) {
    String safe = needsGuard(text.stripLeading()) || needsGuard(text) ? "'" + text : text;
    return NEEDS_QUOTES.matcher(safe).find() ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
  }

  /**
   * What must start a file with these texts for Excel to read it as UTF-8. Plain ASCII needs
   * nothing.
   */
  public static String markFor(Stream<String> texts) {
    return texts.allMatch(CharMatcher.ascii()::matchesAllOf) ? "" : "\uFEFF";
  }

  /** The text that a parsed cell of this writer stands for. */
  public static String unguard(String cell) {
    return cell.startsWith("'")
            && (needsGuard(cell.substring(1)) || needsGuard(cell.substring(1).stripLeading()))
        ? cell.substring(1)
        : cell;
  }

  private static boolean needsGuard(String text) {
    return !text.isEmpty() && GUARDED.indexOf(text.charAt(0)) >= 0;
  }
}
