package org.concgt.decoder.internal.intake.exports;

import com.google.common.base.Splitter;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.concgt.decoder.internal.intake.signals.ValueMeaning;
import org.concgt.decoder.internal.intake.wells.SummaryRows;
import org.concgt.decoder.internal.intake.wells.WellNames;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.table.Numbers;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;

/** The rows of a table that no block has taken. Those that look like data must be named. */
final class Leftovers {

  /** Fewer numbers in a row may be settings. */
  private static final int FEWEST_READINGS = 3;

  private final Table table;
  private final List<? extends Block> blocks;
  private final BitSet taken;
  private final BitSet summaries = new BitSet();
  private final BitSet strange = new BitSet();

  Leftovers(Table table, List<? extends Block> blocks) {
    this.table = table;
    this.blocks = blocks;
    taken = linesOf(blocks);
    classify();
  }

  private static BitSet linesOf(List<? extends Block> blocks) {
    BitSet lines = new BitSet();
    for (Block block : blocks) {
      lines.set(block.top().line());
      block.wells().forEach(cell -> lines.set(cell.row().line()));
    }
    return lines;
  }

  /** The rows of a table that are in none of these blocks. */
  static List<Row> rows(Table table, List<? extends Block> blocks) {
    BitSet taken = linesOf(blocks);
    return table.rows().stream().filter(row -> !taken.get(row.line())).toList();
  }

  List<Row> rows() {
    return rows(table, blocks);
  }

  private void classify() {
    BitSet within = new BitSet();
    blocks.forEach(block -> within.set(block.top().line() + 1, block.end() + 2));
    strange.or(cellsBesideGrids());
    BitSet numeric = new BitSet();
    for (Row row : rows()) {
      List<String> cells =
          row.filled().size() == 1
              ? Splitter.on(' ').omitEmptyStrings().splitToList(row.cell(row.width() - 1))
              : row.filled().stream().map(row::cell).toList();
      long readings = cells.stream().filter(ValueMeaning::isReading).count();
      boolean dense = readings >= FEWEST_READINGS && readings * 2 > cells.size();
      boolean adjoins =
          within.get(row.line())
              && readings > 0
              && (row.filled().size() > 1
                  || dense
                  || (taken.get(row.line() - 1) && taken.get(row.line() + 1)));
      within.set(row.line() + 1, within.get(row.line() + 1) || adjoins);
      if (adjoins && SummaryRows.isSummary(row)) {
        summaries.set(row.line());
      } else if ((adjoins && !cells.get(0).endsWith(":"))
          || (dense && WellNames.isRow(cells.get(0)))
          || (readings > 0
              && row.filled().size() > 1
              && cells.stream().anyMatch(cell -> WellNames.parse(cell).isPresent())
              && !cells.get(0).contains(" "))) {
        strange.set(row.line());
      }
      numeric.set(row.line(), dense && !summaries.get(row.line()));
    }
    numeric.stream()
        .filter(line -> numeric.get(line - 1) || numeric.get(line + 1))
        .forEach(strange::set);
  }

  boolean holdNumbers() {
    return !strange.isEmpty();
  }

  List<String> notes() {
    Remarks notes = new Remarks();
    if (!summaries.isEmpty()) {
      notes.add("Passed over as averages or other summaries: " + table.places(summaries) + ".");
    }
    if (!strange.isEmpty()) {
      notes.add(
          "Not understood, and so not read: numbers on "
              + table.places(strange)
              + ". Check that they are not the readings you want.");
    }
    return notes;
  }

  /**
   * The lines with numbers to the right of a grid's start that stand in no well and are not its
   * label.
   */
  private BitSet cellsBesideGrids() {
    Map<Integer, BitSet> used = new HashMap<>();
    Map<Integer, Row> rows = new HashMap<>();
    Set<String> labels = new HashSet<>();
    for (Block block : blocks) {
      if (block instanceof Grid && !block.holdsNames()) {
        labels.add(block.label());
        for (Block.Cell cell : block.wells()) {
          used.computeIfAbsent(
                  cell.row().line(),
                  line -> {
                    rows.put(line, cell.row());
                    return new BitSet();
                  })
              .set(cell.column());
        }
      }
    }
    BitSet lines = new BitSet();
    used.forEach(
        (line, columns) -> {
          Row row = Objects.requireNonNull(rows.get(line));
          IntStream free =
              IntStream.range(columns.nextSetBit(0), row.width()).filter(at -> !columns.get(at));
          Predicate<String> stray = cell -> Numbers.isNumber(cell) && !labels.contains(cell);
          lines.set(line, free.mapToObj(row::cell).anyMatch(stray));
        });
    return lines;
  }
}
