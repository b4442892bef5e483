package org.concgt.encoder.internal.prediction;

import java.util.stream.IntStream;
import org.concgt.encoder.internal.math.Entropy;
import org.concgt.internal.design.RulePrior;
import org.concgt.model.Noise;
import org.concgt.model.Problem;

/**
 * What is left to find of one cause after a first round, and what it takes to find it. {@code
 * bench/run fit guided} fits the constants again.
 *
 * @param density the share of the items in a pool of that round
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record BitsLeft(Problem problem, int[] sizes, double firstPools, double density) {
  private static final double LN2 = StrictMath.log(2);

  /** The share of their information that pools tell, since they overlap. */
  private static final double EFFICIENCY = 0.64;

  /** The pools that would tell those bits, if each split the explanations evenly. */
  double pools() {
    double unknown =
        -RulePrior.stated(problem).logProbability(new RulePrior.Shape(new int[][] {sizes}, 0))
            / LN2;
    double told = EFFICIENCY * firstPools * bitsOfAResult(chanceOfPositive());
    return Math.max(0, unknown - told) / bitsOfAResult(0.5);
  }

  double chanceOfPositive() {
    return chanceOfPositive(sizes, density);
  }

  /** The chance that a pool with this share of the items meets every set. */
  public static double chanceOfPositive(int[] sizes, double density) {
    return IntStream.of(sizes)
        .mapToDouble(size -> 1 - StrictMath.pow(1 - density, size))
        .reduce(1, (a, b) -> a * b);
  }

  private double bitsOfAResult(double positive) {
    Noise noise = problem.noise();
    return Entropy.bits(
            positive * (1 - noise.falseNegative()) + (1 - positive) * noise.falsePositive())
        - positive * Entropy.bits(noise.falseNegative())
        - (1 - positive) * Entropy.bits(noise.falsePositive());
  }
}
