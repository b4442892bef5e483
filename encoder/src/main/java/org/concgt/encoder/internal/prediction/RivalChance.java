package org.concgt.encoder.internal.prediction;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.function.ToDoubleBiFunction;
import org.concgt.encoder.internal.math.CountDistribution;
import org.concgt.encoder.internal.math.WorkLimit;
import org.concgt.internal.cancel.Cancellation;
import org.concgt.model.Counting;
import org.concgt.model.Noise;
import org.concgt.model.Result;

/** The chance that some rival explains the deciding pools about as well as the truth does. */
public final class RivalChance {
  /** An answer must be twice as likely as the runner-up. */
  private static final double LEAD = StrictMath.log(2);

  private final Noise noise;
  private final double positiveCost;
  private final double negativeCost;
  private final Int2ObjectMap<CountDistribution> falsePositives = new Int2ObjectOpenHashMap<>();
  private final Int2ObjectMap<CountDistribution> falseNegatives = new Int2ObjectOpenHashMap<>();

  RivalChance(Noise noise) {
    this.noise = noise;
    positiveCost = noise.logOdds(Result.POSITIVE);
    negativeCost = -noise.logOdds(Result.NEGATIVE);
  }

  /**
   * The chance that at least one of many random rivals does as well.
   *
   * @param sameCount the chance that a rival makes as many of the deciding pools positive
   * @param meets the chance that a rival makes one given pool positive
   */
  double chance(double logRivals, double sameCount, int positives, int negatives, double meets) {
    Cancellation.check();
    if (sameCount == 0) {
      return 0;
    }
    double logSame =
        logRivals
            + StrictMath.log(sameCount)
            - Counting.logChoose(positives + negatives, positives);
    if (noise.isNone() || meets >= 1) {
      return atLeastOne(logSame);
    }
    double logOdds = StrictMath.log(meets / (1 - meets));
    CountDistribution lost = falseNegatives(positives);
    CountDistribution gained =
        falsePositives.computeIfAbsent(
            negatives,
            (int pools) -> CountDistribution.binomial(pools, noise.falsePositive()).coarse());
    ToDoubleBiFunction<Integer, Integer> rivalled =
        (down, up) -> {
          double lead = up * positiveCost + down * negativeCost + LEAD;
          double patterns =
              logPatterns(positives - down + up, negatives - up + down, lead, logOdds);
          return atLeastOne(logSame + (up - down) * logOdds + patterns);
        };
    return lost.mean(
        down ->
            gained.mean(
                up ->
                    lost.chance(down) * gained.chance(up) < 1e-8
                        ? 1
                        : rivalled.applyAsDouble(down, up)));
  }

  /** The chance that a member whom only these pools show does not outweigh its prior. */
  double overlooked(int pools, double logPrior) {
    return falseNegatives(pools)
        .mean(
            down ->
                (pools - down) * positiveCost - down * negativeCost < Math.max(logPrior, 0) + LEAD
                    ? 1
                    : 0);
  }

  private CountDistribution falseNegatives(int positives) {
    return falseNegatives.computeIfAbsent(
        positives,
        (int pools) -> CountDistribution.binomial(pools, noise.falseNegative()).coarse());
  }

  /**
   * The patterns that contradict the readings at no more than a cost, relative to a perfect fit.
   */
  private double logPatterns(int positives, int negatives, double cost, double logOdds) {
    double odds = StrictMath.exp(logOdds);
    double top = Double.NEGATIVE_INFINITY;
    double sum = 0;
    int missed = 0;
    for (; missed <= positives && missed * positiveCost <= cost; missed++) {
      int likeliest = (int) (negatives * odds / (1 + odds));
      int hit = Math.min(likeliest, (int) ((cost - missed * positiveCost) / negativeCost));
      // The terms for fewer hits fall at least as fast as a geometric series.
      double ratio = Math.min(0.8, hit / ((negatives - hit + 1) * odds));
      double term =
          Counting.logChoose(positives, missed)
              + Counting.logChoose(negatives, hit)
              + (hit - missed) * logOdds;
      // The sum is kept relative to its largest term, which spares a logarithm for each.
      if (term > top) {
        sum = sum * StrictMath.exp(top - term) + 1 / (1 - ratio);
        top = term;
      } else if (term > top - 8) {
        sum += StrictMath.exp(term - top) / (1 - ratio);
      } else if (term < top - 20) {
        // The terms have one peak, and this is far past it.
        break;
      }
    }
    WorkLimit.spend(100 + 18L * missed);
    return top + StrictMath.log(sum);
  }

  public static double atLeastOne(double logExpected) {
    return -StrictMath.expm1(-StrictMath.exp(logExpected));
  }
}
