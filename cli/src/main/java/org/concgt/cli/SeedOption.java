package org.concgt.cli;

import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The seed of whatever a command draws. */
final class SeedOption {
  @Option(
      names = "--seed",
      paramLabel = "K",
      description = "The same seed and options give the same files. Default: drawn and recorded.")
  private @Nullable Long seed;

  boolean isGiven() {
    return seed != null;
  }

  long orDrawn() {
    // Short enough to retype, and to survive a spreadsheet.
    return seed != null ? seed : ThreadLocalRandom.current().nextInt(1_000_000_000);
  }
}
