package org.concgt.encoder.internal.sizing;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Sets;
import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.model.Counting;
import org.concgt.model.ItemSet;
import org.concgt.model.Rng;
import org.concgt.model.TestMatrix;

/** Several copies of a covering, each with the items in another order. */
final class CoveringCopies {
  /** With more groups than this to part, the last copy is left as it is drawn. */
  private static final int MOST_GROUPS_PER_ITEM = 30;

  private static final int SWAPS_PER_ITEM = 2000;
  private static final int MOST_SWAPS = 300_000;

  /** The words that all swaps together may read, which takes about a second. */
  private static final double MOST_WORK = 1e9;

  /** Large pools overlap in so many cells that listing them is slow, and parting them hopeless. */
  private static final int MOST_OVERLAPS = 50_000;

  /** Cells of more items hold too many groups to list. */
  private static final int LARGEST_CELL = 30;

  /**
   * Copies whose last one parts the items that all others keep together.
   *
   * @param shareNeverApart what is left of such groups, as a share of those that chance would leave
   */
  record Separated(List<ItemSet> pools, double shareNeverApart) {}

  static List<ItemSet> shuffled(List<ItemSet> covering, int copies, List<ItemSet> kinds) {
    return IntStream.range(0, copies)
        .mapToObj(copy -> copy(covering, copy, kinds))
        .flatMap(List::stream)
        .toList();
  }

  private static List<ItemSet> copy(List<ItemSet> covering, int copy, List<ItemSet> kinds) {
    return copy == 0
        ? covering
        : SizedRound.relabelled(
            covering, SizedRound.shuffledWithin(kinds, new Rng(0, "copy", copy)));
  }

  /**
   * A combination of {@code sets} items is confused with another if a further item shares its pool
   * in every copy. So the items of the last copy are swapped until few such groups are left.
   */
  static Separated separated(List<ItemSet> covering, int copies, List<ItemSet> kinds, int sets) {
    int items = kinds.stream().mapToInt(ItemSet::size).sum();
    List<ItemSet> cells = covering;
    for (int copy = 1; copy < copies - 1; copy++) {
      if ((long) cells.size() * covering.size() > MOST_OVERLAPS
          && cells.stream().anyMatch(cell -> cell.size() > LARGEST_CELL / 2)) {
        return new Separated(shuffled(covering, copies, kinds), 1);
      }
      cells = overlaps(cells, copy(covering, copy, kinds), items, sets + 1);
    }
    double count =
        cells.stream()
            .mapToDouble(cell -> StrictMath.exp(Counting.logChoose(cell.size(), sets + 1)))
            .sum();
    if (copies == 1
        || count > (double) MOST_GROUPS_PER_ITEM * items
        || cells.stream().anyMatch(cell -> cell.size() > LARGEST_CELL)) {
      return new Separated(shuffled(covering, copies, kinds), 1);
    }
    List<int[]> groups =
        cells.stream()
            .map(cell -> ImmutableSet.copyOf(Ints.asList(cell.toArray())))
            .flatMap(cell -> Sets.combinations(cell, sets + 1).stream())
            .map(group -> ItemSet.of(Ints.toArray(group)))
            .distinct()
            .filter(group -> kinds.stream().allMatch(group::meets))
            .map(ItemSet::toArray)
            .toList();
    TestMatrix matrix = TestMatrix.of(items, covering);
    Rng rng = new Rng(0, "copy", copies - 1);
    int[] places = SizedRound.shuffledWithin(kinds, rng);
    int before = together(groups, places, matrix);
    int after = part(groups, places, matrix, kinds, before, rng);
    int[] labels = new int[items];
    Arrays.setAll(labels, place -> Ints.indexOf(places, place));
    return new Separated(
        Stream.concat(
                shuffled(covering, copies - 1, kinds).stream(),
                SizedRound.relabelled(covering, labels).stream())
            .toList(),
        Math.min(1, after / Math.max(1.0, before)));
  }

  /**
   * Swaps the places of two items whenever that keeps no more groups together, and returns how many
   * are.
   */
  private static int part(
      List<int[]> groups,
      int[] places,
      TestMatrix matrix,
      List<ItemSet> kinds,
      int before,
      Rng rng) {
    ListMultimap<Integer, int[]> groupsOf = ArrayListMultimap.create();
    groups.forEach(group -> IntStream.of(group).forEach(item -> groupsOf.put(item, group)));
    int left = before;
    // A swap looks twice at the groups of two items.
    double workOfASwap =
        groups.isEmpty()
            ? 1
            : 4.0
                * groupsOf.size()
                / places.length
                * groups.get(0).length
                * TestMatrix.words(matrix.pools());
    for (long swap =
            Longs.min(
                MOST_SWAPS,
                (long) SWAPS_PER_ITEM * places.length,
                (long) (MOST_WORK / workOfASwap));
        swap > 0 && left > 0;
        swap--) {
      ItemSet kind = kinds.get(rng.nextInt(kinds.size()));
      int one = kind.get(rng.nextInt(kind.size()));
      int other = kind.get(rng.nextInt(kind.size()));
      // A group with both items is counted twice, but a swap does not change it.
      int change =
          -together(groupsOf.get(one), places, matrix)
              - together(groupsOf.get(other), places, matrix);
      IntArrays.swap(places, one, other);
      change +=
          together(groupsOf.get(one), places, matrix)
              + together(groupsOf.get(other), places, matrix);
      if (change > 0) {
        IntArrays.swap(places, one, other);
      } else {
        left += change;
      }
    }
    return left;
  }

  /** How many of the groups lie within one pool, with each item in its place. */
  private static int together(List<int[]> groups, int[] places, TestMatrix matrix) {
    int words = TestMatrix.words(matrix.pools());
    int count = 0;
    for (int[] group : groups) {
      long any = 0;
      for (int word = 0; word < words; word++) {
        long shared = -1;
        for (int item : group) {
          shared &= matrix.columns()[places[item] * words + word];
        }
        any |= shared;
      }
      count += any == 0 ? 0 : 1;
    }
    return count;
  }

  /** What a cell and a pool have in common, wherever that is at least so many items. */
  private static List<ItemSet> overlaps(
      List<ItemSet> cells, List<ItemSet> pools, int items, int least) {
    List<IntArrayList> poolsOf = Stream.generate(IntArrayList::new).limit(items).toList();
    for (int pool = 0; pool < pools.size(); pool++) {
      for (int item : pools.get(pool).toArray()) {
        poolsOf.get(item).add(pool);
      }
    }
    Set<ItemSet> overlaps = new LinkedHashSet<>();
    Int2IntOpenHashMap shared = new Int2IntOpenHashMap();
    for (ItemSet cell : cells) {
      shared.clear();
      for (int item : cell.toArray()) {
        for (int pool : poolsOf.get(item).toIntArray()) {
          if (shared.addTo(pool, 1) == least - 1) {
            overlaps.add(cell.and(pools.get(pool)));
          }
        }
      }
    }
    return List.copyOf(overlaps);
  }
}
