package org.concgt.decoder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.concgt.files.ExperimentFiles;
import org.concgt.lab.Readings;
import org.concgt.lab.TableOptions;
import org.concgt.lab.WellValue;
import org.concgt.model.Findings;
import org.concgt.model.InputException;
import org.concgt.model.Result;
import org.concgt.model.Round;
import org.concgt.model.Status;
import org.concgt.model.Well;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Decodes a folder that a release planned. Maven gives this module's tests the decoder and its own
 * dependencies, and no other module of the project.
 */
class FolderDecoderTest {
  private static final Path GOLDEN = Path.of("../cli/src/test/resources/golden/format-1/balanced");

  @TempDir Path folder;

  /** Copies files of the golden folder, but never its findings or its hidden sets. */
  private void copy(String... names) throws IOException {
    for (String name : names) {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.copy(GOLDEN.resolve(name), folder.resolve(name));
    }
  }

  @BeforeEach
  void copyThePlan() throws IOException {
    copy(
        "experiment.json",
        "reader.csv",
        "round-1/plan.json",
        "round-1/pools.csv",
        "round-1/layout.csv");
  }

  private DecodeOptions withExport() {
    return DecodeOptions.DEFAULT.withFiles(List.of(folder.resolve("reader.csv")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "org.concgt.encoder.Encoder",
        "org.concgt.oracle.Simulator",
        "org.concgt.bench.Loop",
        "org.concgt.cli.Main"
      })
  void theOtherModulesAreAbsent(String name) {
    assertThatThrownBy(() -> Class.forName(name)).isInstanceOf(ClassNotFoundException.class);
  }

  @Test
  void decodesAndReportsEachRoundAsTheReleaseDid() throws IOException {
    Decoding first = FolderDecoder.decode(folder, withExport());
    assertThat(
            first.rounds().get(0).intake().orElseThrow().threshold().orElseThrow().fromControls())
        .isTrue();
    assertThat(folder.resolve("round-1/results.csv"))
        .hasSameBinaryContentAs(GOLDEN.resolve("round-1/results.csv"));
    assertThat(first.findings().leading())
        .isEqualTo(ExperimentFiles.open(GOLDEN).findings(1).orElseThrow().leading());
    assertThat(ExperimentFiles.open(folder).report()).isEmpty();
    assertThat(FolderDecoder.report(folder)).content().contains("if more pools would help");

    copy("round-2/plan.json", "round-2/pools.csv", "round-2/results.csv");
    Decoding second = FolderDecoder.decode(folder, DecodeOptions.DEFAULT);
    assertThat(second.findings().status()).isEqualTo(Status.CONFIRMED);
    assertThat(second.findings().leading())
        .isEqualTo(ExperimentFiles.open(GOLDEN).findings(2).orElseThrow().leading());
    assertThat(second.rounds()).allMatch(round -> round.intake().isEmpty());
    assertThat(ExperimentFiles.open(folder).findings(2).map(Findings::status))
        .contains(Status.CONFIRMED);
    Path page = FolderDecoder.report(folder);
    assertThat(page).content().contains("the answer is confirmed");
    assertThat(ExperimentFiles.open(folder).report()).contains(page);
  }

  @Test
  void aPlannerTellsTheReportWhatComesNext() {
    FolderDecoder.decode(folder, withExport());
    Round next = ExperimentFiles.open(GOLDEN).rounds().get(1);
    assertThat(FolderDecoder.report(folder, (experiment, rounds, findings) -> Optional.of(next)))
        .content()
        .contains("test " + next.pools().size() + " more pools as round 2");
  }

  @Test
  void theListenerHearsOfARoundThatWasSavedBeforeALaterOneIsRefused() throws IOException {
    copy("round-2/plan.json", "round-2/pools.csv");
    Files.writeString(folder.resolve("round-2/results.csv"), "pool,result\nR9-P001,positive\n");
    List<RoundResults> heard = new ArrayList<>();
    InputException refused =
        catchThrowableOfType(
            InputException.class,
            () -> FolderDecoder.decode(folder, withExport().withRound(1).withListener(heard::add)));
    assertThat(refused.place().orElseThrow().file())
        .isEqualTo(folder.resolve("round-2/results.csv"));
    assertThat(heard).singleElement().matches(round -> round.intake().isPresent() && !round.last());
  }

  @Test
  void readsAnExportWithoutAFolder() throws IOException {
    Path file = Files.writeString(folder.resolve("run.csv"), "Well,OD\nA1,0.9\nB2,0.1\n");
    assertThat(FolderDecoder.read(file, TableOptions.DEFAULT).values())
        .containsExactly(
            new WellValue("1", new Well(0, 0), "0.9"), new WellValue("1", new Well(1, 1), "0.1"));
    assertThat(
            FolderDecoder.read(file, TableOptions.DEFAULT, Readings.Threshold.positiveAbove(0.5))
                .calls()
                .orElseThrow()
                .readings())
        .extracting(Readings.Reading::call)
        .containsExactly(Result.POSITIVE, Result.NEGATIVE);
  }

  private Optional<String> optionRefusing(DecodeOptions options) {
    return catchThrowableOfType(InputException.class, () -> FolderDecoder.decode(folder, options))
        .option();
  }

  @Test
  void aRefusalNamesItsOption() {
    assertThat(optionRefusing(withExport().withRound(2))).contains("--round");
    assertThat(optionRefusing(withExport().withFalseNegative(0.7))).contains("--false-negative");
    assertThat(
            optionRefusing(
                withExport().withTableOptions(TableOptions.DEFAULT.withBlocks(List.of(9)))))
        .contains("--block");
    FolderDecoder.decode(folder, withExport());
    assertThat(optionRefusing(withExport().withThreshold(Readings.Threshold.positiveAbove(1.3))))
        .contains("--force");
  }
}
