package org.concgt.cli.internal.run;

import java.util.Optional;
import org.concgt.oracle.internal.command.Budget;
import org.concgt.oracle.internal.process.CleanUp;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say when a search ends, and what follows it. */
final class EndingOptions {
  @Option(
      names = "--minimal",
      description = "Stop at one positive pool from which no item can be dropped.")
  boolean minimal;

  @Option(
      names = "--until-confirmed",
      description = "After the design's rounds, go on for as long as `next` would offer pools.")
  boolean untilConfirmed;

  @Option(
      names = "--max-runs",
      paramLabel = "N",
      description = "Stop after N further runs, with the best that is known.")
  private int maxRuns = Integer.MAX_VALUE;

  @Option(
      names = "--max-time",
      paramLabel = "SECONDS",
      description = "Stop after this time, likewise. A run that is under way is ended.")
  private @Nullable Double maxTime;

  @Option(
      names = "--finally",
      paramLabel = "COMMAND",
      description =
          "A line for the shell that runs once however the search ends, to put things back.")
  private @Nullable String cleanUp;

  Budget budget() {
    return new Budget(maxRuns, JudgingOptions.duration("--max-time", maxTime));
  }

  Optional<CleanUp> cleanUp() {
    return Optional.ofNullable(cleanUp).map(CleanUp::new);
  }
}
