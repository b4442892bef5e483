package org.concgt.encoder.internal.disjunct;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.LongStream;
import org.concgt.model.Counting;
import org.concgt.model.ItemSet;
import org.concgt.model.Rng;

/**
 * A matrix that is disjunct with a stated probability. It needs at least s + 2 items.
 *
 * <p>Each item joins each pool with the chance p = 2 / (s + 2), which maximizes the chance p^2 (1 -
 * p)^s that a pool holds a given pair and none of s given others. The union bound over all such
 * choices gives O(s^3 log(n / s)) pools.
 */
record RandomDisjunct(int items, int s, long pools, long seed)
    implements DisjunctMatrix.Construction {
  /** The fewest pools whose union bound is within {@code failureAllowed}. */
  static RandomDisjunct sized(int items, int s, double failureAllowed, long seed) {
    double pools = (StrictMath.log(failureAllowed) - logChoices(items, s)) / logMiss(s);
    return new RandomDisjunct(items, s, (long) Math.ceil(pools), seed);
  }

  private static double logChoices(int items, int s) {
    return Counting.logPlacements(items, 2, s);
  }

  /** The log of the chance that one pool does not serve one choice. */
  private static double logMiss(int s) {
    double p = 2 / (s + 2.0);
    return StrictMath.log1p(-p * p * StrictMath.pow(1 - p, s));
  }

  @Override
  public double failure() {
    return Math.min(1, StrictMath.exp(logChoices(items, s) + (double) pools * logMiss(s)));
  }

  @Override
  public double largestPool() {
    double mean = items * 2.0 / (s + 2);
    // The largest of many nearly normal sizes.
    return Math.min(items, mean + Math.sqrt(2 * mean * StrictMath.log((double) pools)));
  }

  @Override
  public List<ItemSet> list() {
    return LongStream.range(0, pools)
        .mapToObj(pool -> new Rng(seed, "disjunct", pool))
        .map(rng -> ItemSet.where(items, item -> rng.nextInt(s + 2) < 2))
        .toList();
  }

  @Override
  public String name() {
    BigDecimal chance = BigDecimal.valueOf(failure()).round(new MathContext(2, RoundingMode.UP));
    return "drawn at random, with a chance of at most %s that they are not disjunct"
        .formatted(chance.stripTrailingZeros().toPlainString());
  }
}
