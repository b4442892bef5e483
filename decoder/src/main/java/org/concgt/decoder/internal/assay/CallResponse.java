package org.concgt.decoder.internal.assay;

import java.util.stream.DoubleStream;

/** Calls: a pool is positive if something in it raises the signal, and nothing lowers it. */
public final class CallResponse implements WellResponse {
  /**
   * Even a result that is taken for right may be overruled, so that one wrong result shows as such.
   */
  private static final double MOST_LOG_ODDS = 13;

  /**
   * A negative pool weighs more than two positive ones, or a search would begin with items that it
   * has cleared, and be slow to drop them.
   */
  private static final double LEAST_LOG_ODDS = -30;

  private final double[] odds;

  /**
   * @param logOdds what each pool's calls lend to its being positive
   */
  public CallResponse(DoubleStream logOdds) {
    odds =
        logOdds
            .map(
                log ->
                    StrictMath.exp(
                        log < -MOST_LOG_ODDS ? LEAST_LOG_ODDS : Math.min(log, MOST_LOG_ODDS)))
            .toArray();
  }

  @Override
  public double likelihood(int well, double raised, double lowered) {
    return raised > 0 && lowered == 0 ? odds[well] : 1;
  }
}
