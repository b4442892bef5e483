package org.concgt.cli.internal.options;

import java.util.Objects;
import org.concgt.model.Noise;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The error rates of the assay. */
public final class NoiseOptions {
  @Option(
      names = "--false-positive",
      paramLabel = "P",
      description = "The chance that a negative pool reads positive, such as 0.02.")
  private @Nullable Double falsePositive;

  @Option(
      names = "--false-negative",
      paramLabel = "P",
      description = "The chance that a positive pool reads negative, such as 0.05.")
  private @Nullable Double falseNegative;

  public @Nullable Double falsePositive() {
    return falsePositive;
  }

  public @Nullable Double falseNegative() {
    return falseNegative;
  }

  /** The given rates, and for the others those that were stated before. */
  public Noise or(Noise stated) {
    return new Noise(
        Objects.requireNonNullElse(falsePositive, stated.falsePositive()),
        Objects.requireNonNullElse(falseNegative, stated.falseNegative()));
  }
}
