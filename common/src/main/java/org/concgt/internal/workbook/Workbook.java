package org.concgt.internal.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.LongConsumer;

/** A workbook's sheets, which are read only when they are asked for. Formulas are never run. */
public interface Workbook extends Closeable {
  /** Takes a sheet's cells. Rows and columns count from 0. */
  interface CellSink {
    void put(int column, String text);

    void endRow(int row, boolean hidden);

    /** What to throw for a formula that has no saved value. */
    RuntimeException unsavedFormula(int row, int column);
  }

  /**
   * Opens a workbook.
   *
   * @param asShown whether numbers follow their cells' formats, as names must; otherwise they keep
   *     all digits
   * @param memory told the bytes that the workbook takes as it is opened
   */
  static Workbook open(
      Path file, byte[] bytes, boolean zipped, boolean asShown, LongConsumer memory)
      throws IOException {
    // Without a logging back end, POI's logging front end complains on the console.
    System.getProperties()
        .putIfAbsent("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
    System.getProperties().putIfAbsent("org.apache.logging.log4j.simplelog.level", "OFF");
    if (!zipped) {
      return new BinaryWorkbook(bytes, asShown, memory);
    }
    ZipGuard.check(file, bytes);
    return new ZippedWorkbook(bytes, asShown, memory);
  }

  /** What a sheet is called, and whether its user can see it. */
  record Tab(String name, boolean hidden) {}

  List<Tab> tabs();

  void read(Tab tab, CellSink cells) throws IOException;
}
