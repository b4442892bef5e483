package org.concgt.decoder.internal.assay;

import java.util.List;
import java.util.function.Predicate;
import org.concgt.internal.text.Prose;
import org.concgt.model.Contents;
import org.concgt.model.Counting;
import org.concgt.model.Noise;
import org.concgt.model.Result;

/** The readings that must be wrong if certain pools are the positive ones. */
public final class ErrorCount {
  /** Errors are beyond the stated rates if as many would come less often than this. */
  private static final double RARE = 0.001;

  private final Noise noise;
  private Result ofPositivePools = Result.LOST;
  private Result ofNegativePools = Result.LOST;
  private int repeatedPools;
  private double rarestRepeat = 1;

  public ErrorCount(
      List<? extends Observation> observations, Noise noise, Predicate<Contents> trulyPositive) {
    this.noise = noise;
    for (Observation test : observations) {
      Result result = test.result();
      boolean positive = trulyPositive.test(test.contents());
      if (positive) {
        ofPositivePools = ofPositivePools.plus(result);
      } else {
        ofNegativePools = ofNegativePools.plus(result);
      }
      if (readings(result) > 1) {
        repeatedPools++;
        rarestRepeat = Math.min(rarestRepeat, tail(result, positive));
      }
    }
  }

  /** Whether the stated rates allow these errors, both in all and within each repeated pool. */
  public boolean isPlausible() {
    double both = tail(ofPositivePools, true) * tail(ofNegativePools, false);
    // Fisher's way to combine two tail probabilities.
    return both > 0
        && both * (1 - StrictMath.log(both)) >= RARE
        && rarestRepeat * Math.max(1, repeatedPools) >= RARE;
  }

  /** The chance of at least as many wrong readings. */
  private double tail(Result result, boolean positive) {
    int wrong = positive ? result.negatives() : result.positives();
    if (wrong == 0) {
      return 1;
    }
    return chanceOfAtLeast(
        wrong, readings(result), positive ? noise.falseNegative() : noise.falsePositive());
  }

  /** Whether so many readings of so many would hardly be wrong at this rate. */
  public static boolean isBeyondChance(int wrong, int readings, double rate) {
    return wrong > 0 && chanceOfAtLeast(wrong, readings, rate) < RARE;
  }

  private static double chanceOfAtLeast(int wrong, int readings, double rate) {
    double sum = 0;
    for (int errors = wrong; errors <= readings; errors++) {
      sum +=
          StrictMath.exp(
              Counting.logChoose(readings, errors)
                  + errors * StrictMath.log(rate)
                  + (readings - errors) * StrictMath.log1p(-rate));
    }
    return sum;
  }

  private static int readings(Result result) {
    return result.positives() + result.negatives();
  }

  /** Such as "2 false positives and 1 false negative, where about 1.2 and 3.0 are expected". */
  @Override
  public String toString() {
    return Prose.format(
        "%s and %s, where about %.1f and %.1f are to be expected",
        Prose.count(ofNegativePools.positives(), "false positive"),
        Prose.count(ofPositivePools.negatives(), "false negative"),
        noise.falsePositive() * readings(ofNegativePools),
        noise.falseNegative() * readings(ofPositivePools));
  }
}
