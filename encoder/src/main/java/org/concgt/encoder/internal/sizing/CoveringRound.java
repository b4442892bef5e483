package org.concgt.encoder.internal.sizing;

import com.google.common.collect.Lists;
import com.google.common.math.IntMath;
import com.google.common.primitives.Ints;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.concgt.encoder.internal.covering.Coverings;
import org.concgt.internal.design.CoveringBound;
import org.concgt.internal.design.UntestedCombinations;
import org.concgt.internal.message.Text;
import org.concgt.message.Message;
import org.concgt.message.Setting;
import org.concgt.model.ItemSet;
import org.concgt.model.Noise;
import org.concgt.model.Problem;
import org.concgt.model.Round;
import org.concgt.model.TestMatrix;

/**
 * The pools that put every combination of one item for each set together, within a problem's
 * limits.
 */
public final class CoveringRound {
  /** The rate at which {@link #describe} prices false negatives. */
  private static final double TYPICAL_FALSE_NEGATIVES = 0.05;

  /**
   * Each combination at least once; empty if that takes too many pools, or too many of one item.
   */
  public static Optional<SizedRound> once(Problem problem) {
    return pools(problem).flatMap(pools -> CoveringApart.of(problem, pools, 1));
  }

  /**
   * Each combination so often that false negatives hide it more seldom than the problem's success
   * allows, or else {@link #once}.
   */
  public static Optional<SizedRound> againstFalseNegatives(Problem problem) {
    double rate = problem.noise().falseNegative();
    int copies =
        rate == 0
            ? 1
            : (int) Math.ceil(StrictMath.log(1 - problem.success()) / StrictMath.log(rate) - 1e-9);
    return repeated(problem, copies).or(() -> once(problem));
  }

  /**
   * Each combination at least so often, each time beside other items; empty if the limits forbid
   * that.
   */
  public static Optional<SizedRound> repeated(Problem problem, int copies) {
    return pools(problem)
        .filter(pools -> (long) copies * pools.size() <= Round.MAX_POOLS)
        .map(pools -> CoveringCopies.shuffled(pools, copies, kinds(problem)))
        .flatMap(pools -> CoveringApart.of(problem, pools, 1));
  }

  /**
   * Sentences on how often a round of so many pools tests each combination and, if only once, on
   * the risk and on the price of avoiding it.
   *
   * @param price what a problem with false negatives would take, such as "about 264 pools"
   */
  public static Message describe(
      Problem problem, int pools, Function<Problem, Optional<String>> price) {
    int copies = pools / pools(problem).orElseThrow().size();
    if (copies > 1) {
      return Text.of(
          "Round one is a covering, %d times over: %s in at least %d pools.",
          copies, combinations(problem), copies);
    }
    Noise noise = problem.noise();
    Optional<String> safer =
        noise.falseNegative() > 0
            ? Optional.empty()
            : price.apply(
                problem.withNoise(new Noise(noise.falsePositive(), TYPICAL_FALSE_NEGATIVES)));
    Message guarded = Setting.FALSE_NEGATIVE.with(TYPICAL_FALSE_NEGATIVES);
    return Text.of(
        "Round one is a covering: %s in at least one pool. It may be in only one, and then one"
            + " false negative can hide it.%s",
        combinations(problem),
        safer.isEmpty()
            ? ""
            : Text.of(" With %s, the plan guards against that with %s.", guarded, safer.get()));
  }

  static String combinations(Problem problem) {
    int size = UntestedCombinations.size(problem);
    return size == 1
        ? "every item is"
        : !problem.items().apart().isEmpty()
            ? "every combination of " + size + " items that may share a pool is"
            : problem.sizes().hasKinds()
                ? "every combination of one item of each kind is"
                : size == 2
                    ? "every pair of items is"
                    : "every combination of " + size + " items is";
  }

  static Optional<List<ItemSet>> pools(Problem problem) {
    int poolSize = problem.limits().maxPoolSize();
    int items = problem.items().count();
    if (CoveringBound.of(problem) > Round.MAX_POOLS
        || Math.max(problem.sizes().sets(), problem.sizes().kinds().size()) > poolSize
        || !TestMatrix.fits(items, (int) CoveringBound.of(problem))) {
      return Optional.empty();
    }
    return problem.sizes().hasKinds()
        ? acrossKinds(kinds(problem), poolSize)
        : Coverings.of(items, poolSize, UntestedCombinations.size(problem), Round.MAX_POOLS);
  }

  /** The groups within which items are interchangeable. */
  public static List<ItemSet> kinds(Problem problem) {
    return problem.sizes().hasKinds()
        ? problem.sizes().kinds().stream().map(problem.items()::ofKind).toList()
        : List.of(ItemSet.all(problem.items().count()));
  }

  static boolean keepsItemLimit(Problem problem, List<ItemSet> pools) {
    return mostUses(problem, pools) <= problem.limits().maxPoolsPerItem();
  }

  static int mostUses(Problem problem, List<ItemSet> pools) {
    int[] uses = new int[problem.items().count()];
    pools.forEach(pool -> pool.forEach(item -> uses[item]++));
    return Ints.max(uses);
  }

  /** Cuts each kind into parts, and takes every choice of one part of each. */
  private static Optional<List<ItemSet>> acrossKinds(List<ItemSet> kinds, int poolSize) {
    int[] parts = fewestParts(kinds, 0, poolSize, new HashMap<>());
    if (product(parts) > Round.MAX_POOLS) {
      return Optional.empty();
    }
    List<List<ItemSet>> cut = new ArrayList<>();
    for (ItemSet kind : kinds) {
      int count = parts[cut.size()];
      cut.add(IntStream.range(0, count).mapToObj(part -> kind.part(part, count)).toList());
    }
    return Optional.of(Lists.cartesianProduct(cut).stream().map(ItemSet::union).toList());
  }

  /** Into how many parts to cut the kinds from {@code first} on, if they share so many places. */
  private static int[] fewestParts(
      List<ItemSet> kinds, int first, int places, Map<List<Integer>, int[]> known) {
    if (first == kinds.size()) {
      return new int[0];
    }
    int[] best = known.get(List.of(first, places));
    if (best == null) {
      int count = kinds.get(first).size();
      // Of the shares that give equally many parts, only the least is tried.
      for (int parts =
              IntMath.divide(count, places - (kinds.size() - first - 1), RoundingMode.CEILING);
          ; ) {
        int share = IntMath.divide(count, parts, RoundingMode.CEILING);
        int[] choice =
            Ints.concat(new int[] {parts}, fewestParts(kinds, first + 1, places - share, known));
        best = best == null || product(choice) < product(best) ? choice : best;
        if (share == 1) {
          break;
        }
        parts = IntMath.divide(count, share - 1, RoundingMode.CEILING);
      }
      known.put(List.of(first, places), best);
    }
    return best;
  }

  private static double product(int[] parts) {
    return IntStream.of(parts).asDoubleStream().reduce(1, (a, b) -> a * b);
  }
}
