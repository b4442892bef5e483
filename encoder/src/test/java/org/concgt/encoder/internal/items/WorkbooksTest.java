package org.concgt.encoder.internal.items;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.concgt.lab.TableOptions.DEFAULT;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.table.Purpose;
import org.concgt.internal.table.TableFile;
import org.concgt.model.Items;
import org.concgt.model.Location;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbooksTest {
  @TempDir Path folder;
  private final Remarks notes = new Remarks();

  private Path save(Workbook book) throws IOException {
    Path file = folder.resolve("book.xlsx");
    try (book;
        OutputStream out = Files.newOutputStream(file)) {
      book.write(out);
    }
    return file;
  }

  private static Sheet list(Workbook book, String name, String... cells) {
    Sheet sheet = book.createSheet(name);
    for (int i = 0; i < cells.length; i++) {
      sheet.createRow(i).createCell(0).setCellValue(cells[i]);
    }
    return sheet;
  }

  private static void addNumber(Sheet sheet, double value, String format) {
    CellStyle style = sheet.getWorkbook().createCellStyle();
    style.setDataFormat(sheet.getWorkbook().createDataFormat().getFormat(format));
    Cell cell = sheet.createRow(sheet.getLastRowNum() + 1).createCell(0);
    cell.setCellStyle(style);
    cell.setCellValue(value);
  }

  private static List<String> cells(Path file, Purpose purpose) {
    return TableFile.read(file, DEFAULT, purpose).tables().get(0).rows().stream()
        .map(row -> row.cell(0))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void namesAreAsShownAndReadingsKeepTheirDigits(boolean zipped) throws IOException {
    Workbook book = WorkbookFactory.create(zipped);
    Sheet sheet = list(book, "Data");
    addNumber(sheet, 42, "\"LIG-\"000");
    addNumber(sheet, 1.1, "0.00");
    addNumber(sheet, 0.8549, "0%");
    addNumber(sheet, 2.25, "0.0 \"ng\"");
    addNumber(sheet, 5012345678900.0, "General");
    Path file = save(book);
    assertThat(cells(file, Purpose.ITEMS))
        .containsExactly("LIG-042", "1.10", "85%", "2.3 ng", "5012345678900");
    assertThat(cells(file, Purpose.VALUES))
        .containsExactly("LIG-042", "1.1", "85.49%", "2.25", "5012345678900");
  }

  @Test
  void datesMayCountFrom1904() throws IOException {
    XSSFWorkbook book = new XSSFWorkbook();
    book.getCTWorkbook().getWorkbookPr().setDate1904(true);
    addNumber(list(book, "Data"), 366, "yyyy-mm-dd");
    assertThat(cells(save(book), Purpose.ITEMS)).containsExactly("1905-01-01");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void hiddenSheetsArePassedOverAndHiddenRowsAreNamed(boolean zipped) throws IOException {
    Workbook book = WorkbookFactory.create(zipped);
    list(book, "Draft", "sample", "old");
    list(book, "Final", "sample", "a", "b").getRow(2).setZeroHeight(true);
    list(book, "Notes", "Thawed once in May", "Ask before you use them", "Keep them on ice");
    book.setSheetHidden(0, true);
    Path file = save(book);
    assertThat(ItemsFile.read(file, DEFAULT, notes)).isEqualTo(Items.named(List.of("a", "b")));
    assertThat(String.join(" ", notes))
        .contains("sheet \"Final\"", "passed over: \"Draft\"", "sheet Final, row 3");
    assertThat(ItemsFile.read(file, DEFAULT.withSheet("draft"), notes).name(0)).isEqualTo("old");
  }

  @Test
  void asksWhenTwoSheetsCouldHoldTheItems() throws IOException {
    Workbook book = new XSSFWorkbook();
    list(book, "Mutants", "m1", "m2", "m3");
    Sheet people = list(book, "People", "name", "Ada");
    people.getRow(0).createCell(1).setCellValue("room");
    Path file = save(book);
    assertThatThrownBy(() -> ItemsFile.read(file, DEFAULT, notes))
        .hasMessageContaining("\"Mutants\", \"People\"; choose one with `sheet`");
  }

  @Test
  void aFormulaNeedsItsSavedValue() throws IOException {
    Workbook book = new XSSFWorkbook();
    list(book, "Sums", "a").createRow(4).createCell(27).setCellFormula("A1");
    Cell empty = list(book, "Data", "b").createRow(1).createCell(0);
    empty.setCellFormula("\"\"");
    empty.setCellValue("");
    Path file = save(book);
    assertThatThrownBy(() -> cells(file, Purpose.VALUES))
        .hasMessageContaining("sheet \"Sums\", cell AB5: the formula has no saved value");
    assertThat(TableFile.read(file, DEFAULT.withSheet("Data")).tables().get(0).rows()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aMergedCellStandsInEachOfItsRows(boolean zipped) throws IOException {
    Workbook book = WorkbookFactory.create(zipped);
    Sheet sheet = list(book, "Data", "plate", "north", "", "south");
    List<String> rest = List.of("well,name", "A1,a", "A2,b", "A1,c");
    for (int i = 0; i < rest.size(); i++) {
      sheet.getRow(i).createCell(1).setCellValue(rest.get(i).replaceAll(",.*", ""));
      sheet.getRow(i).createCell(2).setCellValue(rest.get(i).replaceAll(".*,", ""));
    }
    sheet.addMergedRegion(new CellRangeAddress(1, 2, 0, 0));
    assertThat(ItemsFile.read(save(book), DEFAULT, notes).sources())
        .map(Location::plate)
        .containsExactly("north", "north", "south");
  }

  @Test
  void anOldWorkbooksEmptyResultCountsBesideCalculatedOnes() throws IOException {
    Workbook book = WorkbookFactory.create(false);
    Sheet sheet = list(book, "Data", "a");
    sheet.createRow(1).createCell(0).setCellFormula("\"\"");
    sheet.createRow(2).createCell(0).setCellFormula("1+1");
    book.getCreationHelper().createFormulaEvaluator().evaluateAll();
    assertThat(cells(save(book), Purpose.VALUES)).containsExactly("a", "2");
  }

  @Test
  void theXmlOf2003HasGapsMergesCommentsAndHiddenSheets() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("book.xls"),
            """
            <?xml version="1.0"?>
            <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
            <Worksheet ss:Name="Old"><Table><Row><Cell ss:Formula="=1"/></Row></Table>
            <WorksheetOptions xmlns="urn:schemas-microsoft-com:office:excel"><Visible>SheetHidden</Visible></WorksheetOptions></Worksheet>
            <Worksheet ss:Name="New"><Table>
            <Row ss:Index="2"><Cell ss:MergeDown="1" ss:MergeAcross="1"><Data ss:Type="String">north</Data></Cell>
            <Cell><Data ss:Type="Boolean">0</Data><Comment><Data>why</Data></Comment></Cell></Row>
            <Row><Cell ss:Index="3"><Data ss:Type="Number">1.5E1</Data></Cell></Row>
            </Table></Worksheet></Workbook>
            """);
    assertThat(TableFile.read(file, DEFAULT).tables().get(0).rows())
        .map(row -> row.line() + "" + row.cells())
        .containsExactly("2[north, , FALSE]", "3[north, , 15]");
    assertThatThrownBy(() -> TableFile.read(file, DEFAULT.withSheet("Old")))
        .hasMessageContaining("cell A1: the formula has no saved value");
  }
}
