package org.concgt.model;

import org.concgt.message.Setting;

/** The chances that a truly negative pool reads positive, and the reverse, independently. */
public record Noise(double falsePositive, double falseNegative) {
  /** Every result is right. */
  public static final Noise NONE = new Noise(0, 0);

  /** The odds by which the readings of each confirming pool must favour its result. */
  public static final double CONFIRMING_ODDS = 1000;

  public Noise {
    check(Setting.FALSE_POSITIVE, falsePositive);
    check(Setting.FALSE_NEGATIVE, falseNegative);
  }

  private static void check(Setting flag, double rate) {
    if (!(rate >= 0 && rate < 0.5)) {
      throw new InputException(
          "%s is %s; give a fraction from 0 to below 0.5, such as 0.02 for 2%%.", flag, rate);
    }
  }

  /** Whether both rates are zero. */
  public boolean isNone() {
    return falsePositive == 0 && falseNegative == 0;
  }

  /**
   * The natural log of the odds that this result lends to its pool being truly positive. A rate of
   * zero counts as one in a billion, which keeps sums finite.
   */
  public double logOdds(Result result) {
    double fp = Math.max(falsePositive, 1e-9);
    double fn = Math.max(falseNegative, 1e-9);
    return result.positives() * StrictMath.log((1 - fn) / fp)
        - result.negatives() * StrictMath.log((1 - fp) / fn);
  }
}
