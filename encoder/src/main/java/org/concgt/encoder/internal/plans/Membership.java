package org.concgt.encoder.internal.plans;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.model.Location;

/**
 * A plan while it is read: the names, and for each pool the indices of its items.
 *
 * @param places where the pools stand, by their folded names; empty unless the file says
 */
record Membership(
    List<String> pools, List<String> items, List<IntList> contents, Map<String, Location> places) {
  /** With pools that are empty so far. */
  Membership(List<String> pools, List<String> items) {
    this(
        pools,
        items,
        Stream.<IntList>generate(IntArrayList::new).limit(pools.size()).toList(),
        Map.of());
  }

  Membership withPlaces(Map<String, Location> known) {
    return new Membership(pools, items, contents, known);
  }

  /** With these empty pools and untested items, unless it has them. */
  Membership plus(List<String> morePools, List<String> moreItems) {
    List<String> allPools = Stream.concat(pools.stream(), morePools.stream()).distinct().toList();
    return new Membership(
        allPools,
        Stream.concat(items.stream(), moreItems.stream()).distinct().toList(),
        Stream.concat(
                contents.stream(),
                Stream.<IntList>generate(IntArrayList::new).limit(allPools.size() - pools.size()))
            .toList(),
        places);
  }

  /** Whether no pool has two items. */
  boolean poolsNothing() {
    return contents.stream().allMatch(members -> members.size() < 2);
  }

  /** The names 1 to {@code count}. */
  static List<String> numbers(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
  }
}
