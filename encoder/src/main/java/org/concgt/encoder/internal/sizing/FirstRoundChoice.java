package org.concgt.encoder.internal.sizing;

import java.util.function.ToDoubleFunction;

/**
 * One way to begin an experiment, with what it leads to.
 *
 * @param laterPools roughly the pools of the later rounds, at the worst sizes
 * @param laterPoolsFor the same for given true sizes
 * @param success the chance of the right answer in the end
 * @param construction as in the forecast
 */
record FirstRoundChoice(
    SizedRound round,
    double laterPools,
    ToDoubleFunction<int[]> laterPoolsFor,
    double success,
    String construction) {
  double meanPools() {
    return round.pools() + laterPools;
  }
}
