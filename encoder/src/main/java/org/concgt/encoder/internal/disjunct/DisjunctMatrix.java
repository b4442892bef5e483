package org.concgt.encoder.internal.disjunct;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Ints;
import java.util.List;
import org.concgt.model.ItemSet;
import org.concgt.model.Round;

/**
 * An (n, 2, s)-disjunct matrix, as the paper's Algorithm 1 needs.
 *
 * <p><b>Precondition.</b> There are at least two items, and s is positive.
 *
 * <p><b>Guarantee.</b> For any two items and any s others, some pool holds the two and none of the
 * others. With fewer than s + 2 items, "s others" means all the others. It is certain unless {@link
 * #failure} is positive.
 *
 * <p><b>Idea.</b> The paper only cites that such a matrix exists. Here {@link DisjunctCatalog}
 * takes the smallest of four proven constructions. A {@link RandomDisjunct} stands in only where
 * that one has more than twice its pools, or more than a round can hold.
 *
 * <p><b>Cost.</b> Choosing lists only small inner matrices, so its time depends on s and hardly on
 * the items: tens of milliseconds up to s = 8. Building takes time in proportion to items times
 * pools.
 */
final class DisjunctMatrix {
  /** One way to make the matrix, for a fixed number of items and a fixed s. */
  interface Construction {
    /** How many pools {@link #list} gives, saturated at {@code Long.MAX_VALUE}. */
    long pools();

    /** The size of the largest pool, or an estimate. */
    double largestPool();

    List<ItemSet> list();

    /** A noun phrase for the user. */
    String name();

    /** A bound on the chance that the pools are not disjunct. */
    default double failure() {
      return 0;
    }
  }

  private final Construction construction;

  private DisjunctMatrix(Construction construction) {
    this.construction = construction;
  }

  /**
   * The smallest matrix available.
   *
   * @param failureAllowed the most that {@link #failure} may be; 0 insists on a proof
   * @param seed matters only to a random matrix
   */
  static DisjunctMatrix smallest(int items, int s, double failureAllowed, long seed) {
    checkArgument(items >= 2 && s >= 1, "needs two items and a positive s");
    checkArgument(failureAllowed >= 0 && failureAllowed < 1, "not a chance of failure");
    Construction best = new DisjunctCatalog(s, CyclicDisjunct.STORED).smallest(items);
    if (failureAllowed > 0 && s < items - 2) {
      Construction random = RandomDisjunct.sized(items, s, failureAllowed, seed);
      if (best.pools() > 2.0 * random.pools()
          || (best.pools() > Round.MAX_POOLS && random.pools() <= Round.MAX_POOLS)) {
        best = random;
      }
    }
    return new DisjunctMatrix(best);
  }

  /** The number of pools, without listing them; saturated at {@code Integer.MAX_VALUE}. */
  int pools() {
    return Ints.saturatedCast(construction.pools());
  }

  /** The size of the largest pool; an estimate for a code or a random matrix. */
  double largestPool() {
    return construction.largestPool();
  }

  /** A bound on the chance, over the seed, that the matrix is not disjunct; 0 when it is proven. */
  double failure() {
    return construction.failure();
  }

  /** One sentence that names the construction. */
  String description() {
    return "The pools are " + construction.name() + ".";
  }

  /**
   * The pools. None is empty and no two are equal: should the construction give such a pool, it is
   * dropped, which leaves fewer than {@link #pools} and keeps the guarantee.
   */
  List<ItemSet> build() {
    return construction.list().stream().filter(pool -> !pool.isEmpty()).distinct().toList();
  }
}
