package org.concgt.decoder.internal.intake.signals;

import org.concgt.internal.pools.RowStatus;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.Texts;
import org.concgt.message.Setting;
import org.concgt.model.InputException;

/**
 * A cell's value and where it stands.
 *
 * @param text a number with a decimal point, or the file's word
 * @param cycles whether the file says that it is a qPCR cycle
 * @param percentage whether it is one, with 85 for 85%
 * @param omitted whether the file says to leave it out
 * @param head all that the file calls it
 */
public record CellValue(
    Table table,
    Row row,
    String text,
    boolean cycles,
    boolean percentage,
    boolean omitted,
    String head,
    RowStatus status) {

  public CellValue(
      Table table, Row row, String text, boolean cycles, boolean percentage, boolean omitted) {
    this(table, row, text, cycles, percentage, omitted, "", RowStatus.VALID);
  }

  /** A cell without the sign that makes it a bound. */
  public static String unbounded(String cell) {
    return cell.startsWith("<") || cell.startsWith(">") ? cell.replaceFirst("^[<>]=? ?", "") : cell;
  }

  public ValueMeaning signal(boolean below) {
    return omitted
        ? ValueMeaning.LOST
        : ValueMeaning.of(text, cycles, below).orElseThrow(this::unreadable);
  }

  private InputException unreadable() {
    return table.error(
        row,
        "%s is not a reading; write a number or \"failed\", say what it means, as with %s, or"
            + " choose other values with %s or %s.",
        Texts.quote(text),
        Setting.MEANS.with(text + "=negative"),
        Setting.COLUMN,
        Setting.BLOCK);
  }

  /** An empty well is not shown, unless it stands for no amplification. */
  public boolean isShown() {
    return !text.isEmpty() || cycles;
  }
}
