package org.concgt.decoder.internal.judging;

import java.util.ArrayList;
import java.util.List;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.internal.design.Confirming;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;
import org.concgt.model.Noise;

/**
 * Decides whether pools prove an explanation, whatever the number and the sizes of the true sets.
 * It shares no code with any search.
 *
 * <p>Call a pool with one member of each claimed set, and nothing else, a tuple. If a tuple is
 * positive, every true set meets it. A negative pool that holds the whole tuple but for one item
 * then misses that item's true set. If such pools cover all items outside a claimed set, a true set
 * lies inside the claimed one. With that shown for each claimed set, a positive tuple leaves no
 * room for a further set, and each of its items must be a true member.
 */
final class Checker {

  private Checker() {}

  static boolean confirms(Evidence evidence, Explanation claim) {
    Noise noise = evidence.problem().noise();
    List<ItemSet> tuples = new ArrayList<>();
    for (Evidence.Test test : evidence.tests()) {
      if (test.contents() instanceof ItemSet pool
          && pool.size() == claim.sets().size()
          && test.isPositive()
          && Confirming.isSure(noise, test.result())
          && claim.isPositive(pool)) {
        tuples.add(pool);
      }
    }
    return !tuples.isEmpty()
        && ItemSet.union(tuples).equals(claim.members())
        && (!noise.isNone() || evidence.against(claim).isEmpty())
        && claim.sets().stream()
            .allMatch(
                set ->
                    tuples.stream()
                        .anyMatch(
                            tuple -> isEveryOtherItemRuledOut(evidence, set, tuple.minus(set))));
  }

  private static boolean isEveryOtherItemRuledOut(
      Evidence evidence, ItemSet set, ItemSet partners) {
    ItemSet covered = set;
    for (Evidence.Test test : evidence.tests()) {
      if (test.isNegative()
          && Confirming.isSure(evidence.problem().noise(), test.result())
          && test.contents() instanceof ItemSet pool
          && partners.isIn(pool)) {
        covered = covered.or(pool);
      }
    }
    return covered.size() == evidence.items();
  }
}
