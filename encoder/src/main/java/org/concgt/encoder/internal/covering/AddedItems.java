package org.concgt.encoder.internal.covering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Extends a covering to more items, a batch at a time: C(n + s, k, t) is at most C(n, k, t) + C(n,
 * k - s, t - 1).
 *
 * <p><b>Guarantee.</b> A tuple with an item of the batch has at most t - 1 earlier items, and the
 * whole batch joins every pool of a covering of those.
 *
 * <p><b>Cost.</b> Counting takes one look-up in the catalog for each batch.
 */
record AddedItems(CoveringShape shape, Construction base, int batches) {
  /** Batches of k / t items are best but for rounding, so only nearby counts are tried. */
  private static final int BATCH_COUNT_RADIUS = 2;

  /** The best way to extend the base to all items. The strength is at least two. */
  static Construction of(CoveringShape shape, Construction base, CoveringCatalog catalog) {
    int added = shape.items() - base.items();
    int fewest = (added - 1) / (shape.poolSize() - shape.strength() + 1) + 1;
    int ideal = (int) Math.max(fewest, (long) added * shape.strength() / shape.poolSize());
    return IntStream.rangeClosed(
            Math.max(fewest, ideal - BATCH_COUNT_RADIUS),
            Math.min(added, ideal + BATCH_COUNT_RADIUS))
        .mapToObj(batches -> new AddedItems(shape, base, batches))
        .map(way -> new Construction(shape.items(), way.count(catalog), way::build))
        .min(Comparator.comparingDouble(Construction::pools))
        .orElseThrow();
  }

  private int firstItem(int batch) {
    return base.items() + (int) ((long) (shape.items() - base.items()) * batch / batches);
  }

  private CoveringShape earlierItems(int batch) {
    int size = firstItem(batch + 1) - firstItem(batch);
    return new CoveringShape(firstItem(batch), shape.poolSize() - size, shape.strength() - 1);
  }

  private double count(CoveringCatalog catalog) {
    double pools = base.pools();
    for (int batch = 0; batch < batches; batch++) {
      pools += catalog.pools(earlierItems(batch));
    }
    return pools;
  }

  private List<int[]> build(Construction.Ingredients ingredients) {
    List<int[]> pools = new ArrayList<>(base.recipe().build(ingredients));
    for (int batch = 0; batch < batches; batch++) {
      int first = firstItem(batch);
      int size = firstItem(batch + 1) - first;
      for (int[] earlier : ingredients.covering(earlierItems(batch))) {
        int[] pool = Arrays.copyOf(earlier, earlier.length + size);
        for (int i = 0; i < size; i++) {
          pool[earlier.length + i] = first + i;
        }
        pools.add(pool);
      }
    }
    return pools;
  }
}
