package org.concgt.cli.internal.measuring;

import java.util.List;
import org.concgt.model.Problem;
import org.concgt.oracle.internal.simulation.TruthSizes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What to hide in each trial of a measurement. */
final class TruthOptions {
  @Option(
      names = "--truth-sizes",
      paramLabel = "LIST",
      description =
          "The true sizes, such as 1,3, or 2,2+1 for two causes. Default: each drawn from its"
              + " stated range.")
  private @Nullable String sizes;

  @Option(
      names = "--truth-inhibitors",
      paramLabel = "K",
      description = "How many inhibitors there truly are. Default: 0.")
  private int inhibitors;

  TruthSizes sizes(Problem problem) {
    return new TruthSizes(
        sizes == null ? List.of(TruthSizes.usualFor(problem)) : TruthSizes.parse(sizes),
        inhibitors);
  }
}
