package org.concgt.decoder.internal.intake.wells;

import java.util.regex.Pattern;
import org.concgt.internal.table.Numbers;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Texts;

/** Rows between the wells that sum up others, such as a mean. */
public final class SummaryRows {
  private static final Pattern SUMMARY =
      Pattern.compile(
          "((group|row|column|plate) )?(average|avg|mean|median|mittelwert|moyenne|s ?d|st"
              + " ?d(ev)?|std dev|standard deviation|sem|cv|rsd|sum|totals?|min(imum)?|max(imum)?)("
              + " [0-9a-z]{1,3})?");
  private static final int CELLS_SEARCHED = 8;

  public static boolean isSummary(Row row) {
    return row.cells().stream()
        .limit(CELLS_SEARCHED)
        .filter(cell -> cell.length() > 1 && !Numbers.isNumber(cell))
        .anyMatch(cell -> SUMMARY.matcher(Texts.words(cell)).matches());
  }
}
