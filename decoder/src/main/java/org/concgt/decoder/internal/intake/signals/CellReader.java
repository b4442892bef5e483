package org.concgt.decoder.internal.intake.signals;

import com.google.common.collect.Lists;
import com.google.common.collect.Range;
import java.util.List;
import java.util.Optional;
import org.concgt.internal.pools.PoolTable;
import org.concgt.internal.pools.RowStatus;
import org.concgt.internal.table.Numbers;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.Texts;

/** Reads the cells of one column or grid, which share their decimal mark and their unit. */
public final class CellReader {
  /** What stands in place of a cycle that its status denies. */
  public static final String NO_AMPLIFICATION = "No Amp";

  private final Table table;
  private final Numbers numbers;
  private final boolean cycles;
  private final boolean percentages;
  private final Legend legend;
  private final String head;

  /**
   * A reader for these texts.
   *
   * @param cycles whether the file says that they are qPCR cycles
   */
  public CellReader(Table table, List<String> texts, String head, boolean cycles, Legend legend) {
    this.head = head;
    this.table = table;
    this.cycles = cycles;
    this.legend = legend;
    numbers = Numbers.of(table, Lists.transform(texts, CellValue::unbounded), table.options());
    percentages =
        texts.stream()
            .anyMatch(
                text -> Numbers.isPercentage(text) && Numbers.isNumber(CellValue.unbounded(text)));
  }

  /** The reader for a column of a table of pools. */
  public static CellReader of(PoolTable pools, List<PoolTable.Entry> entries, boolean cycles) {
    return new CellReader(
        pools.origin().table(),
        Lists.transform(entries, PoolTable.Entry::value),
        pools.origin().head(),
        cycles,
        Legend.NONE);
  }

  public CellValue read(PoolTable.Entry entry) {
    return read(entry.row(), entry.value(), entry.status());
  }

  /** A cell with its number, if any, in plain form. What the user and its status say goes first. */
  public CellValue read(Row row, String cell, RowStatus status) {
    boolean silent =
        cycles && status.kind() == RowStatus.Kind.NO_AMPLIFICATION && Numbers.isNumber(cell);
    String meant = silent ? NO_AMPLIFICATION : table.meant(cell);
    boolean omitted = status.kind() == RowStatus.Kind.LOST;
    CellValue value =
        meant.equals(cell)
            ? read(row, cell, omitted)
            : new CellValue(table, row, meant, cycles, percentages, omitted);
    return new CellValue(
        table, row, value.text(), cycles, percentages, value.omitted(), head, status);
  }

  private CellValue read(Row row, String cell, boolean omitted) {
    String digits = CellValue.unbounded(cell);
    Optional<String> number = numbers.plain(row, digits);
    if (number.isEmpty()) {
      return new CellValue(table, row, cell, cycles, percentages, omitted);
    }
    String text =
        digits.length() == cell.length()
            ? number.get()
            : cell.substring(0, cell.length() - digits.length()) + number.get();
    Optional<String> meaning = legend.meaning(text);
    if (meaning.isPresent()) {
      return new CellValue(
          table,
          row,
          meaning.get(),
          cycles,
          percentages,
          omitted || !ValueMeaning.isKnown(meaning.get()));
    }
    if (percentages
        && !Numbers.isPercentage(cell)
        && Range.openClosed(0.0, 1.0).contains(Math.abs(Double.parseDouble(number.get())))) {
      throw table.error(
          row,
          "%s stands among percentages, and may be one or a fraction; write all values with a %%"
              + " sign, or none.",
          Texts.quote(cell));
    }
    return new CellValue(table, row, text, cycles, percentages, omitted);
  }
}
