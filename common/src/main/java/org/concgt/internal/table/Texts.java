package org.concgt.internal.table;

import com.google.common.base.CharMatcher;
import com.google.common.primitives.Doubles;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How typed texts are compared, and shown in messages. */
public final class Texts {
  static final CharMatcher SPACE =
      CharMatcher.whitespace().or(CharMatcher.anyOf("\u200B\u200E\u200F\u2060\uFEFF"));

  /** Cyrillic and Greek letters, and the Latin ones that they or their capitals look like. */
  private static final String FOREIGN = "авекмнорстухіѕκορτχ";

  private static final String LATIN = "abekmhopctyxiskoptx";
  private static final int LONGEST_QUOTE = 60;
  private static final int MOST_LISTED = 12;

  /** A text without regard to letter case, spacing or how its accents are composed. */
  public static String fold(String text) {
    if (isFolded(text)) {
      return text;
    }
    return Normalizer.normalize(SPACE.trimAndCollapseFrom(text, ' '), Normalizer.Form.NFC)
        .toLowerCase(Locale.ROOT);
  }

  /** Most cells are, and a file has millions. */
  private static boolean isFolded(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c <= ' ' || c > '~' || (c >= 'A' && c <= 'Z')) {
        return false;
      }
    }
    return true;
  }

  /** A folded text in which letters that look alike are the same, as in a Cyrillic "Ct". */
  public static String look(String text) {
    if (CharMatcher.ascii().matchesAllOf(text)) {
      return fold(text);
    }
    char[] letters = fold(Normalizer.normalize(text, Normalizer.Form.NFKC)).toCharArray();
    for (int i = 0; i < letters.length; i++) {
      int foreign = FOREIGN.indexOf(letters[i]);
      letters[i] = foreign < 0 ? letters[i] : LATIN.charAt(foreign);
    }
    return new String(letters);
  }

  /** The {@link #look} without punctuation: {@code Sample_ID:} gives {@code sample id}. */
  public static String words(String text) {
    String look = look(text);
    StringBuilder words = new StringBuilder(look.length());
    boolean apart = false;
    for (int i = 0; i < look.length(); i++) {
      char c = look.charAt(i);
      boolean kept = Character.isLetterOrDigit(c) || Character.isSurrogate(c);
      if (kept) {
        words.append(apart && !words.isEmpty() ? " " : "").append(c);
      }
      apart = !kept;
    }
    return words.toString();
  }

  /** Whether two cells say the same, as "n.d." and "N.D." do, or 0 and 0.00. */
  static boolean areSameValue(String one, String other) {
    Double number = Doubles.tryParse(one.replace(',', '.'));
    return fold(one).equals(fold(other))
        || (Numbers.isNumber(other)
            && number != null
            && number.equals(Doubles.tryParse(other.replace(',', '.'))));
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

  /** The different texts that are not empty, with commas between them. */
  public static String joinFilled(String... texts) {
    return Stream.of(texts)
        .filter(text -> !text.isEmpty())
        .distinct()
        .collect(Collectors.joining(", "));
  }
}
