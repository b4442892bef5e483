package org.concgt.internal.table;

import com.google.common.base.CharMatcher;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** How typed texts are compared, and shown in messages. */
public final class Texts {
  static final CharMatcher SPACE =
      CharMatcher.whitespace().or(CharMatcher.anyOf("\u200B\u200E\u200F\u2060\uFEFF"));

  private static final Pattern SIGNS = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final int LONGEST_QUOTE = 60;
  private static final int MOST_LISTED = 12;

  private Texts() {}

  /** A text without regard to letter case, spacing or how its accents are composed. */
  public static String fold(String text) {
    return Normalizer.normalize(SPACE.trimAndCollapseFrom(text, ' '), Normalizer.Form.NFC)
        .toLowerCase(Locale.ROOT);
  }

  /** A folded text without punctuation: {@code Sample_ID:} gives {@code sample id}. */
  public static String words(String text) {
    return SIGNS.matcher(fold(text)).replaceAll(" ").strip();
  }

  /** A text in quotes, on one line and cut to a readable length. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return '"' + CharMatcher.javaIsoControl().replaceFrom(shown, ' ') + '"';
  }

  /** The first few texts in quotes, and how many more there are. */
  public static String list(Collection<String> texts) {
    return texts.stream().limit(MOST_LISTED).map(Texts::quote).collect(Collectors.joining(", "))
        + (texts.size() > MOST_LISTED ? " and " + (texts.size() - MOST_LISTED) + " more" : "");
  }
}
