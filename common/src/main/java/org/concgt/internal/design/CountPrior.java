package org.concgt.internal.design;

import org.concgt.model.Rng;

/** A belief in a count from 0 up, such as that of the inhibitors. */
final class CountPrior {
  private final double[] chances;

  private CountPrior(double[] chances) {
    this.chances = chances;
  }

  /** Each count up to {@code most} is {@code ratio} times as likely as the one before. */
  static CountPrior geometric(double ratio, int most) {
    return geometric(ratio, most, 0, 0);
  }

  /** Likewise, and then {@code beyond} further counts that fall by {@code ratioBeyond}. */
  static CountPrior geometric(double ratio, int most, double ratioBeyond, int beyond) {
    double[] chances = new double[most + beyond + 1];
    chances[0] = 1;
    double total = 1;
    for (int count = 1; count < chances.length; count++) {
      chances[count] = chances[count - 1] * (count <= most ? ratio : ratioBeyond);
      total += chances[count];
    }
    for (int count = 0; count < chances.length; count++) {
      chances[count] /= total;
    }
    return new CountPrior(chances);
  }

  int most() {
    return chances.length - 1;
  }

  /** The natural log of a count's probability. */
  double log(int count) {
    return count < 0 || count > most() ? Double.NEGATIVE_INFINITY : StrictMath.log(chances[count]);
  }

  int draw(Rng rng) {
    int count = 0;
    for (double left = most() == 0 ? 0 : rng.nextDouble();
        count < most() && left >= chances[count];
        count++) {
      left -= chances[count];
    }
    return count;
  }
}
