package org.concgt.decoder.internal.engines.effects.chains;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.model.ItemSet;

/** Which items are in which of the wells that have a result. */
public final class Wells {
  private final int[][] itemsOfWell;
  private final int[][] wellsOfItem;

  public Wells(int items, List<ItemSet> contents) {
    itemsOfWell = contents.stream().map(ItemSet::toArray).toArray(int[][]::new);
    int[] counts = new int[items];
    contents.forEach(pool -> pool.forEach(item -> counts[item]++));
    wellsOfItem = IntStream.of(counts).mapToObj(int[]::new).toArray(int[][]::new);
    for (int well = itemsOfWell.length - 1; well >= 0; well--) {
      for (int item : itemsOfWell[well]) {
        wellsOfItem[item][--counts[item]] = well;
      }
    }
  }

  int count() {
    return itemsOfWell.length;
  }

  public int items() {
    return wellsOfItem.length;
  }

  public int[] in(int well) {
    return itemsOfWell[well];
  }

  /** The wells that hold an item, in order. */
  public int[] of(int item) {
    return wellsOfItem[item];
  }

  /** The wells that hold all these items, in order. */
  public int[] of(int[] items) {
    int[] shared = of(items[0]);
    for (int i = 1; i < items.length; i++) {
      int[] others = of(items[i]);
      int[] both = new int[shared.length];
      int count = 0;
      for (int well : shared) {
        both[count] = well;
        count += Arrays.binarySearch(others, well) >= 0 ? 1 : 0;
      }
      shared = Arrays.copyOf(both, count);
    }
    return shared;
  }

  public int[] sizes() {
    return Stream.of(itemsOfWell).mapToInt(items -> items.length).toArray();
  }

  /** The sum of the wells' sizes. */
  long places() {
    return IntStream.of(sizes()).asLongStream().sum();
  }
}
