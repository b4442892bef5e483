package org.concgt.internal.workbook;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;

/** An XLS workbook. */
final class BinaryWorkbook implements Workbook {
  /** POI holds the whole workbook as objects, which take about this much for each byte. */
  private static final int MEMORY_PER_BYTE = 10;

  private final HSSFWorkbook workbook;
  private final NumberFormats formats;

  BinaryWorkbook(byte[] bytes, boolean asShown, LongConsumer memory) throws IOException {
    memory.accept((long) MEMORY_PER_BYTE * bytes.length);
    workbook = new HSSFWorkbook(new ByteArrayInputStream(bytes));
    formats = new NumberFormats(asShown, workbook.getInternalWorkbook().isUsing1904DateWindowing());
  }

  @Override
  public List<Tab> tabs() {
    return IntStream.range(0, workbook.getNumberOfSheets())
        .mapToObj(
            i ->
                new Tab(
                    workbook.getSheetName(i),
                    workbook.isSheetHidden(i) || workbook.isSheetVeryHidden(i)))
        .toList();
  }

  @Override
  public void read(Tab tab, CellSink cells) {
    for (var row : workbook.getSheet(tab.name())) {
      row.forEach(cell -> cells.put(cell.getColumnIndex(), text(cell)));
      cells.endRow(row.getRowNum(), row.getZeroHeight());
    }
  }

  private String text(Cell cell) {
    CellType type = cell.getCellType();
    return switch (type == CellType.FORMULA ? cell.getCachedFormulaResultType() : type) {
      case STRING -> cell.getStringCellValue();
      case BOOLEAN -> cell.getBooleanCellValue() ? "TRUE" : "FALSE";
      case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
      case NUMERIC ->
          formats.text(
              cell.getNumericCellValue(),
              cell.getCellStyle().getDataFormat(),
              cell.getCellStyle().getDataFormatString());
      default -> "";
    };
  }

  @Override
  public void close() throws IOException {
    workbook.close();
  }
}
