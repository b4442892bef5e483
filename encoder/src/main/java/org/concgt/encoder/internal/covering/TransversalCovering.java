package org.concgt.encoder.internal.covering;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.concgt.encoder.internal.math.OrthogonalArray;

/**
 * A transversal design of order q, whose groups are covered by smaller coverings.
 *
 * <p><b>Idea.</b> The items stand in k columns of at most q, but for a few shared ones. A group is
 * a column, or several where the array has fewer than k. Each row of an orthogonal array picks one
 * item from every column, and these q^t pools cover all tuples from t different groups. Any other
 * tuple lies within t - 1 groups and the shared items. So the groups are put into bundles that
 * cover them at strength t - 1, and each bundle, with the shared items, gets a covering of its own.
 *
 * <p><b>Cost.</b> Counting takes O(1) look-ups in the catalog, and building is about linear.
 *
 * @param shared the number of items, the last ones, that stand in no column
 * @param bundleSize the most groups in a bundle
 */
record TransversalCovering(CoveringShape shape, int order, int shared, int bundleSize) {
  /** Whether the orthogonal array of this order can be built. */
  static boolean hasArray(CoveringShape shape, int order) {
    int groups = groups(shape, order);
    return groups >= shape.strength() && OrthogonalArray.isKnown(order, groups, shape.strength());
  }

  private static int groups(CoveringShape shape, int order) {
    return Math.min(shape.poolSize(), order + 1);
  }

  /** The variants for an order that {@link #hasArray}. */
  static List<Construction> of(CoveringShape shape, int order, CoveringCatalog catalog) {
    int poolSize = shape.poolSize();
    int overflow = (int) Math.max(0, shape.items() - (long) order * poolSize);
    List<TransversalCovering> variants = new ArrayList<>();
    int fewest = shape.strength() - 1;
    int most = Math.min(fewest == 1 ? 1 : fewest + 2, groups(shape, order) - 1);
    for (int bundleSize = fewest; bundleSize <= most; bundleSize++) {
      variants.add(new TransversalCovering(shape, order, overflow, bundleSize));
      if (overflow > 0 && overflow < poolSize) {
        variants.add(new TransversalCovering(shape, order, poolSize, bundleSize));
      }
      if (overflow > 1) {
        variants.add(
            new TransversalCovering(shape.withItems(order * poolSize + 1), order, 1, bundleSize));
      }
    }
    return variants.stream()
        .filter(variant -> variant.largestBundle() < variant.shape.items())
        .map(
            variant ->
                new Construction(variant.shape.items(), variant.count(catalog), variant::build))
        .toList();
  }

  private int groups() {
    return groups(shape, order);
  }

  private CoveringShape bundling() {
    return new CoveringShape(groups(), bundleSize, shape.strength() - 1);
  }

  /** The columns are runs of items, as even as can be and the longer ones first. */
  private int firstItem(int column) {
    int inColumns = shape.items() - shared;
    return inColumns / shape.poolSize() * column + Math.min(column, inColumns % shape.poolSize());
  }

  /** Column c belongs to group c mod g. */
  private int groupSize(int group) {
    int inColumns = shape.items() - shared;
    return inColumns / shape.poolSize() * columnsOf(group, shape.poolSize())
        + columnsOf(group, inColumns % shape.poolSize());
  }

  private int columnsOf(int group, int columns) {
    return (columns + groups() - 1 - group) / groups();
  }

  private int largestBundle() {
    return shared + IntStream.range(0, bundleSize).map(this::groupSize).sum();
  }

  /** If the shared items fill a pool, one such pool serves in the coverings of all bundles. */
  private boolean sharesPool() {
    return shared >= shape.poolSize();
  }

  private double count(CoveringCatalog catalog) {
    double saved = sharesPool() ? 1 : 0;
    double pools = StrictMath.pow(order, shape.strength()) + saved;
    if (bundleSize > 1) {
      return pools
          + catalog.pools(bundling()) * (catalog.pools(shape.withItems(largestBundle())) - saved);
    }
    for (int group = 0; group < groups(); group++) {
      pools += catalog.pools(shape.withItems(shared + groupSize(group))) - saved;
    }
    return pools;
  }

  private List<int[]> build(Construction.Ingredients ingredients) {
    int inColumns = shape.items() - shared;
    int groups = groups();
    List<int[]> pools = new ArrayList<>();
    for (int[] row : OrthogonalArray.rows(order, groups, shape.strength())) {
      IntList pool = new IntArrayList(shape.poolSize());
      for (int column = 0; column < shape.poolSize(); column++) {
        int item = firstItem(column) + row[column % groups];
        if (item < firstItem(column + 1)) {
          pool.add(item);
        }
      }
      pools.add(pool.toIntArray());
    }
    if (sharesPool()) {
      pools.add(IntStream.range(inColumns, inColumns + shape.poolSize()).toArray());
    }
    for (int[] bundle : ingredients.covering(bundling())) {
      IntList members = IntArrayList.toList(IntStream.range(inColumns, shape.items()));
      for (int group : bundle) {
        for (int column = group; column < shape.poolSize(); column += groups) {
          for (int item = firstItem(column); item < firstItem(column + 1); item++) {
            members.add(item);
          }
        }
      }
      int size = bundleSize > 1 ? largestBundle() : members.size();
      List<int[]> inner = relabel(ingredients.covering(shape.withItems(size)), size, members);
      pools.addAll(inner.subList(sharesPool() ? 1 : 0, inner.size()));
    }
    return pools;
  }

  /** Moves a covering onto the members, its first pool onto the first. Spare points are dropped. */
  private static List<int[]> relabel(List<int[]> covering, int points, IntList members) {
    int[] first = covering.get(0);
    int[] ranks = new int[points];
    int next = first.length;
    for (int point = 0; point < points; point++) {
      int rank = Arrays.binarySearch(first, point);
      ranks[point] = rank >= 0 ? rank : next++;
    }
    List<int[]> pools = new ArrayList<>();
    for (int[] block : covering) {
      pools.add(
          Arrays.stream(block)
              .map(point -> ranks[point])
              .filter(rank -> rank < members.size())
              .map(members::getInt)
              .sorted()
              .toArray());
    }
    return pools;
  }
}
