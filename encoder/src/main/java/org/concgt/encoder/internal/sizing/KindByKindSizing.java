package org.concgt.encoder.internal.sizing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.concgt.encoder.internal.scheme.UnsuitableDesignException;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Limits;
import org.concgt.model.Problem;
import org.concgt.model.Round;
import org.concgt.model.Sizes;
import org.concgt.model.Tuning;

/**
 * With all items of the other kinds in a pool, its result depends on one kind alone. So each kind
 * can be searched by ordinary group testing, however unequal the sets are.
 */
final class KindByKindSizing {
  static final String NAME = "kind by kind";

  /** Empty if there are no kinds, or if the bench cannot make such pools. */
  static Optional<FirstRoundChoice> of(Problem problem, Tuning tuning) {
    Sizes sizes = problem.sizes();
    if (!sizes.hasKinds()
        || tuning.pools() > 0
        || problem.items().hasExclusions()
        || problem.limits().maxPoolsPerItem() != Limits.UNLIMITED) {
      return Optional.empty();
    }
    ItemSet all = ItemSet.all(problem.items().count());
    List<ItemSet> kinds = sizes.kinds().stream().map(problem.items()::ofKind).toList();
    List<FirstRoundChoice> parts = new ArrayList<>();
    for (int set = 0; set < kinds.size(); set++) {
      int count = kinds.get(set).size();
      int space =
          problem.isCapped()
              ? problem.limits().maxPoolSize() - (all.size() - count)
              : Limits.UNLIMITED;
      if (space < 1) {
        return Optional.empty();
      }
      // Each kind may fail as often as the earlier ones have left room for.
      double left =
          1
              - problem.success()
              - (problem.rounds() == 1
                  ? parts.stream().mapToDouble(part -> 1 - part.success()).sum()
                  : 0);
      double success =
          1 - Math.max(1e-6, left / (problem.rounds() == 1 ? kinds.size() - set : kinds.size()));
      Problem part =
          new Problem(
              Items.numbered(count),
              new Sizes(List.of(sizes.ranges().get(set))),
              problem.rounds(),
              success,
              problem.noise(),
              new Limits(space, Limits.UNLIMITED));
      try {
        parts.add(new BalancedScheme(part, Tuning.DEFAULT).choice());
      } catch (UnsuitableDesignException tooTight) {
        return Optional.empty();
      }
    }
    int pools = parts.stream().mapToInt(part -> part.round().pools()).sum();
    List<SizedRound> rounds = parts.stream().map(part -> part.round()).toList();
    IntUnaryOperator largestPool =
        set -> all.size() - kinds.get(set).size() + rounds.get(set).largestPool();
    SizedRound round =
        new SizedRound(
            pools,
            IntStream.range(0, kinds.size()).map(largestPool).max().orElseThrow(),
            rounds.stream().mapToDouble(SizedRound::success).reduce(1, (a, b) -> a * b),
            rng -> {
              List<ItemSet> drawn = new ArrayList<>();
              for (int set = 0; set < kinds.size(); set++) {
                ItemSet kind = kinds.get(set);
                SizedRound.relabelled(rounds.get(set).draw().apply(rng), kind.toArray())
                    .forEach(pool -> drawn.add(all.minus(kind).or(pool)));
              }
              return drawn;
            });
    return Optional.of(
            new FirstRoundChoice(
                round,
                parts.stream().mapToDouble(FirstRoundChoice::laterPools).sum(),
                truth ->
                    IntStream.range(0, truth.length)
                        .mapToDouble(
                            set ->
                                parts
                                    .get(set)
                                    .laterPoolsFor()
                                    .applyAsDouble(new int[] {truth[set]}))
                        .sum(),
                parts.stream().mapToDouble(FirstRoundChoice::success).reduce(1, (a, b) -> a * b),
                NAME))
        .filter(choice -> pools <= Round.MAX_POOLS);
  }
}
