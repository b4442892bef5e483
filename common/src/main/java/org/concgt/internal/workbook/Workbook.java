package org.concgt.internal.workbook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A workbook's sheets, which are read only when they are asked for. Formulas are never run. */
public interface Workbook extends Closeable {
  /** Takes a sheet's cells. Rows and columns count from 0. */
  interface CellSink {
    void put(int column, String text);

    void endRow(int row, boolean hidden);

    /** Tells of cells that are merged, after their rows have ended. */
    void merged(int firstRow, int lastRow, int column);

    /** What to throw for a formula that has no saved value. */
    RuntimeException unsavedFormula(int row, int column);
  }

  /** The kinds of file, which their first bytes tell apart. */
  enum Format {
    ZIPPED("PK\3\4"),
    BINARY("\320\317\21\340"),
    EARLY("\t[\\x00\\x02\\x04][\\x04\\x06]\\x00"),
    XML("(\357\273\277)?\\s*<.*Workbook\\s[^>]*urn:schemas-microsoft-com:office:spreadsheet");

    private static final int BYTES_SEARCHED = 1024;
    private final Pattern start;

    Format(String start) {
      this.start = Pattern.compile(start, Pattern.DOTALL);
    }

    /** Empty for a file that is no workbook. */
    public static Optional<Format> of(byte[] bytes) {
      String first = new String(bytes, 0, Math.min(bytes.length, BYTES_SEARCHED), ISO_8859_1);
      return Stream.of(values()).filter(each -> each.start.matcher(first).lookingAt()).findFirst();
    }
  }

  /**
   * Opens a workbook.
   *
   * @param asShown whether numbers follow their cells' formats, as names must; otherwise they keep
   *     all digits
   * @param memory told the bytes that the workbook takes as it is opened
   */
  static Workbook open(Path file, byte[] bytes, Format format, boolean asShown, LongConsumer memory)
      throws IOException {
    // Without a logging back end, POI's logging front end complains on the console.
    System.getProperties()
        .putIfAbsent("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
    System.getProperties().putIfAbsent("org.apache.logging.log4j.simplelog.level", "OFF");
    return switch (format) {
      case BINARY -> new BinaryWorkbook(bytes, asShown, memory);
      case EARLY -> new EarlyWorkbook(bytes);
      case XML -> new XmlWorkbook(bytes, asShown);
      case ZIPPED -> {
        ZipGuard.check(file, bytes);
        yield new ZippedWorkbook(bytes, asShown, memory);
      }
    };
  }

  /** What a sheet is called, and whether its user can see it. */
  record Tab(String name, boolean hidden) {}

  List<Tab> tabs();

  void read(Tab tab, CellSink cells) throws IOException;
}
