package org.concgt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ObjectArrays;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.concgt.cli.internal.web.view.Stage;
import org.concgt.internal.design.RulePrior;
import org.concgt.internal.json.Json;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Pool;
import org.concgt.model.Problem;
import org.concgt.model.Rng;
import org.concgt.model.RuleBounds;
import org.concgt.model.Sizes;
import org.concgt.model.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an answer or a plan says must not lead a user astray. */
class MisleadingAnswersTest {
  @TempDir Path dir;

  /**
   * A grid of 6 by 6 items, with a pool for each row, column and diagonal. Items i0 and i8 are
   * hits, the second a weak one.
   */
  private Screen grid(String flags) throws IOException {
    StringBuilder pools = new StringBuilder("pool,item\n");
    for (int item = 0; item < 36; item++) {
      for (String pool :
          List.of("row" + item / 6, "column" + item % 6, "diagonal" + (item / 6 + item % 6) % 6)) {
        pools.append(pool + ",i" + item + "\n");
      }
    }
    Screen screen = new Screen(dir.resolve("grid"));
    screen.run(
        ("import --seed 1 " + flags).strip(),
        "--pools",
        Files.writeString(dir.resolve("pools.csv"), pools));
    return screen;
  }

  private Path readings(Screen grid) throws IOException {
    StringBuilder table = new StringBuilder("pool,value\n");
    Items items = grid.folder().experiment().items();
    Rng rng = new Rng(1, "readings", 0);
    for (Pool pool : grid.folder().plannedRound(1).pools()) {
      List<String> names = items.names(pool.contents().list());
      table.append(
          pool.name()
              + ","
              + (names.contains("i0") ? 100 : names.contains("i8") ? 20 : 1)
                  * (1 + 0.2 * rng.nextDouble())
              + "\n");
    }
    return Files.writeString(dir.resolve("readings.csv"), table);
  }

  @Test
  void negativeReadingsThatStandOutAreNamedWithTheItemThatExplainsThem() throws IOException {
    Screen grid = grid("--sizes 2");
    assertThat(grid.run("decode --positive-above 50", readings(grid)).prose())
        .contains(
            "Status: likely",
            "row1",
            "column2",
            "diagonal3",
            "i0 or i8 alone",
            "may be too strict");
    assertThat(grid.run("decode --positive-above 10 --force").prose())
        .contains("Status: unique", "i0, i8 (either alone)")
        .doesNotContain("too strict");
  }

  @Test
  void anImportWithoutSizesIsExplainedAndItsLaterPoolsStaySmall() throws IOException {
    Screen grid = grid("");
    assertThat(grid.run("decode --positive-above 10", readings(grid)).prose())
        .contains("Status: likely", "i0, i8");
    grid.run("next");
    assertThat(grid.folder().plannedRound(2).pools())
        .allMatch(pool -> pool.contents().list().size() <= 6);
  }

  @Test
  void aStatedLimitLiftsThatOfAnImport() throws IOException {
    Screen grid = grid("--sizes 2 --max-pool-size 36");
    grid.run("decode --positive-above 10", readings(grid));
    grid.run("next");
    assertThat(grid.folder().plannedRound(2).pools())
        .anyMatch(pool -> pool.contents().list().size() > 30);
  }

  @Test
  void noneSaysWhatWasNeverTestedAndMentionsThePositiveControl() throws IOException {
    Screen grid = grid("--sizes 2");
    // Each item shares a pool with 15 of the 35 others, and 18 pools hold 20 triples each, of
    // 7,140.
    assertThat(
            grid.run(
                    "decode --positive-above 500",
                    Files.writeString(
                        dir.resolve("flat.csv"),
                        Files.readString(readings(grid)).replaceAll(",[0-9.]+", ",1")))
                .prose())
        .contains("Status: none", "pairs of items, 43%", "triples, 5%", "positive control");
  }

  @Test
  void manyItemsThatWorkAloneAreNoContradiction() {
    Screen screen = Screen.plan(dir, "--items 2000 --sizes 40 --causes 2 --max-pool-size 20");
    screen.simulate("--truth-sizes 30 --seed 1");
    assertThat(screen.findings().status()).isEqualTo(Status.INCOMPLETE);
    assertThat(screen.findings().suspectPools()).isEmpty();
  }

  @Test
  void poolsWithNoRoomForControlsEndInAnAnswer() {
    Screen screen = Screen.plan(dir, "--items a=4,b=6 --kinds kind --max-pool-size 2");
    screen.simulate("--truth-sizes 2,2 --seed 1");
    while (screen.findings().status() == Status.INCOMPLETE) {
      assertThat(screen.run("next").out()).startsWith("Planned");
      screen.simulate("");
    }
    assertThat(screen.findings().reason()).contains("no room for the controls");
    assertThat(screen.findings().leading()).contains(screen.truth());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--items 4000 --max-pool-size 10 | 178,000 pools",
        "--items 72 --max-pool-size 6 --max-pools-per-item 4 | --max-pools-per-item 15",
        "--items 4000 --sizes 2,2 --max-pool-size 10 --design guided | --max-pool-size 80",
        "--items 1000000 --max-pool-size 5 | too many to plan",
        "--items 100000 --max-pool-size 10 | If the items work alone",
        "--items 40 --paper-constants | leave out --paper-constants"
      })
  void aPlanThatCannotCoverThePairsOrUseAFlagIsRefusedWithTheWaysOut(String flags, String advice) {
    assertThat(
            Cli.refused(
                ObjectArrays.concat(
                    new Object[] {"plan", dir}, flags.split(" ", -1), Object.class)))
        .contains(advice);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--items 93 --max-pools-per-item 3 --pools 90 | and not the 90 of --pools",
        "--items 40 --sizes 2,2 --pools-per-round 8 | applies only if",
        "--items 40 --success 0.9 | --success changes nothing here",
        "--items 40 --causes 100 | up to 30 causes",
        "--items 96 --sizes 1,1 --max-pool-size 10 --false-negative 0.05 --pools 30 | not predicted"
      })
  void aPlanSaysWhatItCannotDo(String flags, String remark) {
    assertThat(new Screen(dir).run("plan " + flags).prose())
        .contains(remark)
        .doesNotContain("least 0%");
  }

  @Test
  void anAnswerThatReachesALimitOfTheSearchSaysSo() {
    Problem problem = Problem.of(Items.numbered(100), Sizes.UNKNOWN);
    IntFunction<Explanation> pairs =
        count ->
            Explanation.of(
                IntStream.range(0, count)
                    .mapToObj(i -> List.of(ItemSet.of(2 * i), ItemSet.of(2 * i + 1)))
                    .toList(),
                ItemSet.EMPTY);
    assertThat(RulePrior.limitsReachedBy(pairs.apply(30), problem))
        .singleElement()
        .asString()
        .contains("at most 30 causes");
    assertThat(RulePrior.limitsReachedBy(pairs.apply(29), problem)).isEmpty();
    assertThat(
            RulePrior.stated(problem.withBounds(new RuleBounds(RuleBounds.ANY_CAUSES, 0)))
                .logProbability(pairs.apply(30)))
        .isFinite();
  }

  @Test
  void thePageOffersNoRoundWhereThereIsNone() throws IOException {
    Screen screen = Screen.plan(dir, "--items 24 --sizes 1,1 --causes 2 --max-pool-size 4");
    screen.simulate("--truth-sizes 1,1+1,1 --seed 1");
    assertThat(Stage.of(screen.folder()).nextStep()).isEqualTo("Plan round 2");
    while (screen.run("next").out().startsWith("Planned")) {
      screen.simulate("");
    }
    assertThat(screen.findings().status()).isEqualTo(Status.UNIQUE);
    assertThat(Stage.of(screen.folder()).nextStep()).isEqualTo("See how it has ended");
  }

  @Test
  void planImportAndComparePrintJsonAlsoForBadInput() throws IOException {
    Json plan = json(Cli.ok("plan", dir.resolve("plan"), "--items", 96, "--json"));
    assertThat(plan.get("pools").integer()).isEqualTo(24);
    assertThat(plan.get("forecasts").list(each -> each.get("truth_sizes").text())).contains("1,1");
    assertThat(
            plan.get("forecasts")
                .list(each -> each.get("pools").number() / each.get("rounds").number()))
        .allMatch(perRound -> perRound > 5);
    assertThat(
            json(Cli.ok("compare", "--items", 40, "--sizes", 2, "--json"))
                .get("pick")
                .get("design")
                .text())
        .isEqualTo("balanced");
    Path pools = Files.writeString(dir.resolve("pools.csv"), "pool,item\np1,a\np1,b\np2,b\np2,c\n");
    assertThat(
            json(Cli.ok("import", dir.resolve("import"), "--pools", pools, "--json"))
                .get("pools")
                .integer())
        .isEqualTo(2);
    assertThat(
            json(Cli.run("plan", dir.resolve("bad"), "--items", 0, "--json")).get("error").text())
        .contains("0 items");
  }

  private Json json(Cli printed) throws IOException {
    return Json.read(Files.writeString(dir.resolve("out.json"), printed.out()), "");
  }
}
