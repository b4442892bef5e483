package org.concgt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Items of known kinds, and pools under a cap, from the command line. */
class KindsAndSmallPoolsTest {
  @TempDir Path dir;

  private Path sheet(String head, String lastRow) throws IOException {
    return Files.writeString(
        dir.resolve("items.csv"),
        "name,"
            + head
            + "\nPd,metal\nNi,metal\nCu,metal\nL1,ligand\nL2,ligand\nL3,ligand\n"
            + lastRow
            + "\n");
  }

  private String refusal(Path items, String sizes) {
    Cli plan = Cli.run("plan", dir.resolve("screen"), "--items", items, "--sizes", sizes);
    assertThat(plan.exit()).isEqualTo(2);
    return plan.err();
  }

  @Test
  void theAnswerNamesEachSetByItsKind() throws IOException {
    Screen screen =
        Screen.plan(
            dir.resolve("screen"),
            "--sizes metal=1,ligand=2 --rounds 1 --kinds class --items",
            sheet("class", "L4,ligand"));
    screen.run(
        "simulate --truth",
        Files.writeString(
            dir.resolve("truth.json"),
            """
            {"sets": [["L1", "L4"], ["Ni"]]}\
            """));
    assertThat(screen.run("decode").prose())
        .contains("metal: Ni", "ligand: L1, L4", "Ni, together with L1 or L4");
    assertThat(screen.report().select(".set h3").eachText()).containsExactly("metal", "ligand");
  }

  @Test
  void kindsWithoutSizesMeanOneSetInEachKind() throws IOException {
    assertThat(
            Cli.ok(
                    "plan",
                    dir.resolve("screen"),
                    "--items",
                    sheet("class", "L4,ligand"),
                    "--kinds",
                    "class",
                    "--seed",
                    1)
                .prose())
        .contains("one set of unknown size in each kind (metal, ligand)");
  }

  @Test
  void anItemOutsideTheStatedKindsIsNamed() throws IOException {
    assertThat(refusal(sheet("kind", "L4,"), "metal=1,ligand=1")).contains("\"L4\" has no kind");
    assertThat(refusal(sheet("kind", "KOH,base"), "metal=1,ligand=1"))
        .contains("\"KOH\"", "\"base\"", "add that kind to --sizes");
    assertThat(refusal(sheet("kind", "L4,ligand"), "metal=1,1")).contains("only some sets");
    assertThat(dir.resolve("screen")).doesNotExist();
  }

  @Test
  void importCompareAndEvaluateTakeKinds() throws IOException {
    Path items = sheet("kind", "L4,ligand");
    Path pools =
        Files.writeString(dir.resolve("pools.csv"), "pool,item\np1,Pd\np1,L1\np2,Ni\np2,L2\n");
    assertThat(
            Cli.ok(
                    "import",
                    dir.resolve("screen"),
                    "--pools",
                    pools,
                    "--items",
                    items,
                    "--kinds",
                    "kind")
                .prose())
        .contains("in each kind (metal, ligand)");
    assertThat(Cli.ok("compare", "--items", items, "--sizes", "metal=1,ligand=1").prose())
        .contains("sizes 1 (metal) and 1 (ligand)", "Pick --design");
    assertThat(
            Cli.ok(
                    "evaluate",
                    "--items",
                    items,
                    "--sizes",
                    "metal=1,ligand=1",
                    "--trials",
                    5,
                    "--seed",
                    1)
                .prose())
        .contains("Right answers 5 ");
  }

  @Test
  void aCoveringStatesItsBoundItsRiskAndThePriceOfGuardingAgainstIt() throws IOException {
    Screen screen = new Screen(dir.resolve("screen"));
    // 300 pairs, of which a pool holds 10.
    assertThat(screen.run("plan --items 25 --sizes 1,1 --max-pool-size 5 --seed 1").prose())
        .contains("(covering)", "Covering bound 30 pools", "one false negative can hide it")
        .containsPattern(
            "--false-negative 0.05, the plan guards against that with about \\d+ pools")
        .doesNotContain("Counting bound");
    screen.simulate("--seed 1");
    screen.run("next");
    screen.run("simulate");

    Cli answer = screen.run("decode");
    assertThat(answer.exit()).isZero();
    assertThat(answer.prose()).contains("one false negative can hide it");
    assertThat(screen.report().select("#not-checked").text())
        .contains("one false negative can hide it");
  }

  @Test
  void aCoveringForSeveralCausesIsRepeatedAtThePriceThatWasNamed() {
    String plan = "plan --items 25 --causes 3 --sizes 1,1 --max-pool-size 5 --seed 1";
    assertThat(new Screen(dir.resolve("once")).run(plan).prose())
        .contains("Planned 30 pools", "guards against that with 60 pools in round one");
    assertThat(new Screen(dir.resolve("twice")).run(plan + " --false-negative 0.05").prose())
        .contains("Planned 60 pools", "every pair of items is in at least 2 pools");
  }
}
