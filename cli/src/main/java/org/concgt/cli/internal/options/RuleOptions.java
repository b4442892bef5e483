package org.concgt.cli.internal.options;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How much more than one cause an answer may hold. */
public final class RuleOptions {
  @Option(
      names = "--causes",
      paramLabel = "K|any",
      description =
          "Allow up to K unrelated causes, such as separate pairs or items that work alone. The"
              + " search holds 30, which is what any and larger numbers mean. Default: 1.")
  private @Nullable String causes;

  @Option(
      names = "--inhibitors",
      paramLabel = "K",
      description =
          "Allow up to K items that make every pool that holds them negative. Default: 0.")
  private @Nullable Integer inhibitors;

  public @Nullable String causes() {
    return causes;
  }

  public @Nullable Integer inhibitors() {
    return inhibitors;
  }
}
