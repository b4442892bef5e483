package org.concgt.bench;

import java.util.List;
import java.util.Optional;
import org.concgt.internal.message.Advice;
import org.concgt.message.Setting;
import org.concgt.model.InputException;
import org.concgt.model.Sizes;
import org.concgt.oracle.SimulatedAssay;

/**
 * What an evaluation simulates.
 *
 * @param truthSizes the ranges from which each trial draws the sizes of its hidden sets
 * @param flip whether one result of each trial, chosen among all its pools, is wrong
 * @param oversize whether one set of each trial has one member more than its range allows
 * @param otherCauses the sizes of each further cause of the hidden rule
 * @param inhibitors how many inhibitors the hidden rule has
 * @param assay how readings are simulated, if the problem has a signal; by default as usual for
 *     that signal
 */
public record Trials(
    int count,
    Sizes truthSizes,
    boolean flip,
    boolean oversize,
    Loop.Until until,
    List<Sizes> otherCauses,
    int inhibitors,
    Optional<SimulatedAssay> assay) {
  public Trials {
    otherCauses = List.copyOf(otherCauses);
    if (count < 1 || count > 10_000_000) {
      throw new InputException("%s is %d; give 1 to 10,000,000.", Setting.TRIALS, count);
    }
    if (!truthSizes.isKnown()) {
      throw new InputException(
          "Hidden sets cannot be drawn without sizes; %s, such as 3,3.",
          Advice.SET.with(Setting.TRUTH_SIZES));
    }
  }

  /** Trials with the usual assay. */
  public Trials(
      int count,
      Sizes truthSizes,
      boolean flip,
      boolean oversize,
      Loop.Until until,
      List<Sizes> otherCauses,
      int inhibitors) {
    this(count, truthSizes, flip, oversize, until, otherCauses, inhibitors, Optional.empty());
  }

  /** Trials with one cause and no inhibitor. */
  public Trials(int count, Sizes truthSizes, boolean flip, boolean oversize, Loop.Until until) {
    this(count, truthSizes, flip, oversize, until, List.of(), 0);
  }

  /** The same trials with another assay. */
  public Trials withAssay(SimulatedAssay assay) {
    return new Trials(
        count, truthSizes, flip, oversize, until, otherCauses, inhibitors, Optional.of(assay));
  }

  /** Trials without faults that end with the plan. */
  public static Trials of(int count, Sizes truthSizes) {
    return new Trials(count, truthSizes, false, false, Loop.Until.PLAN_ENDS);
  }
}
