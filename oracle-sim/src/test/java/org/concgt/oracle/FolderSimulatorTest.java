package org.concgt.oracle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.model.Experiment;
import org.concgt.model.InputException;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Pool;
import org.concgt.model.Problem;
import org.concgt.model.Role;
import org.concgt.model.Round;
import org.concgt.model.Sizes;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The folder's one round tests each of four items alone, and has no layout. */
class FolderSimulatorTest {
  @TempDir Path folder;
  private final SimulationOptions seeded = SimulationOptions.DEFAULT.withSeed(1L);

  @BeforeEach
  void plan() {
    Round round =
        new Round(
            1,
            IntStream.range(0, 4)
                .mapToObj(item -> new Pool("p" + item, Role.SEARCH, ItemSet.of(item)))
                .toList());
    ExperimentFolder.create(
        folder,
        Experiment.of(Problem.of(Items.numbered(4), Sizes.exactly(1)), 1),
        round,
        Optional.empty());
  }

  @Test
  void writesTheResultsAndKeepsTheSetsAndTheSeed() throws IOException {
    Path truth = Files.writeString(folder.resolve("sets.json"), "{\"sets\": [[\"3\"]]}");
    Simulation first = FolderSimulator.simulate(folder, seeded.withTruthFile(truth));
    assertThat(first.file())
        .hasContent("pool,result\np0,negative\np1,negative\np2,positive\np3,negative\n");
    assertThat(FolderSimulator.simulate(folder, SimulationOptions.DEFAULT)).isEqualTo(first);
  }

  private Optional<String> optionRefusing(SimulationOptions options) {
    return catchThrowableOfType(
            InputException.class, () -> FolderSimulator.simulate(folder, options))
        .option();
  }

  @Test
  void aRefusalNamesItsOption() {
    assertThat(optionRefusing(seeded.withTruthSizes("many"))).contains("--truth-sizes");
    assertThat(optionRefusing(seeded.withTruthSizes("9"))).contains("--truth-sizes");
    assertThat(optionRefusing(seeded.withFalsePositive(0.9))).contains("--false-positive");
    assertThat(optionRefusing(seeded.withReadingsFile(folder.resolve("reader.csv"))))
        .contains("--readings");
    FolderSimulator.simulate(folder, seeded);
    assertThat(optionRefusing(seeded.withTruthSizes("2"))).contains("--force");
    assertThat(
            FolderSimulator.simulate(folder, seeded.withTruthSizes("2").withForce(true))
                .simulator()
                .truth()
                .sizes())
        .containsExactly(2);
  }
}
