package org.concgt.encoder.internal.covering;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.concgt.encoder.internal.math.GaloisField;

/**
 * Lists the constructions for a shape and counts their pools, without building any.
 *
 * <p><b>Idea.</b> An algebraic design of order q serves about q times as many items as a pool
 * holds. The nearest orders on both sides are tried: a design that is too large is cut down, and
 * one that is too small gets {@link AddedItems}. The smaller coverings that these need come from
 * this catalog again.
 *
 * <p><b>Cost.</b> Milliseconds, as a rule. One catalog serves one request, on one thread.
 */
final class CoveringCatalog {
  /** The orders tried on each side. Those further off waste too much to win. */
  private static final int NEARBY_ORDERS = 3;

  /** Designs with more blocks are of no use, since a round holds far fewer. */
  private static final double MAX_BLOCKS = 1e7;

  /** Bounds the recursion at high strengths. Further shapes get only the simplest construction. */
  private static final int MAX_SHAPES = 20_000;

  private final Map<CoveringShape, List<Construction>> known = new HashMap<>();
  private int shapes;

  /** The pools of the smallest construction. */
  double pools(CoveringShape shape) {
    return constructions(shape).get(0).pools();
  }

  /** At least one construction for all the items, the smallest first. */
  List<Construction> constructions(CoveringShape shape) {
    // Not computeIfAbsent, which forbids recursion.
    List<Construction> found = known.get(shape);
    if (found == null) {
      found = list(shape);
      known.put(shape, found);
    }
    return found;
  }

  private List<Construction> list(CoveringShape shape) {
    Construction simplest = UnionsOfParts.of(shape);
    if (simplest.pools() <= shape.lowerBound() || ++shapes > MAX_SHAPES) {
      return List.of(simplest);
    }
    // Ties keep this order, in which the constructions with fewer twins come first.
    List<Construction> bases = new ArrayList<>();
    for (int order : nearbyOrders(shape, q -> TransversalCovering.hasArray(shape, q))) {
      bases.addAll(TransversalCovering.of(shape, order, this));
    }
    for (int order : nearbyOrders(shape, q -> GaloisField.orderFrom(q) == q)) {
      bases.addAll(GeometricCoverings.of(shape, order));
    }
    bases.add(UnionsOfParts.of(shape.withItems(shape.poolSize())));
    bases.add(simplest);

    List<Construction> found = new ArrayList<>();
    for (Construction base : bases) {
      if (base.items() == shape.items()) {
        found.add(base);
      } else if (base.items() >= shape.items() / 2 || shape.strength() > 3) {
        // Added items are the wasteful part, but at high strengths there is often nothing better.
        found.add(AddedItems.of(shape, base, this));
      }
    }
    found.sort(Comparator.comparingDouble(Construction::pools));
    return found;
  }

  private static int[] nearbyOrders(CoveringShape shape, IntPredicate exists) {
    int ratio = shape.items() / shape.poolSize();
    int largest = (int) StrictMath.pow(MAX_BLOCKS, 1.0 / shape.strength());
    return IntStream.concat(
            IntStream.rangeClosed(ratio + 1, largest)
                .filter(q -> q >= 2 && exists.test(q))
                .limit(NEARBY_ORDERS),
            IntStream.iterate(Math.min(ratio, largest), q -> q >= 2, q -> q - 1)
                .filter(exists)
                .limit(NEARBY_ORDERS))
        .toArray();
  }
}
