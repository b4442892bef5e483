package org.concgt.encoder;

import org.concgt.model.Problem;

/**
 * What a design can be expected to cost and to give, at the worst admissible sizes.
 *
 * @param pools the size of round one
 * @param meanPools the pools of all rounds; NaN where the sizes are unknown
 * @param meanRounds NaN where the sizes are unknown
 * @param largestPool the most items in a pool of any round
 * @param success the chance of the right answer, if the results are as reliable as stated
 * @param promise the guarantee in a few words, such as "never wrong"; empty if there is only the
 *     chance
 * @param construction how round one is made, such as "covering", where the design has a choice;
 *     empty for its usual way
 */
public record Forecast(
    int pools,
    double meanPools,
    double meanRounds,
    double largestPool,
    double success,
    String promise,
    String construction) {
  /** A forecast for the design's usual construction. */
  public Forecast(
      int pools,
      double meanPools,
      double meanRounds,
      double largestPool,
      double success,
      String promise) {
    this(pools, meanPools, meanRounds, largestPool, success, promise, "");
  }

  /** The same forecast with another cost. */
  public Forecast withCost(double meanPools, double meanRounds) {
    return new Forecast(pools, meanPools, meanRounds, largestPool, success, promise, construction);
  }

  /** Whether the design usually ends within so many rounds, or {@link Problem#ANY_ROUNDS}. */
  public boolean isWithin(int rounds) {
    return rounds == Problem.ANY_ROUNDS || meanRounds < rounds + 0.5;
  }
}
