package org.concgt.cli.internal.measuring;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.concgt.cli.Cli;
import org.concgt.internal.json.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchCommandTest {
  /** So short that each row has one case. */
  private static final String BRIEFLY = "--seconds=0.000001";

  @Test
  void theStandardSizesCoverEveryDecoder(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("out"), Cli.ok("bench", BRIEFLY, "--json").out());
    List<Json> rows = Json.read(file, "").get("results").list();
    assertThat(rows.stream().map(row -> row.get("decoder").text()).distinct())
        .containsExactly(
            "exact", "noisy", "disjunct", "sampling", "sequential", "guided", "effects");
    assertThat(rows.stream().map(row -> row.get("with").text()))
        .contains("pools of 8", "kinds", "no sizes", "2 causes", "1 inhibitor");
    List<Json> files = Json.read(file, "").get("whole_file").list();
    assertThat(files.get(files.size() - 1).get("threads").integer())
        .isEqualTo(Runtime.getRuntime().availableProcessors());
    assertThat(files)
        .allMatch(each -> each.get("correct").integer() == each.get("readouts").integer());
    for (Json row : rows) {
      assertThat(row.get("decodes_per_second").number()).isPositive().isFinite();
      assertThat(row.get("correct").integer()).isEqualTo(row.get("trials").integer()).isPositive();
    }
  }

  @Test
  void aProblemOfOnesOwnGetsOneRow() {
    Cli run =
        Cli.ok(
            "bench", "--items=50", "--sizes=2,2", "--design=halving", "--seed=3", "--seconds=0.1");
    assertThat(run.prose())
        .contains("(seed 3)")
        .containsPattern("right sequential halving 50 at most 2,2 [0-9,. ]+ (\\d+) of \\1 $");
  }

  @Test
  void wrongAnswersAreCounted() {
    assertThat(
            Cli.ok(
                    "bench",
                    "--items=40",
                    "--sizes=2",
                    "--exact",
                    "--rounds=1",
                    "--pools=3",
                    "--seed=1",
                    BRIEFLY)
                .prose())
        .endsWith(" 0 of 1 ");
  }

  @Test
  void badOptionsAreRefused() {
    assertThat(Cli.refused("bench", "--sizes", "3,3")).contains("--sizes", "add --items");
    assertThat(Cli.refused("bench", "--items", 50)).contains("give --truth-sizes");

    for (String seconds : List.of("0", "-1", "NaN", "1e9")) {
      assertThat(Cli.refused("bench", "--seconds=" + seconds)).contains("at most 3600");
    }
  }
}
