package org.concgt.cli.internal.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.concgt.cli.internal.web.ServedLab.fields;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.cli.Cli;
import org.concgt.cli.internal.web.server.Fields;
import org.concgt.cli.internal.web.view.PageWording;
import org.concgt.encoder.export.ExportFormat;
import org.concgt.files.ExperimentFiles;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.text.Prose;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The page and the commands, on the same folders. */
class SiteTest {
  @TempDir Path dir;
  private Path root;
  private ServedLab lab;

  @BeforeEach
  void serve() {
    root = dir.resolve("lab");
    lab = new ServedLab(root);
  }

  @AfterEach
  void stop() {
    lab.close();
  }

  private static final Fields SCREEN = fields("experiment", "screen", "round", 1);

  private static final Fields BY_THRESHOLD = SCREEN.with("way", "threshold");

  private Path screen() {
    return root.resolve("screen");
  }

  /** Plans by command, and returns what a plate reader would export. */
  private String planAndRead(int controls) throws IOException {
    Cli.ok(
        "plan",
        screen(),
        "--items",
        24,
        "--sizes",
        1,
        "--rounds",
        1,
        "--controls",
        controls,
        "--seed",
        1);
    Cli.ok("simulate", screen(), "--readings", dir.resolve("reader.csv"), "--seed", 1);
    return Files.readString(dir.resolve("reader.csv"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "seed=7 | --seed 7",
        "seed=7 sought=alone most-alone=2 rounds=1 assay=good | --seed 7 --sizes 2 --rounds 1"
            + " --false-positive 0.01 --false-negative 0.01",
        "seed=7 sought=together most-together=1 well=limited max-pool-size=6 controls=2 | --seed 7"
            + " --sizes 1,1 --max-pool-size 6 --controls 2",
        "seed=7 sought=kinds most-of-kind=2 max-pool-size=6 plate=384 | --seed 7 --sizes"
            + " metal=2,ligand=2 --plate 384",
        "seed=7 sought=stated sizes=2 exact=yes assay=stated false-negative=7 success=90 | --seed 7"
            + " --sizes 2 --exact --false-negative 0.07 --success 0.9",
        "seed=7 signal=low assay=good | --seed 7 --signal low",
        "seed=7 sought=alone hit-rate=5 signal=ct | --seed 7 --hit-rate 0.05 --signal ct"
      })
  void theAnswersPlanWhatTheFlagsWouldAndWhatTheCostSaid(String answers, String flags)
      throws Exception {
    String table =
        IntStream.range(0, 18)
            .mapToObj(i -> "c" + i + (i < 6 ? ",metal\n" : ",ligand\n"))
            .collect(Collectors.joining("", "name,kind\n", ""));
    Fields form =
        fields((Object[]) answers.split("[ =]"))
            .with("items", lab.upload("items.csv", table))
            .with("name", "screen");
    Document cost = lab.html("cost", form);
    assertThat(lab.task("plan", form)).containsKey("link");

    Cli.ok(
        Stream.concat(
                Stream.of(
                    "plan",
                    dir.resolve("typed"),
                    "--items",
                    Files.writeString(dir.resolve("items.csv"), table)),
                Stream.of(flags.split(" ")))
            .toArray());
    for (String file : List.of("experiment.json", "round-1/pools.csv", "round-1/layout.csv")) {
      assertThat(screen().resolve(file)).hasSameBinaryContentAs(dir.resolve("typed").resolve(file));
    }
    assertThat(cost.select("#wells").text())
        .isEqualTo(String.valueOf(ExperimentFiles.open(screen()).rounds().get(0).pools().size()));
    assertThat(cost.text())
        .contains(
            flags.contains("metal")
                ? "every pair 72 wells"
                : flags.matches(".*(sizes 2|hit-rate) .*")
                    ? "every item alone 18 wells"
                    : "every pair 153 wells")
        .doesNotContain("--");
  }

  @Test
  void withoutSizesTheCostIsThatOfTypicalAnswers() throws Exception {
    Fields form = fields("items", lab.upload("items", "24"), "seed", 1);
    Document cost = lab.html("cost", form);
    assertThat(cost.select(".typical td:first-child").eachText())
        .containsExactly("one pair", "2 sets of 2", "3 working alone", "3 sets of 2");
    assertThat(cost.text())
        .contains("All rounds, typically")
        .doesNotContain("depends on", "Unless");
    assertThat(lab.html("cost", form.with("causes", 2)).select("#rounds").text()).endsWith("+");
  }

  @Test
  void anAnswerThatThePlanCannotUseIsNotDroppedSilently() throws Exception {
    Fields form = fields("items", lab.upload("items", "12"), "seed", 1, "sought", "alone");
    assertThat(lab.html("cost", form).text())
        .contains("cannot use that they work alone", "every item alone 12 wells");
    assertThat(lab.html("cost", form.with("most-alone", 1)).select(".caution")).isEmpty();
    assertThat(lab.json("cost", form.with("most-alone", 101))).containsEntry("field", "most-alone");

    assertThat(lab.html("cost", form.with("hit-rate", 10)).select(".caution")).isEmpty();
    assertThat(lab.json("cost", form.with("hit-rate", 0))).containsEntry("field", "hit-rate");
    assertThat(lab.json("cost", form.with("hit-rate", 10).with("most-alone", 1)))
        .containsEntry("field", "hit-rate");

    Fields triples = form.with("sought", "together").with("roles", 3).with("max-pool-size", 4);
    assertThat(lab.html("cost", triples).text()).contains("every triple").doesNotContain("never");
    assertThat(
            lab.html(
                    "cost",
                    triples.with("well", "limited").with("items", lab.upload("items", "20")))
                .text())
        .contains("every combination of 3 items is in at least one pool");
  }

  @Test
  void withoutControlsALaterRoundStartsFromTheEarlierThreshold() throws Exception {
    lab.task(
        "results",
        SCREEN.with("file", lab.upload("reader.csv", planAndRead(0))).with("threshold", 0.61));
    lab.task("next", SCREEN);
    Cli.ok("simulate", screen(), "--readings", dir.resolve("second.csv"));
    Document calls =
        lab.html(
            "calls",
            SCREEN
                .with("round", 2)
                .with(
                    "file", lab.upload("second.csv", Files.readString(dir.resolve("second.csv")))));
    assertThat(calls.select("#plot").attr("data-threshold")).isEqualTo("0.61");
    assertThat(calls.select(".caution").text()).contains("only a guess", "that of round 1");
  }

  @Test
  void theItemsAreShownAsTheyWereUnderstood() throws Exception {
    Fields form =
        fields(
            "items",
            lab.upload(
                "items.csv",
                "name,type\na,sample\nblank,sample\nb,sample\nblank,sample\nc,standard\n"));
    assertThat(lab.json("items", form)).containsEntry("field", "skip");
    assertThat(
            lab.html("items", form.with("skip", "blank").with("where", "type=sample"))
                .select("td bdi")
                .eachText())
        .containsExactly("a", "b");
  }

  @Test
  void everyFormatOfAPlanIsOfferedAndIsTheCommandsFile() throws Exception {
    planAndRead(2);
    Set<ExportFormat> formats = EnumSet.complementOf(EnumSet.of(ExportFormat.HITS));
    assertThat(lab.html("pipette", SCREEN).select("[name=format]")).hasSameSizeAs(formats);
    for (ExportFormat format : formats) {
      Document offer = lab.html("offer", SCREEN.with("format", format));
      assertThat(offer.text()).doesNotContain("--");
      assertThat(lab.get(offer.select("#download").attr("href")).body())
          .isEqualTo(Cli.ok("export", screen(), "--format", format, "--output", "-").out());
    }
    assertThat(lab.json("offer", SCREEN.with("volume", "3"))).containsEntry("field", "volume");
    assertThat(lab.get(SCREEN.with("volume", "1mL").link("download")).statusCode()).isEqualTo(400);
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "`run` is given a shell command")
  void aRoundWithoutPlatesOffersItsListOfPools() throws Exception {
    Cli.ok(
        "run",
        screen(),
        "--items",
        Files.writeString(dir.resolve("items.txt"), "a\nb\n"),
        "--",
        "sh",
        "-c",
        "! grep -q b \"$0\"",
        "{}");
    assertThat(lab.html("pipette", SCREEN).select("[name=format]").eachAttr("value"))
        .containsExactly("pools");
    assertThat(lab.html("offer", SCREEN.with("format", "pools")).text()).contains("Download");
  }

  @Test
  void nothingIsReplacedWithoutAskingAndAStaleTabChangesNothing() throws Exception {
    Fields results = BY_THRESHOLD.with("file", lab.upload("reader.csv", planAndRead(2)));
    String checksum = lab.html("results", SCREEN).select("[name=checksum]").val();
    assertThat(lab.task("results", results)).containsKey("link");
    String saved = Files.readString(screen().resolve("round-1/results.csv"));

    assertThat(lab.task("results", results.with("threshold", 99))).containsEntry("field", "force");
    assertThat(screen().resolve("round-1/results.csv")).hasContent(saved);
    assertThat(lab.task("next", SCREEN)).isEqualTo(lab.task("next", SCREEN));
    assertThat(ExperimentFiles.open(screen()).lastRound()).isEqualTo(2);
    assertThat(lab.task("results", results.with("threshold", 99).with("force", "yes")).get("link"))
        .asString()
        .startsWith("answer?experiment=screen");
    assertThat(lab.html("answer", SCREEN).select(".status").text())
        .as("the answer does not wait for round 2")
        .isEqualTo("none");
    assertThat(screen().resolve("round-1/replaced-1/results.csv")).hasContent(saved);

    Fields plan = fields("name", "screen", "items", lab.upload("items", "24"), "seed", 2);
    assertThat(lab.task("plan", plan))
        .containsEntry("field", "force")
        .containsEntry(
            "message", "screen already holds an experiment with the results of 1 round.");
    assertThat(lab.task("plan", plan.with("force", "yes"))).containsKey("link");
    assertThat(lab.task("results", results.with("checksum", checksum)).get("message"))
        .asString()
        .contains("planned anew");
    assertThat(screen().resolve("round-1/results.csv")).doesNotExist();
  }

  @Test
  void aBlockIsChosenOnceAndAThresholdWithoutControlsIsCalledAGuess() throws Exception {
    String export = planAndRead(0);
    Fields results =
        BY_THRESHOLD.with(
            "file",
            lab.upload(
                "two.csv",
                export.replaceAll("\\d\\.\\d+", "0.5").replace("absorbance", "blank")
                    + "\n\n"
                    + export));
    assertThat(lab.html("readouts", results).select("button svg")).hasSize(2);
    assertThat(lab.html("calls", results).text()).isEmpty();
    assertThat(lab.html("calls", results.with("readout", 1)).text()).contains("only a guess");
    assertThat(screen().resolve("round-1/results.csv")).doesNotExist();

    assertThat(lab.task("results", results.with("readout", 1).with("threshold", 0.6)))
        .containsKey("link");
    assertThat(lab.html("answer", SCREEN).select(".status").text()).isEqualTo("unique");
    assertThat(lab.html("readouts", SCREEN.with("saved", 1)).select("[aria-pressed=true]").val())
        .isEqualTo("1");
    assertThat(
            lab.html("calls", SCREEN.with("saved", 1).with("threshold", 99))
                .select("#changes")
                .text())
        .contains("against the saved results", "to negative");
  }

  @Test
  void aPoolThatIsNamedComesWithItsWell() throws Exception {
    planAndRead(0);
    assertThat(
            new PageWording(screen())
                .within(ExperimentFolder.open(screen()))
                .of(Prose.somePools(List.of("R1-P002", "R1-P999", "R2-P001", "R1-P001"))))
        .isEqualTo("R1-P002 in B1, R1-P999, R2-P001, R1-P001 in A1");
  }

  @Test
  void aFailedControlComesBeforeTheStatus() throws Exception {
    assertThat(
            lab.task(
                "results",
                SCREEN
                    .with("file", lab.upload("reader.csv", planAndRead(2)))
                    .with("threshold", 99)))
        .containsKey("link");
    assertThat(lab.html("", Fields.NONE).select(".status").text()).isEqualTo("control failed");
    assertThat(lab.html("answer", SCREEN).select(".next").text())
        .startsWith("First find out why a control failed.");
  }

  @Test
  void anImportedPlanIsDecodedFromClicksWhichTheCommandsThenSee() throws Exception {
    Fields plan =
        fields(
            "import",
            1,
            "plan",
            lab.upload("plan.csv", "pool,item\np,a\np,b\nq,b\nq,c\nr,d\n"),
            "seed",
            1,
            "sought",
            "alone",
            "most-alone",
            1,
            "name",
            "screen");
    assertThat(lab.html("items", plan).text()).startsWith("4 items in 3 pools");
    Fields blanks = fields("items", lab.upload("sheet.txt", "a\nblank\nb\nblank\n"));
    assertThat(lab.json("items", blanks)).containsEntry("field", "skip");
    assertThat(lab.html("items", blanks.with("skip", "blank")).text())
        .startsWith("2 items")
        .contains("Skipped");
    assertThat(lab.task("plan", plan)).containsKey("link");
    lab.post("mark", SCREEN.with("pool", 0).with("mark", "p"));
    lab.post("mark", SCREEN.with("pool", 1).with("mark", "p"));
    assertThat(lab.html("marks", SCREEN).select("[data-marks]").attr("data-marks"))
        .isEqualTo("ppn");

    assertThat(lab.task("marks", SCREEN.with("marks", "ppn"))).containsKey("link");
    assertThat(lab.html("answer", SCREEN).select(".set bdi").text()).isEqualTo("b");
    assertThat(Cli.ok("decode", screen()).prose()).contains("unique", ": b");

    lab.post("mark", SCREEN.with("pool", 2).with("mark", "f"));
    Files.writeString(screen().resolve("round-1/results.csv"), "pool,result\np,0\nq,0\nr,0\n");
    assertThat(lab.html("marks", SCREEN).select("[data-marks]").attr("data-marks"))
        .isEqualTo("nnn");
    assertThat(lab.html("answer", SCREEN).text()).contains("have yet to be decoded");
    assertThat(lab.task("decode", SCREEN)).containsKey("link");
    assertThat(lab.html("answer", SCREEN).text())
        .contains("Look for an inhibitor")
        .doesNotContain("--");
  }

  @Test
  void cancellingEndsTheWorkAndWritesNothing() throws Exception {
    Fields endless =
        fields(
            "name",
            "screen",
            "items",
            lab.upload("items", "1000000"),
            "seed",
            1,
            "pools-per-round",
            1536);
    Fields job = fields("job", lab.post("plan", endless).get("job"));
    assertThat(lab.get(job.link("job")).statusCode()).isEqualTo(202);
    assertThat(lab.post("plan", endless).get("message")).asString().contains("under way");
    lab.post("cancel", job);
    assertThat(lab.json("job", job)).containsEntry("cancelled", true);
    assertThat(screen()).doesNotExist();
  }
}
