package org.concgt.encoder.internal.sizing;

/**
 * One way to begin an experiment, with what it leads to.
 *
 * @param laterPools roughly the pools of the later rounds, at the worst sizes
 * @param success the chance of the right answer in the end
 * @param construction as in the forecast
 */
record FirstRoundChoice(SizedRound round, double laterPools, double success, String construction) {
  double meanPools() {
    return round.pools() + laterPools;
  }
}
