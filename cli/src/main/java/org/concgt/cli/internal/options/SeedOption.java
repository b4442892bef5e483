package org.concgt.cli.internal.options;

import org.concgt.internal.seeds.Seeds;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The seed of whatever a command draws. */
public final class SeedOption {
  @Option(
      names = "--seed",
      paramLabel = "K",
      description = "The same seed and options give the same files. Default: drawn and recorded.")
  private @Nullable Long seed;

  public @Nullable Long given() {
    return seed;
  }

  public long orDrawn() {
    return seed != null ? seed : Seeds.draw();
  }
}
