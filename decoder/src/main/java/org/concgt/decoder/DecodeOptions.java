package org.concgt.decoder;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.message.Advice;
import org.concgt.lab.Readings.Threshold;
import org.concgt.lab.TableOptions;
import org.concgt.message.Setting;
import org.concgt.model.InputException;
import org.concgt.model.Noise;
import org.concgt.model.Problem;
import org.concgt.model.Screening;
import org.concgt.model.Signal;
import org.jspecify.annotations.Nullable;

/**
 * Which results to bring into a folder, and how to decode it. Each {@code with} method returns a
 * changed copy, and takes null for an option that is not given.
 */
public final class DecodeOptions {
  /**
   * The results that the folder holds, the error rates, causes and inhibitors that its last round
   * was planned for, and {@link Effort#REPEATABLE}.
   */
  public static final DecodeOptions DEFAULT = new DecodeOptions();

  private List<Path> files = List.of();
  private @Nullable Integer round;
  private TableOptions tableOptions = TableOptions.DEFAULT;
  private @Nullable Threshold threshold;
  private boolean force;
  private boolean lastTerms;
  private @Nullable Double falsePositive;
  private @Nullable Double falseNegative;
  private @Nullable String causes;
  private @Nullable Integer inhibitors;
  private @Nullable Signal signal;
  private @Nullable Double leastEffect;
  private Effort effort = Effort.REPEATABLE;
  private Consumer<RoundResults> listener = results -> {};

  private DecodeOptions() {}

  private DecodeOptions with(Consumer<DecodeOptions> change) {
    DecodeOptions copy = new DecodeOptions();
    copy.files = files;
    copy.round = round;
    copy.tableOptions = tableOptions;
    copy.threshold = threshold;
    copy.force = force;
    copy.lastTerms = lastTerms;
    copy.falsePositive = falsePositive;
    copy.falseNegative = falseNegative;
    copy.causes = causes;
    copy.inhibitors = inhibitors;
    copy.signal = signal;
    copy.leastEffect = leastEffect;
    copy.effort = effort;
    copy.listener = listener;
    change.accept(copy);
    return copy;
  }

  /**
   * A round's results: a table, a list of the positive pools, or an instrument's export, in one
   * file or one for each plate.
   */
  public DecodeOptions withFiles(List<Path> files) {
    return with(copy -> copy.files = List.copyOf(files));
  }

  /** {@code --round}: the round that the files belong to, if not the last. */
  public DecodeOptions withRound(@Nullable Integer round) {
    return with(copy -> copy.round = round);
  }

  /**
   * How to read the files. Without files, it applies to those that the round's results were made
   * from.
   */
  public DecodeOptions withTableOptions(TableOptions tableOptions) {
    return with(copy -> copy.tableOptions = tableOptions);
  }

  /** Where negative readings end. Without a threshold, the control wells set one. */
  public DecodeOptions withThreshold(@Nullable Threshold threshold) {
    return with(copy -> copy.threshold = threshold);
  }

  /** {@code --force}: whether the files may replace different results, which are set aside. */
  public DecodeOptions withForce(boolean force) {
    return with(copy -> copy.force = force);
  }

  /** {@code --false-positive}: the chance that a negative pool reads positive. */
  public DecodeOptions withFalsePositive(@Nullable Double falsePositive) {
    return with(copy -> copy.falsePositive = falsePositive);
  }

  /** {@code --false-negative}: the chance that a positive pool reads negative. */
  public DecodeOptions withFalseNegative(@Nullable Double falseNegative) {
    return with(copy -> copy.falseNegative = falseNegative);
  }

  /** {@code --causes}: the most causes that the answer may have, as a number or {@code any}. */
  public DecodeOptions withCauses(@Nullable String causes) {
    return with(copy -> copy.causes = causes);
  }

  /** {@code --inhibitors}: the most inhibitors that the answer may have. */
  public DecodeOptions withInhibitors(@Nullable Integer inhibitors) {
    return with(copy -> copy.inhibitors = inhibitors);
  }

  /** {@code --signal}: decodes the readings themselves, which an effect moves this way. */
  public DecodeOptions withSignal(@Nullable Signal signal) {
    return with(copy -> copy.signal = signal);
  }

  /** {@code --least-effect}: the smallest effect that matters, in the reading's units. */
  public DecodeOptions withLeastEffect(@Nullable Double leastEffect) {
    return with(copy -> copy.leastEffect = leastEffect);
  }

  /**
   * Begins with the error rates, causes, inhibitors and signal of the last decoding, and not with
   * those that the round was planned for.
   */
  public DecodeOptions withLastTerms() {
    return with(copy -> copy.lastTerms = true);
  }

  /** How hard to search. */
  public DecodeOptions withEffort(Effort effort) {
    return with(copy -> copy.effort = effort);
  }

  /**
   * What is told each round's results as soon as they are read. That is before the search, and also
   * if a later round is refused.
   */
  public DecodeOptions withListener(Consumer<RoundResults> listener) {
    return with(copy -> copy.listener = listener);
  }

  List<Path> files() {
    return files;
  }

  Optional<Integer> round() {
    return Optional.ofNullable(round);
  }

  TableOptions tableOptions() {
    return tableOptions;
  }

  Optional<Threshold> threshold() {
    return Optional.ofNullable(threshold);
  }

  boolean force() {
    return force;
  }

  Effort effort() {
    return effort;
  }

  Consumer<RoundResults> listener() {
    return listener;
  }

  /** The folder's problem, on the terms of these options or else those of its last round. */
  Problem problemOf(ExperimentFolder folder) {
    Problem planned = lastTerms ? folder.decodedProblem() : folder.plannedProblem();
    Problem problem = signal == null ? planned : planned.withSignal(signal);
    Screening terms = problem.screening();
    if (terms.signal().isPresent()) {
      refuse(
          threshold == null
              ? null
              : threshold.above() ? Setting.POSITIVE_ABOVE : Setting.POSITIVE_BELOW);
      refuse(falsePositive != null && falsePositive != 0 ? Setting.FALSE_POSITIVE : null);
      refuse(falseNegative != null && falseNegative != 0 ? Setting.FALSE_NEGATIVE : null);
    }
    return problem
        .withNoise(noiseOr(problem.noise()))
        .withBounds(problem.bounds().with(causes, inhibitors))
        .withScreening(
            leastEffect == null
                ? terms
                : new Screening(terms.signal(), OptionalDouble.of(leastEffect), terms.hitRate()));
  }

  private static void refuse(@Nullable Setting forCalls) {
    if (forCalls != null) {
      throw new InputException(
          "%s is for calls, and with %s this experiment is decoded from the readings themselves;"
              + " %s.",
          forCalls, Setting.SIGNAL, Advice.LEAVE_OUT.with(forCalls));
    }
  }

  Noise noiseOr(Noise planned) {
    return new Noise(
        Objects.requireNonNullElse(falsePositive, planned.falsePositive()),
        Objects.requireNonNullElse(falseNegative, planned.falseNegative()));
  }
}
