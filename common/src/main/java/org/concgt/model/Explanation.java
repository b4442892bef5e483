package org.concgt.model;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Comparators;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A rule that might be the hidden one. A cause is a list of disjoint, nonempty sets. A pool is
 * positive if it meets every set of some cause, and holds no inhibitor. Causes may share items.
 *
 * <p>Sets are ordered by their first members. Causes with more sets come first.
 *
 * @param sets the first cause, which is all there is unless the problem's {@link RuleBounds} allow
 *     more
 */
public record Explanation(List<ItemSet> sets, List<List<ItemSet>> otherCauses, ItemSet inhibitors) {
  private static final Comparator<Iterable<ItemSet>> BY_MEMBERS =
      Comparators.lexicographical((a, b) -> Arrays.compare(a.toArray(), b.toArray()));

  public Explanation {
    sets = sorted(sets);
    if (otherCauses.isEmpty()) {
      otherCauses = List.of();
    } else {
      List<List<ItemSet>> all =
          Stream.concat(Stream.of(sets), otherCauses.stream().map(Explanation::sorted))
              .sorted(
                  Comparator.<List<ItemSet>>comparingInt(cause -> -cause.size())
                      .thenComparing(BY_MEMBERS))
              .toList();
      checkArgument(!all.get(all.size() - 1).isEmpty(), "a cause has no set");
      sets = all.get(0);
      otherCauses = List.copyOf(all.subList(1, all.size()));
    }
  }

  /** One cause, and no inhibitor. */
  public Explanation(List<ItemSet> sets) {
    this(sets, List.of(), ItemSet.EMPTY);
  }

  private static List<ItemSet> sorted(List<ItemSet> sets) {
    ItemSet[] sorted = sets.toArray(new ItemSet[0]);
    for (int i = 0; i < sorted.length; i++) {
      checkArgument(!sorted[i].isEmpty(), "a set is empty");
      for (int j = 0; j < i; j++) {
        checkArgument(!sorted[i].meets(sorted[j]), "the sets overlap");
      }
    }
    Arrays.sort(sorted, Comparator.comparingInt(set -> set.get(0)));
    return List.of(sorted);
  }

  /** One cause of sets with these members. */
  public static Explanation of(int[]... sets) {
    return new Explanation(Arrays.stream(sets).map(ItemSet::of).toList());
  }

  /** One or more causes, and these inhibitors. */
  public static Explanation of(List<List<ItemSet>> causes, ItemSet inhibitors) {
    return new Explanation(causes.get(0), causes.subList(1, causes.size()), inhibitors);
  }

  /** All causes, beginning with {@link #sets}. */
  public List<List<ItemSet>> causes() {
    return Stream.concat(Stream.of(sets), otherCauses.stream()).toList();
  }

  /** Whether {@link #sets} is the whole rule. */
  public boolean isOneCause() {
    return otherCauses.isEmpty() && inhibitors.isEmpty();
  }

  /** Whether the pool is positive if this is the hidden rule. */
  public boolean isPositive(Contents pool) {
    boolean caused = meetsAll(sets, pool);
    for (int cause = 0; cause < otherCauses.size() && !caused; cause++) {
      caused = meetsAll(otherCauses.get(cause), pool);
    }
    return caused && (inhibitors.isEmpty() || !inhibitors.meets(pool));
  }

  private static boolean meetsAll(List<ItemSet> sets, Contents pool) {
    for (ItemSet set : sets) {
      if (!set.meets(pool)) {
        return false;
      }
    }
    return true;
  }

  /** The members of all sets of all causes. Inhibitors are no members. */
  public ItemSet members() {
    ItemSet members = ItemSet.union(sets);
    for (List<ItemSet> cause : otherCauses) {
      members = members.or(ItemSet.union(cause));
    }
    return members;
  }

  /** The size of each set of the first cause. */
  public int[] sizes() {
    return sets.stream().mapToInt(ItemSet::size).toArray();
  }

  /** The names of the first cause's members, set by set. */
  public List<List<String>> names(Items items) {
    return sets.stream().map(items::names).toList();
  }
}
