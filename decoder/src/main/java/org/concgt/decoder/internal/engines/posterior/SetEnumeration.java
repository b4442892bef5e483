package org.concgt.decoder.internal.engines.posterior;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.concgt.internal.design.RulePrior;
import org.concgt.model.Counting;

/**
 * Lists every likely explanation of a small problem with stated sizes, by branch and bound. Sets
 * are filled one after the other, an item at a time. A finished set loses the positive pools that
 * it misses, and each item of the last set gains the negative pools that it completes; most choices
 * soon cost too much.
 */
final class SetEnumeration {
  /** All pairs among 200 items. With more sets to go through, sampling is quicker. */
  private static final double MOST_SETS = 20_500;

  /** Each combination of sizes takes a pass of its own. */
  private static final double MOST_SHAPES = 64;

  /** The search is given up after about half the time that sampling takes. */
  private static final long MOST_STEPS = 4_000_000;

  private static final int STEPS_PER_CALL = 50;

  /**
   * Until some explanation is found, each pass accepts this much less log mass: about one more
   * wrong result.
   */
  private static final double WIDENING = 3;

  private final LikelihoodTable table;
  private final BestExplanations leaders;
  private final RuleState rule;
  private final long[] weights;

  /** One for each member that is being chosen. */
  private final List<HeatBath> scorers = new ArrayList<>();

  private long steps;

  /** The least score of an explanation of the present sizes that is listed. */
  private long leastScore;

  private SetEnumeration(LikelihoodTable table, BestExplanations leaders) {
    this.table = table;
    this.leaders = leaders;
    rule = new RuleState(table);
    weights = table.weights();
    for (int member = 0; member < table.usualMembers(); member++) {
      scorers.add(new HeatBath(table.columns()));
    }
  }

  /**
   * The list with all that belongs on it; empty if the problem is too large, or too much is likely.
   */
  static Optional<List<ScoredExplanation>> list(LikelihoodTable table, BestExplanations leaders) {
    RulePrior prior = table.prior();
    boolean small =
        prior.isStatedCause()
            && IntStream.rangeClosed(1, prior.mostMembers())
                    .mapToDouble(size -> StrictMath.exp(Counting.logChoose(table.items(), size)))
                    .sum()
                <= MOST_SETS
            && prior.sizes().ranges().stream()
                    .mapToDouble(range -> range.max() - range.min() + 1)
                    .reduce(1, (a, b) -> a * b)
                <= MOST_SHAPES;
    return small && new SetEnumeration(table, leaders).fill()
        ? Optional.of(leaders.list())
        : Optional.empty();
  }

  private boolean fill() {
    Map<List<Integer>, Double> shapes = shapes();
    double floor =
        ScoredExplanation.logMass(table.perfectScore(), Collections.max(shapes.values()));
    while (leaders.floor() == Double.NEGATIVE_INFINITY && hasStepsLeft()) {
      floor -= WIDENING;
      addAllAbove(floor, shapes);
    }
    if (hasStepsLeft()) {
      addAllAbove(leaders.floor(), shapes);
    }
    return hasStepsLeft();
  }

  private boolean hasStepsLeft() {
    return steps + rule.work() <= MOST_STEPS;
  }

  /** The admissible sizes of the sets, with their log prior. */
  private Map<List<Integer>, Double> shapes() {
    Map<List<Integer>, Double> shapes = new LinkedHashMap<>();
    for (List<Integer> sizes :
        Lists.cartesianProduct(
            table.prior().sizes().ranges().stream()
                .map(range -> IntStream.rangeClosed(range.min(), range.max()).boxed().toList())
                .toList())) {
      shapes.computeIfAbsent(
          hasKinds() ? sizes : sizes.stream().sorted().toList(),
          shape ->
              table
                  .prior()
                  .logProbability(new RulePrior.Shape(new int[][] {Ints.toArray(shape)}, 0)));
    }
    shapes.values().removeIf(prior -> prior == Double.NEGATIVE_INFINITY);
    return shapes;
  }

  private boolean hasKinds() {
    return table.kinds().length > 0;
  }

  private void addAllAbove(double floor, Map<List<Integer>, Double> shapes) {
    shapes.forEach(
        (sizes, logPrior) -> {
          leastScore = (long) Math.floor((floor - logPrior) * LikelihoodTable.UNIT);
          long[] all = LongStream.of(weights).map(weight -> -1L).toArray();
          int[] slots =
              IntStream.range(0, sizes.size())
                  .flatMap(slot -> IntStream.generate(() -> slot).limit(sizes.get(slot)))
                  .toArray();
          choose(slots, new int[slots.length], 0, all, new long[all.length]);
        });
  }

  /**
   * Tries every item as one member, and goes on with those that can still reach the least score.
   *
   * @param open the pools that meet all earlier sets
   * @param met those of them that meet this set so far
   */
  private void choose(int[] slots, int[] ranks, int member, long[] open, long[] met) {
    int slot = slots[member];
    boolean lastSet = slot == slots[slots.length - 1];
    boolean endsSet = member + 1 == slots.length || slots[member + 1] != slot;
    long[] deciding = new long[open.length];
    long bound = 0;
    for (int word = 0; word < open.length; word++) {
      boolean positive = weights[word] > 0;
      boolean decidedNow = positive ? endsSet : lastSet;
      deciding[word] = decidedNow ? open[word] & ~met[word] : 0;
      bound += weights[word] * Long.bitCount(decidedNow ? met[word] : positive ? open[word] : 0);
    }
    int first = member > 0 && slots[member - 1] == slot ? ranks[member - 1] + 1 : 0;
    HeatBath scores = scorers.get(member);
    scores.clear();
    scores.add(first, table.items(), deciding, weights, bound);
    steps += STEPS_PER_CALL + (long) (table.items() - first) * open.length;
    for (int rank = first; rank < table.items(); rank++) {
      if (scores.score(rank - first) >= leastScore
          && isFree(rank, slot, ranks, member)
          && hasStepsLeft()) {
        ranks[member] = rank;
        if (member + 1 == slots.length) {
          rule.moveTo(ranks, slots);
          leaders.add(rule.snapshot());
          continue;
        }
        long[] now = new long[open.length];
        for (int word = 0; word < now.length; word++) {
          now[word] = met[word] | (open[word] & table.columns()[word][rank]);
        }
        choose(
            slots, ranks, member + 1, endsSet ? now : open, endsSet ? new long[now.length] : now);
      }
    }
  }

  private boolean isFree(int rank, int slot, int[] ranks, int chosen) {
    for (int member = 0; member < chosen; member++) {
      if (ranks[member] == rank) {
        return false;
      }
    }
    return !hasKinds() || table.kinds()[rank] == slot;
  }
}
