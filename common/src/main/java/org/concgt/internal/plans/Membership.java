package org.concgt.internal.plans;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A plan while it is read: the names, and for each pool the indices of its items. */
record Membership(List<String> pools, List<String> items, List<IntList> contents) {
  /** With pools that are empty so far. */
  Membership(List<String> pools, List<String> items) {
    this(pools, items, Stream.<IntList>generate(IntArrayList::new).limit(pools.size()).toList());
  }

  /** The names 1 to {@code count}. */
  static List<String> numbers(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
  }
}
