package org.concgt.encoder.internal.disjunct;

import java.util.List;
import java.util.Optional;
import org.concgt.encoder.internal.math.GaloisField;
import org.concgt.encoder.internal.math.InversivePlane;
import org.concgt.model.Round;

/**
 * Disjunct matrices from the inversive plane of a prime power q, whose q^2 + 1 points are the items
 * and whose q^3 + q circles are the pools.
 *
 * <p><b>Guarantee.</b> Three points lie on exactly one circle and two on q + 1. So each other item
 * spoils one circle through a pair, and q others leave one clean. For s below q, the last q - s
 * points go, with all their circles.
 *
 * <p><b>Cost.</b> Listing takes O(q^4) time. With few items and a large s this has far fewer pools
 * than a code, and so it makes the best inner matrix there.
 */
final class CircleDisjunct {
  /** The matrix from the smallest plane that serves, unless that plane is plainly too large. */
  static Optional<ListedDisjunct> of(int items, int s) {
    // Listing is spared where codes (q >= 3s) or all pairs (q^3 >= n^2) do about as well, and
    // where no round could hold the plane.
    double most = Math.min(2.0 * Round.MAX_POOLS, (double) items * items);
    for (int q = s; q < 3L * s && (double) q * q * q < most; q++) {
      int points = q * q + 1 - (q - s);
      if (points >= items && GaloisField.orderFrom(q) == q) {
        List<int[]> kept =
            InversivePlane.circles(q).stream()
                .filter(circle -> circle[circle.length - 1] < points)
                .toList();
        return Optional.of(
            ListedDisjunct.cut(kept, items, s, "circles of the inversive plane of order " + q));
      }
    }
    return Optional.empty();
  }
}
