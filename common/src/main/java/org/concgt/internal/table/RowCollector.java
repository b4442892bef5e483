package org.concgt.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.concgt.internal.message.Advice;
import org.concgt.lab.TableOptions;
import org.concgt.model.InputException;
import org.concgt.model.Items;

/**
 * Collects the rows of one file's tables, within the limits. It also keeps count of their memory,
 * since a heap that is nearly full makes Java crawl for minutes before it gives up.
 */
final class RowCollector {
  private static final int MAX_ROWS = 4_000_000;
  private static final int MAX_CELLS = 16_000_000;

  /** The titles and heads that a table may have beside its items. */
  private static final int SPARE_ROWS = 1000;

  /** The rest is for what is made of the rows. */
  private static final double SHARE_OF_HEAP = 0.6;

  private static final int BYTES_PER_ROW = 56;

  /** Such a row has an array of its own, and becomes a place or a reading besides. */
  private static final int BYTES_PER_WIDE_ROW = 160;

  private static final int BYTES_PER_TEXT = 44;

  private final Path file;
  private final Purpose purpose;
  private final TableOptions options;

  /** Texts by their hashes. Most cells repeat one that came shortly before, and can share it. */
  private final String[] recent = new String[1 << 12];

  private List<Row> rows = new ArrayList<>();
  private BitSet padded = new BitSet();
  private int cellCount;
  private long room = (long) (SHARE_OF_HEAP * Runtime.getRuntime().maxMemory());

  /** Memory of texts that was counted before they came as cells. */
  private long paidAhead;

  RowCollector(Path file, Purpose purpose, TableOptions options) {
    this.options = options;
    this.file = file;
    this.purpose = purpose;
  }

  void add(int line, Iterable<String> texts) {
    List<String> cells = new ArrayList<>();
    boolean filled = false;
    for (String text : texts) {
      if (++cellCount > MAX_CELLS) {
        throw tooLong();
      }
      String cell = shared(Texts.SPACE.trimFrom(text));
      cells.add(cell);
      filled |= !cell.isEmpty();
    }
    if (filled) {
      checkRows(rows.size() + 1);
      spend(
          (cells.size() > 1 ? BYTES_PER_WIDE_ROW : BYTES_PER_ROW)
              + (long) Integer.BYTES * cells.size());
      rows.add(new Row(line, cells));
    } else if (cells.size() > 1) {
      padded.set(line);
    }
  }

  /**
   * Repeats a merged cell in the rows that it spans. Among values a grid's letter is not repeated,
   * since it stands before its row's first read.
   */
  void fillDown(int firstLine, int lastLine, int column) {
    int at =
        Collections.binarySearch(
            rows, new Row(firstLine, List.of()), Comparator.comparingInt(Row::line));
    String text = at < 0 ? "" : rows.get(at).cell(column);
    if (text.isEmpty()
        || (purpose == Purpose.VALUES && text.matches("[A-Za-z]|A[A-F]|[A-H][a-d]"))) {
      return;
    }
    while (++at < rows.size()
        && rows.get(at).line() <= lastLine
        && rows.get(at).cell(column).isEmpty()) {
      spend((long) Integer.BYTES * Math.max(0, column - rows.get(at).cells().size()));
      rows.set(at, rows.get(at).with(column, text));
    }
  }

  private String shared(String text) {
    int slot = text.hashCode() & (recent.length - 1);
    if (!text.equals(recent[slot])) {
      recent[slot] = text;
      long covered = Math.min(paidAhead, BYTES_PER_TEXT + text.length());
      paidAhead -= covered;
      spend(BYTES_PER_TEXT + text.length() - covered);
    }
    return recent[slot];
  }

  /** Counts the memory of texts that will come as cells later. */
  void spendAhead(long bytes) {
    spend(bytes);
    paidAhead += bytes;
  }

  /** Refuses a table of this many rows if that is too many. */
  void checkRows(long count) {
    if (purpose == Purpose.ITEMS && count > Items.MAX_NAMED + SPARE_ROWS) {
      throw new InputException(
          "%s has more than %,d items; give fewer names, %s.",
          file, Items.MAX_NAMED, Advice.OR_A_NUMBER_OF_ITEMS.with());
    }
    if (count > MAX_ROWS) {
      throw tooLong();
    }
  }

  private InputException tooLong() {
    return new InputException(
        "%s has more than %,d rows or %,d cells; save only the table that is needed.",
        file, MAX_ROWS, MAX_CELLS);
  }

  /** Counts memory that stays in use while the file is read. */
  void spend(long bytes) {
    room -= bytes;
    if (room < 0) {
      throw new InputException(
          "%s is too large for the %,d MB of memory that Java has; save only the table that is"
              + " needed, or allow more, for example with JAVA_OPTS=-Xmx8g.",
          file, Runtime.getRuntime().maxMemory() >> 20);
    }
  }

  /** The rows so far as a table. Later rows start another. */
  Table finish(String sheet, char delimiter) {
    Table table = new Table(file, sheet, delimiter, rows, padded, options);
    rows = new ArrayList<>();
    padded = new BitSet();
    return table;
  }
}
