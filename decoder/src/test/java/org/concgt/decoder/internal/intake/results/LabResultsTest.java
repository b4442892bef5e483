package org.concgt.decoder.internal.intake.results;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.concgt.lab.Readings.Threshold.positiveAbove;
import static org.concgt.lab.Readings.Threshold.positiveBelow;
import static org.concgt.lab.TableOptions.DEFAULT;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.concgt.internal.folder.ReadingsFile;
import org.concgt.internal.output.FolderChange;
import org.concgt.lab.Layout;
import org.concgt.lab.Layout.Kind;
import org.concgt.lab.Layout.Spot;
import org.concgt.lab.Readings;
import org.concgt.lab.Readings.Reading;
import org.concgt.lab.Readings.Threshold;
import org.concgt.lab.TableOptions;
import org.concgt.model.InputException;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Location;
import org.concgt.model.Plate;
import org.concgt.model.Pool;
import org.concgt.model.Role;
import org.concgt.model.Round;
import org.concgt.model.Well;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Four pools stand in row A and the controls in row B. A slash stands for a line end. */
class LabResultsTest {
  private static final Round ROUND =
      new Round(
          1,
          IntStream.rangeClosed(1, 4)
              .mapToObj(i -> new Pool("R1-0" + i, Role.SEARCH, ItemSet.of(i)))
              .toList());

  @TempDir Path folder;
  private boolean assumed;
  private List<String> fileNames = List.of("run-a.csv", "run-b.csv");

  private static Layout layout(int perPlate, boolean controls) {
    List<Spot> spots = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      Location well = new Location("R1-plate-" + (i / perPlate + 1), new Well(0, i % perPlate));
      spots.add(new Spot(well, Kind.POOL, ROUND.pools().get(i).name()));
      if (controls) {
        Kind kind = i < 2 ? Kind.POSITIVE_CONTROL : Kind.NEGATIVE_CONTROL;
        spots.add(new Spot(new Location(well.plate(), new Well(1, i)), kind, "control-" + i));
      }
    }
    return new Layout(Plate.WELLS_96, spots);
  }

  private LabResults read(Layout layout, TableOptions options, Threshold threshold, String... texts)
      throws IOException {
    List<Path> files = new ArrayList<>();
    for (String text : texts) {
      files.add(
          Files.writeString(folder.resolve(fileNames.get(files.size())), text.replace('/', '\n')));
    }
    return new RoundReader(
            ROUND, Items.numbered(9), Optional.ofNullable(layout), assumed, List.of())
        .read(files, options, Optional.ofNullable(threshold));
  }

  private static String calls(LabResults read) {
    return read.results().stream()
        .map(result -> result.isPositive() ? "+" : result.isNegative() ? "-" : "?")
        .collect(Collectors.joining());
  }

  @Test
  void numberedColumnsOfReadingsAreReplicatesIfDeclared() throws IOException {
    String rows = "/1,25,26/2,,/3,25,/4,0,39";
    TableOptions declared = DEFAULT.withReplicates(true);
    assertThat(read(null, declared, positiveBelow(35), "pool,Ct1,Ct2" + rows).results())
        .map(result -> result.positives() + ":" + result.negatives())
        .containsExactly("2:0", "0:2", "1:1", "0:2");
    assertThatThrownBy(() -> read(null, DEFAULT, positiveBelow(35), "pool,Ct 1,Ct 2" + rows))
        .hasMessageContaining("`replicates`");
    assertThatThrownBy(() -> read(null, declared, positiveBelow(35), "pool,N1 Ct,N2 Ct" + rows))
        .hasMessageContaining("`column`");
  }

  /** A threshold written as >0.5 or <35. */
  private static Threshold threshold(String text) {
    if (text == null) {
      return null;
    }
    double value = Double.parseDouble(text.substring(1));
    return text.startsWith(">") ? positiveAbove(value) : positiveBelow(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pool,result/R1-01,pos/R1-02,neg/R1-03,/R1-04,1 | | +-?+",
        "R1-01/R1-04 | | +--+",
        "Well,Ct,Result/A1,20,Positive/A2,,Invalid/A3,,Negative/A4,, | <35 | +?--",
        "Well,Amp Status,Cq/A1,Amp,20/A2,No Amp,8/A3,Inconclusive,30/A4,No Amp, | <35 | +-?-",
        "Well,Ct,Valid/A1,20,TRUE/A2,,FALSE/A3,,TRUE/A4,,TRUE | <35 | +?--",
        "Well,OD,Volume (uL)/A1,2,50/A2,0.1,0/A3,0.1,50/A4,0.1,50 | >1 | +?--",
        "pool,result,status/1,pos,ok/2,neg,QC failed/3,neg,/4,neg,ok | | +?--",
        "pool,result,note/1,pos,/2,failed,tube lost/3,neg,/4,neg, | | +?--",
        "pool,viability/1,0/2,35/3,25/4,45 | <30 | +-+-",
        ",1,2,3,4/A,0,98,0,101 | <30 | +-+-",
        "Well,Ct/A1,Undetermined/A2,Undetermined/A3,NaN/A4, | | ----",
        "pool,result/,(call)/1,Positive./2,negative/3,negative/4,positive | | +--+",
        "1,1.0e+00/2,0.0e+00/3,0.0e+00/4,1.0e+00 | | +--+",
        "Pool;Ct/1;31,2/2;0/3;39/4; | <35 | +---",
        "1,31.2/2,0/3,39/4,failed | <35 | +--?",
        "pool,plate,well,result/R1-01,p,A1,0.9/R1-02,p,A2,0.1/R1-03,p,A3,/R1-04,p,A4,0.5 | >0.5 |"
            + " +-?-",
        ",1,2,3,4/A,OVRFLW,0.1,MISSED,***** | >0.5 | +-??",
        ",1,2,3,4/A,>4.0,<0.01,<2,NaN | >0.5 | +-??",
        ",1,2,3,4/A,overflow,0.2,?????, | <0.5 | -+??",
        "Cq/,1,2,3,4/A,22.5,,NaN,0 | <35 | +---",
        "Well,Omit,Cq/A01,false,Undetermined/A02,false,/A03,true,20/A04,false,20 | <35 | --?+",
        "Pool,Omit,Cq/1,false,Undetermined/2,false,/3,true,20/4,false,20 | <35 | --?+",
        "Well,Threshold Cycle (Ct)/A1,20/A2,/A3,39/A4, | <35 | +---",
        "Well,\u2206Ct/A1,-2.5/A2,9/A3,1/A4, | <3 | +-+?",
        ",1,2,3,4/A,TNTC,< LOD,OOR >,too low | >20 | +-+-",
        ",1,2,3,4/A,High,Low,5,Out of range | >20 | +--?",
        "Well,Ct/A1,20/A2,<LOD/A3,low/A4,BLQ | <35 | +-??",
        ",1,2,3,4/A,-7,-8,5,50//Codes: -7 = too numerous; -8 = not analysed | >20 | +?-+",
        ",1,2,3,4/A,-7,-8,5,50//Wells marked -7 are too numerous to count; not counted (-8) | >20 |"
            + " +?-+",
        "pool,yield/1,85%/2,1%/3,0%/4,51 % | >50 | +--+",
        "Well,C\u0442,C\u0442 SD/A1,20,1/A2,,1/A3,39,1/A4,,1 | <35 | +---",
        "mix,yield/[4],1.5/[3],80.5/[2],1.5/[5],90.5 | >50 | -+-+",
        "Well,Call/A1,Positive/A2,Negative/A3,Invalid/A4,Positive | | +-?+",
        "Well,Sample,OD/A1,R1-01,1.5/A2,R1-02,0.1/A3,R1-03,0.1/A4,R1-04,0.1 | >0.5 | +---"
      })
  void callsEveryKindOfFile(String text, String threshold, String expected) throws IOException {
    assertThat(calls(read(layout(4, false), DEFAULT, threshold(threshold), text)))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ",1,2,3,4/A,0.9,0.1,0.1,0.1 | | give a threshold.",
        "Pool,Ct/1,31/2,0/3,0/4,0 | | the last cycle that counts",
        "Pool,Ct/1,31/2,0/3,0/4,0 | >30 | the positive readings below it",
        "Pool,Ct/1,/2,/3,/4, | <35 | no pool has a reading",
        "Well,Ct,Status/A1,20,OK/A2,,Bubble/A3,,OK/A4,,OK | <35 | Bubble=lost",
        "Well,Ct,Comment/A1,20,/A2,,pipetting error/A3,,/A4,, | <35 | Comment=status",
        "pool,Ct,gut/1,20,1/2,,0/3,,1/4,,1 | <35 | gut=membership",
        "pool,Conc,Droplets/1,0,170/2,9,171/3,0,172/4,0,173 | >5 | 2 read-outs",
        "pool,result/1,41/2,0/3,44/4,39 | <20 | 0 may be no amplification",
        "pool,Area/1,N.D./2,900/3,5/4,5 | >20 | not detected or not done",
        "pool,OD/1,0,6/2,0,1/3,0,1/4,0,1 | >0.5 | decimal comma",
        ",1,2,3,4/A,,,,/B,,,, | >0.5 | every well below is empty",
        "'' | | the file is empty",
        "pool,result/1,1/2,0/3,11/4,0 | | line 4: \"11\" is not a result",
        ",1,2,3/A,0.9,0.1,0.1 | >0.5 | well A4 of R1-plate-1, which holds pool \"R1-04\"",
        ",1,2,3,4/A,0.9,0.1,0.1,oops | >0.5 | line 2: \"oops\" is not a reading",
        ",1,2,3,4/A,1,2,3,4/P,1,2,3,4 | >0.5 | 96 wells and no well P1",
        ",1,2,3,4/A,-,-,-,-/B,-,-,-,-/C,-,-,-,- | >5 | a plate map or a layout, and no readings",
        ",1,2,3,4/A,1,1,1,1/B,1,1,1,1/C,1,1,1,1//7,8,9/9,8,7 | >5 | numbers on lines 6 to 7",
        ",x,y/first,1,2/second,3,4 | >5 | the file was not understood",
        "mix,yield/[4],1.5/[3],80.5/[2],1.5/[9],90.5 | >50 | line 5: no pool of round 1 holds just",
        "pool,members,yield/1,[3],1.5/2,[2],80.5/3,[4],1.5/4,[5],9.5 | >50 | line 2: pool \"R1-01\""
            + " does not hold",
        "Well,Sample,OD/A1,R2-01,1/A2,R2-02,1/A3,R2-03,1/A4,R2-04,1 | >0.5 | Give the file of round"
            + " 1",
        "Well,Sample,OD/A1,Pool 1,1/A2,Pool 2,1/A3,Pool 3,1/A4,water,1 | >0.5 | well A4 is labelled"
            + " \"water\"",
        "Well,Sample,OD/A1,R1-01,1/A2,R1-02,1/A3,R1-03,1/A4,R1-04,1/B1,R1-01,0 | >0.5 |"
            + " `replicates`",
        ",1,2,3,4/A,R1-04,R1-03,R1-02,R1-01//,1,2,3,4/A,1,2,3,4 | >0.5 | line 2: well A1 is"
            + " labelled \"R1-04\"",
        "Plate: R2-plate-1/,1,2,3,4/A,1,2,3,4 | >0.5 | \"R2-plate-1\"",
        "Well,Sample,OD/A1,R1-02,1.5/A2,R1-01,0.1 | >0.5 | line 2: well A1 is labelled \"R1-02\""
      })
  void refuses(String text, String threshold, String message) {
    assertThatThrownBy(() -> read(layout(4, false), DEFAULT, threshold(threshold), text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void controlsSetTheThreshold() throws IOException {
    LabResults read =
        read(layout(4, true), DEFAULT, null, ",1,2,3,4/A,1.9,0.1,1.08,0.2/B,2.1,1.9,0.1,0.1");
    Readings readings = read.readings().orElseThrow();
    assertThat(calls(read)).isEqualTo("+-+-");
    assertThat(readings.threshold()).contains(new Threshold(1.05, true, true));
    assertThat(readings.near()).extracting(Reading::name).containsExactly("R1-03");
    assertThat(readings.failedControls()).isEmpty();
  }

  @Test
  void pointsOutPositivesWhereNoPoolStands() throws IOException {
    String plate = ",1,2,3,4/A,9,1,1,1/B,9,1,1,1";
    assertThat(
            read(layout(4, false), DEFAULT, positiveAbove(5), plate)
                .readings()
                .orElseThrow()
                .notes())
        .singleElement()
        .asString()
        .contains("leaves empty read positive: \"B1\".");
    assertThat(
            read(layout(4, false), DEFAULT, positiveBelow(5), plate)
                .readings()
                .orElseThrow()
                .notes())
        .isEmpty();
  }

  @Test
  void readingsSurviveTheirFile() throws IOException {
    Readings readings =
        read(layout(4, true), DEFAULT, null, ",1,2,3,4/A,OVER,0.1,1.08,MISSED/B,2.1,1.9,0.1,0.1")
            .readings()
            .orElseThrow();
    Path file = folder.resolve("readings.json");
    assertThat(ReadingsFile.read(file)).isEmpty();
    try (FolderChange change = FolderChange.begin(requireNonNull(file.getParent()))) {
      ReadingsFile.write(change, file, readings);
      change.commit();
    }
    assertThat(ReadingsFile.read(file)).contains(readings);
    Files.writeString(file, Files.readString(file).replace("\"A2\"", "\"A99\""));
    assertThatThrownBy(() -> ReadingsFile.read(file)).hasMessageContaining("is not a well");
  }

  @Test
  void reportsFailedControls() throws IOException {
    LabResults cycles =
        read(layout(4, true), DEFAULT, null, "Cq,1,2,3,4/A,30,,41,0/B,20,NaN,Undetermined,33");
    assertThat(calls(cycles)).isEqualTo("+---");
    assertThat(cycles.readings().orElseThrow().failedControls())
        .extracting(Reading::name)
        .containsExactly("control-1", "control-3");
    LabResults template =
        read(layout(4, true), DEFAULT, null, "pool,result/1,+/2,-/3,-/4,-/control-0,+/control-2,+");
    assertThat(template.readings().orElseThrow().failedControls())
        .extracting(Reading::name)
        .containsExactly("control-2");
    assertThatThrownBy(
            () ->
                read(
                    layout(4, true),
                    DEFAULT,
                    null,
                    ",1,2,3,4/A,1.5,0.1,0.1,0.1/B,0.11,0.1,0.1,0.1"))
        .hasMessageContaining("the controls failed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0.045,0.045,0.18,0.18 | pools read far to the other side
          0.18,0.18,0.25,0.25   | pools read far to the other side
          0.18,0.18,0.045,0.045 | like the weakest pools
          1.3,0.1,0.9,0.05      | the two kinds overlap
          """)
  void controlsThatThePoolsBelieSetNoThreshold(String controls, String why) {
    assertThatThrownBy(
            () ->
                read(layout(4, true), DEFAULT, null, ",1,2,3,4/A,1.2,0.17,1.25,0.19/B," + controls))
        .hasMessageContainingAll("the controls failed", why);
  }

  @Test
  void aWeakPositiveControlServesWherePoolsReadLikeTheNegativeOnes() throws IOException {
    assertThat(
            calls(
                read(
                    layout(4, true),
                    DEFAULT,
                    null,
                    ",1,2,3,4/A,1.2,0.05,1.25,0.06/B,0.2,0.2,0.05,0.05")))
        .isEqualTo("+-+-");
  }

  @Test
  void matchesPlatesByNameNumberOrTheUsersWord() throws IOException {
    Layout two = layout(2, false);
    Threshold five = positiveAbove(5);
    String text = "Plate,Well,OD/<2>,A1,1/<2>,A2,9/<1>,A1,9/<1>,A2,9";
    LabResults named = read(two, DEFAULT, five, text.replace("<", "r1-plate-").replace(">", ""));
    assertThat(calls(named)).isEqualTo("++-+");
    assertThat(named.readings().orElseThrow().notes()).isEmpty();
    LabResults numbered = read(two, DEFAULT, five, text.replace("<", "Plate ").replace(">", ""));
    assertThat(calls(numbered)).isEqualTo("++-+");
    assertThat(numbered.readings().orElseThrow().notes())
        .containsExactly("Read R1-plate-1 from \"Plate 1\"; R1-plate-2 from \"Plate 2\".");
    String barcodes = text.replace("<", "BC").replace(">", "");
    assertThatThrownBy(() -> read(two, DEFAULT, five, barcodes)).hasMessageContaining("`plates`");
    assertThat(calls(read(two, DEFAULT.withPlates(List.of("bc2", "bc1")), five, barcodes)))
        .isEqualTo("-+++");
    String low = ",1,2/A,1,1//";
    String high = ",1,2/A,9,9//";
    assertThat(calls(read(two, DEFAULT.withBlocks(List.of(2, 1)), five, low + high)))
        .isEqualTo("++--");
    assertThat(calls(read(two, DEFAULT, five, low, high))).isEqualTo("--++");
    assertThatThrownBy(() -> read(two, DEFAULT, five, low, low))
        .hasMessageContaining("is the same as");
    assertThatThrownBy(() -> read(two, DEFAULT, five, low))
        .hasMessageContaining("give every plate");
  }

  @Test
  void withoutALayoutOnlyNamesCount() throws IOException {
    String text = "Well,Sample,Cq/C1,R1-04,20/C2,R1-03,/C3,R1-02,/C4,R1-01,";
    assertThat(calls(read(null, DEFAULT, positiveBelow(35), text))).isEqualTo("---+");
    assertThatThrownBy(() -> read(null, DEFAULT, positiveBelow(35), "Well,Cq/A1,20"))
        .hasMessageContaining("no plate layout");
  }

  @Test
  void labelsReplaceOnlyALayoutThatNobodyStated() throws IOException {
    String text = "Well,Sample,Cq/A1,R1-04,20/B1,R1-03,/C1,R1-02,/A2,R1-01,/A3,,/A4,,";
    assertThatThrownBy(() -> read(layout(4, false), DEFAULT, positiveBelow(35), text))
        .hasMessageContaining("well A1 is labelled");
    assumed = true;
    LabResults read = read(layout(4, false), DEFAULT, positiveBelow(35), text);
    assertThat(calls(read)).isEqualTo("---+");
    assertThat(read.readings().orElseThrow().notes())
        .singleElement()
        .asString()
        .contains("the names were followed");
  }

  @Test
  void labelledRepeatsCountIfDeclared() throws IOException {
    String text = "Well,Sample,OD/A1,R1-01,1/A2,R1-02,0/A3,R1-03,0/A4,R1-04,0/B1,R1-01,2";
    assertThat(
            read(layout(4, false), DEFAULT.withReplicates(true), positiveAbove(0.5), text)
                .results()
                .get(0)
                .positives())
        .isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({
    "Plate_2.csv, Plate_1.csv, another plate",
    "plate-10.csv, plate-9.csv, another plate",
    "day7_2.csv, day7_1.csv, another plate",
    "plateB.csv, plateA.csv, another plate",
    "R1-plate-2.csv, other.csv, another plate",
    "R2-plate-1.csv, R2-plate-2.csv, named after round 2",
    "plate-9.csv, plate-10.csv,",
    "BC77.csv, BC12.csv,"
  })
  void theFilesNamesMustAgreeWithTheirOrder(String first, String second, String refusal)
      throws IOException {
    fileNames = List.of(first, second);
    String[] plates = {",1,2/A,1,1", ",1,2/A,9,9"};
    if (refusal == null) {
      assertThat(calls(read(layout(2, false), DEFAULT, positiveAbove(5), plates)))
          .isEqualTo("--++");
    } else {
      assertThatThrownBy(() -> read(layout(2, false), DEFAULT, positiveAbove(5), plates))
          .hasMessageContaining(refusal);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ",1,2,3,4/A,40,-1,2,2 | Negative whole numbers",
        "R1-01,9//pool,value/1,40/2,1/3,2/4,2 | above the header were not read: line 1",
        "pool,value/1,40%/2,0%/3,0%/4,0% | means 0.5%"
      })
  void warnsOfWhatMayBeMisread(String text, String note) throws IOException {
    assertThat(
            read(layout(4, false), DEFAULT, positiveAbove(0.5), text)
                .readings()
                .orElseThrow()
                .notes())
        .singleElement()
        .asString()
        .contains(note);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ",1,2,3,4/A,clear,turbid,turbid,odd | | | clear=positive;Turbid=negative;odd=lost | +--?",
        "pool,growth/1,clear/2,neg/3,neg/4,neg | | | clear=positive | +---",
        "Well;Area/A1;n.d./A2;9,5/A3;1,5/A4;-1 | >5 | | N.D.=0,5;-1=lost | -+-?",
        "pool,result/1,41/2,0.0/3,44/4,39 | <20 | | 0=positive | -+--",
        "Well,Cp/A1,/A2,/A3,/A4, | <35 | | =negative | ----",
        "Well,Ct,Status/A1,20,Late/A2,,Bubble/A3,,OK/A4,,OK | <35 | | bubble=lost;late=valid |"
            + " +?--",
        "Well,Ct,Status/A1,20,Late/A2,,Bubble/A3,,OK/A4,,OK | <35 | Status=unused | | +---",
        "pool,Ct,gut/1,20,1/2,,0/3,,1/4,,1 | <35 | gut=omit | | ?-??",
        "Lauf,7/Loch,Wert,Zeit/A2,2,1/A1,0,2/A3,0,3/A4,0,4 | >1 | 1=well;2=value | | -+--",
        "Lot,Nr,Wert/x,2,2/x,1,0/x,3,0/x,4,0 | >1 | Nr=pool | | -+--",
        "pool,well,OD/2,A1,2/1,A2,0/3,A3,0/4,A4,0 | >1 | pool=unused | | +---"
      })
  void followsStatedRolesAndMeanings(
      String text, String threshold, String roles, String meanings, String expected)
      throws IOException {
    Function<String, List<String>> each =
        all -> all == null ? List.of() : Splitter.on(';').splitToList(all);
    TableOptions options = DEFAULT.withRoles(each.apply(roles)).withMeanings(each.apply(meanings));
    assertThat(calls(read(layout(4, false), options, threshold(threshold), text)))
        .isEqualTo(expected);
  }

  @Test
  void aStatusIsAboutItsOwnTargetAndTheReadingIsShown() throws IOException {
    String text =
        "pool,N1 Ct,N1 Status,N2 Ct,N2 Status/1,20,ok,,invalid/2,,failed,,ok/3,,ok,,ok/4,,ok,,ok";
    LabResults read = read(layout(4, false), DEFAULT.withColumn("N1 Ct"), positiveBelow(35), text);
    assertThat(calls(read)).isEqualTo("+?--");
    assertThat(read.notes())
        .containsExactly(
            "Used \"pool\" as pools; \"N1 Ct\" as values; \"N1 Status\" as status. Not used: \"N2"
                + " Ct\", \"N2 Status\".");
    assertThat(
            read(
                    layout(4, false),
                    DEFAULT,
                    positiveBelow(35),
                    "Well,Ct,Call/A1,20,Negative/A2,,Negative/A3,,Negative/A4,,Negative")
                .readings()
                .orElseThrow()
                .notes())
        .anyMatch(note -> note.contains("\"Call\" says otherwise for \"R1-01\""));
  }
}
