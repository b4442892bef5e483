package org.concgt.decoder.internal.intake.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.concgt.lab.TableOptions.DEFAULT;
import static org.concgt.model.Result.NEGATIVE;
import static org.concgt.model.Result.POSITIVE;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.folder.SavedResults;
import org.concgt.lab.Layout;
import org.concgt.lab.Readings.Threshold;
import org.concgt.model.Experiment;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Location;
import org.concgt.model.Plate;
import org.concgt.model.Pool;
import org.concgt.model.Problem;
import org.concgt.model.Role;
import org.concgt.model.Round;
import org.concgt.model.Sizes;
import org.concgt.model.Well;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each round has two pools, in A1 and A2. */
class ResultsStoreTest {
  private static final String EXPORT = "Well,OD at 25 °C\r\nA1,0.9\r\nA2,0.3\r\n";

  @TempDir Path temp;
  private ExperimentFolder folder;
  private ResultsStore store;
  private Path export;

  private static Round round(int number) {
    return new Round(
        number,
        IntStream.range(0, 2)
            .mapToObj(i -> new Pool("R" + number + "-" + (i + 1), Role.SEARCH, ItemSet.of(i)))
            .toList());
  }

  private static Optional<Layout> layout(int number) {
    return Optional.of(
        new Layout(
            Plate.WELLS_96,
            IntStream.range(0, 2)
                .mapToObj(
                    i ->
                        new Layout.Spot(
                            new Location("plate", new Well(0, i)),
                            Layout.Kind.POOL,
                            round(number).pools().get(i).name()))
                .toList()));
  }

  private static Optional<Threshold> above(double value) {
    return Optional.of(Threshold.positiveAbove(value));
  }

  @BeforeEach
  void plan() throws IOException {
    Experiment experiment =
        Experiment.of(Problem.of(Items.numbered(2), Sizes.parse("1", false)), 1);
    folder = ExperimentFolder.create(temp.resolve("screen"), experiment, round(1), layout(1));
    store = new ResultsStore(folder, round(1));
    export = Files.writeString(temp.resolve("run.txt"), EXPORT, StandardCharsets.UTF_16);
  }

  @Test
  void keepsCallsReadingsAndTheOriginal() {
    assertThat(store.calls()).isEmpty();
    for (int time = 0; time < 2; time++) {
      assertThat(
              store
                  .accept(List.of(export), DEFAULT, above(0.5), Optional.empty(), false)
                  .replaced())
          .isEmpty();
      assertThat(folder.resultsFile(1)).hasContent("pool,result\nR1-1,positive\nR1-2,negative");
      assertThat(store.readings().orElseThrow().threshold()).isEqualTo(above(0.5));
      assertThat(folder.file(1, "original/run.txt")).hasSameBinaryContentAs(export);
      assertThat(folder.file(1, "replaced-1")).doesNotExist();
    }
  }

  @Test
  void otherResultsNeedForceAndLoseNothing() throws IOException {
    store.accept(List.of(export), DEFAULT, above(0.5), Optional.empty(), false);
    assertThatThrownBy(
            () -> store.accept(List.of(export), DEFAULT, above(0.2), Optional.empty(), false))
        .hasMessageContainingAll("Round 1 already holds other results for R1-2", "add `force`");
    assertThat(store.calls()).contains(List.of(POSITIVE, NEGATIVE));

    Path aside =
        store
            .accept(store.originals(), DEFAULT, above(0.2), Optional.empty(), true)
            .replaced()
            .orElseThrow();
    assertThat(store.calls()).contains(List.of(POSITIVE, POSITIVE));
    assertThat(aside.resolve("results.csv")).content().contains("R1-2,negative");
    assertThat(store.originals().get(0)).hasSameBinaryContentAs(export);

    Path typed = Files.writeString(temp.resolve("typed.csv"), "pool,result\n1,-\n2,-\n");
    store.accept(List.of(typed), DEFAULT, Optional.empty(), Optional.empty(), true);
    assertThat(store.readings()).isEmpty();
    assertThat(folder.file(1, "replaced-2/original/run.txt")).hasSameBinaryContentAs(export);
  }

  @Test
  void readingsThatWereSavedAsTheResultsBecomeCalls() throws IOException {
    Files.copy(export, folder.resultsFile(1));
    assertThat(store.calls()).isEmpty();
    store.accept(List.of(folder.resultsFile(1)), DEFAULT, above(0.5), Optional.empty(), false);
    assertThat(store.calls()).contains(List.of(POSITIVE, NEGATIVE));
    assertThat(folder.file(1, "original/results.csv")).hasSameBinaryContentAs(export);
  }

  @Test
  void refusesTheExportOfAnotherRound() {
    store.accept(List.of(export), DEFAULT, above(0.5), Optional.empty(), false);
    folder.addRound(round(2), layout(2));
    ResultsStore second = new ResultsStore(folder, round(2));
    assertThatThrownBy(
            () -> second.accept(List.of(export), DEFAULT, above(0.5), Optional.empty(), false))
        .hasMessageContaining("already read for round 1");
    assertThat(folder.resultsFile(2)).doesNotExist();
    assertThat(
            second
                .accept(List.of(export), DEFAULT, above(0.5), Optional.empty(), true)
                .read()
                .results())
        .containsExactly(POSITIVE, NEGATIVE);
  }

  @Test
  void resultsMayListPoolsThatWereEmpty() throws IOException {
    List<Path> typed =
        List.of(Files.writeString(temp.resolve("typed.csv"), "pool,result\n1,+\n2,-\n3,-\n"));
    assertThatThrownBy(
            () -> store.accept(typed, DEFAULT, Optional.empty(), Optional.empty(), false))
        .hasMessageContaining("no pool \"3\"");
    folder.change(
        change -> new SavedResults(folder, round(1)).allowEmptyPools(change, List.of("R1-3")));
    store.accept(typed, DEFAULT, Optional.empty(), Optional.empty(), false);
    assertThat(store.calls()).contains(List.of(POSITIVE, NEGATIVE));
  }
}
