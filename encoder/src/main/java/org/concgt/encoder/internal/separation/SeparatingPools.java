package org.concgt.encoder.internal.separation;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.concgt.encoder.internal.scheme.RoundBuilder;
import org.concgt.model.Contents;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Problem;
import org.concgt.model.Rng;
import org.concgt.model.Role;

/**
 * Adds pools until the listed explanations can be told apart.
 *
 * <p>Two explanations that differ in d pools are confused with a chance of about B to the power d.
 * Under noise B is the Bhattacharyya coefficient of a result. Without, it is the chance that a
 * given pool is the one wrong result of the experiment, so that a single pool seldom decides alone.
 * Each new pool is hill-climbed to split the pairs that carry the most risk.
 */
public final class SeparatingPools {
  /** The most pairs that guide one pool; more are sampled. */
  private static final int MOST_PAIRS = 600;

  /** Pools for draws have more freedom, and need more pairs so as not to fit them by chance. */
  private static final int MOST_PAIRS_OF_DRAWS = 2500;

  /**
   * A pool must split pairs with this share of the target. Where none does, it would take hundreds
   * to reach it.
   */
  private static final double LEAST_GAIN = 0.4;

  /** While more pairs than this can be confused, a sample stands for them. */
  private static final int MOST_OPEN = 50_000;

  private static final int SAMPLE = 10_000;

  private static final int MOST_POOLS = 256;
  private static final int STRIDE = MOST_POOLS / 64;

  private final List<Explanation> explanations = new ArrayList<>();
  private final double[] roots;
  private final double[] confusion = new double[MOST_POOLS + 1];

  /** For each explanation, the results that it predicts for this round, as bits. */
  private final long[] predictions;

  private final int mostPairs;

  private int pools;

  /** Pairs that can still be confused, two indices to a number, and how many each stands for. */
  private final IntArrayList open = new IntArrayList();

  private double standsFor;

  private SeparatingPools(
      List<Findings.Weighted> listed, double perPool, double ignored, int mostPairs) {
    this.mostPairs = mostPairs;
    int count = listed.size();
    for (double tail = 0;
        count > 2 && tail + listed.get(count - 1).probability() < ignored;
        count--) {
      tail += listed.get(count - 1).probability();
    }
    roots = new double[count];
    for (int i = 0; i < count; i++) {
      explanations.add(listed.get(i).explanation());
      roots[i] = Math.sqrt(listed.get(i).probability());
    }
    Arrays.setAll(confusion, differences -> StrictMath.pow(perPool, differences));
    predictions = new long[count * STRIDE];
  }

  /**
   * Adds pools to those that the round has already.
   *
   * @param perPool B
   * @param target the chance of confusion to stop at
   * @param mostPools the size of the round to stop at
   */
  public static void add(
      List<Findings.Weighted> listed,
      double perPool,
      double target,
      int mostPools,
      RoundBuilder round) {
    if (listed.size() >= 2) {
      SeparatingPools separation =
          new SeparatingPools(listed, perPool, Math.min(target, 0.01) / 10, MOST_PAIRS);
      Rng rng = round.rng("separation");
      separation.fill(
          PoolHillClimb.amongMembers(separation.explanations, round, rng),
          target,
          mostPools,
          round,
          rng);
    }
  }

  /**
   * Fills the round up to so many pools, from draws that stand for far more explanations. Telling
   * the draws apart is not enough then, so a pair counts half as much each time that it is split.
   */
  public static void addForDraws(
      List<Findings.Weighted> draws, Problem problem, int pools, RoundBuilder round) {
    if (draws.size() >= 2) {
      SeparatingPools separation = new SeparatingPools(draws, 0.5, 0, MOST_PAIRS_OF_DRAWS);
      Rng rng = round.rng("separation");
      separation.fill(
          PoolHillClimb.amongAllItems(draws, problem, round, rng), 0, pools, round, rng);
    }
  }

  private void fill(
      PoolHillClimb climb, double target, int mostPools, RoundBuilder round, Rng rng) {
    round.contents().stream().limit(MOST_POOLS / 2).forEach(this::note);
    while (pools < MOST_POOLS && round.size() < mostPools) {
      ItemSet pool = climb.best(riskyPairs(target, rng), LEAST_GAIN * target);
      if (pool.isEmpty() || !round.add(Role.SEARCH, pool)) {
        return;
      }
      note(pool);
    }
  }

  private void note(Contents pool) {
    for (int i = 0; i < roots.length; i++) {
      predictions[i * STRIDE + pools / 64] |=
          explanations.get(i).isPositive(pool) ? 1L << pools : 0;
    }
    pools++;
  }

  private double confusion(int a, int b) {
    int differences = 0;
    for (int word = 0; word * 64 < pools; word++) {
      differences += Long.bitCount(predictions[a * STRIDE + word] ^ predictions[b * STRIDE + word]);
    }
    return roots[a] * roots[b] * confusion[differences];
  }

  private void updateOpen(double target, Rng rng) {
    int count = roots.length;
    double all = count * (count - 1) / 2.0;
    IntPredicate matters = pair -> confusion(pair / count, pair % count) > 0.05 * target / all;
    if (standsFor == 1) {
      open.removeIf(matters.negate());
      return;
    }
    open.clear();
    standsFor = all / SAMPLE;
    if (all > MOST_OPEN) {
      IntStream.generate(() -> rng.nextInt(count * count))
          .limit(SAMPLE)
          .filter(pair -> pair / count != pair % count && matters.test(pair))
          .forEach(open::add);
    }
    if (open.size() * standsFor <= MOST_OPEN) {
      open.clear();
      standsFor = 1;
      for (int a = 0; a < count; a++) {
        for (int b = 0; b < a; b++) {
          if (confusion(a, b) > 0.05 * target / all) {
            open.add(a * count + b);
          }
        }
      }
    }
  }

  /** A sample of the pairs in proportion to their risk; none if the whole risk is within target. */
  private List<PoolHillClimb.Pair> riskyPairs(double target, Rng rng) {
    updateOpen(target, rng);
    int count = roots.length;
    double[] risks = new double[open.size()];
    double[] sums = new double[count];
    for (int i = 0; i < risks.length; i++) {
      int a = open.getInt(i) / count;
      int b = open.getInt(i) % count;
      risks[i] = standsFor * confusion(a, b);
      sums[a] += risks[i];
      sums[b] += risks[i];
    }
    // An explanation can be lost only once, however many rivals it has.
    double[] scale = new double[count];
    double total = 0;
    for (int a = 0; a < count; a++) {
      scale[a] = sums[a] == 0 ? 0 : Math.min(1, roots[a] * roots[a] / sums[a]);
      total += sums[a] * scale[a];
    }
    List<PoolHillClimb.Pair> pairs = new ArrayList<>();
    if (total <= target && standsFor == 1) {
      return pairs;
    }
    double unit = total / mostPairs;
    double due = rng.nextDouble() * unit;
    for (int i = 0; i < risks.length; i++) {
      int a = open.getInt(i) / count;
      int b = open.getInt(i) % count;
      double risk = risks[i] * (scale[a] + scale[b]);
      if (risk >= unit) {
        pairs.add(new PoolHillClimb.Pair(a, b, risk));
      } else if ((due -= risk) < 0) {
        pairs.add(new PoolHillClimb.Pair(a, b, unit));
        due += unit;
      }
    }
    return pairs;
  }
}
