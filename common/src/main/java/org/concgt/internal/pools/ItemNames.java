package org.concgt.internal.pools;

import com.google.common.base.CharMatcher;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.text.Normalizer;
import java.util.regex.Pattern;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.Texts;

/** What every file that names items must keep to. */
public final class ItemNames {
  private static final CharMatcher CONTROL =
      CharMatcher.javaIsoControl().and(CharMatcher.isNot('\t'));

  private static final Pattern FORMULA_ERROR =
      Pattern.compile("#(N/A|NV|(REF|VALUE|DIV/0|NUM|NULL|SPILL|CALC|BEZUG|WERT)!|NAME\\?)");

  private static final Pattern TOTAL = Pattern.compile("(grand )?totals?|sum|average|mean");

  /** Refuses a name that could not be shown, or passed on, as one line of text. */
  @CanIgnoreReturnValue
  public static String checked(Table table, Row row, String name) {
    if (CONTROL.matchesAnyOf(name)) {
      throw table.error(
          row,
          "the name %s holds a line break or a control character; write it as one line of plain"
              + " text.",
          Texts.quote(name));
    }
    if (name.startsWith("#") && FORMULA_ERROR.matcher(name).matches()) {
      throw table.error(
          row,
          "%s is a spreadsheet's error and no name; correct the formula, or remove the row.",
          Texts.quote(name));
    }
    return name;
  }

  /**
   * The same text for names that differ only as typing errors do: in letter case, spacing or a
   * final period.
   */
  public static String loosely(String name) {
    return CharMatcher.anyOf(". ")
        .trimTrailingFrom(Texts.fold(Normalizer.normalize(name, Normalizer.Form.NFKC)))
        .replace(" ", "");
  }

  /** Whether a row's name says that it is a sum. */
  public static boolean isTotal(String name) {
    return TOTAL.matcher(Texts.words(name)).matches();
  }

  /** The same text for names that nobody could tell apart on a screen. */
  public static String look(String name) {
    return CharMatcher.ascii().matchesAllOf(name)
        ? name
        : Normalizer.normalize(name.replace('\u00A0', ' '), Normalizer.Form.NFC);
  }
}
