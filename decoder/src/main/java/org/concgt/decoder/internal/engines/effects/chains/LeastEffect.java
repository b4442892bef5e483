package org.concgt.decoder.internal.engines.effects.chains;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.concgt.decoder.internal.assay.ReadingResponse;
import org.concgt.model.Problem;
import org.concgt.model.Round;

/**
 * The smallest effect that counts.
 *
 * @param ofAnItem by default, in standard deviations of the noise, in a pool of the usual size
 * @param ofSeveral likewise for items that act together, which share fewer wells
 */
public record LeastEffect(OptionalDouble stated, double ofAnItem, double ofSeveral) {
  /**
   * Among many candidates, one must stand so many standard errors above the baseline to be found.
   */
  private static final double STANDARD_ERRORS = 3.5;

  /** However many wells show an effect, a few of its own have to be able to confirm it. */
  private static final double FEWEST_DEVIATIONS = 0.8;

  private static final double DEVIATIONS_OF_A_COST = 3;

  /** What the first round can detect. */
  public static LeastEffect of(Problem problem, Round first) {
    double ofItem = Math.max(1, first.transfers() / problem.items().count());
    double ofPair =
        Math.max(
            1, ofItem * (first.transfers() / first.pools().size() - 1) / problem.items().count());
    DoubleUnaryOperator deviations =
        wells -> Math.max(FEWEST_DEVIATIONS, STANDARD_ERRORS / Math.sqrt(wells));
    return new LeastEffect(
        problem.screening().leastEffect(),
        deviations.applyAsDouble(ofItem),
        deviations.applyAsDouble(ofPair));
  }

  /** For costs. The small cost that every item has does not average out as noise does. */
  public LeastEffect ofCosts() {
    return new LeastEffect(
        stated,
        Math.max(ofAnItem, DEVIATIONS_OF_A_COST),
        Math.max(ofSeveral, DEVIATIONS_OF_A_COST));
  }

  /** For so many items in a pool of their own. */
  public double of(int items, ReadingResponse response) {
    return stated.orElseGet(
        () -> (items == 1 ? ofAnItem : ofSeveral) * response.noise() * response.fadingOf(items));
  }

  /**
   * The weakest effect that the model holds. It is well below the least, so that the least is no
   * edge to lean on.
   */
  double weakest(double noise) {
    return 0.6
        * Math.max(
            FEWEST_DEVIATIONS * noise,
            Math.min(ofAnItem * noise, stated.orElse(Double.POSITIVE_INFINITY)));
  }
}
