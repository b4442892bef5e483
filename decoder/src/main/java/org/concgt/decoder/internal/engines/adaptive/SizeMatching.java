package org.concgt.decoder.internal.engines.adaptive;

import java.util.Arrays;
import org.concgt.model.SizeRange;
import org.concgt.model.Sizes;

/**
 * Which stated range can belong to which set found. Nothing ties a set to its place in the user's
 * list, so a set may have any range that leaves one for each of the others: a bipartite matching.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record SizeMatching(Sizes sizes, int[] fewest, int[] most) {
  private static final int FREE = -1;

  /** Whether every set can have a range of its own. */
  boolean exists() {
    return matches(FREE, FREE);
  }

  /** The sizes that one set can still have, given that a matching exists. */
  SizeRange range(int set) {
    int min = Integer.MAX_VALUE;
    int max = 0;
    for (int range = 0; range < sizes.sets(); range++) {
      SizeRange stated = sizes.ranges().get(range);
      if ((stated.min() < min || stated.max() > max) && fits(set, range) && matches(set, range)) {
        min = Math.min(min, stated.min());
        max = Math.max(max, stated.max());
      }
    }
    return new SizeRange(
        /* min= */ Math.max(min, fewest[set]), /* max= */ Math.min(max, most[set]));
  }

  private boolean fits(int set, int range) {
    SizeRange stated = sizes.ranges().get(range);
    return fewest[set] <= stated.max() && stated.min() <= most[set];
  }

  private boolean matches(int skippedSet, int skippedRange) {
    int[] owners = new int[sizes.sets()];
    Arrays.fill(owners, FREE);
    for (int set = 0; set < fewest.length; set++) {
      boolean[] seen = new boolean[owners.length];
      if (skippedRange != FREE) {
        seen[skippedRange] = true;
      }
      if (set != skippedSet && !augment(set, owners, seen)) {
        return false;
      }
    }
    return true;
  }

  private boolean augment(int set, int[] owners, boolean[] seen) {
    for (int range = 0; range < owners.length; range++) {
      if (!seen[range] && fits(set, range)) {
        seen[range] = true;
        if (owners[range] == FREE || augment(owners[range], owners, seen)) {
          owners[range] = set;
          return true;
        }
      }
    }
    return false;
  }
}
