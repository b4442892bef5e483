package org.concgt.internal.workbook;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.poi.hssf.util.RKUtil;
import org.apache.poi.ss.usermodel.FormulaError;

/**
 * The single sheet of Excel 2 to 4, which is so simple that instruments still write it. It is a run
 * of records, each with its type and its length.
 */
record EarlyWorkbook(ByteBuffer bytes) implements Workbook {
  private static final NumberFormats DIGITS = new NumberFormats(false, false);

  // The types of Excel 2. Later versions have a higher byte besides. 0x03 is a number.
  private static final int INTEGER = 0x02;

  private static final int LABEL = 0x04;
  private static final int BOOLEAN_OR_ERROR = 0x05;
  private static final int FORMULA = 0x06;
  private static final int END = 0x0A;
  private static final int SHORT_NUMBER = 0x7E;

  EarlyWorkbook(byte[] bytes) {
    this(ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN));
  }

  @Override
  public List<Tab> tabs() {
    return List.of(new Tab("Sheet1", false));
  }

  @Override
  public void read(Tab tab, CellSink cells) {
    // The cells may come in any order.
    Map<Integer, Map<Integer, String>> rows = new TreeMap<>();
    for (int at = 0; bytes.getChar(at) != END; at += 4 + bytes.getChar(at + 2)) {
      int type = bytes.getChar(at) & 0xFF;
      if ((type >= INTEGER && type <= FORMULA) || type == SHORT_NUMBER) {
        int row = bytes.getChar(at + 4);
        int column = bytes.getChar(at + 6);
        boolean first = bytes.get(at + 1) == 0;
        int value = at + (first ? 11 : 10);
        // Only a number is saved in the formula's own record.
        if (type == FORMULA && bytes.getShort(value + 6) == -1) {
          throw cells.unsavedFormula(row, column);
        }
        rows.computeIfAbsent(row, key -> new HashMap<>()).put(column, text(type, value, first));
      }
    }
    rows.forEach(
        (row, texts) -> {
          texts.forEach(cells::put);
          cells.endRow(row, false);
        });
  }

  private String text(int type, int at, boolean first) {
    return switch (type) {
      case INTEGER -> Integer.toString(bytes.getChar(at));
      case LABEL ->
          Charset.forName("windows-1252")
              .decode(
                  bytes.slice(
                      at + (first ? 1 : 2), first ? bytes.get(at) & 0xFF : bytes.getChar(at)))
              .toString();
      case BOOLEAN_OR_ERROR ->
          bytes.get(at + 1) != 0
              ? FormulaError.forInt(bytes.get(at)).getString()
              : bytes.get(at) == 0 ? "FALSE" : "TRUE";
      case SHORT_NUMBER -> DIGITS.text(RKUtil.decodeNumber(bytes.getInt(at)), 0, null);
      default -> DIGITS.text(bytes.getDouble(at), 0, null);
    };
  }

  @Override
  public void close() {}
}
