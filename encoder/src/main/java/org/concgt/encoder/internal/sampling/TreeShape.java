package org.concgt.encoder.internal.sampling;

import static java.util.Comparator.comparingDouble;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.model.Sizes;
import org.concgt.model.Tree;

/**
 * The size of the {@link Tree} that serves the sampling designs as their standard group-testing
 * matrix. One tree searches for both sets, since nothing tells which sample reveals which.
 *
 * @param falseCandidates a bound on the mean number of items that are no members and that no
 *     negative pool clears, over all sets; so also on the chance that there is one
 */
record TreeShape(int items, int height, int layers, int buckets, double falseCandidates) {
  /**
   * Below one half, a surviving node without members has fewer than one surviving child, so the
   * walk stays narrow.
   */
  private static final double MOST_POSITIVE = 0.45;

  /** The walk starts at every top node. More of them save layers, and cost time. */
  private static final int TOP_NODES_PER_BUCKET = 16;

  /**
   * At {@link #MOST_POSITIVE}, so many leaf layers leave fewer false candidates than any plan asks
   * for.
   */
  private static final int MOST_LEAF_LAYERS = 40;

  /** The smallest tree that leaves only the members, but for this chance. */
  static TreeShape exact(int items, Sizes sizes, double failure) {
    return shapes(items, sizes)
        .filter(shape -> shape.falseCandidates <= failure)
        .min(comparingDouble(TreeShape::rows).thenComparingDouble(TreeShape::falseCandidates))
        .orElseThrow();
  }

  /** The tree with the fewest pools when each false candidate is then tested alone. */
  static TreeShape screening(int items, Sizes sizes) {
    return shapes(items, sizes)
        .min(comparingDouble(shape -> sizes.sets() * shape.rows() + shape.falseCandidates))
        .orElseThrow();
  }

  private static Stream<TreeShape> shapes(int items, Sizes sizes) {
    return IntStream.rangeClosed(2, 3 * sizes.largest() + 1)
        .filter(buckets -> positive(buckets, sizes.largest()) <= MOST_POSITIVE)
        .boxed()
        .flatMap(
            buckets ->
                IntStream.rangeClosed(1, MOST_LEAF_LAYERS)
                    .mapToObj(leafLayers -> of(items, sizes, buckets, leafLayers)));
  }

  private static TreeShape of(int items, Sizes sizes, int buckets, int leafLayers) {
    int height =
        Integer.SIZE - Integer.numberOfLeadingZeros((items - 1) / (TOP_NODES_PER_BUCKET * buckets));
    double falseCandidates =
        Arrays.stream(sizes.maxima())
            .mapToDouble(members -> falseCandidates(items, members, height, leafLayers, buckets))
            .sum();
    return new TreeShape(items, height, height + leafLayers, buckets, falseCandidates);
  }

  /**
   * An item survives if each layer in which its node holds no member hashes it to a positive pool.
   * At most members * 2^j items first share a node with a member at height j + 1.
   */
  private static double falseCandidates(
      int items, int members, int height, int leafLayers, int buckets) {
    double positive = positive(buckets, members);
    double survival = StrictMath.pow(positive, leafLayers);
    double falseCandidates = 0;
    for (int j = 0; j < height; j++) {
      falseCandidates += members * Math.scalb(survival, j);
      survival *= positive;
    }
    return falseCandidates + items * survival;
  }

  /** The chance that a given pool of a layer holds a member. */
  private static double positive(int buckets, int members) {
    return 1 - StrictMath.pow(1 - 1.0 / buckets, members);
  }

  int rows() {
    return layers * buckets;
  }

  /** An estimate of the largest row. That is in the top layer, whose nodes are few and large. */
  double largestRow() {
    double nodes = (double) withKey(0).nodes(0) / buckets;
    return Math.min(items, Math.scalb(nodes + Math.sqrt(2 * nodes * Math.log(buckets)), height));
  }

  Tree withKey(long key) {
    return new Tree(items, height, layers, buckets, key);
  }
}
