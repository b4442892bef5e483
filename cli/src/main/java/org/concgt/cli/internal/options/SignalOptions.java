package org.concgt.cli.internal.options;

import org.concgt.model.Signal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Whether the readings themselves are decoded. */
public final class SignalOptions {
  @Option(
      names = "--signal",
      paramLabel = "high|low|ct",
      description =
          "Decode the instrument's numbers, with no threshold and no error rates: an effect makes"
              + " them high or low, or lowers a qPCR cycle.")
  private @Nullable String signal;

  @Option(
      names = "--least-effect",
      paramLabel = "X",
      description =
          "With --signal: the smallest effect that matters, in the reading's units. Default: the"
              + " smallest that the plan can detect.")
  private @Nullable Double leastEffect;

  public @Nullable Signal signal() {
    return signal == null ? null : Signal.named(signal);
  }

  public @Nullable Double leastEffect() {
    return leastEffect;
  }
}
