package org.concgt.encoder.internal.sizing;

import static java.util.Comparator.comparingInt;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import com.google.common.primitives.Ints;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.internal.confirming.CombinationPacking;
import org.concgt.internal.design.RuleLogic;
import org.concgt.internal.design.UntestedCombinations;
import org.concgt.internal.limits.PoolConstraint;
import org.concgt.model.ItemSet;
import org.concgt.model.Problem;
import org.concgt.model.Rng;
import org.concgt.model.TestMatrix;

/**
 * Makes a covering keep pairs of items apart. Every pair is in some pool, so the items are placed
 * such that those pairs gather in few pools. These are dropped, and the other combinations that
 * they held are packed anew.
 */
final class CoveringApart {
  private static final int ATTEMPTS = 8;
  private static final int SWAPS = 40_000;
  private static final double FIRST_TEMPERATURE = 0.25;

  private final Problem problem;
  private final List<ItemSet> covering;
  private final List<ItemSet> kinds;
  private final TestMatrix matrix;
  private final ListMultimap<Integer, ItemSet> pairsOf = ArrayListMultimap.create();

  private CoveringApart(Problem problem, List<ItemSet> covering) {
    this.problem = problem;
    this.covering = covering;
    kinds = CoveringRound.kinds(problem);
    matrix = TestMatrix.of(problem.items().count(), covering);
    problem.items().apart().forEach(pair -> pair.forEach(item -> pairsOf.put(item, pair)));
  }

  /**
   * The covering with the items in random order, as far as the pairs allow. Empty if it breaks the
   * limit on an item's pools.
   */
  static Optional<SizedRound> of(Problem problem, List<ItemSet> covering, double failure) {
    List<ItemSet> kinds = CoveringRound.kinds(problem);
    if (!CoveringRound.keepsItemLimit(problem, covering)) {
      return Optional.empty();
    }
    if (problem.items().apart().isEmpty()) {
      return Optional.of(SizedRound.shuffled(kinds, covering, failure));
    }
    CoveringApart search = new CoveringApart(problem, covering);
    ItemSet placed = ItemSet.union(problem.items().apart());
    List<ItemSet> interchangeable =
        Stream.concat(
                kinds.stream().map(kind -> kind.minus(placed)),
                placed.stream().mapToObj(ItemSet::of))
            .toList();
    return IntStream.range(0, ATTEMPTS)
        .mapToObj(attempt -> search.repacked(search.gathered(new Rng(0, "apart", attempt))))
        .filter(pools -> CoveringRound.keepsItemLimit(problem, pools))
        .min(comparingInt(List::size))
        .map(pools -> SizedRound.shuffled(interchangeable, pools, failure));
  }

  /**
   * Anneals the items' places. The root of a pool's pairs favours many pairs in one pool over one
   * in each of many.
   */
  private List<ItemSet> gathered(Rng rng) {
    int[] places = SizedRound.shuffledWithin(kinds, rng);
    int[] pairsIn = new int[covering.size()];
    problem.items().apart().forEach(pair -> count(pair, 1, places, pairsIn));
    int[] movable = ItemSet.union(problem.items().apart()).toArray();
    for (int swap = 0; swap < SWAPS; swap++) {
      int one = movable[rng.nextInt(movable.length)];
      ItemSet kind = kinds.stream().filter(each -> each.contains(one)).findFirst().orElseThrow();
      int other = kind.get(rng.nextInt(kind.size()));
      double temperature = FIRST_TEMPERATURE * (SWAPS - swap) / SWAPS;
      if (swap(one, other, places, pairsIn) > -temperature * StrictMath.log(1 - rng.nextDouble())) {
        swap(one, other, places, pairsIn);
      }
    }
    int[] labels = new int[places.length];
    IntStream.range(0, places.length).forEach(item -> labels[places[item]] = item);
    return SizedRound.relabelled(covering, labels);
  }

  /** Returns the change in cost. */
  @CanIgnoreReturnValue
  private double swap(int one, int other, int[] places, int[] pairsIn) {
    Set<ItemSet> moved =
        ImmutableSet.copyOf(Iterables.concat(pairsOf.get(one), pairsOf.get(other)));
    double change = 0;
    for (ItemSet pair : moved) {
      change += count(pair, -1, places, pairsIn);
    }
    IntArrays.swap(places, one, other);
    for (ItemSet pair : moved) {
      change += count(pair, 1, places, pairsIn);
    }
    return change;
  }

  /** Counts a pair in or out of its pools, and returns the change in cost. */
  @CanIgnoreReturnValue
  private double count(ItemSet pair, int sign, int[] places, int[] pairsIn) {
    int words = TestMatrix.words(covering.size());
    double change = 0;
    for (int word = 0; word < words; word++) {
      long shared =
          matrix.columns()[places[pair.get(0)] * words + word]
              & matrix.columns()[places[pair.get(1)] * words + word];
      for (; shared != 0; shared &= shared - 1) {
        int pool = word * 64 + Long.numberOfTrailingZeros(shared);
        change += Math.sqrt(pairsIn[pool] + sign) - Math.sqrt(pairsIn[pool]);
        pairsIn[pool] += sign;
      }
    }
    return change;
  }

  /** Each combination of a dropped pool is in as many pools again as the rarest of them was. */
  private List<ItemSet> repacked(List<ItemSet> pools) {
    PoolConstraint pairs = PoolConstraint.ofPairs(problem.items());
    List<ItemSet> kept = new ArrayList<>(pools.stream().filter(pairs::admits).toList());
    List<ItemSet> lost =
        pools.stream()
            .filter(pool -> !pairs.admits(pool))
            .flatMap(this::combinations)
            .distinct()
            .filter(pairs::admits)
            .toList();
    long copies =
        lost.stream().mapToLong(each -> pools.stream().filter(each::isIn).count()).min().orElse(0);
    int size = pools.stream().mapToInt(ItemSet::size).max().orElseThrow();
    for (int copy = 0; copy < copies; copy++) {
      int had = copy;
      kept.addAll(
          CombinationPacking.pools(
              lost.stream()
                  .filter(each -> kept.stream().filter(each::isIn).count() <= had)
                  .toList(),
              pairs::admits,
              size));
    }
    return kept;
  }

  private Stream<ItemSet> combinations(ItemSet pool) {
    if (problem.sizes().hasKinds()) {
      return RuleLogic.tuples(Lists.transform(kinds, pool::and));
    }
    return Sets.combinations(
            ImmutableSet.copyOf(Ints.asList(pool.toArray())),
            Math.min(pool.size(), UntestedCombinations.size(problem)))
        .stream()
        .map(items -> ItemSet.of(Ints.toArray(items)));
  }
}
