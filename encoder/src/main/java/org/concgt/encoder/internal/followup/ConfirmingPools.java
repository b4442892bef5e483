package org.concgt.encoder.internal.followup;

import com.google.common.math.IntMath;
import com.google.common.primitives.Ints;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.concgt.encoder.internal.scheme.LimitedRound;
import org.concgt.encoder.internal.scheme.PoolHistory;
import org.concgt.internal.design.Confirming;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Noise;
import org.concgt.model.Pool;
import org.concgt.model.Problem;
import org.concgt.model.Role;

/**
 * The pools that prove an explanation: tuples with one member of each set, which must be positive,
 * and for each set all other items, which must be negative.
 *
 * <p>Under a cap on pool size the large pools are cut into chunks that each carry a tuple's other
 * members, and items that such a negative pool has already held are left out; after round one
 * alone, that takes two.
 */
public final class ConfirmingPools {
  private final Problem problem;
  private final Noise noise;
  private final Explanation claim;
  private final PoolHistory history;
  private final LimitedRound round;

  private ConfirmingPools(
      Problem problem, Explanation claim, PoolHistory history, LimitedRound round) {
    this.problem = problem;
    this.noise = problem.noise();
    this.claim = claim;
    this.history = history;
    this.round = round;
  }

  /** Adds those of the pools that are still due and that fit. */
  static void add(Problem problem, Explanation claim, PoolHistory history, LimitedRound round) {
    new ConfirmingPools(problem, claim, history, round).add();
  }

  /**
   * For each set in which the leader may well be wrong, adds the items that no rival puts into it.
   * Otherwise the rival that is left would never have been checked for members that it lacks.
   */
  static void addFallbacks(
      Problem problem, List<Findings.Weighted> listed, PoolHistory history, LimitedRound round) {
    if (listed.size() < 2) {
      return;
    }
    Explanation leader = listed.get(0).explanation();
    ItemSet all = ItemSet.all(problem.items().count());
    for (ItemSet set : leader.sets()) {
      ItemSet otherItems = all.minus(set);
      ItemSet partners = leader.members().minus(set);
      ItemSet versions = set;
      double unchecked = 0;
      for (Findings.Weighted rival : listed) {
        Optional<ItemSet> version =
            rival.explanation().sets().stream().filter(each -> !each.meets(partners)).findFirst();
        if (version.isPresent() && rival.explanation().isPositive(otherItems)) {
          versions = versions.or(version.get());
          unchecked += rival.probability();
        }
      }
      if (unchecked > 0.01 && !history.wasTested(all.minus(versions))) {
        round.add(Role.CONFIRM, all.minus(versions));
      }
    }
  }

  private void add() {
    List<ItemSet> tuples =
        IntStream.range(0, Ints.max(claim.sizes()))
            .mapToObj(
                index ->
                    ItemSet.of(
                        claim.sets().stream()
                            .mapToInt(set -> set.get(index % set.size()))
                            .toArray()))
            .toList();
    tuples.forEach(tuple -> add(tuple, true));
    ItemSet all = ItemSet.all(problem.items().count());
    for (int index = 0; index < claim.sets().size(); index++) {
      ItemSet set = claim.sets().get(index);
      if (all.size() - set.size() <= round.maxPoolSize()) {
        add(all.minus(set), false);
      } else {
        addChunks(all.minus(set), tuples.get(index % tuples.size()).minus(set));
      }
    }
  }

  private void addChunks(ItemSet outside, ItemSet partners) {
    ItemSet open = outside.minus(partners);
    ItemSet heldOnce = history.isUnchecked() ? ItemSet.EMPTY : open;
    for (Pool pool : history.pools()) {
      // Under noise a single reading settles nothing, and the chunks must stay the same to add up.
      if (noise.isNone()
          && pool.contents() instanceof ItemSet items
          && partners.isIn(items)
          && !claim.isPositive(items)
          && history.isSettled(items)) {
        open = open.minus(items.and(heldOnce));
        heldOnce = heldOnce.or(items);
      }
    }
    int space = round.maxPoolSize() - partners.size();
    int chunks = space > 0 ? IntMath.divide(open.size(), space, RoundingMode.CEILING) : 0;
    for (int chunk = 0; chunk < chunks; chunk++) {
      add(open.part(chunk, chunks).or(partners), false);
    }
  }

  private void add(ItemSet pool, boolean positive) {
    int due =
        history.copiesDue(pool, Confirming.readingsNeeded(noise, positive))
            - Collections.frequency(round.builder().contents(), pool);
    for (int copy = 0; copy < due; copy++) {
      round.add(Role.CONFIRM, pool);
    }
  }
}
