package org.concgt.encoder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.concgt.encoder.internal.items.ItemsFile;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.folder.TruthFile;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Remarks;
import org.concgt.lab.Readings;
import org.concgt.lab.TableOptions;
import org.concgt.message.Setting;
import org.concgt.model.Design;
import org.concgt.model.InputException;
import org.concgt.model.InputException.Place;
import org.concgt.model.Items;
import org.concgt.model.Limits;
import org.concgt.model.Noise;
import org.concgt.model.Plate;
import org.concgt.model.Plating;
import org.concgt.model.Problem;
import org.concgt.model.Sizes;
import org.concgt.model.Tuning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** An error carries the option and the place that it is about. */
class InputExceptionTest {
  @TempDir Path temp;

  private static InputException errorOf(ThrowingCallable call) {
    return catchThrowableOfType(InputException.class, call);
  }

  private static Arguments bad(String option, ThrowingCallable call) {
    return arguments(option, call);
  }

  static Stream<Arguments> badValues() {
    Problem problem = Problem.of(Items.numbered(9), Sizes.exactly(2));
    return Stream.of(
        bad("--items", () -> Items.numbered(0)),
        bad("--sizes", () -> Sizes.parse("two", false)),
        bad("--sizes", () -> Sizes.parse("4-2", false)),
        bad("--sizes", () -> problem.withSizes(Sizes.exactly(5, 5))),
        bad("--rounds", () -> problem.withRounds(7)),
        bad("--design", () -> Design.named("best")),
        bad("--false-positive", () -> new Noise(2, 0)),
        bad("--false-negative", () -> new Noise(0, 2)),
        bad("--max-pool-size", () -> new Limits(0, 1)),
        bad("--max-pools-per-item", () -> new Limits(1, 0)),
        bad("--plate", () -> Plate.of(100)),
        bad("--controls", () -> new Plating(Plate.WELLS_96, 99)),
        bad("--pools", () -> new Tuning(-1, false, 1)),
        bad("--jobs", () -> new Tuning(0, false, 0)),
        bad("--positive-below", () -> Readings.Threshold.positiveBelow(Double.NaN)),
        bad("--encoding", () -> TableOptions.DEFAULT.withEncoding("runes")),
        bad("--delimiter", () -> TableOptions.DEFAULT.withDelimiter("x")),
        bad("--where", () -> TableOptions.DEFAULT.withWhere(List.of("N1"))));
  }

  @ParameterizedTest
  @MethodSource("badValues")
  void aBadValueNamesItsOption(String option, ThrowingCallable call) {
    InputException error = errorOf(call);
    assertThat(error.option()).contains(option);
    assertThat(error.place()).isEmpty();
  }

  @Test
  void attachingKeepsTheMessageAndLeavesTheOriginalAlone() {
    InputException plain = new InputException("%d%% is too much.", 200);
    InputException placed = plain.about("--success").at(temp, 3);
    assertThat(placed).hasMessage("200% is too much.");
    assertThat(placed.option()).contains("--success");
    assertThat(placed.place()).contains(line(temp, 3));
    assertThat(plain.option()).isEmpty();
    assertThat(plain.place()).isEmpty();
  }

  @Test
  void aFaultInTextNamesItsLine() throws IOException {
    Path items = Files.writeString(temp.resolve("items.csv"), "item,well\na,A1\n\na,A2\n");
    InputException repeated =
        errorOf(() -> ItemsFile.read(items, TableOptions.DEFAULT, new Remarks()));
    assertThat(repeated.place()).contains(line(items, 4));
    assertThat(repeated.option()).contains("--skip");

    InputException column =
        errorOf(
            () -> ItemsFile.read(items, TableOptions.DEFAULT.withColumn("gene"), new Remarks()));
    assertThat(column.place()).contains(line(items, 1));
    assertThat(column.option()).contains("--column");

    Path truth = Files.writeString(temp.resolve("truth.json"), "{\n\"sets\": [[}\n");
    assertThat(errorOf(() -> TruthFile.read(truth, Items.numbered(9))).place())
        .contains(line(truth, 2));
  }

  @Test
  void aFaultInAWorkbookNamesItsSheetAndRow() throws IOException {
    Path file = temp.resolve("items.xlsx");
    try (XSSFWorkbook book = new XSSFWorkbook();
        OutputStream out = Files.newOutputStream(file)) {
      Sheet sheet = book.createSheet("Stock");
      List<String> cells = List.of("item", "a", "a");
      for (int row = 0; row < cells.size(); row++) {
        sheet.createRow(row).createCell(0).setCellValue(cells.get(row));
      }
      book.write(out);
    }
    assertThat(errorOf(() -> ItemsFile.read(file, TableOptions.DEFAULT, new Remarks())).place())
        .contains(new Place(file, Optional.of("Stock"), OptionalInt.of(3)));
    assertThat(
            errorOf(
                    () ->
                        ItemsFile.read(file, TableOptions.DEFAULT.withSheet("Old"), new Remarks()))
                .option())
        .contains("--sheet");
  }

  @Test
  void aFaultOfAWholeFileNamesIt() throws IOException {
    Path missing = temp.resolve("missing.csv");
    assertThat(errorOf(() -> ItemsFile.read(missing, TableOptions.DEFAULT, new Remarks())).place())
        .contains(whole(missing));
    assertThat(errorOf(() -> ExperimentFolder.open(temp)).place()).contains(whole(temp));
    Path truth = Files.writeString(temp.resolve("truth.json"), "{\"sets\": []}");
    assertThat(errorOf(() -> TruthFile.read(truth, Items.numbered(9))).place())
        .contains(whole(truth));
  }

  private static Place line(Path file, int line) {
    return new Place(file, Optional.empty(), OptionalInt.of(line));
  }

  private static Place whole(Path file) {
    return new Place(file, Optional.empty(), OptionalInt.empty());
  }

  @Test
  void theOptionAndThePlaceFollowFromTheMessageButForceNeverDoes() {
    Path file = Path.of("a.csv");
    InputException error =
        new InputException(
            "%s is odd; %s, or %s.", file, Setting.FORCE, Advice.SET.with(Setting.SHEET));
    assertThat(error.option()).contains("--sheet");
    assertThat(error.place().orElseThrow().file()).isEqualTo(file);
    assertThat(new InputException("Add %s.", Setting.FORCE).option()).isEmpty();
  }
}
