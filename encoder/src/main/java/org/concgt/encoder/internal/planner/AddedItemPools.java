package org.concgt.encoder.internal.planner;

import com.google.common.collect.Lists;
import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.concgt.encoder.internal.guided.GuidedScheme;
import org.concgt.encoder.internal.matrix.MatrixShape;
import org.concgt.encoder.internal.scheme.RoundBuilder;
import org.concgt.encoder.internal.sizing.SizedRound;
import org.concgt.internal.confirming.CombinationPacking;
import org.concgt.internal.confirming.ConfirmingPools;
import org.concgt.internal.design.ChangedItems;
import org.concgt.internal.design.EffectsSought;
import org.concgt.internal.design.UntestedCombinations;
import org.concgt.message.Setting;
import org.concgt.model.Contents;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.InputException;
import org.concgt.model.ItemSet;
import org.concgt.model.Problem;
import org.concgt.model.Role;

/**
 * The first pools of the items that were added since the last round. They test only what is new.
 */
final class AddedItemPools implements PoolSource {
  @Override
  public boolean addTo(LaterRound round) {
    ItemSet waiting = ChangedItems.waiting(round.items(), round.earlier());
    if (waiting.isEmpty()) {
      return false;
    }
    Problem problem = round.problem();
    RoundBuilder pools = round.pools();
    EffectsSought sought = EffectsSought.of(problem);
    Optional<Explanation> leader =
        round.findings().explanations().stream()
            .limit(1)
            .filter(first -> first.probability() >= 0.5)
            .map(Findings.Weighted::explanation)
            .findFirst();
    if (problem.isScreen() && sought.form() == EffectsSought.Form.ITEMS) {
      addScreenOf(waiting, sought, problem, pools);
    } else if (problem.isScreen() && sought.form() == EffectsSought.Form.ITEMS_AND_PAIRS) {
      addCombinationsOf(waiting, sought.poolSize(problem), problem, pools);
    } else if (leader.isPresent()
        && !problem.isScreen()
        && problem.bounds().causes() == 1
        && !round.isContradicted()) {
      ConfirmingPools.due(round.experiment(), leader.get(), pools.constraint(), round.history())
          .forEach(pool -> pools.add(Role.CONFIRM, pool));
    } else if (problem.isCapped()) {
      addCombinationsOf(waiting, problem.limits().maxPoolSize(), problem, pools);
    } else {
      GuidedScheme.addAllItems(problem, pools);
      leader
          .filter(rule -> !problem.isScreen())
          .ifPresent(
              rule ->
                  ConfirmingPools.due(round.experiment(), rule, pools.constraint(), round.history())
                      .stream()
                      .filter(pool -> !pools.contents().contains(pool))
                      .forEach(pool -> pools.add(Role.CONFIRM, pool)));
    }
    // Whatever the limits have left out.
    ItemSet left = waiting.minus(ItemSet.union(Lists.transform(pools.contents(), Contents::list)));
    pools
        .constraint()
        .chunks(left.toArray(), ItemSet.EMPTY)
        .forEach(pool -> pools.add(Role.SEARCH, pool));
    round.testsAddedItems();
    return false;
  }

  /** Each item in two pools of the screen's size. A few are tested one by one. */
  private static void addScreenOf(
      ItemSet waiting, EffectsSought sought, Problem problem, RoundBuilder round) {
    int weight = Math.min(2, problem.limits().maxPoolsPerItem());
    int size = Math.min(sought.poolSize(problem), (int) Math.sqrt(waiting.size()));
    MatrixShape shape =
        size <= weight
            ? new MatrixShape(waiting.size(), 1)
            : new MatrixShape(
                IntMath.divide(waiting.size() * weight, size, RoundingMode.CEILING), weight);
    SizedRound.balanced(waiting.size(), shape, 0)
        .draw()
        .apply(round.rng("added"))
        .forEach(
            pool -> round.add(Role.SEARCH, ItemSet.of(pool.stream().map(waiting::get).toArray())));
  }

  private static void addCombinationsOf(
      ItemSet waiting, int poolSize, Problem problem, RoundBuilder round) {
    ItemSet earlier = ItemSet.all(problem.items().count()).minus(waiting);
    List<ItemSet> combinations =
        UntestedCombinations.outside(problem, List.of(earlier))
            .orElseThrow(
                () ->
                    new InputException(
                        Setting.ADD,
                        "The added items make too many new combinations to pack into pools this"
                            + " small; withdraw some of them, or plan a new experiment."));
    CombinationPacking.pools(combinations, round.constraint()::admits, poolSize)
        .forEach(pool -> round.add(Role.SEARCH, pool));
  }
}
