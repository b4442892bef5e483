package org.concgt.oracle;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.concgt.message.Setting;
import org.concgt.model.Noise;
import org.jspecify.annotations.Nullable;

/**
 * What to simulate on a folder. Each {@code with} method returns a changed copy, and takes null for
 * an option that is not given.
 */
public final class SimulationOptions {
  /**
   * The sets and the seed of the folder's earlier simulation, or else drawn ones, and the plan's
   * error rates.
   */
  public static final SimulationOptions DEFAULT = new SimulationOptions();

  private @Nullable Path truthFile;
  private @Nullable String truthSizes;
  private @Nullable Integer truthInhibitors;
  private @Nullable Path readingsFile;
  private @Nullable Long seed;
  private @Nullable Double falsePositive;
  private @Nullable Double falseNegative;
  private @Nullable UnaryOperator<SimulatedAssay> assay;
  private boolean force;

  private SimulationOptions() {}

  private SimulationOptions with(Consumer<SimulationOptions> change) {
    SimulationOptions copy = new SimulationOptions();
    copy.truthFile = truthFile;
    copy.truthSizes = truthSizes;
    copy.truthInhibitors = truthInhibitors;
    copy.readingsFile = readingsFile;
    copy.seed = seed;
    copy.falsePositive = falsePositive;
    copy.falseNegative = falseNegative;
    copy.assay = assay;
    copy.force = force;
    change.accept(copy);
    return copy;
  }

  /** {@code --truth}: a JSON file with the hidden sets. */
  public SimulationOptions withTruthFile(@Nullable Path truthFile) {
    return with(copy -> copy.truthFile = truthFile);
  }

  /**
   * {@code --truth-sizes}: the sizes of the sets to draw, such as {@code 3,3} or {@code 2-4,1}, or
   * {@code 2,2+1} for two causes.
   */
  public SimulationOptions withTruthSizes(@Nullable String truthSizes) {
    return with(copy -> copy.truthSizes = truthSizes);
  }

  /** {@code --truth-inhibitors}: how many inhibitors to draw. */
  public SimulationOptions withTruthInhibitors(@Nullable Integer truthInhibitors) {
    return with(copy -> copy.truthInhibitors = truthInhibitors);
  }

  /**
   * {@code --readings}: a file for a plate reader's export, which is then written in place of the
   * results.
   */
  public SimulationOptions withReadingsFile(@Nullable Path readingsFile) {
    return with(copy -> copy.readingsFile = readingsFile);
  }

  /** {@code --seed}: fixes the sets that are drawn, and the errors. */
  public SimulationOptions withSeed(@Nullable Long seed) {
    return with(copy -> copy.seed = seed);
  }

  /** {@code --false-positive}: the chance that a negative pool reads positive. */
  public SimulationOptions withFalsePositive(@Nullable Double falsePositive) {
    return with(copy -> copy.falsePositive = falsePositive);
  }

  /** {@code --false-negative}: the chance that a positive pool reads negative. */
  public SimulationOptions withFalseNegative(@Nullable Double falseNegative) {
    return with(copy -> copy.falseNegative = falseNegative);
  }

  /**
   * For an experiment with a signal: how the assay differs from that of the earlier simulation, or
   * else from the usual one.
   */
  public SimulationOptions withAssay(@Nullable UnaryOperator<SimulatedAssay> assay) {
    return with(copy -> copy.assay = assay);
  }

  /** {@code --force}: whether to replace different results or hidden sets. */
  public SimulationOptions withForce(boolean force) {
    return with(copy -> copy.force = force);
  }

  Optional<Path> truthFile() {
    return Optional.ofNullable(truthFile);
  }

  Optional<String> truthSizes() {
    return Optional.ofNullable(truthSizes);
  }

  int truthInhibitors() {
    return Objects.requireNonNullElse(truthInhibitors, 0);
  }

  /** The first option that was given of those that say what to draw. */
  Optional<Setting> drawingOption() {
    return Optional.ofNullable(
        truthSizes != null
            ? Setting.TRUTH_SIZES
            : truthInhibitors != null ? Setting.TRUTH_INHIBITORS : null);
  }

  Optional<Path> readingsFile() {
    return Optional.ofNullable(readingsFile);
  }

  Optional<Long> seed() {
    return Optional.ofNullable(seed);
  }

  boolean force() {
    return force;
  }

  Noise noiseOr(Noise planned) {
    return new Noise(
        Objects.requireNonNullElse(falsePositive, planned.falsePositive()),
        Objects.requireNonNullElse(falseNegative, planned.falseNegative()));
  }

  Optional<UnaryOperator<SimulatedAssay>> assay() {
    return Optional.ofNullable(assay);
  }
}
