package org.concgt.encoder.internal.math;

/** How much one result can tell. */
public final class Entropy {
  private static final double LN2 = StrictMath.log(2);

  /** The mean information in a result that is positive with this chance. */
  public static double bits(double chance) {
    return chance <= 0 || chance >= 1
        ? 0
        : -(chance * StrictMath.log(chance) + (1 - chance) * StrictMath.log(1 - chance)) / LN2;
  }
}
