package org.concgt.model;

import java.util.Optional;
import java.util.OptionalDouble;
import org.concgt.internal.message.Advice;
import org.concgt.message.Setting;

/**
 * What makes an experiment a screen for effects, each with a probability of its own.
 *
 * @param signal present if the readings themselves are the evidence, and not calls
 * @param leastEffect the smallest effect that matters, in the reading's units; by default the
 *     smallest that the noise lets the plan detect
 * @param hitRate about which share of the items are hits, if they work alone. It is no bound.
 */
public record Screening(
    Optional<Signal> signal, OptionalDouble leastEffect, OptionalDouble hitRate) {
  /** The results are calls, and the answer is one rule. */
  public static final Screening NONE =
      new Screening(Optional.empty(), OptionalDouble.empty(), OptionalDouble.empty());

  public Screening {
    if (leastEffect.stream().anyMatch(least -> !(least > 0 && Double.isFinite(least)))) {
      throw new InputException(
          "%s is %s; give a number above 0, in the units of the readings.",
          Setting.LEAST_EFFECT, leastEffect.getAsDouble());
    }
    if (leastEffect.isPresent() && signal.isEmpty()) {
      throw new InputException(
          "%s is for readings, and calls have no strength; %s too, or %s.",
          Setting.LEAST_EFFECT,
          Advice.SET.with(Setting.SIGNAL),
          Advice.LEAVE_OUT.with(Setting.LEAST_EFFECT));
    }
    if (hitRate.stream().anyMatch(rate -> !(rate > 0 && rate <= 0.5))) {
      throw new InputException(
          "%s is %s; give a fraction above 0 and up to 0.5, such as 0.01 for 1%%.",
          Setting.HIT_RATE, hitRate.getAsDouble());
    }
  }
}
