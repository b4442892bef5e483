package org.concgt.encoder.internal.guided;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.concgt.encoder.internal.scheme.RoundBuilder;
import org.concgt.encoder.internal.separation.PriorDraws;
import org.concgt.encoder.internal.separation.SeparatingPools;
import org.concgt.encoder.internal.sizing.CoveringRound;
import org.concgt.internal.design.RulePrior;
import org.concgt.internal.limits.PoolConstraint;
import org.concgt.model.Contents;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Limits;
import org.concgt.model.Problem;
import org.concgt.model.Rng;
import org.concgt.model.Role;
import org.concgt.model.SizeRange;

/** Pools on which the rules of the prior disagree. */
final class PoolsForThePrior {
  /**
   * The prior treats all items of a kind alike. So among more items, pools are chosen for a model
   * with this many, and only their densities are kept.
   */
  private static final int MODEL_ITEMS = 4000;

  private PoolsForThePrior() {}

  /** Fills the round up to so many pools. */
  static void add(Problem problem, int pools, RoundBuilder round) {
    if (problem.items().count() <= MODEL_ITEMS) {
      SeparatingPools.addForDraws(
          PriorDraws.of(problem, RulePrior.stated(problem), round.rng("prior")),
          problem,
          pools,
          round);
      return;
    }
    Problem model = model(problem);
    RoundBuilder chosen = new RoundBuilder(1, round.seed(), PoolConstraint.of(model));
    SeparatingPools.addForDraws(
        PriorDraws.of(model, RulePrior.stated(model), round.rng("prior")),
        model,
        pools - round.size(),
        chosen);
    List<ItemSet> kinds = CoveringRound.kinds(problem);
    List<ItemSet> modelKinds = CoveringRound.kinds(model);
    Rng rng = round.rng("densities");
    for (Contents pool : chosen.contents()) {
      List<ItemSet> parts = new ArrayList<>();
      for (int kind = 0; kind < kinds.size(); kind++) {
        double density =
            (double) modelKinds.get(kind).and(pool.list()).size() / modelKinds.get(kind).size();
        parts.add(draw(kinds.get(kind), (int) (density * kinds.get(kind).size()), round, rng));
      }
      round.add(Role.SEARCH, round.constraint().filled(ItemSet.EMPTY, ItemSet.union(parts)));
    }
  }

  private static Problem model(Problem problem) {
    double scale = (double) MODEL_ITEMS / problem.items().count();
    List<String> kinds = new ArrayList<>();
    for (String kind : problem.sizes().kinds()) {
      int count = problem.items().ofKind(kind).size();
      kinds.addAll(
          Collections.nCopies(
              Math.min(count, Math.max(SizeRange.MAX_MEMBERS, (int) (scale * count))), kind));
    }
    Items items =
        kinds.isEmpty()
            ? Items.numbered(MODEL_ITEMS)
            : Items.numbered(kinds.size()).withKinds(kinds);
    Limits limits =
        new Limits(
            problem.isCapped()
                ? Math.max(1, (int) (scale * problem.limits().maxPoolSize()))
                : Limits.UNLIMITED,
            problem.limits().maxPoolsPerItem());
    return new Problem(
        items,
        problem.sizes(),
        problem.rounds(),
        problem.success(),
        problem.noise(),
        limits,
        problem.bounds());
  }

  /** So many of the items that may go into one more pool, each choice alike. */
  private static ItemSet draw(ItemSet among, int count, RoundBuilder round, Rng rng) {
    int[] free = among.stream().filter(round::isFree).toArray();
    int taken = 0;
    for (int i = 0; i < free.length; i++) {
      if (rng.nextInt(free.length - i) < count - taken) {
        free[taken++] = free[i];
      }
    }
    return ItemSet.of(Arrays.copyOf(free, taken));
  }
}
