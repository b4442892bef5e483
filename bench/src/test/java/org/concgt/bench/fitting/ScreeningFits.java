package org.concgt.bench.fitting;

import static org.concgt.bench.fitting.DrawnCase.anyOf;

import java.util.List;
import org.concgt.model.Design;
import org.concgt.model.Items;
import org.concgt.model.Limits;
import org.concgt.model.Noise;
import org.concgt.model.Problem;
import org.concgt.model.Rng;
import org.concgt.model.Signal;
import org.concgt.model.Sizes;

/**
 * The constants of {@code ScreeningCost}: the pools and rounds of a screen, with the simulator's
 * usual assay.
 */
final class ScreeningFits {
  private static final Class<?> COST = Private.type("encoder.internal.screening.ScreeningCost");
  private static final List<Constant> POOLS =
      Constant.fields(
          COST,
          "POOLS_PER_RIVAL",
          "RIVALS_LEFT_BY_A_WELL",
          "LEAST_LATER_POOLS",
          "POOLS_PER_BIT_OF_A_PAIR",
          "TIMES_A_GUIDED_SEARCH",
          "POOLS_PER_NOISY_CANDIDATE");
  private static final List<Constant> ROUNDS =
      Constant.fields(COST, "MOST_ROUNDS", "POOLS_FOR_HALF_THE_ROUNDS", "FURTHER_ROUNDS");

  private ScreeningFits() {}

  static List<Fit> all() {
    return DrawnCase.fits(DrawnCase.of(Design.SCREENING, 44, problem -> true), POOLS, ROUNDS);
  }

  /** One with a hit rate, with stated sizes, or with neither. */
  static Problem problem(Rng rng) {
    int form = rng.nextInt(4);
    Problem problem =
        Problem.of(
                Items.numbered(
                    form < 2 ? anyOf(rng, 40, 96, 200, 384, 600) : anyOf(rng, 20, 32, 48, 72)),
                form == 2 ? Sizes.parse(anyOf(rng, "1,1", "2,2", "1,3"), false) : Sizes.UNKNOWN)
            .withRounds(anyOf(rng, 1, 2, 2, 3, 3, 3, 3))
            .withLimits(new Limits(anyOf(rng, Limits.UNLIMITED, 6, 8, 12, 20), Limits.UNLIMITED));
    if (form >= 2) {
      return problem.withSignal(Signal.HIGH);
    }
    Problem screen = problem.withHitRate(anyOf(rng, 0.01, 0.02, 0.03, 0.05, 0.1));
    return rng.nextInt(3) > 0
        ? screen.withSignal(Signal.HIGH)
        : screen.withNoise(anyOf(rng, Noise.NONE, Cases.NOISE));
  }
}
