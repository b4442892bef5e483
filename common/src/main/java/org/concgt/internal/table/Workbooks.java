package org.concgt.internal.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.NumberToTextConverter;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
import org.apache.poi.xssf.model.Styles;
import org.apache.poi.xssf.usermodel.XSSFComment;
import org.concgt.model.InputException;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.XMLFilterImpl;

/** Reads workbooks. Only this class touches POI, which is slow to load. Formulas are never run. */
final class Workbooks {
  private static final int MAX_COLUMNS = 16_384;

  static {
    // Without a logging back end, POI's logging front end complains on the console.
    System.getProperties()
        .putIfAbsent("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
    System.getProperties().putIfAbsent("org.apache.logging.log4j.simplelog.level", "OFF");
  }

  private Workbooks() {}

  static List<Table> read(Path file, byte[] bytes, boolean zipped) {
    try {
      return zipped ? xlsx(file, bytes) : xls(file, bytes);
    } catch (InputException e) {
      throw e;
    } catch (IOException
        | OpenXML4JException
        | SAXException
        | ParserConfigurationException
        | RuntimeException e) {
      throw new InputException(
              "%s is damaged, locked by a password, or not an Excel workbook; save it as CSV or as"
                  + " plain XLSX.",
              file)
          .at(file);
    }
  }

  private static List<Table> xlsx(Path file, byte[] bytes)
      throws IOException, OpenXML4JException, SAXException, ParserConfigurationException {
    OPCPackage parts = OPCPackage.open(new ByteArrayInputStream(bytes));
    try {
      XSSFReader workbook = new XSSFReader(parts);
      ReadOnlySharedStringsTable strings = new ReadOnlySharedStringsTable(parts, false);
      Styles styles = workbook.getStylesTable();
      RowCollector rows = new RowCollector(file);
      List<Table> tables = new ArrayList<>();
      for (XSSFReader.SheetIterator sheets = workbook.getSheetIterator(); sheets.hasNext(); ) {
        try (InputStream sheet = sheets.next()) {
          Cells cells = new Cells(rows);
          cells.setParent(XMLHelper.newXMLReader());
          cells.setContentHandler(
              new XSSFSheetXMLHandler(styles, strings, cells, new Unrounded(), false));
          cells.parse(new InputSource(sheet));
          tables.add(rows.finish(sheets.getSheetName(), '\n'));
        }
      }
      return tables;
    } finally {
      parts.revert();
    }
  }

  private static List<Table> xls(Path file, byte[] bytes) throws IOException {
    try (HSSFWorkbook workbook = new HSSFWorkbook(new ByteArrayInputStream(bytes))) {
      RowCollector rows = new RowCollector(file);
      Cells cells = new Cells(rows);
      Unrounded numbers = new Unrounded();
      List<Table> tables = new ArrayList<>();
      for (Sheet sheet : workbook) {
        for (var row : sheet) {
          cells.startRow(row.getRowNum());
          row.forEach(cell -> cells.put(cell.getColumnIndex(), text(cell, numbers)));
          cells.endRow(row.getRowNum());
        }
        tables.add(rows.finish(sheet.getSheetName(), '\n'));
      }
      return tables;
    }
  }

  private static String text(Cell cell, Unrounded numbers) {
    CellType type = cell.getCellType();
    return switch (type == CellType.FORMULA ? cell.getCachedFormulaResultType() : type) {
      case STRING -> cell.getStringCellValue();
      case BOOLEAN -> cell.getBooleanCellValue() ? "TRUE" : "FALSE";
      case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
      case NUMERIC ->
          numbers.formatRawCellContents(
              cell.getNumericCellValue(),
              cell.getCellStyle().getDataFormat(),
              cell.getCellStyle().getDataFormatString());
      default -> "";
    };
  }

  /** Keeps all of a number's digits. Only dates and leading zeros follow the cell's format. */
  private static final class Unrounded extends DataFormatter {
    Unrounded() {
      super(Locale.US);
    }

    @Override
    public String formatRawCellContents(double value, int index, @Nullable String format) {
      if (format != null
          && (DateUtil.isADateFormat(index, format)
              || (format.matches("00+") && value == Math.rint(value)))) {
        return super.formatRawCellContents(value, index, format);
      }
      return new BigDecimal(NumberToTextConverter.toText(value)).toPlainString();
    }
  }

  /** Puts a sheet's cells into rows. */
  private static final class Cells extends XMLFilterImpl
      implements XSSFSheetXMLHandler.SheetContentsHandler {
    private final RowCollector rows;
    private final List<String> cells = new ArrayList<>();
    private int column;

    Cells(RowCollector rows) {
      this.rows = rows;
    }

    @Override
    public void startElement(String uri, String name, String qualified, Attributes attributes)
        throws SAXException {
      // Cells need not say where they are, and POI passes over the empty ones.
      if (name.equals("c")) {
        String reference = attributes.getValue("r");
        column = reference == null ? column + 1 : new CellReference(reference).getCol();
      }
      super.startElement(uri, name, qualified, attributes);
    }

    @Override
    public void startRow(int row) {
      cells.clear();
      column = -1;
    }

    @Override
    public void cell(
        @Nullable String reference, @Nullable String text, @Nullable XSSFComment comment) {
      put(column, text == null ? "" : text.startsWith("ERROR:#") ? text.substring(6) : text);
    }

    void put(int at, String text) {
      if (!text.isEmpty()) {
        while (cells.size() <= Math.min(at, MAX_COLUMNS)) {
          cells.add("");
        }
        cells.set(at, text);
      }
    }

    @Override
    public void endRow(int row) {
      rows.add(row + 1, cells);
    }
  }
}
