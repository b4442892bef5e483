package org.concgt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.internal.design.RuleLogic;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.folder.TruthFile;
import org.concgt.internal.json.Json;
import org.concgt.model.Effect;
import org.concgt.model.Effects;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Pool;
import org.concgt.model.Rng;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Readings on the command line. Whole screens are among the transcripts and the golden folders. */
class ScreenCommandsTest {
  @TempDir Path temp;
  private Path folder;

  @BeforeEach
  void nameTheFolder() {
    folder = temp.resolve("screen");
  }

  private void plan(String flags) {
    Cli.ok(
        Stream.concat(Stream.of("plan", folder, "--seed", 1), Splitter.on(' ').splitToStream(flags))
            .toArray());
  }

  /** Round one's readings, in which the item 7 is the only hit. */
  private List<String> rows(DoubleFunction<String> withIt, DoubleFunction<String> without) {
    Rng rng = new Rng(1, "noise", 0);
    List<String> rows = new ArrayList<>(List.of("pool,value"));
    for (Pool pool : ExperimentFolder.open(folder).rounds().get(0).pools()) {
      rows.add(
          pool.name()
              + ","
              + (pool.contents().contains(6) ? withIt : without).apply(rng.nextGaussian()));
    }
    return rows;
  }

  private List<String> rows() {
    return rows(noise -> "" + (130 + noise), noise -> "" + (100 + noise));
  }

  private Path file(List<String> rows) throws IOException {
    return Files.write(temp.resolve("plate.csv"), rows);
  }

  private List<Effect> hits() {
    return ExperimentFolder.open(folder).findings(1).orElseThrow().effects().hits();
  }

  @Test
  void takesReplicatesLostWellsAndReadingsBeyondTheRange() throws IOException {
    plan("--items 30 --hit-rate 0.03 --signal high");
    List<String> rows = rows(noise -> "OVER", noise -> "" + (100 + noise));
    rows.addAll(rows().subList(1, 9));
    int quiet =
        IntStream.range(9, rows.size())
            .filter(row -> !rows.get(row).endsWith("OVER"))
            .findFirst()
            .orElseThrow();
    rows.set(quiet, rows.get(quiet).replaceAll(",.*", ",failed"));
    assertThat(Cli.run("decode", folder, file(rows)).prose())
        .contains("31 readings of 23 pools, and 1 pool lost");
    assertThat(hits()).extracting(Effect::items).containsExactly(ItemSet.of(6));
  }

  @Test
  void wellsThatDidNotAmplifyAreTheBaseline() throws IOException {
    plan("--items 30 --hit-rate 0.03 --signal ct");
    Cli.run("decode", folder, file(rows(noise -> "" + (27 + noise / 4), noise -> "Undetermined")));
    assertThat(hits())
        .singleElement()
        .satisfies(
            hit -> {
              assertThat(hit.items()).isEqualTo(ItemSet.of(6));
              assertThat(hit.size()).isBetween(12.0, 14.5);
            });
  }

  @Test
  void theWrongDirectionIsNamed() throws IOException {
    plan("--items 30 --hit-rate 0.03 --signal low");
    Cli decoded = Cli.run("decode", folder, file(rows()));
    assertThat(decoded.exit()).isEqualTo(3);
    assertThat(decoded.prose()).contains("check the direction of --signal");
  }

  @Test
  void textAmongTheNumbersAndCallsAreRefused() throws IOException {
    plan("--items 30 --hit-rate 0.03 --signal high");
    List<String> rows = rows();
    rows.set(3, rows.get(3).replaceAll(",.*", ",banana"));
    assertThat(Cli.refused("decode", folder, file(rows)))
        .contains("line 4", "\"banana\" is not a reading");
    assertThat(Cli.refused("decode", folder, file(rows(noise -> "positive", noise -> "negative"))))
        .contains("--signal needs the instrument's numbers");
    assertThat(Cli.refused("decode", folder, file(rows()), "--positive-above", 110))
        .contains("leave out --positive-above");
  }

  @Test
  void aRoundThatAThresholdCalledCanBeDecodedFromItsNumbers() throws IOException {
    plan("--items 30 --sizes 2 --pools 16");
    assertThat(Cli.refused("decode", folder, file(rows())))
        .contains("--signal", "--positive-above");
    Cli.run("decode", folder, file(rows()), "--positive-above", 200);
    Json json =
        Json.read(
            Files.writeString(
                temp.resolve("out.json"),
                Cli.run("decode", folder, "--signal", "high", "--json").out()),
            "");
    Json first = json.get("effects").list().get(0);
    assertThat(first.get("items").list(Json::text)).containsExactly("7");
    assertThat(30.0).isBetween(first.get("low").number(), first.get("high").number());
    assertThat(first.get("tested_alone").flag()).isFalse();

    Cli.ok("next", folder);
    Cli.ok(
        "simulate",
        folder,
        "--truth",
        Files.writeString(temp.resolve("truth.json"), "{\"sets\": [[\"7\"]]}"),
        "--seed",
        1);
    assertThat(Cli.run("decode", folder).prose()).contains("hit 7 over 99%");
  }

  @Test
  void partnersOfDifferentStrengthsAreNotTakenForStrays() {
    plan("--items 60 --sizes 2,2 --signal ct");
    Cli.ok("simulate", folder, "--truth-sizes", "2,2", "--seed", 1);
    Cli.run("decode", folder);
    Effects effects = ExperimentFolder.open(folder).findings(1).orElseThrow().effects();
    Explanation truth =
        TruthFile.read(ExperimentFolder.open(folder).truthFile(), Items.numbered(60));
    assertThat(effects.ranked())
        .extracting(Effect::items)
        .containsAll(RuleLogic.tuples(truth.sets()).toList());
    for (Effects.OneOf group : effects.alternatives()) {
      assertThat(
              effects.ranked().stream()
                  .filter(each -> group.candidates().contains(each.items()))
                  .mapToDouble(Effect::probability)
                  .sum())
          .isGreaterThan(group.probability() - 0.02);
    }
  }

  @Test
  void runTakesASignalOnlyWithReadings() {
    assertThat(Cli.refused("run", folder, "--items", 9, "--signal", "high", "--", "true", "{}"))
        .contains("leave out --signal");
    assertThat(folder).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --signal loud | give high, low or ct
          --hit-rate 2 | give a fraction above 0 and up to 0.5
          --least-effect 3 | --least-effect is for readings
          --hit-rate 0.1 --sizes 2,2 | leave out
          --signal high --false-positive 0.1 | leave out
          --signal high --design halving | screening
          """)
  void refusesWhatCannotApply(String flags, String advice) {
    assertThat(
            Cli.refused(
                Stream.concat(
                        Stream.of("plan", folder, "--items", 30),
                        Splitter.on(' ').splitToStream(flags))
                    .toArray()))
        .contains(advice);
  }
}
