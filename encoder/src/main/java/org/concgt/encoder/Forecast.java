package org.concgt.encoder;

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
 */
public record Forecast(
    int pools,
    double meanPools,
    double meanRounds,
    double largestPool,
    double success,
    String promise) {}
