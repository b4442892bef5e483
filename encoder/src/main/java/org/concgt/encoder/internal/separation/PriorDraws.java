package org.concgt.encoder.internal.separation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.concgt.internal.design.RulePrior;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Problem;
import org.concgt.model.Rng;

/**
 * Rules drawn before any result, to guide a first round as the posterior's draws guide the others.
 */
public final class PriorDraws {
  private static final int DRAWS = 1000;

  public static List<Findings.Weighted> of(Problem problem, RulePrior prior, Rng rng) {
    List<Findings.Weighted> draws = new ArrayList<>();
    ItemSet all = ItemSet.all(problem.items().count());
    for (int draw = 0; draw < DRAWS; draw++) {
      RulePrior.Shape shape = prior.drawShape(rng);
      ItemSet inhibitors = draw(all, shape.inhibitors(), rng);
      List<List<ItemSet>> causes = new ArrayList<>();
      for (int[] sizes : shape.causes()) {
        List<ItemSet> sets = new ArrayList<>();
        for (int set = 0; set < sizes.length; set++) {
          ItemSet among = prior.kinds().isEmpty() ? all : prior.kinds().get(set);
          sets.add(draw(among.minus(inhibitors).minus(ItemSet.union(sets)), sizes[set], rng));
        }
        sets.removeIf(ItemSet::isEmpty);
        causes.add(sets);
      }
      if (causes.stream().noneMatch(List::isEmpty)) {
        draws.add(new Findings.Weighted(Explanation.of(causes, inhibitors), 1.0 / DRAWS));
      }
    }
    return draws;
  }

  /** So many of the items, or all if they are fewer. */
  private static ItemSet draw(ItemSet among, int count, Rng rng) {
    return ItemSet.of(
        IntStream.generate(() -> rng.nextInt(among.size()))
            .distinct()
            .limit(Math.min(count, among.size()))
            .map(among::get)
            .toArray());
  }
}
