package org.concgt.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.concgt.lab.TableOptions.DEFAULT;

import com.google.common.base.Splitter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.concgt.lab.TableOptions;
import org.concgt.model.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableFileTest {
  @TempDir Path folder;

  private Table read(byte[] bytes, TableOptions options) throws IOException {
    return TableFile.read(Files.write(folder.resolve("table.xls"), bytes), options).only(t -> true);
  }

  private static Row row(int line, String... cells) {
    return new Row(line, List.of(cells));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "UTF-16BE", "cp1252"})
  void everyWayOfSavingGivesTheSameRows(String encoding) throws IOException {
    for (String delimiter : List.of(",", ";", "\t")) {
      for (String end : List.of("\n", "\r\n", "\r")) {
        String text =
            "a| b /|/\"Zoë/€\"|\"1,5\"/\u00A0c|\"\"\"\"/".replace("|", delimiter).replace("/", end);
        assertThat(read(text.getBytes(Charset.forName(encoding)), DEFAULT).rows())
            .containsExactly(row(1, "a", "b"), row(3, "Zoë\n€", "1,5"), row(5, "c", "\""));
      }
    }
  }

  @Test
  void otherCodePagesNeedTheFlag() throws IOException {
    byte[] bytes = "name\nRené".getBytes(Charset.forName("x-MacRoman"));
    assertThatThrownBy(() -> read(bytes, DEFAULT)).hasMessageContainingAll("line 2", "`encoding`");
    assertThat(read(bytes, DEFAULT.withEncoding("macroman")).rows()).contains(row(2, "René"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void readsWorkbooksWhateverTheirName(boolean zipped) throws IOException {
    // POI reads how to log only once, and here the test is the first to use it.
    assertThatThrownBy(() -> read(new byte[] {-48, -49, 17, -32}, DEFAULT))
        .hasMessageContaining("damaged");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = WorkbookFactory.create(zipped)) {
      book.createSheet("Notes").createRow(0).createCell(0).setCellValue("hello");
      var row = book.createSheet("Data").createRow(2);
      row.createCell(0).setCellValue("007");
      number(row.createCell(2), 7, "000");
      number(row.createCell(3), 1234.56789, "#,##0.0");
      row.createCell(4).setCellValue(true);
      number(row.createCell(5), 3, "General");
      row.getCell(5).setCellFormula("1+2");
      book.write(bytes);
    }
    assertThatThrownBy(() -> read(bytes.toByteArray(), DEFAULT))
        .hasMessageContaining("\"Notes\", \"Data\"; choose one with `sheet`");
    assertThat(read(bytes.toByteArray(), DEFAULT.withSheet("data")).rows())
        .containsExactly(row(3, "007", "", "007", "1234.56789", "TRUE", "3"));
    assertThatThrownBy(() -> read(Arrays.copyOf(bytes.toByteArray(), 900), DEFAULT))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("damaged");
  }

  private static void number(Cell cell, double value, String format) {
    Workbook book = cell.getSheet().getWorkbook();
    CellStyle style = book.createCellStyle();
    style.setDataFormat(book.createDataFormat().getFormat(format));
    cell.setCellStyle(style);
    cell.setCellValue(value);
  }

  @Test
  void refusesWhatIsTooLargeOrNoTable() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      zip.write(new byte[4 << 20]);
    }
    assertThatThrownBy(() -> read(bytes.toByteArray(), DEFAULT)).hasMessageContaining("100 times");
    Path large = folder.resolve("large.csv");
    try (RandomAccessFile file = new RandomAccessFile(large.toFile(), "rw")) {
      file.setLength(129 << 20);
    }
    assertThatThrownBy(() -> TableFile.read(large, DEFAULT)).hasMessageContaining("128 MB");
    Path names = Files.writeString(folder.resolve("names.txt"), "a\n".repeat(2_100_000));
    assertThatThrownBy(() -> TableFile.read(names, DEFAULT, Purpose.ITEMS))
        .hasMessageContaining("more than 2,000,000 items");
    assertThatThrownBy(
            () ->
                new RowCollector(names, Purpose.ITEMS, TableOptions.DEFAULT)
                    .spend(Runtime.getRuntime().maxMemory()))
        .hasMessageContaining("-Xmx");
    assertThatThrownBy(() -> TableFile.read(folder, DEFAULT)).hasMessageContaining("is a folder");
    assertThatThrownBy(() -> read("<html>".getBytes(UTF_8), DEFAULT))
        .hasMessageContaining("as CSV");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2.100_2.130 | | 2.100",
        "1,234_0,5 | | 1.234",
        "1,234_2,345.6 | | 1234",
        "1.234_2.345,6 | | 1234",
        "1,234_5 | comma | 1.234",
        "1,234_5 | point | 1234",
        "1,234_5 | | ",
        "1.234_987 | | ",
        "1.234;5 | | ",
        "1,234_0,5_0.5 | | "
      })
  void neighboursTellTheDecimalMark(String line, String flag, String first) throws IOException {
    Table table = read(line.replace('_', '\t').getBytes(UTF_8), DEFAULT);
    List<String> cells = Splitter.onPattern("[_;]").splitToList(line);
    Numbers numbers = Numbers.of(table, cells, DEFAULT.withDecimal(flag));
    Row row = table.rows().get(0);
    if (first == null) {
      assertThatThrownBy(() -> numbers.plain(row, cells.get(0))).hasMessageContaining("`decimal`");
    } else {
      assertThat(numbers.plain(row, cells.get(0))).contains(first);
    }
  }
}
