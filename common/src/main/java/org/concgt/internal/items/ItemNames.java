package org.concgt.internal.items;

import com.google.common.base.CharMatcher;
import java.text.Normalizer;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.Texts;

/** What every file that names items must keep to. */
public final class ItemNames {
  private static final CharMatcher CONTROL =
      CharMatcher.javaIsoControl().and(CharMatcher.isNot('\t'));

  private ItemNames() {}

  /** Refuses a name that could not be shown, or passed on, as one line of text. */
  public static String checked(Table table, Row row, String name) {
    if (CONTROL.matchesAnyOf(name)) {
      throw table.error(
          row,
          "the name %s holds a line break or a control character; write it as one line of plain"
              + " text.",
          Texts.quote(name));
    }
    return name;
  }

  /** The same text for names that nobody could tell apart on a screen. */
  public static String look(String name) {
    return CharMatcher.ascii().matchesAllOf(name)
        ? name
        : Normalizer.normalize(name.replace('\u00A0', ' '), Normalizer.Form.NFC);
  }
}
