package org.concgt.encoder.internal.prediction;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.concgt.encoder.internal.math.CountDistribution;
import org.concgt.model.Counting;
import org.concgt.model.ItemSet;
import org.concgt.model.Noise;
import org.concgt.model.Problem;
import org.concgt.model.Result;

/**
 * Predicts how often copies of a covering fail, at the worst admissible sizes. A member shows in
 * one pool of each copy for each choice of its partners, and each other item shares such a pool by
 * chance.
 */
public final class CoveringFailure {
  /** The chance that false negatives hide all pools of some member. */
  public static double missed(Problem problem, int copies) {
    double miss = problem.noise().falseNegative();
    double worst = 0;
    for (int[] sizes : ExtremeSizes.of(problem)) {
      IntToDoubleFunction losingAMember =
          size -> size * StrictMath.pow(miss, copies * tuples(sizes) / size);
      double anyMember = IntStream.of(sizes).mapToDouble(losingAMember).sum();
      worst = Math.max(worst, tuples(sizes) == 1 ? StrictMath.pow(miss, copies) : anyMember);
    }
    return worst;
  }

  private static double tuples(int[] sizes) {
    return IntStream.of(sizes).asDoubleStream().reduce(1, (a, b) -> a * b);
  }

  /**
   * The chance that these copies alone do not give the right answer.
   *
   * @param shareNeverApart how often an item shares a tuple's pool in every copy, relative to
   *     chance
   */
  public static double inOneRound(
      Problem problem, List<ItemSet> covering, int copies, double shareNeverApart) {
    int sets = problem.sizes().sets();
    int others = problem.items().count() - sets;
    // The further items in a tuple's pool: large pools hold more tuples, and count for more.
    double weights = 0;
    double companions = 0;
    for (ItemSet pool : covering) {
      double weight =
          StrictMath.exp(
              Counting.logChoose(pool.size(), sets)
                  - Counting.logChoose(problem.limits().maxPoolSize(), sets));
      weights += weight;
      companions += weight * (pool.size() - sets);
    }
    double sharing = companions / weights / others;
    for (String kind : problem.sizes().kinds()) {
      ItemSet items = problem.items().ofKind(kind);
      sharing =
          Math.max(
              sharing,
              (covering.stream().mapToInt(pool -> pool.and(items).size()).max().orElseThrow() - 1.0)
                  / Math.max(1, items.size() - 1));
    }
    double worst = 0;
    for (int[] sizes : ExtremeSizes.of(problem)) {
      double failure = 0;
      for (int size : sizes) {
        int pools = (int) Math.min(200, copies * tuples(sizes) / size);
        double single =
            problem.noise().isNone()
                ? others * StrictMath.pow(sharing, pools) * (pools == copies ? shareNeverApart : 1)
                : noisyMember(problem, pools, sharing, others);
        // Two members can also be replaced together, by items that divide their pools otherwise.
        double pair =
            StrictMath.pow(others * StrictMath.pow(sharing, pools), 2)
                * (StrictMath.pow(2, pools - 1) - 1);
        failure +=
            size * single / (tuples(sizes) == 1 ? sizes.length : 1)
                + size * (size - 1) / 2.0 * pair;
      }
      worst = Math.max(worst, failure + falseMember(problem, copies, sizes, sharing));
    }
    return Math.min(1, worst);
  }

  /** The chance that too few of a member's pools read positive, or as many of another item's. */
  private static double noisyMember(Problem problem, int pools, double sharing, int others) {
    Noise noise = problem.noise();
    return CountDistribution.binomial(pools, noise.falseNegative())
        .mean(
            missed -> {
              int positives = pools - missed;
              double rival =
                  CountDistribution.binomial(
                          positives, Math.min(0.999, sharing + noise.falsePositive()))
                      .mean(
                          shared ->
                              CountDistribution.binomial(missed, noise.falsePositive())
                                  .mean(wrong -> shared + wrong >= positives ? 1 : 0));
              return outweighsPrior(problem, positives, missed, problem.sizes().sets())
                  ? Math.min(1, others * rival)
                  : 1;
            });
  }

  /** The chance that false positives make some item look like a further member. */
  private static double falseMember(Problem problem, int copies, int[] sizes, double sharing) {
    if (problem.noise().falsePositive() == 0 || problem.sizes().isExact()) {
      return 0;
    }
    double explained = Math.min(0.999, sharing * tuples(sizes));
    Noise noise = problem.noise();
    double enough = StrictMath.log(problem.items().count() / 2.0);
    IntToDoubleFunction misled =
        own ->
            CountDistribution.binomial(own, noise.falsePositive())
                .mean(wrong -> noise.logOdds(new Result(wrong, own - wrong)) > enough ? 1 : 0);
    CountDistribution shared = CountDistribution.binomial(copies, explained);
    return problem.items().count()
        * sizes.length
        * shared.mean(count -> misled.applyAsDouble(copies - count));
  }

  private static boolean outweighsPrior(
      Problem problem, int positives, int negatives, int unknownItems) {
    return problem.noise().logOdds(new Result(positives, negatives))
        > Counting.logChoose(problem.items().count(), unknownItems);
  }
}
