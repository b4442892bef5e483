package org.concgt.cli.internal.measuring;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.nio.file.Path;
import java.util.List;
import org.concgt.cli.Cli;
import org.concgt.model.Design;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {
  private static Cli compare(String problem) {
    return Cli.ok(Splitter.on(' ').splitToStream("compare " + problem).toArray());
  }

  /** Each row's design, pools, rounds, largest pool and promise. */
  private static List<List<String>> rows(Cli result) {
    return result
        .out()
        .lines()
        .filter(line -> line.startsWith("  "))
        .skip(1)
        .map(line -> Splitter.onPattern(" {2,}").splitToList(line.strip()))
        .toList();
  }

  @Test
  void listsEveryDesignBesideTheBound() {
    Cli result = compare("--items 96 --sizes 2,2 --exact");
    assertThat(rows(result).stream().map(row -> row.get(0)).distinct())
        .containsExactlyElementsOf(
            Design.plannable().stream()
                .filter(design -> design != Design.SCREENING)
                .map(Design::toString)
                .toList());
    assertThat(rows(result)).allSatisfy(row -> assertThat(row).hasSize(5));
    assertThat(result.prose())
        .contains("counting bound is 23.2", "Pick --design balanced --rounds 2")
        .doesNotContain("do not apply");
  }

  @Test
  void aScreenHasOneDesign() {
    Cli result = compare("--items 96 --signal high --hit-rate 0.02");
    assertThat(rows(result)).extracting(row -> row.get(0)).containsExactly("screening");
    assertThat(result.prose()).doesNotContain("do not apply", "no result is wrong");
  }

  @Test
  void aRowAgreesWithItsPlan(@TempDir Path folder) {
    for (List<String> row : rows(compare("--items 20 --sizes 1,2"))) {
      if (row.get(2).equals("1")) {
        String design = row.get(0);
        Cli plan =
            Cli.ok(
                "plan",
                folder.resolve(design),
                "--items=20",
                "--sizes=1,2",
                "--rounds=1",
                "--design=" + design);
        assertThat(plan.prose()).contains("Planned " + row.get(1) + " pools", row.get(4));
      }
    }
    assertThat(folder.resolve("disjunct")).isDirectory();
  }

  @Test
  void saysWhatEachFurtherRoundWouldSave() {
    assertThat(compare("--items 1073741824 --sizes 8,8 --exact --rounds 1").prose())
        .containsSubsequence(
            "Pick --design sampling-1",
            "In 2 rounds, --design sampling-2",
            "In 3 rounds, --design sampling-3",
            "--design sequential --rounds any")
        .doesNotContain("--design las-vegas");
  }

  @Test
  void designsWithOneObjectionShareALine() {
    Cli result = compare("--items 30 --sizes 1,1,1");
    assertThat(result.prose())
        .containsOnlyOnce("for two sets, not 3")
        .contains("disjunct, halving, sampling-1, sampling-2, sampling-3, las-vegas: each is");
    assertThat(rows(result)).extracting(row -> row.get(0)).doesNotContain("disjunct");
  }

  @Test
  void doesNotPassOffTooFewPoolsAsASaving() {
    assertThat(compare("--items 1000 --sizes 4 --pools 30 --rounds 1").prose())
        .contains("too few for 99.0%")
        .doesNotContain("fewest pools");
  }

  @Test
  void saysSoWhenNothingApplies() {
    assertThat(compare("--items 1073741824 --sizes 2,2 --false-positive 0.01").prose())
        .contains("No design applies.")
        .doesNotContain("Pick");
  }

  @Test
  void needsNoSizesForAnyNumberOfRounds() {
    assertThat(compare("--items 1000 --rounds any").prose()).contains("Pick --design sequential");
  }
}
