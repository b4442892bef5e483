package org.concgt.internal.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.concgt.internal.pools.ResultsFile;
import org.concgt.lab.Layout;
import org.concgt.lab.Layout.Kind;
import org.concgt.lab.Layout.Spot;
import org.concgt.lab.TableOptions;
import org.concgt.model.Experiment;
import org.concgt.model.InputException;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Location;
import org.concgt.model.Plate;
import org.concgt.model.Pool;
import org.concgt.model.Problem;
import org.concgt.model.Result;
import org.concgt.model.Role;
import org.concgt.model.Round;
import org.concgt.model.SizeRange;
import org.concgt.model.Sizes;
import org.concgt.model.Well;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FolderLayoutTest {
  private static final Experiment EXPERIMENT =
      Experiment.of(Problem.of(Items.numbered(3), new Sizes(List.of(new SizeRange(1, 1)))), 1);
  private static final Round ROUND =
      new Round(
          1,
          List.of(
              new Pool("P1", Role.SEARCH, ItemSet.of(0, 1)),
              new Pool("=é, \"2\"", Role.SEARCH, ItemSet.of(1, 2))));
  private static final Layout LAYOUT =
      new Layout(
          Plate.WELLS_96,
          List.of(
              spot("A1", Kind.POOL, "P1"),
              spot("B1", Kind.POOL, "=é, \"2\""),
              spot("H12", Kind.POSITIVE_CONTROL, "positive-control-1")));
  private static final TableOptions CONTROLS =
      TableOptions.DEFAULT.withIgnoredPools(List.of("positive-control-1"));

  @TempDir Path path;

  private static Spot spot(String well, Kind kind, String name) {
    return new Spot(new Location("plate", Well.parse(well).orElseThrow()), kind, name);
  }

  private ExperimentFolder create() {
    return ExperimentFolder.create(path, EXPERIMENT, ROUND, Optional.of(LAYOUT));
  }

  private static void edit(Path file, String from, String to) throws IOException {
    Files.writeString(file, Files.readString(file).replace(from, to));
  }

  @Test
  void givesBackTheLayout() {
    ExperimentFolder folder = create();
    assertThat(ExperimentFolder.open(path).layout(1)).contains(LAYOUT);
    assertThat(folder.resultsFile(1)).doesNotExist();
  }

  @Test
  void aRoundMayHaveNone() {
    ExperimentFolder folder = ExperimentFolder.create(path, EXPERIMENT, ROUND, Optional.empty());
    assertThat(folder.layout(1)).isEmpty();
    assertThat(folder.templateFile(1)).doesNotExist();
  }

  @Test
  void aRoundDoesNotExistBeforeItsLayout() throws IOException {
    ExperimentFolder folder = create();
    Files.createDirectories(folder.layoutFile(2).resolve("in the way"));
    assertThatThrownBy(() -> folder.addRound(new Round(2, ROUND.pools()), Optional.of(LAYOUT)))
        .isInstanceOf(InputException.class);
    assertThat(folder.lastRound()).isEqualTo(1);
  }

  @Test
  void theTemplateGivesResultsOnlyOnceFilledIn() throws IOException {
    Path template = create().templateFile(1);
    edit(template, "control-1,,", "control-1,positive,");
    assertThatThrownBy(() -> ResultsFile.read(template, ROUND, CONTROLS))
        .hasMessageContaining("no pool has a result");
    edit(template, ",,plate,A1", ",+,plate,A1");
    edit(template, ",,plate,B1", ",neg,plate,B1");
    assertThat(ResultsFile.read(template, ROUND, CONTROLS))
        .containsExactly(Result.POSITIVE, Result.NEGATIVE);
  }

  @Test
  void followsTheLabsEdits() throws IOException {
    ExperimentFolder folder = create();
    edit(folder.layoutFile(1), "plate,A1,P1", "plate, c03 ,p1\nPLATE,D4,Negative control");
    assertThat(folder.layout(1).orElseThrow().spots())
        .startsWith(
            spot("C3", Kind.POOL, "P1"), spot("D4", Kind.NEGATIVE_CONTROL, "Negative control"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "plate,B1,P1 | line 3: well B1 is already used on line 2",
        "plate,I1,P1 | give one from A1 to H12",
        "plate,A1,P9 | round 1 has no pool \"P9\"",
        ",A1,P1 | the plate is missing",
        "plate,A1, | there is no well for \"P1\"",
        "plate,A1,P1/plate,A2,P1 | pool \"P1\" is already on line 2"
      })
  void refusesABrokenEdit(String rows, String message) throws IOException {
    ExperimentFolder folder = create();
    edit(folder.layoutFile(1), "plate,A1,P1", rows.replace('/', '\n'));
    assertThatThrownBy(() -> folder.layout(1))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("layout.csv", message);
  }
}
