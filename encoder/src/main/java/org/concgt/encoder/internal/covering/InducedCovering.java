package org.concgt.encoder.internal.covering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.concgt.encoder.internal.math.GaloisField;
import org.concgt.encoder.internal.math.SingerDifferenceSet;
import org.concgt.model.Rng;

/**
 * Places the items on points of a small projective space PG(t, q), and pools each hyperplane. One
 * with too many items gets a covering of its own. This serves the shapes that no geometry fits.
 *
 * <p><b>Idea.</b> Gordon, Kuperberg and Patashnik (1995) induce coverings from random points. Here
 * annealing moves one item at a time, so that the hyperplanes hold few items beyond the pool size.
 *
 * <p><b>Guarantee.</b> Any t items lie in a hyperplane, wherever they are placed.
 *
 * <p><b>Cost.</b> A move visits the hyperplanes through two points.
 */
final class InducedCovering {
  /** In larger spaces annealing finds no even placement. */
  private static final int MAX_AFFINE_POINTS = 750;

  /** In surplus items; it falls evenly to zero. Half or twice as much did no better. */
  private static final double START_TEMPERATURE = 0.6; // bench/run fit settings

  /** The work of drawing and judging a move. */
  private static final int MOVE_WORK = 30;

  private final CoveringShape shape;
  private final int[] hyperplane;
  private final int[] itemsOnPoint;
  private final int[] itemsInHyperplane;

  private InducedCovering(CoveringShape shape, int q) {
    this.shape = shape;
    hyperplane = SingerDifferenceSet.hyperplane(shape.strength(), q);
    itemsOnPoint = new int[SingerDifferenceSet.points(shape.strength(), q)];
    itemsInHyperplane = new int[itemsOnPoint.length];
  }

  /** The prime powers next to the ratio of items to pool size, if their spaces are small. */
  static int[] orders(CoveringShape shape) {
    int above = GaloisField.orderFrom((shape.items() - 1) / shape.poolSize() + 1);
    int below = above - 1;
    while (below >= 2 && GaloisField.orderFrom(below) != below) {
      below--;
    }
    return IntStream.of(above, below)
        .filter(q -> q >= 2 && StrictMath.pow(q, shape.strength()) <= MAX_AFFINE_POINTS)
        .toArray();
  }

  /** Anneals for about this much work, in the units of {@link CoveringSearch}. */
  static List<int[]> build(
      CoveringShape shape, int q, long work, long seed, Construction.Ingredients ingredients) {
    InducedCovering covering = new InducedCovering(shape, q);
    covering.anneal(work / (2L * covering.hyperplane.length + MOVE_WORK), seed);
    return covering.pools(ingredients);
  }

  private void anneal(long moves, long seed) {
    int points = itemsOnPoint.length;
    int[] pointOfItem = new int[shape.items()];
    for (int item = 0; item < pointOfItem.length; item++) {
      pointOfItem[item] = item % points;
      change(item % points, 1);
    }
    Rng rng = new Rng(seed, "induced covering", points);
    for (long move = 0; move < moves; move++) {
      int item = rng.nextInt(pointOfItem.length);
      int from = pointOfItem[item];
      int to = rng.nextInt(points);
      int rise = change(from, -1) + change(to, 1);
      double temperature = START_TEMPERATURE * (moves - move) / moves;
      if (rise <= 0 || rng.nextDouble() < StrictMath.exp(-rise / temperature)) {
        pointOfItem[item] = to;
      } else {
        change(to, -1);
        change(from, 1);
      }
    }
  }

  /** Puts items on a point or takes them off, and returns the rise in surplus items. */
  private int change(int point, int items) {
    itemsOnPoint[point] += items;
    int rise = 0;
    for (int member : hyperplane) {
      int shift = point >= member ? point - member : point - member + itemsOnPoint.length;
      int before = itemsInHyperplane[shift];
      itemsInHyperplane[shift] = before + items;
      rise += Math.max(before + items, shape.poolSize()) - Math.max(before, shape.poolSize());
    }
    return rise;
  }

  private List<int[]> pools(Construction.Ingredients ingredients) {
    List<int[]> pools = new ArrayList<>();
    for (int[] items :
        BlowUp.weighted(GeometricCoverings.shifts(hyperplane, itemsOnPoint.length), itemsOnPoint)) {
      if (items.length == shape.items()) {
        // A hopeless placement, whose ingredient would be the shape itself.
        return UnionsOfParts.of(shape).recipe().build(ingredients);
      }
      if (items.length >= shape.strength()) {
        for (int[] block : ingredients.covering(shape.withItems(items.length))) {
          pools.add(Arrays.stream(block).map(rank -> items[rank]).toArray());
        }
      }
    }
    return pools;
  }
}
