package org.concgt.cli.internal.results;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ObjectArrays;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.concgt.cli.Cli;
import org.concgt.decoder.DecodeOptions;
import org.concgt.decoder.FolderDecoder;
import org.concgt.encoder.FolderEncoder;
import org.concgt.files.Amendments;
import org.concgt.files.ExperimentFiles;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.folder.ReadingsFile;
import org.concgt.internal.output.TextChecksum;
import org.concgt.lab.Layout;
import org.concgt.lab.Readings;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Pool;
import org.concgt.model.Result;
import org.concgt.model.Round;
import org.concgt.model.Status;
import org.concgt.model.Well;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AmendCommandTest {
  @TempDir Path dir;
  private Path folder;
  private Path truth;

  @BeforeEach
  void writeTheTruth() throws IOException {
    folder = dir.resolve("e");
    truth = file("truth.json", "{\"sets\": [[\"4\"], [\"18\"]]}");
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(dir.resolve(name), text);
  }

  private void plan(Object... flags) {
    Cli.ok(
        ObjectArrays.concat(
            new Object[] {"plan", folder, "--items", 24, "--seed", 1}, flags, Object.class));
  }

  /** Returns the export that was read. */
  private Path readAPlate(Object... flags) {
    Path export = dir.resolve("plate-" + ExperimentFiles.open(folder).lastRound() + ".csv");
    Cli.ok("simulate", folder, "--truth", truth, "--seed", 1, "--readings", export);
    assertThat(
            Cli.run(
                    ObjectArrays.concat(
                        new Object[] {"decode", folder, export}, flags, Object.class))
                .exit())
        .isIn(0, 3);
    return export;
  }

  private Findings findings() {
    ExperimentFolder opened = ExperimentFolder.open(folder);
    return opened.findings(opened.lastTestedRound()).orElseThrow();
  }

  private Findings playToTheEnd() {
    while (Cli.ok("next", folder).out().startsWith("Planned")) {
      Cli.ok("simulate", folder, "--truth", truth, "--seed", 1);
      Cli.run("decode", folder);
    }
    return findings();
  }

  private Map<Path, String> contents() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).collect(toMap(file -> file, TextChecksum::of));
    }
  }

  @Test
  void addedItemsFollowTheOthersAndEarlierPoolsStayAsTheyWere() throws IOException {
    // Pools of most items are stored as all but a few.
    plan();
    List<Round> before = ExperimentFiles.open(folder).rounds();
    Cli.ok("simulate", folder, "--truth", truth);
    Cli.run("decode", folder);
    assertThat(playToTheEnd().status()).isEqualTo(Status.CONFIRMED);

    assertThat(Cli.ok("amend", folder, "--add", file("new.txt", "zinc\ntin\n")).prose())
        .contains("Status: incomplete", "in no pool yet: zinc, tin");
    ExperimentFiles files = ExperimentFiles.open(folder);
    assertThat(files.rounds().get(0)).isEqualTo(before.get(0));
    assertThat(files.experiment().items().names(ItemSet.of(0, 23, 24, 25)))
        .containsExactly("1", "24", "zinc", "tin");

    file("truth.json", "{\"sets\": [[\"4\", \"tin\"], [\"18\"]]}");
    Files.delete(folder.resolve("simulation/truth.json"));
    Findings end = playToTheEnd();
    assertThat(end.status()).isEqualTo(Status.CONFIRMED);
    assertThat(end.leading()).contains(Explanation.of(new int[] {3, 25}, new int[] {17}));
  }

  @ParameterizedTest
  @ValueSource(strings = {"balanced", "halving", "disjunct", "sampling-2", "sequential"})
  void anyDesignGoesOnWithoutAWithdrawnItem(String design) {
    plan("--sizes", "1,1", "--design", design);
    Cli.ok("simulate", folder, "--truth", truth);
    Cli.ok("amend", folder, "--withdraw", 9);

    Findings end = playToTheEnd();
    assertThat(end.leading()).contains(Explanation.of(new int[] {3}, new int[] {17}));
    assertThat(end.notChecked()).anyMatch(sentence -> sentence.startsWith("9 was withdrawn"));
    assertThat(
            ExperimentFiles.open(folder).rounds().stream()
                .skip(1)
                .flatMap(round -> round.pools().stream()))
        .noneMatch(pool -> pool.contents().contains(8));
  }

  @Test
  void aDroppedWellLeavesTheOtherReadingsAndTheFailedControl() throws IOException {
    plan("--sizes", "1,1", "--controls", 2);
    Path export = dir.resolve("plate.csv");
    Cli.ok("simulate", folder, "--truth", truth, "--seed", 1, "--readings", export);
    Files.writeString(
        export, Files.readString(export).replaceFirst("(?m)^(H,.*,)[0-9.]+$", "$10.05"));
    Cli.run("decode", folder, export, "--positive-above", 0.7);
    Readings before = ReadingsFile.read(folder.resolve("round-1/readings.json")).orElseThrow();

    assertThat(Cli.ok("amend", folder, "--lose", "b1", "--correct", "R1-P003=1.5").prose())
        .contains("Dropped the result of R1-P002", "FAILED CONTROL");
    List<Readings.Reading> after =
        ReadingsFile.read(folder.resolve("round-1/readings.json")).orElseThrow().readings();
    assertThat(
            after.stream()
                .filter(each -> !before.readings().contains(each))
                .map(each -> each.name() + " " + each.call()))
        .containsExactly("R1-P002 " + Result.LOST, "R1-P003 " + Result.POSITIVE);
    assertThat(folder.resolve("round-1/original/plate.csv")).hasSameBinaryContentAs(export);

    // Neither the same file nor another threshold brings it back.
    assertThat(Cli.run("decode", folder, export, "--positive-above", 0.69).prose())
        .contains("1 lost");
    assertThat(findings().lostPools()).containsExactly("R1-P002");
    assertThat(Cli.refused("amend", folder, "--lose", "H12")).contains("control");
  }

  @Test
  void oneOfAPoolsWellsIsDroppedAndItsOthersCount() throws IOException {
    plan("--signal", "high", "--wells-per-pool", 3, "--plate", 384);
    Layout layout = ExperimentFiles.open(folder).layout(1).orElseThrow();
    List<Well> wells =
        layout.spots().stream()
            .filter(spot -> spot.pool().equals("R1-P001"))
            .map(spot -> spot.location().well())
            .toList();
    readAPlate();

    Cli.ok("amend", folder, "--lose", wells.get(1));
    assertThat(findings().effects().fit().orElseThrow().wells())
        .hasSize(layout.spots().size() - 1)
        .filteredOn(well -> well.pool().equals("R1-P001"))
        .hasSize(2);
    assertThat(
            Jsoup.parse(Files.readString(FolderDecoder.report(folder)))
                .select("#results figure g.well"))
        .hasSize(layout.spots().size());
  }

  @Test
  void aFilledTemplateOfDuplicatesTellsItsWellsApart() throws IOException {
    plan("--sizes", "1,1", "--wells-per-pool", 2);
    Path filled =
        file(
            "filled.csv",
            Files.readString(folder.resolve("round-1/results-template.csv"))
                .replace(",,", ",negative,")
                .replaceFirst("negative", "positive"));

    assertThat(Cli.run("decode", folder, filled).prose())
        .contains("1 with evenly split replicates");
    assertThat(Cli.ok("amend", folder, "--lose", "A1").prose())
        .contains("which read: positive", "Status: none");
  }

  @Test
  void poolsCountAsTheyWereMade() throws IOException {
    plan("--sizes", "1,1");
    Round planned = ExperimentFiles.open(folder).rounds().get(0);
    readAPlate("--positive-above", 0.7);
    Pool negative =
        planned.pools().stream()
            .filter(pool -> !pool.contents().contains(3))
            .findFirst()
            .orElseThrow();

    assertThat(
            Cli.ok(
                    "amend",
                    folder,
                    "--made",
                    file("made.csv", "pool,item\n" + negative.name() + ",1\nmine,4\nmine,18\n"))
                .prose())
        .contains("mine is a further pool, of 4, 18");
    Round made = ExperimentFiles.open(folder).rounds().get(0);
    assertThat(made.pools())
        .hasSize(planned.pools().size() + 1)
        .contains(new Pool(negative.name(), negative.role(), ItemSet.of(0)));
    assertThat(findings().lostPools()).containsExactly("mine");
    assertThat(folder.resolve("round-1/replaced-1/plan.json")).exists();

    Cli.run(
        "decode",
        folder,
        file(
            "all.csv",
            Files.readString(folder.resolve("round-1/results.csv"))
                .replace("mine,failed", "mine,positive")));
    assertThat(findings().lostPools()).isEmpty();
  }

  @Test
  void theResultsThatExistHaveAnAnswerAndAnOldReportSaysThatItIsOld() throws IOException {
    plan("--sizes", "1,1");
    readAPlate("--positive-above", 0.7, "--causes", 2);
    Cli.ok("next", folder);
    Cli.ok("report", folder);
    assertThat(Cli.run("decode", folder).prose())
        .contains("Status:", "Round 2 is planned, and has no results yet");
    assertThat(folder.resolve("report.html")).content().doesNotContain("out of date");

    assertThat(Cli.ok("amend", folder, "--lose", "R1-P001", "--discard-round").prose())
        .contains("Status:");
    assertThat(folder.resolve("report.html")).content().contains("This report is out of date");
    assertThat(ExperimentFiles.open(folder).lastRound()).isEqualTo(1);
    assertThat(folder.resolve("replaced-1/round-2/plan.json")).exists();
    assertThat(findings().bounds().causes()).isEqualTo(2);

    Cli.ok("report", folder);
    assertThat(
            Jsoup.parse(folder.resolve("report.html").toFile())
                .select("#outdated, #amendments li")
                .eachText())
        .hasSize(2)
        .satisfies(
            lines -> assertThat(lines.get(0)).contains("Round 2"),
            lines -> assertThat(lines.get(1)).contains("R1-P001"));
  }

  @Test
  void aRefusedStepLeavesEveryFileAsItWas() throws IOException {
    plan("--sizes", "1,1");
    readAPlate("--positive-above", 0.7);
    Map<Path, String> before = contents();

    assertThat(Cli.refused("amend", folder, "--withdraw", 3, "--lose", "R1-P001", "--lose", "Z9"))
        .contains("\"Z9\" is no pool");
    assertThat(Cli.refused("amend", folder, "--withdraw", 25)).contains("not among the items");
    assertThat(Cli.refused("amend", folder, "--add", file("old.txt", "tin\n7\nzinc\n")))
        .contains("has 7 already");
    assertThat(Cli.refused("amend", folder, "--made", file("made.csv", "pool,item\nmine,tin\n")))
        .contains("line 2", "--add");
    assertThat(Cli.refused("amend", folder, "--correct", "A1=maybe"))
        .contains("positive, negative or a number");
    assertThat(Cli.refused("amend", folder, "--discard-round")).contains("has results");
    assertThat(Cli.refused("amend", folder)).contains("--withdraw");
    assertThat(contents()).isEqualTo(before);
  }

  @Test
  void javaAmendsLikeTheCommandAndItsFindingsMustBeDecodedAgain() {
    plan("--sizes", "1,1");
    readAPlate("--positive-above", 0.7);

    assertThat(Amendments.NONE.withdrawing(List.of("25")).adding(Items.numbered(2)).applyTo(folder))
        .hasSize(3)
        .first()
        .asString()
        .contains("25, 26");
    assertThatThrownBy(() -> FolderEncoder.next(folder))
        .hasMessageContaining("older than the last amendment");
    FolderDecoder.decode(folder, DecodeOptions.DEFAULT);
    assertThat(FolderEncoder.next(folder).written().orElseThrow().round().pools())
        .anyMatch(pool -> pool.contents().contains(25))
        .noneMatch(pool -> pool.contents().contains(24));
    assertThat(ExperimentFiles.open(folder).amendments()).hasSize(2);
  }

  @Test
  void pairsApartAreRefusedByThePapersDesignsAndInAFaultyFile() throws IOException {
    Path pairs = file("apart.csv", "item,apart\n1,2\n");
    assertThat(
            Cli.refused(
                "plan",
                folder,
                "--items",
                24,
                "--sizes",
                "1,1",
                "--design",
                "halving",
                "--apart",
                pairs))
        .contains("cannot keep --apart", "balanced");
    assertThat(
            Cli.refused(
                "plan",
                folder,
                "--items",
                24,
                "--apart",
                file("typo.csv", "item,apart\n1,2\n3,30\n")))
        .contains("line 3", "\"30\"");
    assertThat(
            Cli.refused(
                "import",
                folder,
                "--pools",
                file("plan.csv", "pool,item\np,1\np,2\nq,2\nq,3\n"),
                "--apart",
                pairs))
        .contains("holds 1 and 2");
  }

  @Test
  void aGuaranteeIsStatedForTheItemsThatMayMeet() throws IOException {
    Path apart = Files.writeString(dir.resolve("pair.csv"), "item,apart\n1,2\n");
    assertThat(
            Cli.ok("plan", dir.resolve("sure"), "--items", 16, "--sizes", "1,1", "--apart", apart)
                .out())
        .contains("never wrong about the items that may meet");
  }

  @Test
  void anItemThatMayNotMeetItsPartnerIsNotCleared() throws IOException {
    plan("--sizes", "2,2", "--apart", file("apart.csv", "item,apart\n7,18\n1,2\n"));
    Cli.ok("simulate", folder, "--truth", truth);
    Cli.run("decode", folder);

    assertThat(playToTheEnd().notChecked())
        .anyMatch(sentence -> sentence.endsWith("would show it: 7."));
    assertThat(Cli.ok("export", folder, "--format", "hits", "--output", "-").out())
        .contains(",7,possible,", ",7 + 18,untested,", ",1 + 2,untested,", ",1,cleared,");
  }

  @Test
  void aCorrectionHoldsWhileTheSameResultsAreGivenAndNoLonger() throws IOException {
    plan("--sizes", "1,1");
    String rows =
        Files.readString(folder.resolve("round-1/results-template.csv"))
            .replace(",,", ",negative,");
    Cli.run("decode", folder, file("first.csv", rows));
    Cli.ok("amend", folder, "--lose", "R1-P001", "--made", file("made.csv", "pool,item\nmine,1\n"));
    String longer = rows + "mine,negative,,\n";

    assertThat(Cli.run("decode", folder, file("longer.csv", longer), "--force").prose())
        .contains("stay so");
    assertThat(findings().lostPools()).containsExactly("R1-P001");

    assertThat(
            Cli.run(
                    "decode",
                    folder,
                    file("retested.csv", longer.replaceFirst("negative", "positive")),
                    "--force")
                .prose())
        .contains("count as given, also for R1-P001");
    assertThat(findings().lostPools()).isEmpty();
  }

  @Test
  void aDroppedWellStaysOutOfADecodingByNumbers() {
    plan("--sizes", "1,1");
    readAPlate("--positive-above", 0.7);
    Cli.ok("amend", folder, "--lose", "A1");
    Cli.run("decode", folder, "--signal", "high");
    assertThat(findings().lostPools()).containsExactly("R1-P001");
  }

  @Test
  void aCoveringThatLostItsOnlyPositivePoolAsksForThatPoolAgain() {
    plan("--sizes", "1,1", "--max-pool-size", 5);
    Cli.ok("simulate", folder, "--truth", truth);
    Cli.run("decode", folder);
    List<Pool> positive =
        ExperimentFiles.open(folder).rounds().get(0).pools().stream()
            .filter(pool -> ItemSet.of(3, 17).isIn(pool.contents().list()))
            .toList();
    positive.forEach(pool -> Cli.ok("amend", folder, "--lose", pool.name()));

    assertThat(findings().status()).isEqualTo(Status.INCOMPLETE);
    assertThat(Cli.ok("export", folder, "--format", "hits", "--output", "-").out())
        .doesNotContain("cleared");
    assertThat(playToTheEnd().leading()).contains(Explanation.of(new int[] {3}, new int[] {17}));
    assertThat(ExperimentFiles.open(folder).rounds().get(1).pools()).hasSameSizeAs(positive);
  }

  @Test
  void anAddedItemsWellDoesNotChangeTheFirstSourcePlates() throws IOException {
    Cli.ok(
        "plan",
        folder,
        "--items",
        file("items.csv", "item,plate,well\n4,s,A1\n18,s,A2\n7,s,B2\n9,s,C3\n"),
        "--sizes",
        "1,1");
    String before = Cli.ok("export", folder, "--format", "tecan", "--output", "-").out();
    Cli.ok("simulate", folder, "--truth", truth);
    Cli.ok("amend", folder, "--add", file("new.csv", "item,plate,well\ntin,t,P24\n"));
    Cli.ok("next", folder);

    assertThat(Cli.ok("export", folder, "--format", "tecan", "--round", 1, "--output", "-").out())
        .isEqualTo(before);
    assertThat(Cli.refused("export", folder, "--format", "tecan"))
        .contains("P24", "if all source plates have that size");
  }
}
