package org.concgt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.concgt.internal.text.Prose;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Experiments without sizes, with several causes and with inhibitors, from the command line. */
class WholeRulesCommandsTest {
  @TempDir Path dir;

  private Path truth(String json) throws IOException {
    return Files.writeString(dir.resolve("truth.json"), json);
  }

  /** Tests round after round until a decoding prints the words. */
  private static Cli goOnUntil(Screen screen, String words) {
    for (int round = 0; round < 8; round++) {
      Cli decoded = screen.run("decode");
      if (decoded.prose().contains(words)) {
        return decoded;
      }
      screen.run("next");
      screen.run("simulate");
    }
    throw new AssertionError("No decoding said: " + words);
  }

  @Test
  void aPlanWithoutSizesGivesTypicalCostsAndKeepsToItsRoundSize() {
    Cli planned =
        Cli.ok("plan", dir.resolve("a"), "--items", 24, "--pools-per-round", 10, "--seed", 1);
    assertThat(planned.prose())
        .contains("Planned 10 pools", "guided", "--truth-sizes 2,2")
        .containsPattern("sizes 2,2, about \\d+ pools in \\d+ rounds");
    assertThat(Cli.refused("simulate", dir.resolve("a"))).contains("--truth-sizes");
    assertThat(Cli.refused("plan", dir.resolve("b"), "--items", 24, "--rounds", 2))
        .contains("--sizes is missing");
    assertThat(
            Cli.ok("plan", dir.resolve("c"), "--items", 12, "--sizes", 1, "--pools-per-round", 10)
                .prose())
        .contains("--pools-per-round applies only if");
    assertThat(Cli.ok("compare", "--items", 24).prose())
        .contains("Pick --design guided", "The cost depends on what is there");
  }

  @Test
  void causesAndAnInhibitorReadAlikeInTerminalJsonAndReport() throws IOException {
    Screen screen = Screen.plan(dir.resolve("screen"), "--items 12 --causes 2 --inhibitors 1");
    screen.run(
        "simulate --seed 1 --truth",
        truth(
            """
            {"causes": [[["2", "4"], ["7"]], [["9"]]], "inhibitors": ["5"]}\
            """));
    String sentence =
        "What makes a pool positive: 2 or 4, together with 7; or 9 alone; unless 5 is present.";

    assertThat(goOnUntil(screen, "Status: confirmed").prose())
        .contains(
            sentence, "Cause 2, alone: 9", "Inhibitor: 5", "Not checked: - Some item may block");
    assertThat(screen.run("decode --json").out().replaceAll("[\\s\"]", ""))
        .contains("sets:[[2,4],[7]],causes:[[[2,4],[7]],[[9]]],inhibitors:[5]");
    Document report = screen.report();
    assertThat(report.select("p.rule").text()).isEqualTo(sentence);
    assertThat(report.select(".inhibitors bdi").eachText()).containsExactly("5");
    assertThat(report.select("#not-checked li").eachText())
        .isEqualTo(screen.findings().notChecked());
  }

  @Test
  void anUnstatedCauseIsInconsistentUntilItsFlagIsGivenOnce() throws IOException {
    Screen screen = Screen.plan(dir.resolve("screen"), "--items 24 --sizes 1,1");
    assertThat(
            screen
                .run(
                    "simulate --seed 1 --truth",
                    truth(
                        """
                        {"causes": [[["7"], ["19"]], [["3"], ["12"]]]}\
                        """))
                .prose())
        .contains("2 causes, which is more than the plan allows");

    Cli stuck = goOnUntil(screen, "add --causes 2.");
    assertThat(stuck.exit()).isEqualTo(3);
    assertThat(stuck.prose())
        .contains(
            "Status: inconsistent",
            "3 together with 12; or 7 together with 19",
            "concgt decode " + Prose.typed(screen.path()) + " --causes 2");
    assertThat(screen.report().select(".reason code, #next code").eachText())
        .containsSubsequence("--causes 2", "concgt decode", "--causes 2");

    if (!screen.run("decode --causes 2").out().contains("Status: confirmed")) {
      screen.run("next");
      screen.run("simulate");
      goOnUntil(screen, "Status: confirmed");
    }
    assertThat(screen.findings().leading()).hasValue(screen.truth());
  }

  @Test
  void noneSaysHowToLookForAnInhibitor() throws IOException {
    Screen screen = Screen.plan(dir.resolve("screen"), "--items 12 --sizes 1,1 --rounds 1");
    Cli none =
        screen.measure(
            new Explanation(List.of(ItemSet.of(0))), (spot, expected) -> "0", "--positive-above 1");
    assertThat(none.prose())
        .contains("Status: none", "could hide everything", "Not checked", "--inhibitors 3");

    assertThat(screen.run("decode --inhibitors 3").exit()).isEqualTo(3);
    assertThat(screen.run("next").out()).contains("Planned round 2");
  }

  @Test
  void simulateAndEvaluateDrawCausesAndInhibitors() {
    Screen screen = Screen.plan(dir.resolve("screen"), "--items 12");
    screen.run("simulate --truth-sizes 2,2+1 --truth-inhibitors 2");
    assertThat(screen.truth().causes()).extracting(List::size).containsExactlyInAnyOrder(2, 1);
    assertThat(screen.truth().inhibitors().size()).isEqualTo(2);

    assertThat(
            Cli.ok(
                    Splitter.on(' ')
                        .splitToList(
                            "evaluate --items 10 --causes 2 --inhibitors 1 --truth-sizes 1,1+1"
                                + " --truth-inhibitors 1 --trials 1 --seed 1")
                        .toArray())
                .prose())
        .contains("Right answers 1 ", "1 confirmed");
  }

  @Test
  void importTakesPoolsWithoutSizes() throws IOException {
    Path pools =
        Files.writeString(
            dir.resolve("pools.csv"), "pool,item\np1,a\np1,b\np2,b\np2,c\np3,c\np3,d\n");
    assertThat(
            Cli.ok(
                    "import",
                    dir.resolve("screen"),
                    "--pools",
                    pools,
                    "--causes",
                    "any",
                    "--inhibitors",
                    1)
                .prose())
        .contains("Imported 3 pools", "up to 30 causes", "and up to 1 inhibitor");
  }
}
