package org.concgt.internal.workbook;

import com.google.common.collect.Streams;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.apache.poi.hssf.record.RecalcIdRecord;
import org.apache.poi.hssf.usermodel.HSSFSheet;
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
    HSSFSheet sheet = workbook.getSheet(tab.name());
    List<Cell> formulas =
        Streams.stream(sheet)
            .flatMap(Streams::stream)
            .filter(cell -> cell.getCellType() == CellType.FORMULA)
            .toList();
    // A program that cannot calculate leaves out that record, and gives every formula no text or 0.
    if (!formulas.isEmpty()
        && workbook.getInternalWorkbook().findFirstRecordBySid(RecalcIdRecord.sid) == null
        && formulas.stream().allMatch(BinaryWorkbook::isBlank)) {
      throw cells.unsavedFormula(formulas.get(0).getRowIndex(), formulas.get(0).getColumnIndex());
    }
    for (var row : sheet) {
      row.forEach(cell -> cells.put(cell.getColumnIndex(), text(cell)));
      cells.endRow(row.getRowNum(), row.getZeroHeight());
    }
    sheet
        .getMergedRegions()
        .forEach(
            range -> cells.merged(range.getFirstRow(), range.getLastRow(), range.getFirstColumn()));
  }

  private static boolean isBlank(Cell formula) {
    CellType type = formula.getCachedFormulaResultType();
    return type == CellType.STRING
        ? formula.getStringCellValue().isEmpty()
        : type == CellType.NUMERIC && formula.getNumericCellValue() == 0;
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
