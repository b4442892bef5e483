package org.concgt.encoder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.concgt.encoder.export.ExportFormat;
import org.concgt.encoder.export.Pipetting;
import org.concgt.files.ExperimentFiles;
import org.concgt.lab.TableOptions;
import org.concgt.model.Design;
import org.concgt.model.Experiment;
import org.concgt.model.InputException;
import org.concgt.model.Items;
import org.concgt.model.Plating;
import org.concgt.model.Problem;
import org.concgt.model.Sizes;
import org.concgt.model.Tuning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderEncoderTest {
  private static final Encoder ENCODER =
      Encoder.of(Experiment.of(Problem.of(Items.numbered(24), Sizes.exactly(1, 1)), 1));

  @TempDir Path folder;

  private static Optional<String> optionRefusing(ThrowingCallable call) {
    return catchThrowableOfType(InputException.class, call).option();
  }

  @Test
  void aPlanOpensAgainAndIsReplacedOnlyByForce() {
    assertThat(ExperimentFiles.exists(folder)).isFalse();
    WrittenRound written = FolderEncoder.plan(folder, ENCODER, false);
    ExperimentFiles files = ExperimentFiles.open(folder);
    assertThat(files.experiment()).isEqualTo(ENCODER.experiment());
    assertThat(files.rounds()).containsExactly(ENCODER.first());
    assertThat(files.files(1)).isEqualTo(written.files());
    assertThat(written.files().pools()).contains(folder.resolve("round-1/pools.csv"));
    assertThat(files.layout(1).orElseThrow().spots()).hasSameSizeAs(written.round().pools());
    assertThat(files.findings(1)).isEmpty();
    assertThatThrownBy(() -> FolderEncoder.next(folder)).hasMessageContaining("not decoded yet");

    assertThat(optionRefusing(() -> FolderEncoder.plan(folder, ENCODER, false)))
        .contains("--force");
    Path aside = FolderEncoder.plan(folder, ENCODER.withSeed(2), true).replaced().orElseThrow();
    assertThat(ExperimentFiles.open(aside).experiment().seed()).isEqualTo(1);
    assertThat(ExperimentFiles.open(folder).experiment().seed()).isEqualTo(2);
  }

  @Test
  void importsAnotherToolsPools() throws IOException {
    Path file =
        Files.writeString(folder.resolve("matrix.csv"), "item,p,q\nlacZ,1,0\nLACZ,1,0\nrecA,0,0\n");
    ImportedPlan plan = FolderEncoder.readPlan(file, TableOptions.DEFAULT);
    assertThat(plan.emptyPools()).containsExactly("q");
    assertThat(plan.similarNames()).containsExactly("lacZ", "LACZ");
    assertThat(plan.items().names(plan.untestedItems())).containsExactly("recA");

    assertThatThrownBy(() -> FolderEncoder.importPlan(folder, ENCODER.experiment(), plan, false))
        .isInstanceOf(IllegalArgumentException.class);
    Experiment experiment =
        new Experiment(
            Problem.of(plan.items(), Sizes.exactly(1)),
            Design.IMPORTED,
            1,
            Tuning.DEFAULT,
            Plating.DEFAULT);
    FolderEncoder.importPlan(folder, experiment, plan, false);
    assertThat(ExperimentFiles.open(folder).rounds()).containsExactly(plan.round());
  }

  @Test
  void anExportSavesWhatItStreams() throws IOException {
    FolderEncoder.plan(folder, ENCODER, false);
    RoundExport export =
        FolderEncoder.export(folder, ExportFormat.ECHO, Pipetting.DEFAULT.withVolume("50nL"));
    StringBuilder text = new StringBuilder();
    List<String> notes = export.writeTo(text);
    assertThat(notes.get(0)).contains("transfers of 50nL");
    assertThat(export.save(export.defaultFile(), false)).isEqualTo(notes);
    assertThat(folder.resolve("round-1/echo.csv")).hasContent(text.toString());
  }

  private void saveEcho(Pipetting pipetting) {
    FolderEncoder.export(folder, ExportFormat.ECHO, pipetting)
        .save(folder.resolve("echo.csv"), false);
  }

  @Test
  void aRefusedExportNamesItsOption() {
    FolderEncoder.plan(folder, ENCODER, false);
    Pipetting usual = Pipetting.DEFAULT;
    assertThat(optionRefusing(() -> ExportFormat.named("fax"))).contains("--format");
    assertThat(optionRefusing(() -> usual.withSourceVolume("5"))).contains("--source-volume");
    assertThat(optionRefusing(() -> usual.withSourcePlate(100))).contains("--source-plate");
    assertThat(optionRefusing(() -> FolderEncoder.export(folder, 2, ExportFormat.MAP, usual)))
        .contains("--round");
    assertThat(optionRefusing(() -> saveEcho(usual.withVolume("1mL")))).contains("--volume");
    assertThat(optionRefusing(() -> saveEcho(usual.withIncrement("1nL")))).contains("--increment");
    saveEcho(usual);
    assertThat(optionRefusing(() -> saveEcho(usual.withVolume("50nL")))).contains("--force");
  }
}
