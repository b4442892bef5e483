package org.concgt.internal.design;

import org.concgt.model.Noise;
import org.concgt.model.Result;

/** When a confirming pool's result counts as sure. The encoder repeats pools by the same rule. */
public final class Confirming {
  private static final double LOG_ODDS = StrictMath.log(Noise.CONFIRMING_ODDS);

  private Confirming() {}

  /** How many agreeing readings make a result sure. */
  public static int readingsNeeded(Noise noise, boolean positive) {
    return (int) Math.ceil(LOG_ODDS / Math.abs(noise.logOdds(Result.of(positive))));
  }

  /** Whether the readings favour their majority by {@link Noise#CONFIRMING_ODDS}. */
  public static boolean isSure(Noise noise, Result result) {
    return noise.isNone() || (result.isPositive() ? 1 : -1) * noise.logOdds(result) >= LOG_ODDS;
  }
}
