package org.concgt.encoder.internal.sizing;

import java.util.List;
import java.util.function.Function;
import org.concgt.encoder.internal.matrix.BalancedMatrix;
import org.concgt.encoder.internal.matrix.Exchanges;
import org.concgt.encoder.internal.matrix.MatrixShape;
import org.concgt.encoder.internal.matrix.OverlapReduction;
import org.concgt.encoder.internal.scheme.RoundBuilder;
import org.concgt.model.ItemSet;
import org.concgt.model.Rng;
import org.concgt.model.Role;

/**
 * A way to pool all items in one round.
 *
 * @param success the chance that this round alone gives the right answer, at the worst sizes
 * @param draw makes the pools
 */
public record SizedRound(
    int pools, int largestPool, double success, Function<Rng, List<ItemSet>> draw) {
  public static SizedRound balanced(int items, MatrixShape shape, double failure) {
    return new SizedRound(
        shape.pools(),
        shape.largestPool(items),
        Math.max(0, 1 - failure),
        rng ->
            OverlapReduction.isAffordable(items, shape)
                ? OverlapReduction.draw(items, shape, rng).pools()
                : BalancedMatrix.draw(items, shape, rng));
  }

  /** Fixed pools, with the items in random order. */
  static SizedRound shuffled(int items, List<ItemSet> pools, double failure) {
    return shuffled(List.of(ItemSet.all(items)), pools, failure);
  }

  /** Fixed pools, with the items of each kind in random order. The kinds are all items together. */
  static SizedRound shuffled(List<ItemSet> kinds, List<ItemSet> pools, double failure) {
    return new SizedRound(
        pools.size(),
        pools.stream().mapToInt(ItemSet::size).max().orElseThrow(),
        1 - failure,
        rng -> relabelled(pools, shuffledWithin(kinds, rng)));
  }

  /** A random item of the same kind in place of each. */
  static int[] shuffledWithin(List<ItemSet> kinds, Rng rng) {
    int[] labels = new int[kinds.stream().mapToInt(ItemSet::size).sum()];
    for (ItemSet kind : kinds) {
      int[] items = kind.toArray();
      int[] order = items.clone();
      rng.shuffle(order);
      for (int i = 0; i < items.length; i++) {
        labels[items[i]] = order[i];
      }
    }
    return labels;
  }

  static List<ItemSet> relabelled(List<ItemSet> pools, int[] labels) {
    return pools.stream()
        .map(pool -> ItemSet.of(pool.stream().map(item -> labels[item]).toArray()))
        .toList();
  }

  /** Draws the pools from the round's random stream for this purpose. */
  public void addTo(RoundBuilder round, String purpose) {
    Rng rng = round.rng(purpose);
    Exchanges.within(round.constraint(), draw.apply(rng), rng)
        .forEach(pool -> round.add(Role.SEARCH, pool));
  }
}
