package org.concgt.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.concgt.internal.limits.PoolConstraint;
import org.concgt.model.Counting;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;
import org.concgt.model.Problem;
import org.concgt.model.Sizes;
import org.concgt.model.TestMatrix;

/**
 * Where pools are small, a further cause can be ruled out only by testing every combination that
 * could be one: up to as many items as the stated sets, or pairs if none are stated. Those that no
 * pool may hold are left out.
 */
public final class UntestedCombinations {
  /** The most combinations times words of pools that are gone through. */
  private static final double MOST_STEPS = 2e9;

  private static final int MOST_LISTED = 200_000;

  private final Problem problem;
  private final Predicate<ItemSet> isPositive;
  private final PoolConstraint constraint;
  private final int[] items;
  private final TestMatrix negatives;
  private final int[] chosen;
  private final long[][] shared;
  private final List<ItemSet> untested = new ArrayList<>();

  private UntestedCombinations(
      Problem problem, ItemSet among, Predicate<ItemSet> isPositive, List<ItemSet> negativePools) {
    this.problem = problem;
    this.isPositive = isPositive;
    constraint = PoolConstraint.of(problem);
    items = among.toArray();
    negatives = TestMatrix.of(problem.items().count(), negativePools);
    chosen = new int[size(problem)];
    shared = new long[chosen.length + 1][TestMatrix.words(negativePools.size())];
    Arrays.fill(shared[0], -1L);
  }

  /** The most items of a combination. */
  public static int size(Problem problem) {
    Sizes sizes = problem.sizes();
    int sets = sizes.isKnown() ? sizes.sets() : sizes.hasKinds() ? sizes.kinds().size() : 2;
    return Math.min(sets, Math.min(problem.items().count(), problem.limits().maxPoolSize()));
  }

  /**
   * The combinations that a rule makes negative, and that no negative pool without its inhibitors
   * has held. Empty if there are too many to list.
   */
  public static Optional<List<ItemSet>> beside(
      Explanation rule, Problem problem, List<ItemSet> negativePools) {
    return list(
        problem,
        ItemSet.all(problem.items().count()).minus(rule.inhibitors()),
        rule::isPositive,
        negativePools.stream().filter(pool -> !pool.meets(rule.inhibitors())).toList());
  }

  /** Whether every combination is known to have been in one of these pools. */
  public static boolean areNone(Problem problem, List<ItemSet> negativePools) {
    return (problem.items().hasExclusions() || negativePools.size() >= CoveringBound.of(problem))
        && outside(problem, negativePools).filter(List::isEmpty).isPresent();
  }

  /** The combinations that none of these pools holds. Empty if there are too many to list. */
  public static Optional<List<ItemSet>> outside(Problem problem, List<ItemSet> pools) {
    return list(problem, ItemSet.all(problem.items().count()), pool -> false, pools);
  }

  private static Optional<List<ItemSet>> list(
      Problem problem, ItemSet among, Predicate<ItemSet> isPositive, List<ItemSet> negativePools) {
    double combinations = StrictMath.exp(Counting.logChoose(among.size(), size(problem)));
    if (combinations * (10 + TestMatrix.words(negativePools.size())) > MOST_STEPS) {
      return Optional.empty();
    }
    UntestedCombinations search =
        new UntestedCombinations(problem, among, isPositive, negativePools);
    search.extend(0, 0);
    return Optional.of(search.untested).filter(list -> list.size() <= MOST_LISTED);
  }

  private void extend(int depth, int from) {
    int words = shared[0].length;
    for (int index = from;
        index < items.length && depth < chosen.length && untested.size() <= MOST_LISTED;
        index++) {
      chosen[depth] = items[index];
      if (repeatsAKind(depth) || !mayJoin(depth)) {
        continue;
      }
      long any = 0;
      for (int word = 0; word < words; word++) {
        shared[depth + 1][word] =
            shared[depth][word] & negatives.columns()[items[index] * words + word];
        any |= shared[depth + 1][word];
      }
      if (any == 0) {
        ItemSet combination = ItemSet.of(Arrays.copyOf(chosen, depth + 1));
        if (isPositive.test(combination)) {
          continue;
        }
        untested.add(combination);
      }
      extend(depth + 1, index + 1);
    }
  }

  private boolean mayJoin(int depth) {
    return constraint.mayJoin(
        chosen[depth], other -> Arrays.binarySearch(chosen, 0, depth, other) >= 0);
  }

  private boolean repeatsAKind(int depth) {
    List<String> kinds = problem.items().kinds();
    return problem.sizes().hasKinds()
        && IntStream.range(0, depth)
            .anyMatch(i -> kinds.get(chosen[i]).equalsIgnoreCase(kinds.get(chosen[depth])));
  }
}
