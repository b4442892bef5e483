package org.concgt.bench.internal.search;

import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.concgt.decoder.internal.evidence.Facts;
import org.concgt.internal.limits.PoolConstraint;
import org.concgt.internal.text.Prose;
import org.concgt.model.Experiment;
import org.concgt.model.ItemSet;
import org.concgt.model.Rng;
import org.concgt.model.Role;

/**
 * Recognizes a failure that depends on how many items there are, whichever they are. Sets would
 * explain it only one item at a time.
 *
 * <p>It is suspected while every positive pool is larger than every negative one, which soon ends
 * in any other search. Random pools then have to be positive at one size and negative at the size
 * below. If sets make such pools positive with a chance p, five of each agree with a chance of
 * about (p(1 - p))^5, which is below 1 in 1000.
 */
final class CountDependence {
  private static final int PROBES = 5;

  /** Among fewer items, sets are found as cheaply. */
  private static final int FEWEST_ITEMS = 16;

  /** The pools beyond one bisection that must be in order of size. */
  private static final int GROUNDS = 6;

  /**
   * Where items weigh differently, the limit is blurred. It is suspected once a pool needs so many
   * of its items.
   */
  private static final int MANY_NEEDED = 6;

  /** The factors by which pools at the limit may differ in size, tried from the narrowest. */
  private static final List<Double> BLURS = List.of(1.4, 2.0, 3.0);

  private final Experiment experiment;
  private final ResultLog log;
  private final int items;

  CountDependence(Experiment experiment, ResultLog log) {
    this.experiment = experiment;
    this.log = log;
    items = experiment.items().count();
  }

  Optional<Step> step() {
    List<ItemSet> positives = log.positives();
    if (items < FEWEST_ITEMS || positives.isEmpty() || experiment.problem().isCapped()) {
      return Optional.empty();
    }
    List<ItemSet> negatives = log.negatives();
    int fewest = positives.get(0).size();
    int most = negatives.isEmpty() ? 0 : negatives.get(negatives.size() - 1).size();
    if (most < fewest && experiment.items().needs().isNone()) {
      if (positives.size() + negatives.size()
          < IntMath.log2(items, RoundingMode.CEILING) + GROUNDS) {
        return Optional.empty();
      }
      // Two members that stand side by side in the list keep the order as well.
      if (most + 1 == fewest
          && ResultLog.needed(positives.get(0), negatives).size() < Math.min(3, fewest)) {
        return Optional.empty();
      }
      return most + 1 < fewest
          ? Optional.of(random((most + fewest) / 2, 0))
              .filter(pool -> log.attempts(pool) == 0)
              .map(pool -> probe(List.of(pool)))
          : between(most, fewest, Prose.count(fewest, "item") + " or more");
    }
    if (ResultLog.needed(positives.get(0), negatives).size() < MANY_NEEDED) {
      return Optional.empty();
    }
    return BLURS.stream().flatMap(blur -> blurred(fewest, most, blur).stream()).findFirst();
  }

  private Optional<Step> blurred(int fewestPositive, int mostNegative, double blur) {
    int large = (int) (blur * fewestPositive) + 1;
    return mostNegative < large && large < items / blur
        ? between(
            (int) (fewestPositive / blur),
            large,
            "as few as " + fewestPositive + " items, and in every pool of " + large + " or more")
        : Optional.empty();
  }

  private Optional<Step> between(int small, int large, String limit) {
    if (large == items && log.attempts(ItemSet.all(items)) == 1) {
      return Optional.of(
          new Step.Test(
              Role.RETEST,
              List.of(ItemSet.all(items)),
              "It seems to take all items, which has to be checked."));
    }
    // With one item enough, there is no negative side to bear it out.
    for (int index = 0; index < (small == 0 ? 2 * PROBES : PROBES); index++) {
      for (int size : small == 0 ? new int[] {large} : new int[] {large, small}) {
        ItemSet pool = random(size, index);
        if (log.attempts(pool) == 0) {
          return Optional.of(probe(List.of(pool)));
        }
        if (!(size == large ? log.readings(pool).isPositive() : log.readings(pool).isNegative())) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(
        new Step.Stop(
            SearchState.Ending.COUNT,
            Facts.Kind.CONTRADICTION,
            "The failure depends on the number of items, whichever they are: it shows with "
                + limit
                + ". Pools of random items bore that out, so no item is to blame. "
                + (small == 0
                    ? "Check how the test takes its items, and whether a run has left something"
                        + " behind that makes all later ones fail."
                    : "Look for a limit, such as on memory, open files or time.")));
  }

  private Step probe(List<ItemSet> pools) {
    return new Step.Test(
        Role.SEARCH,
        pools,
        "The failure may depend on the number of items alone, which has to be checked.");
  }

  /** The items that come first in a random order, with what they need. */
  private ItemSet random(int size, int index) {
    int[] order = IntStream.range(0, items).toArray();
    new Rng(experiment.seed(), "count " + size, index).shuffle(order);
    PoolConstraint constraint = PoolConstraint.of(experiment.problem());
    BitSet pool = new BitSet();
    IntStream.of(order)
        .filter(item -> constraint.mayJoin(item, pool::get))
        .limit(size)
        .forEachOrdered(pool::set);
    return constraint.completed(ItemSet.ofWords(pool.toLongArray()));
  }
}
