package org.concgt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the commands say of the paper's designs. Their behaviour is tested in {@code bench}. */
class PaperDesignsTest {
  @TempDir private Path folder;

  @Test
  void aFailedSamplingRoundIsReportedAndDrawnAgain() throws IOException {
    Path plan = folder.resolve("plan");
    Path truth = Files.writeString(folder.resolve("truth.json"), "{\"sets\": [[\"7\"]]}");
    Cli.ok("plan", plan, "--items=50", "--sizes=1,1", "--design=sampling-2", "--seed=1");
    Cli.ok("simulate", plan, "--truth", truth);
    Cli decode = Cli.run("decode", plan);
    assertThat(decode.exit()).isEqualTo(3);
    assertThat(decode.prose()).contains("The sampling round failed");
    Cli.ok("next", plan);
    assertThat(plan.resolve("round-2/pools.csv")).content().contains("R2-reference-A1-B1,");
  }

  @Test
  void aDisjunctPlanNamesItsConstruction() {
    assertThat(Cli.ok("plan", folder, "--items=200", "--sizes=1,1", "--design=disjunct").prose())
        .contains("never wrong", "Reed-Solomon code");
  }

  @Test
  void aDesignThatDoesNotFitIsRefusedWithThoseThatDo() {
    assertThat(Cli.refused("plan", folder, "--items=30", "--sizes=1,1,1", "--design=disjunct"))
        .contains("two sets, not 3", "balanced, sequential, leave-one-out, guided.");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void paperConstantsAreNotIgnoredInSilence() {
    assertThat(Cli.refused("plan", folder, "--items=30", "--sizes=1,1", "--paper-constants"))
        .contains("does not apply to the balanced design");
  }
}
