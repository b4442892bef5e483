package org.concgt.decoder.internal.engines.adaptive;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.model.Contents;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Lead;
import org.concgt.model.Result;

/** The pools that never gave a result, and how a search goes on in spite of them. */
final class LostPools {
  /** A check without a result is asked for this often. */
  static final int ATTEMPTS = 2;

  /**
   * So many in a row are no bad luck: something that the pools lack keeps the test from running.
   */
  private static final int RUN_THAT_IS_NO_CHANCE = 3;

  /** The search for further members of a set ends after so many of its pools gave no result. */
  private static final int MOST_FOR_A_SET = 10;

  private final Items items;
  private final List<KnownPool> pools = new ArrayList<>();
  private final Multiset<Contents> attempts = HashMultiset.create();
  private boolean many;

  LostPools(Evidence evidence) {
    items = evidence.problem().items();
    Set<String> lost = Set.copyOf(evidence.lost());
    int inARow = 0;
    for (Evidence.Test test : evidence.tests()) {
      boolean isLost = lost.contains(test.pool().name());
      attempts.add(test.contents(), test.isPositive() || test.isNegative() ? ATTEMPTS : 1);
      inARow = isLost ? inARow + 1 : 0;
      many |= inARow >= RUN_THAT_IS_NO_CHANCE;
      if (isLost && test.result().equals(Result.LOST) && test.contents() instanceof ItemSet pool) {
        pools.add(new KnownPool(test.pool().name(), pool));
      }
    }
    evidence.tests().stream()
        .filter(test -> !test.result().equals(Result.LOST))
        .forEach(test -> pools.removeIf(pool -> pool.items().equals(test.contents())));
  }

  /** The pools, once they are too many to work around by trying others; until then none. */
  List<KnownPool> guiding() {
    return many ? pools : List.of();
  }

  /** Whether a pool has no result yet, and is worth asking for. */
  boolean isDue(ItemSet pool) {
    return !pool.isEmpty() && attempts.count(pool) < ATTEMPTS;
  }

  /**
   * The next pool that tries to do without escorts, which may have served items that have since
   * been cut out, or may be members: the pool without one, all items without one, and the needed
   * items alone.
   */
  Optional<ItemSet> withoutEscorts(NeededItems core) {
    Stream<ItemSet> withoutOne =
        Stream.of(core.pool().items(), ItemSet.all(items.count()))
            .flatMap(
                pool ->
                    core.escorts().stream()
                        .mapToObj(
                            escort -> items.needs().interior(pool.minus(ItemSet.of(escort)))));
    return Stream.concat(withoutOne, Stream.of(items.needs().closure(core.needed())))
        .filter(pool -> !core.escorts().isEmpty() && !pool.isEmpty() && !attempts.contains(pool))
        .findFirst();
  }

  /** All items but a set's known members. Of the pools that ask for more, it lacks the least. */
  ItemSet complement(Lead.OpenSet set) {
    return items.needs().interior(ItemSet.all(items.count()).minus(set.members()));
  }

  /**
   * Whether nothing points to a further member, and the pools that could show one give no result.
   */
  boolean isBeyondReach(Lead.OpenSet set) {
    Predicate<KnownPool> searches =
        pool -> set.partners().list().isIn(pool.items()) && !set.members().meets(pool.items());
    return set.group().isEmpty()
        && !isDue(complement(set))
        && guiding().stream().filter(searches).count() >= MOST_FOR_A_SET;
  }
}
