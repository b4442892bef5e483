package org.concgt.bench.fitting;

import java.util.List;
import org.concgt.encoder.internal.prediction.NoisyPlanCost;
import org.concgt.model.Design;

/**
 * The constants of {@link NoisyPlanCost}: the pools of a plan with stated rounds and error rates.
 */
final class NoisyPlanFits {
  private static final List<Constant> POOLS =
      Constant.fields(
          NoisyPlanCost.class,
          "POOLS_PER_BIT",
          "POOLS_PER_BIT_IN_TWO_ROUNDS",
          "SHARE_OF_TUPLES",
          "SHARE_OF_LARGE_POOLS",
          "POOLS_PER_BIT_OF_RIVALS",
          "POOLS_PER_FALSE_POSITIVE");

  private NoisyPlanFits() {}

  static List<Fit> all() {
    return DrawnCase.fits(
        DrawnCase.of(Design.BALANCED, 90, problem -> !problem.noise().isNone()), POOLS, List.of());
  }
}
