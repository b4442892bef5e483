package org.concgt.cli.internal.web;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.concgt.cli.internal.web.ServedLab.fields;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.concgt.cli.Cli;
import org.concgt.cli.internal.web.server.Fields;
import org.concgt.files.ExperimentFiles;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.model.Findings;
import org.concgt.model.Pool;
import org.concgt.model.Signal;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The page on readings that are decoded as numbers. */
class NumbersSiteTest {
  private static final Fields SCREEN = fields("experiment", "screen");
  private static final int HIT = 4;

  @TempDir Path dir;
  private Path screen;
  private ServedLab lab;

  /** The server answers a tab's repeated question from memory. */
  private int tabs;

  @BeforeEach
  void serve() {
    screen = dir.resolve("screen");
    lab = new ServedLab(dir);
  }

  @AfterEach
  void stop() {
    lab.close();
  }

  private void plan(Object... flags) {
    Cli.ok(
        Stream.concat(
                Stream.of("plan", screen, "--items", 24, "--sizes", 2, "--seed", 1),
                Stream.of(flags))
            .toArray());
  }

  /** The form with a table of the last round's pools. */
  private Fields dropped(String column, Function<Pool, Object> value) throws Exception {
    ExperimentFiles files = ExperimentFiles.open(screen);
    String table =
        files.rounds().get(files.lastRound() - 1).pools().stream()
            .map(pool -> pool.name() + "," + value.apply(pool) + "\n")
            .collect(joining("", "pool," + column + "\n", ""));
    return SCREEN.with("file", lab.upload("run.csv", table));
  }

  private static boolean hasHit(Pool pool) {
    return pool.contents().contains(HIT);
  }

  private Fields numbers() throws Exception {
    return dropped(
        "reading",
        pool -> (hasHit(pool) ? 30 : 10) + Math.floorMod(pool.name().hashCode(), 5) / 4.0);
  }

  private Fields calls() throws Exception {
    return dropped("result", pool -> hasHit(pool) ? "positive" : "negative");
  }

  private List<String> chosen(Fields form) throws Exception {
    return lab.html("way", form.with("slot", tabs++))
        .select("[aria-pressed=true]")
        .eachAttr("value");
  }

  private Findings findings() {
    ExperimentFolder folder = ExperimentFolder.open(screen);
    return folder.findings(folder.lastRound()).orElseThrow();
  }

  @Test
  void numbersComeFirstAndCanBeCalledUntilTheNextRoundIsPlanned() throws Exception {
    plan();
    Fields form = numbers();
    assertThat(chosen(form)).containsExactly("numbers");
    Document plate = lab.html("calls", form);
    assertThat(plate.select(".well.s9")).isNotEmpty();
    assertThat(plate.select("[data-call], #plot")).isEmpty();
    assertThat(lab.task("results", form)).containsEntry("field", "signal");
    assertThat(lab.task("results", form.with("signal", "high"))).containsKey("link");

    Fields saved = SCREEN.with("saved", 1);
    assertThat(chosen(saved)).containsExactly("numbers", "high");
    assertThat(lab.task("results", saved.with("way", "threshold"))).containsKey("link");
    assertThat(findings().isOfAScreen()).isFalse();
    assertThat(chosen(saved)).containsExactly("threshold");
    assertThat(lab.task("results", saved.with("way", "numbers").with("signal", "high")))
        .containsKey("link");

    assertThat(lab.task("decode", SCREEN.with("least-effect", 3))).containsKey("link");
    assertThat(lab.task("results", saved)).containsKey("link");
    assertThat(findings().screening().signal()).contains(Signal.HIGH);
    Document answer = lab.html("answer", SCREEN);
    assertThat(answer.select("[name=least-effect]").val()).isEqualTo("3");
    assertThat(answer.select("[name=false-positive], #part-thresholds")).isEmpty();
    assertThat(answer.text()).doesNotContain("--");
    assertThat(lab.get(answer.select("#hits").attr("href")).body())
        .isEqualTo(Cli.ok("export", screen, "--format", "hits", "--output", "-").out());

    assertThat(lab.task("next", SCREEN)).containsKey("link");
    assertThat(chosen(saved.with("round", 1).with("way", "threshold"))).containsExactly("high");
    assertThat(lab.task("results", numbers())).containsKey("link");
    assertThat(findings().screening().leastEffect()).hasValue(3);
    assertThat(findings().effects().hits().get(0).items().contains(HIT)).isTrue();
  }

  @Test
  void theFileOrItsControlsTellTheSignal() throws Exception {
    plan("--controls", 2);
    assertThat(chosen(dropped("Ct", pool -> hasHit(pool) ? 25.5 : "Undetermined")))
        .containsExactly("numbers", "ct");
    Path export = dir.resolve("reader.csv");
    Cli.ok("simulate", screen, "--readings", export, "--seed", 1);
    assertThat(chosen(SCREEN.with("file", lab.upload("reader.csv", Files.readString(export)))))
        .containsExactly("numbers", "high");
  }

  @Test
  void statedErrorRatesStartFromTheThresholdAndEarlierCallsLeaveNoChoice() throws Exception {
    plan("--false-negative", 0.05);
    assertThat(chosen(numbers())).containsExactly("threshold");
    assertThat(chosen(calls())).isEmpty();
    assertThat(lab.html("calls", calls()).select("#summary").text()).startsWith("Read run.csv");
    assertThat(lab.task("results", calls())).containsKey("link");
    assertThat(lab.task("next", SCREEN)).containsKey("link");

    Fields later = numbers().with("way", "numbers");
    assertThat(chosen(later)).isEmpty();
    assertThat(lab.html("calls", later).select("#plot")).hasSize(1);
  }

  @Test
  void aScreenTakesNeitherCallsNorClicksAndDoubtsOddNumbers() throws Exception {
    plan("--signal", "high");
    assertThat(lab.json("calls", calls()).get("message"))
        .asString()
        .contains("the values are calls, and decoding from numbers needs");
    assertThat(lab.json("calls", dropped("Ct", pool -> 25.5)).get("message"))
        .asString()
        .endsWith("set the signal to “qPCR cycles”.");
    assertThat(lab.html("calls", dropped("reading", pool -> 5.5)).select(".caution").text())
        .startsWith("Every pool has the same reading.");
    assertThat(
            lab.html("calls", dropped("result", pool -> hasHit(pool) ? 1 : 0))
                .select(".caution")
                .text())
        .startsWith("Every reading is 0 or 1.");

    assertThat(lab.html("marks", SCREEN).select("[data-marks]")).isEmpty();
    String marks = "n".repeat(ExperimentFiles.open(screen).rounds().get(0).pools().size());
    assertThat(lab.task("marks", SCREEN.with("marks", marks).with("force", "yes")).get("message"))
        .asString()
        .contains("clicks cannot give");
    assertThat(screen.resolve("round-1/results.csv")).doesNotExist();
  }
}
