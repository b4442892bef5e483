package org.concgt.encoder.internal.plans;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.internal.pools.ItemNames;
import org.concgt.model.Location;

/**
 * A plan while it is read: the names, and for each pool the indices of its items.
 *
 * @param places where the pools stand, by their folded names; empty unless the file says
 * @param sources where each item stands; empty unless the file says
 * @param kinds each item's kind; empty unless the file says
 */
record Membership(
    List<String> pools,
    List<String> items,
    List<IntList> contents,
    Map<String, Location> places,
    List<Location> sources,
    List<String> kinds) {
  /** With pools that are empty so far. */
  Membership(List<String> pools, List<String> items) {
    this(
        pools,
        items,
        Stream.<IntList>generate(IntArrayList::new).limit(pools.size()).toList(),
        Map.of(),
        List.of(),
        List.of());
  }

  Membership withPlaces(Map<String, Location> known) {
    return new Membership(pools, items, contents, known, sources, kinds);
  }

  Membership withSources(List<Location> known) {
    return new Membership(pools, items, contents, places, known, kinds);
  }

  /** With a kind for each item, by the {@link ItemNames#look} of its name. */
  Membership withKinds(Map<String, String> known) {
    return new Membership(
        pools,
        items,
        contents,
        places,
        sources,
        items.stream().map(item -> known.getOrDefault(ItemNames.look(item), "")).toList());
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
        places,
        sources,
        kinds);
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
