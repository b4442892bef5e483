package org.concgt.cli.internal.results;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.concgt.cli.Cli;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.pools.LayoutFile;
import org.concgt.internal.pools.ResultsFile;
import org.concgt.lab.Layout;
import org.concgt.lab.TableOptions;
import org.concgt.model.Plating;
import org.concgt.model.Result;
import org.concgt.model.Round;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A simulated round is written out as a lab would bring it, and must give the same answer. */
class DecodeCommandTest {
  private static final String ANSWER = "\"sets\": [ [ \"7\", \"19\" ] ]";

  @TempDir Path folder;
  private Path dir;
  private Path calls;
  private List<Layout.Spot> spots;
  private List<String> pools;
  private List<String> positives;

  @BeforeEach
  void simulate() throws IOException {
    dir = folder.resolve("screen");
    Cli.ok(
        "plan",
        dir,
        "--items",
        30,
        "--sizes",
        2,
        "--exact",
        "--rounds",
        1,
        "--pools",
        24,
        "--controls",
        2,
        "--seed",
        1);
    Cli.ok("simulate", dir, "--truth", file("truth.json", "{\"sets\": [[\"7\", \"19\"]]}"));
    ExperimentFolder experiment = ExperimentFolder.open(dir);
    Round round = experiment.rounds().get(0);
    calls = experiment.resultsFile(1);
    List<Result> results = ResultsFile.read(calls, round, TableOptions.DEFAULT);
    Files.delete(calls);
    spots = LayoutFile.read(experiment.layoutFile(1), round, Plating.DEFAULT).spots();
    pools = round.pools().stream().map(pool -> pool.name()).toList();
    positives =
        pools.stream().filter(pool -> results.get(pools.indexOf(pool)).isPositive()).toList();
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** A row for each well in use. Those named in {@code changes} have another value. */
  private String rows(
      Function<Layout.Spot, Object> key,
      String positive,
      String negative,
      Map<String, String> changes) {
    return spots.stream()
        .map(
            spot ->
                key.apply(spot)
                    + ","
                    + changes.getOrDefault(
                        spot.pool(),
                        spot.kind() == Layout.Kind.POSITIVE_CONTROL
                                || positives.contains(spot.pool())
                            ? positive
                            : negative)
                    + "\n")
        .collect(joining());
  }

  private Path table(Map<String, String> changes) throws IOException {
    return file("table.csv", "pool,result\n" + rows(Layout.Spot::pool, "+", "no", changes));
  }

  private Path export(Map<String, String> changes) throws IOException {
    return file(
        "run.csv", "Well,OD\n" + rows(spot -> spot.location().well(), "1.9", "0.1", changes));
  }

  private String control(Layout.Kind kind) {
    return spots.stream().filter(spot -> spot.kind() == kind).findFirst().orElseThrow().pool();
  }

  @Test
  void callsAnExportByItsControlsAndKeepsIt() throws IOException {
    Path export = export(Map.of(positives.get(0), "1.04"));
    assertThat(Cli.ok("decode", dir, export).prose())
        .containsSubsequence(
            "(above 1, set by the controls)",
            "Near the threshold",
            positives.get(0),
            "Status: unique");
    assertThat(dir.resolve("round-1/original/run.csv")).hasSameBinaryContentAs(export);
    Files.delete(export);
    assertThat(Cli.ok("decode", dir, "--json").prose())
        .contains(ANSWER, "\"near_threshold\": [ \"" + positives.get(0) + "\" ]");
  }

  @Test
  void anotherThresholdAppliesToTheKeptOriginal() throws IOException {
    Cli.ok("decode", dir, export(Map.of(positives.get(0), "1.2")), "--positive-above", 1);
    String before = Files.readString(calls);
    assertThat(Cli.refused("decode", dir, "--positive-above", 1.5))
        .contains(positives.get(0), "--force");
    assertThat(calls).hasContent(before);
    assertThat(Cli.run("decode", dir, "--positive-above", 1.5, "--force").prose())
        .contains("Moved the old results", (positives.size() - 1) + " positive");
    assertThat(dir.resolve("round-1/replaced-1/results.csv")).hasContent(before);
  }

  @Test
  void aFailedControlComesBeforeEveryAnswer() throws IOException {
    String control = control(Layout.Kind.NEGATIVE_CONTROL);
    assertThat(Cli.ok("decode", dir, table(Map.of(control, "+"))).prose())
        .containsSubsequence("FAILED CONTROL: " + control, "read positive", "Status:");
    assertThat(Cli.ok("decode", dir).prose()).containsSubsequence("FAILED CONTROL", "Status:");
    Cli json = Cli.ok("decode", dir, "--json");
    assertThat(json.prose())
        .startsWith("{")
        .contains("\"failed_controls\": [ \"" + control + "\" ]");
    assertThat(json.err()).contains("FAILED CONTROL");
    Cli.ok("next", dir);
    Cli.ok("simulate", dir, "--truth", folder.resolve("truth.json"));
    assertThat(Cli.ok("decode", dir).prose())
        .containsSubsequence("Round 1: FAILED CONTROL", "Status: confirmed");
  }

  @Test
  void decodesWithoutLostResultsAndSaysSo() throws IOException {
    assertThat(
            Cli.ok("decode", dir, table(Map.of(pools.get(0), "", pools.get(5), "Failed"))).prose())
        .contains("2 lost", "have no result: " + pools.get(0) + ", " + pools.get(5));
    assertThat(Cli.ok("decode", dir, "--json").prose()).contains(ANSWER);
  }

  @Test
  void declaredReplicatesOutvoteAWrongResult() throws IOException {
    String pool = positives.get(0);
    Path repeated =
        file("twice.csv", Files.readString(table(Map.of(pool, "no"))) + (pool + ",+\n").repeat(2));
    assertThat(Cli.refused("decode", dir, repeated)).contains("twice.csv, line 30", "--replicates");
    assertThat(
            Cli.ok("decode", dir, repeated, "--replicates", "--false-negative", 0.05, "--json")
                .prose())
        .contains(ANSWER);
    assertThat(Files.readAllLines(calls)).contains(pool + ",positive,2", pool + ",negative,3");
  }

  @Test
  void takesAListOfThePositivePools() throws IOException {
    assertThat(
            Cli.ok("decode", dir, file("list.txt", String.join(", ", positives)), "--json").prose())
        .contains(ANSWER);
  }

  @Test
  void badResultsGetOneMessageAndLeaveNothing() throws IOException {
    String good = Files.readString(table(Map.of()));
    assertThat(Cli.refused("decode", dir, file("a.csv", good + "R9-99,+\n")))
        .contains("a.csv, line 30", "no pool \"R9-99\"");
    assertThat(
            Cli.refused(
                "decode", dir, file("b.csv", good.replaceFirst(pools.get(3) + ",.*\n", ""))))
        .contains("b.csv", "missing: \"" + pools.get(3));
    assertThat(Cli.refused("decode", dir, table(Map.of(pools.get(3), "maybe"))))
        .contains("table.csv, line", "\"maybe\" is not a result");
    assertThat(Cli.refused("decode", dir, dir.resolve("round-1/results-template.csv")))
        .contains("no pool has a result");
    assertThat(Cli.refused("decode", dir, folder.resolve("absent.csv"))).contains("does not exist");
    assertThat(Cli.refused("decode", dir, table(Map.of()), "--round", 2)).contains("1 round");
    assertThat(Cli.refused("decode", dir)).contains("no results yet");
    assertThat(dir.resolve("round-1/original")).doesNotExist();
  }
}
