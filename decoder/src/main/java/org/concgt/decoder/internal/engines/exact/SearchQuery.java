package org.concgt.decoder.internal.engines.exact;

import com.google.common.base.Suppliers;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.model.ItemSet;
import org.concgt.model.Sizes;
import org.concgt.model.TestMatrix;

/**
 * What an exact search looks for: sets that meet every positive pool, and no negative one all
 * together.
 *
 * @param positives pools of the matrix, as bits; a pool in neither mask has no result
 * @param kinds for each set, the items that it may hold; empty if it may hold any
 * @param mostMembers the most members of all sets together
 * @param without items that may not be members
 * @param index of the smallest positive pool, built when a long search first asks for it
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared; the search reads the words directly.
public record SearchQuery(
    TestMatrix matrix,
    long[] positives,
    long[] negatives,
    Sizes sizes,
    List<ItemSet> kinds,
    int mostMembers,
    ItemSet without,
    Supplier<PoolMemberIndex> index) {
  public static SearchQuery of(Evidence evidence, Sizes sizes) {
    TestMatrix matrix = evidence.matrix();
    List<ItemSet> kinds = sizes.kinds().stream().map(evidence.problem().items()::ofKind).toList();
    long[] negatives = evidence.negatives();
    Supplier<PoolMemberIndex> index =
        Suppliers.memoize(
            () -> new PoolMemberIndex(matrix, smallestPositivePool(evidence), negatives));
    return new SearchQuery(
        matrix,
        evidence.positives(),
        negatives,
        sizes,
        kinds,
        Integer.MAX_VALUE,
        ItemSet.EMPTY,
        index);
  }

  public SearchQuery withMostMembers(int most) {
    return new SearchQuery(matrix, positives, negatives, sizes, kinds, most, without, index);
  }

  SearchQuery without(ItemSet items) {
    return new SearchQuery(matrix, positives, negatives, sizes, kinds, mostMembers, items, index);
  }

  /** Single sets of this size that meet every positive pool, whatever the negative ones say. */
  SearchQuery covers(int size) {
    return new SearchQuery(
        matrix,
        positives,
        new long[negatives.length],
        Sizes.exactly(size),
        List.of(),
        size,
        without,
        index);
  }

  private static int smallestPositivePool(Evidence evidence) {
    return BitSet.valueOf(evidence.positives()).stream()
        .boxed()
        .min(Comparator.comparingInt(evidence.matrix()::size))
        .orElseThrow();
  }
}
