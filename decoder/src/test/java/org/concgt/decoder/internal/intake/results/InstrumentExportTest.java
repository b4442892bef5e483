package org.concgt.decoder.internal.intake.results;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.concgt.lab.TableOptions.DEFAULT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.concgt.lab.TableOptions;
import org.concgt.model.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these fixtures a slash stands for a line end. */
class InstrumentExportTest {
  private static final String TWO_PLATES =
      "Plate Number\tPlate 1//Layout/\t1\t2/A\tPOS\tS1\tID/B\tNEG\tS2\tID//"
          + "Results/\t1\t2/A\t10\t20\tLum/\t1\t2.5\tNorm/B\t30\t40\tLum/\t3\t4\tNorm//"
          + "Plate Number\tPlate 2//Results/\t1\t2/A\t50\t60\tLum/\t5\t6\tNorm/";
  private static final String TWO_TARGETS =
      "[Setup]/Well\tWell Position\tTarget\tTask/1\tA1\tN1\tUNKNOWN//"
          + "[Results]/Well\tWell Position\tTarget\tCT\tCt Mean/1\t  A1\tRP\t25.1\t25/"
          + "1\t  A1\tN1\tUndetermined\t0/2\t  A2\tRP\t26.2\t26/2\t  A2\tN1\t31.5\t31/";

  @TempDir Path folder;

  private List<String> read(String text, TableOptions options) throws IOException {
    Path file = Files.writeString(folder.resolve("run.txt"), text.replace('/', '\n'));
    return InstrumentExport.read(file, options, Optional.empty()).values().stream()
        .map(entry -> entry.plate() + ":" + entry.well() + "=" + entry.value())
        .toList();
  }

  private static TableOptions blocks(Integer... numbers) {
    return DEFAULT.withBlocks(List.of(numbers));
  }

  private static String each(int count, String between, IntFunction<String> part) {
    return IntStream.rangeClosed(1, count).mapToObj(part).collect(joining(between));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "User: x,Run: 3//Raw Data//,4,5,/B,0.5,OVER/D,1200.5,-2//End of run",
        "<>;4;5/B;0,5;OVER/D;1.200,5;-2",
        "\t\t04\t05/\tD\t1,200.5\t-2//\tB\t0.5\tOVER",
        "     4     5/B   0.5   OVER/D  1200.5  -2",
        "Well ID\tWell\tRFU/S1\tB04\t0.5/S2\t b05\tOVER/S3\tD4\t1200.5/S4\tD5\t-2//Fit\tA\tB/1\t2"
            + "\t3",
        "Well Row,Well Col,Content,Raw"
            + " Data/,,,nm/B,4,X1,0.5/B,5,X2,OVER/D,4,X3,\"1,200.5\"/D,5,X4,-2",
        "Row;Column;Signal/2;4;0,5/2;5;OVER/4;4;1 200,5/4;5;−2",
        "Run 7/Include\tPos\tName\tCp/True\tB4\tx\t0.5/True\tB5\tx\tOVER/True\tD4\tx\t1200.5/True"
            + "\tD5\tx\t-2",
        "Time,Temp,B4,B5,D4,D5/0:00:10,24.5,0.5,OVER,1200.5,-2",
        "Well,B04,B05,D04,D05/Content,X1,X2,X3,X4/Raw,0.5,OVER,1200.5,-2",
        ",B,C,D/4,0.5,,1200.5/5,OVER,,-2",
        "B04:\t0.5/B05:\tOVER/D04:\t1200.5/D05:\t-2",
        "Plate,Repeat,Height/1,1,14.4//,4,5/B,0.5,OVER/D,1200.5,-2",
        "Type:,Median/Location,Sample,TNF,Total"
            + " Events/\"1(1,B4)\",x,0.5,50/\"2(1,B5)\",y,OVER,50/\"3(1,D4)\",z,1200.5,50/\"4(1,D5)\",w,-2,50",
        "Vial\tHeight/1:B,4\t0.5/1:B,5\tOVER/1:D,4\t1200.5/1:D,5\t-2",
        ",Median/S1_B4_B04.fcs,0.5/S2_B5_B05.fcs,OVER/S3_D4_D04.fcs,1200.5/S4_D5_D05.fcs,-2/Mean,7/SD,1",
        "Set,Well,OD/x,B4,0.5/x,B5,OVER/x,Mean,1/x,SD,1/x,%CV,1//y,Mean,1/y,D4,1200.5/y,D5,-2",
        ",4,5/B,0.5,OVER/Mean,1,2/D,1200.5,-2",
        "\t4\t5/\t____________//B\t0.5\tOVER/D\t1200.5\t-2/\t____________",
        "Run:\t7//      4       5     6/B     0.5   OVER/D  1200.5     -2",
        "       3       4      5/B            0,5   OVER/D         1200,5     -2",
        "Well  Sample Name  Signal/B4    wild type    0.5/B5                 OVER/D4    b          "
            + "  1200.5/D5    c            -2",
        "Well,Yield/B4,0.5%/B5,OVER/D4,1200.5 %/D5,-2%",
        "Plate map/,4,5/B,1,1/D,2,2//Counts/,4,5/B,0.5,OVER/D,1200.5,-2",
        "B4,0.5/B5,OVER/D4,1200.5/D5,-2",
        "Well,OD,Well,OD/B4,0.5,B5,OVER/D4,1200.5,D5,-2",
        "Date of measurement: today/B4,0.5,,B5,OVER,,D4,1200.5/D5,-2",
        "Well,OD/r02c04,0.5/R2C5,OVER/r04c04,1200.5/R4-C5,-2",
        "Well,OD/r02c04f01,0.5/r02c05f01,OVER/r04c04f01,1200.5/r04c05f01,-2",
        ",Col 4,Col 5/Row B,0.5,OVER/Row D,1200.5,-2",
        "| Well | OD |/|:--|--:|/| B4 | **0.5** |/| B5 | OVER |/| D4 | 1200.5 |/| D5 | -2 |",
        "| | 4 | 5 |/|---|---|---|/| B | 0.5 | OVER |/| D | 1200.5 | -2 |"
      })
  void readsEveryShapeAlike(String text) throws IOException {
    assertThat(read(text, DEFAULT))
        .containsExactlyInAnyOrder("1:B4=0.5", "1:B5=OVER", "1:D4=1200.5", "1:D5=-2");
  }

  @Test
  void findsWellsUnderAnyHeadButThatOfNames() throws IOException {
    String rows = "/A1;x;0,5/B1;y;1,5/C1;z;2,5/D1;w;3,5";
    assertThat(read("Vertiefung;Probe;Messwert" + rows, DEFAULT)).hasSize(4).contains("1:D1=3.5");
    assertThatThrownBy(() -> read("Sample;Lot;Signal" + rows, DEFAULT))
        .hasMessageContaining("no readings by well");
  }

  @Test
  void sampleLabelsInsideAGridAreNoWells() throws IOException {
    String row = ",Content,Unkn,Unkn,Unkn/,Sample,S1,S2,S3/,Cq,25.1,,30.5/";
    assertThat(read(",,1,2,3/A" + row + "B" + row, DEFAULT)).hasSize(6).contains("1:B3=30.5");
  }

  @Test
  void aPlateIsNamedByItsOwnField() throws IOException {
    assertThat(read("ID1: p 1 ID2: x ID3://,1,2/A,5,6", DEFAULT)).contains("p 1:A2=6");
  }

  @Test
  void rowsWithoutLettersGoByPosition() throws IOException {
    String header = "Plate:\tP7\t1.3/\tTemperature\t" + each(12, "\t", c -> "" + c) + "/";
    IntFunction<String> row =
        r -> (r == 1 ? "\t37.0\t" : "\t\t") + each(12, "\t", c -> r + "." + c);
    String plate = each(8, "/", row);
    assertThat(read(header + plate + "/\t\t/~End", DEFAULT)).hasSize(96).contains("P7:H12=8.12");
    assertThat(read(header + each(8, "/", r -> r == 2 ? "\t\t" : row.apply(r)), DEFAULT))
        .hasSize(84)
        .contains("P7:C1=3.1");
    assertThat(read(header + plate + "//" + plate.replace("8.", "9."), blocks(2)))
        .contains("P7:H1=9.1");
    assertThat(read(each(8, "/", r -> each(12, ",", c -> r + "." + c)), DEFAULT))
        .contains("1:C2=3.2");
    assertThatThrownBy(() -> read(header + "/" + each(7, "/", row), DEFAULT))
        .hasMessageContaining("line 2: the grid has 7 rows without letters");
  }

  @Test
  void smallLettersFollowZOnlyOnLargePlates() throws IOException {
    assertThat(read(",1,48/A,1,2/Z,3,4/a,5,6/f,7,8", DEFAULT))
        .contains("1:A1=1", "1:AA1=5", "1:AF48=8");
    assertThat(read("Well,RLU/A25,1/a25,2", DEFAULT)).containsExactly("1:A25=1", "1:AA25=2");
    assertThat(read(",1,2/a,1,2/b,3,4", DEFAULT)).contains("1:A1=1", "1:B2=4");
  }

  @Test
  void listsReadsAndPlates() throws IOException {
    assertThatThrownBy(() -> read(TWO_PLATES, DEFAULT))
        .hasMessageContainingAll(
            "2 read-outs",
            "choose one with `block`",
            "\n"
                + "  2,4. \"Plate 1 + Plate 2, Results, Norm\", line 9: 6 wells, A1=1 A2=2.5 B1=3"
                + " B2=4 ...");
    assertThat(read(TWO_PLATES, blocks(4))).containsExactly("Plate 2:A1=5", "Plate 2:A2=6");
    assertThat(read(TWO_PLATES, DEFAULT.withColumn("lum")))
        .hasSize(6)
        .contains("Plate 1:B2=40", "Plate 2:A1=50");
  }

  @Test
  void listsTargetsAndColumns() throws IOException {
    TableOptions cycles = DEFAULT.withColumn("ct");
    assertThatThrownBy(() -> read(TWO_TARGETS, cycles))
        .hasMessageContainingAll(
            "1. \"[Results], Target=RP, CT\"", "2. \"[Results], Target=N1, CT\"");
    assertThat(read(TWO_TARGETS, blocks(2))).containsExactly("1:A1=Undetermined", "1:A2=31.5");
    assertThat(read(TWO_TARGETS, cycles.withWhere(List.of("target=n1"))))
        .containsExactly("1:A1=Undetermined", "1:A2=31.5")
        .isEqualTo(read(TWO_TARGETS, cycles.withBlocks(List.of(2))));
  }

  @Test
  void gridsSideBySideAreBlocksOfTheirOwn() throws IOException {
    String own = "450 nm,,,,,620 nm/,1,2,3,,,1,2,3/A,1,2,3,,A,4,5,6/B,7,8,9,,B,10,11,12";
    assertThat(read(own, DEFAULT.withColumn("620 nm"))).startsWith("1:A1=4").endsWith("1:B3=12");
    String shared = ",1,2,3,,1,2,3/A,1,2,3,,4,5,6/C,7,8,9,,10,11,12";
    assertThat(read(shared, blocks(2))).startsWith("1:A1=4").endsWith("1:C3=12");
  }

  @Test
  void joinsPartsOfAPlateAndNumbersOtherPlates() throws IOException {
    String text = "Label: a/<>\t1\t2/A\t1\t2//Label: b/<>\t3/A\t3//Label: c/<>\t1\t2/A\t4\t5";
    assertThat(read(text, blocks(1, 2))).containsExactly("1:A1=1", "1:A2=2", "1:A3=3");
    assertThat(read(text, blocks(3, 1))).containsExactly("1:A1=4", "1:A2=5", "2:A1=1", "2:A2=2");
    assertThat(read("Barcode,Well,OD/007,A1,1.5/008,A1,2.5", DEFAULT))
        .containsExactly("007:A1=1.5", "008:A1=2.5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Well,OD/A1,0.5/A1,0.6 | line 3: well A1 is already on line 2",
        "Well,Mix,OD/A1,x,0.5/A1,y,0.6 | 1. with `where` set to Mix=x:",
        "Well,OD/A1,0.5/A77,0.6/A3,0.7 | line 3: \"A77\" is not a well",
        "Well,OD/A1,0,5/A2,0,6 | decimal commas",
        ",1,2/A,0,5,0,6/B,0,7,0,8 | decimal commas",
        ",1,2/A,0,5,7/B,0,7,8 | 'more values than columns'",
        ",one,2,3/A,1,2,3/B,4,5,6 | line 1: the values before column 2",
        "Well;RFU/A1;1,234/A2;987 | `decimal`",
        ",X1,X2,X3/A,1,2,3/B,4,5,6 | no readings by well",
        "Well,OD/1,0.5/2,0.6 | no readings by well",
        "Time,A1,A2,A3/0,1,2,3/5,4,5,6 | 2. \"Time 5\"",
        ",1,2/A,1,2/B,3,4/A,5,6/B,7,8 | 2 read-outs",
        "Well,Conc,Drops/A1,low,3/A2,low,4/A3,1.5,900 | 1. with `column` set to Drops:",
        "Well,Result,Area/A1,pos,10/A2,neg,10 | 1. with `column` set to Result:",
        "Well,OD,Well,Ct/A1,0.1,A2,0.2/B1,0.3,B2,0.4 | line 1: columns of the same head name"
            + " different wells",
        ",1,2/AA,1,2/BA,3,4 | line 3: \"BA\" is not the letter of a row",
        ",1,2/A,1,2/oops,3,4/C,5,6 | line 3: \"oops\" is not the letter of a row",
        ";1;2/A;1;2;3/B;4;5;6 | more values than columns",
        "Well Sample OD/A1 a 0.5/A2 b 2 0.7 | spaces do not show",
        "Well,Yield/A1,45%/A2,0.85 | stands among percentages",
        "Plate layout/,1,2/A,1,1/B,1,1 | a plate map or a layout, and no readings",
        "1 2 3/A 5 6/B 7 8 9 | a value is missing"
      })
  void refuses(String text, String message) {
    assertThatThrownBy(() -> read(text, DEFAULT))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("run.txt")
        .hasMessageContaining(message);
  }

  @Test
  void rowsMayRunFromAaToHd() throws IOException {
    assertThat(read(",1,2/Aa,1,2/Ad,3,4/Ba,5,6/Hd,7,8", DEFAULT))
        .contains("1:A1=1", "1:D2=4", "1:E1=5", "1:AF2=8");
    assertThat(read("Well,RLU/Ab07,1/Cb48,2", DEFAULT)).containsExactly("1:B7=1", "1:J48=2");
  }

  @Test
  void labelsMayNameTheirPlates() throws IOException {
    assertThat(read("Position,Area/P1-A-01,1/P1-B-01,2/P2-C-01,3/P2-D-01,4", DEFAULT))
        .containsExactly("P1:A1=1", "P1:B1=2", "P2:C1=3", "P2:D1=4");
  }

  @Test
  void emptyRowsPlaceAPartialPlate() throws IOException {
    String header = "\tTemp\t" + each(12, "\t", c -> "" + c) + "/";
    String plate = each(8, "/", r -> r > 4 ? "\t\t\t" + r + "\t9" : "\t\t\t");
    assertThat(read(header + plate, DEFAULT)).hasSize(8).contains("1:E2=5", "1:H3=9");
    assertThat(read(header + plate + "//" + plate.replace('9', '1'), blocks(2)))
        .hasSize(8)
        .contains("1:E2=5", "1:H3=1");
  }

  @Test
  void aPlateWithoutAHeaderIsNotLostBesideAMap() throws IOException {
    String map = "," + each(12, ",", c -> "" + c) + "/A" + ",-".repeat(12);
    String plate = each(8, "/", r -> each(12, ",", c -> r + "." + c));
    assertThat(read(plate + "//Plate map/" + map, DEFAULT)).hasSize(96).contains("1:C2=3.2");
    assertThatThrownBy(() -> read(plate + "//" + map, DEFAULT)).hasMessageContaining("2 read-outs");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Well,OD/A1,1/Mean,2/A2,3 | summaries: line 3.",
        "Well,OD/A1,1/,2/A2,3 | numbers on line 3.",
        "Well,OD/A1,1/A2,2//Second half/A3,3/A4,4 | numbers on lines 6 to 7.",
        ",1,2/A,1,2//7,8,9,10/4,3,2,1 | numbers on lines 4 to 5.",
        ",1,2,x/A,1,2,3/B,4,5,6 | numbers on lines 2 to 3.",
        ",1,2/A,1 ng,2 ng//,1,2/A,1,2 | The grid on line 1 holds names or words",
        ",1,2/A,7,-3//-3 = no image | -3 for \"no image\""
      })
  void namesWhatItPassesOver(String text, String note) throws IOException {
    Path file = Files.writeString(folder.resolve("run.txt"), text.replace('/', '\n'));
    assertThat(InstrumentExport.read(file, DEFAULT, Optional.empty()).notes())
        .last()
        .asString()
        .contains(note);
  }

  @Test
  void linesGoByTheirLabelsInAnyOrder() throws IOException {
    String text = ",1,2/A,0.1,0.2,260/,0.3,0.4,280/B,0.7,0.8,280/,0.5,0.6,260";
    List<String> expected = List.of("1:A1=0.3", "1:A2=0.4", "1:B1=0.7", "1:B2=0.8");
    assertThat(read(text, DEFAULT.withColumn("280"))).isEqualTo(expected);
    assertThat(read(text.replace("280", "Lum").replace("260", "Abs"), DEFAULT.withColumn("Lum")))
        .isEqualTo(expected);
  }

  @Test
  void wellsSideBySideOfferOnlyTheirOwnValues() throws IOException {
    String text = "A1,0.1,0.2,A2,0.3,0.4,A3,0.5,0.6/B1,1.1,1.2,B2,1.3,1.4";
    assertThatThrownBy(() -> read(text, DEFAULT)).hasMessageContaining("2 read-outs");
    assertThat(read(text, blocks(2)))
        .containsExactly("1:A1=0.2", "1:A2=0.4", "1:A3=0.6", "1:B1=1.2", "1:B2=1.4");
  }

  @Test
  void aHeadAboveTheHeadNamesEveryReadout() throws IOException {
    String text =
        "Sample,,"
            + each(29, ",", c -> "C" + c + " Results,")
            + "/Name,Pos.,"
            + each(29, ",", c -> "RT,Area")
            + "/"
            + each(2, "/", r -> "x,P1-A" + r + "," + each(29, ",", c -> c + ".5," + c + "0" + r));
    assertThatThrownBy(() -> read(text, DEFAULT))
        .hasMessageContainingAll("58 read-outs", "C1 Results RT", "\"C29 Results Area\"");
    assertThat(read(text, DEFAULT.withColumn("C29 Results Area")))
        .containsExactly("P1:A1=2901", "P1:A2=2902");
  }

  @Test
  void aTitleBetweenRowsNamesTheirPlate() throws IOException {
    assertThat(read("Plate 1/Well,OD/A1,1.5/Plate 2/A2,2.5", DEFAULT))
        .containsExactly("Plate 1:A1=1.5", "Plate 2:A2=2.5");
  }
}
