package org.concgt.cli.internal.options;

import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The seed of whatever a command draws. */
public final class SeedOption {
  @Option(
      names = "--seed",
      paramLabel = "K",
      description = "The same seed and options give the same files. Default: drawn and recorded.")
  private @Nullable Long seed;

  public boolean isGiven() {
    return seed != null;
  }

  public long orDrawn() {
    // Short enough to retype, and to survive a spreadsheet.
    return seed != null ? seed : ThreadLocalRandom.current().nextInt(1_000_000_000);
  }
}
