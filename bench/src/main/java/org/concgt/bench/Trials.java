package org.concgt.bench;

import org.concgt.model.InputException;
import org.concgt.model.Sizes;

/**
 * What an evaluation simulates.
 *
 * @param truthSizes the ranges from which each trial draws the sizes of its hidden sets
 * @param flip whether one result of each trial, chosen among all its pools, is wrong
 * @param oversize whether one set of each trial has one member more than its range allows
 */
public record Trials(
    int count, Sizes truthSizes, boolean flip, boolean oversize, Loop.Until until) {
  public Trials {
    if (count < 1 || count > 10_000_000) {
      throw new InputException("--trials is %d; give 1 to 10,000,000.", count).about("--trials");
    }
    if (!truthSizes.isKnown()) {
      throw new InputException(
              "Hidden sets cannot be drawn without sizes; give --truth-sizes, such as 3,3.")
          .about("--truth-sizes");
    }
  }

  /** Trials without faults that end with the plan. */
  public static Trials of(int count, Sizes truthSizes) {
    return new Trials(count, truthSizes, false, false, Loop.Until.PLAN_ENDS);
  }
}
