package org.concgt.decoder;

import org.concgt.model.ItemSet;
import org.concgt.model.Sizes;
import org.concgt.model.TestMatrix;

/**
 * What an exact search looks for: sets that meet every positive pool, and no negative one all
 * together.
 *
 * @param positives pools of the matrix, as bits; a pool in neither mask has no result
 * @param mostMembers the most members of all sets together
 * @param without items that may not be members
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared; the search reads the words directly.
record Query(
    TestMatrix matrix,
    long[] positives,
    long[] negatives,
    Sizes sizes,
    int mostMembers,
    ItemSet without) {

  static Query of(Evidence evidence, Sizes sizes) {
    return new Query(
        evidence.matrix(),
        evidence.positives(),
        evidence.negatives(),
        sizes,
        Integer.MAX_VALUE,
        ItemSet.EMPTY);
  }

  Query withMostMembers(int most) {
    return new Query(matrix, positives, negatives, sizes, most, without);
  }

  Query without(ItemSet items) {
    return new Query(matrix, positives, negatives, sizes, mostMembers, items);
  }

  /** Single sets of this size that meet every positive pool, whatever the negative ones say. */
  Query covers(int size) {
    return new Query(
        matrix, positives, new long[negatives.length], Sizes.exactly(size), size, without);
  }
}
