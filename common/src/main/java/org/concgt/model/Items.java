package org.concgt.model;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.concgt.message.Setting;
import org.jspecify.annotations.Nullable;

/** The items under test: their count, their names and, if known, where each is stored. */
public final class Items {
  /** The most items of any experiment. */
  public static final int MAX_COUNT = 1 << 30;

  /** The most items that may have names of their own. */
  public static final int MAX_NAMED = 2_000_000;

  private static final Pattern NUMBER = Pattern.compile("[1-9][0-9]{0,9}");

  private final int count;
  private final ImmutableList<String> names;
  private final Object2IntMap<String> indices = new Object2IntOpenHashMap<>();

  /** Those of the last items: the first ones may have none, if the others were added. */
  private final ImmutableList<Location> sources;

  private final ImmutableList<String> kinds;
  private final Map<String, ItemSet> byKind = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  private final Needs needs;
  private final Changes changes;

  /** What restricts the pools, or has changed since the experiment was planned. */
  private record Changes(ImmutableList<ItemSet> apart, ItemSet withdrawn, ItemSet added) {
    static final Changes NONE = new Changes(ImmutableList.of(), ItemSet.EMPTY, ItemSet.EMPTY);
  }

  private Items(
      long count,
      List<String> names,
      List<Location> sources,
      List<String> kinds,
      Needs needs,
      Changes changes) {
    this.needs = needs;
    this.changes = changes;
    int most = names.isEmpty() ? MAX_COUNT : MAX_NAMED;
    if (count < 1 || count > most) {
      throw new InputException(
          Setting.ITEMS, "There are %,d items; give between 1 and %,d.", count, most);
    }
    this.count = (int) count;
    this.names = ImmutableList.copyOf(names);
    this.sources = ImmutableList.copyOf(sources);
    this.kinds = ImmutableList.copyOf(kinds);
    Map<String, IntArrayList> members = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (int item = 0; item < kinds.size(); item++) {
      members.computeIfAbsent(kinds.get(item), kind -> new IntArrayList()).add(item);
    }
    members.forEach((kind, items) -> byKind.put(kind, ItemSet.of(items.toIntArray())));
    indices.defaultReturnValue(-1);
    for (String name : names) {
      if (name.isEmpty() || indices.put(name, indices.size()) >= 0) {
        throw new InputException(
            Setting.ITEMS,
            "The item name \"%s\" is empty or repeated; give each item a name of its own.",
            name);
      }
    }
  }

  /** Items named {@code 1} to {@code count}. The names take no memory. */
  public static Items numbered(long count) {
    return new Items(count, List.of(), List.of(), List.of(), Needs.NONE, Changes.NONE);
  }

  /** Items with these distinct names. */
  public static Items named(List<String> names) {
    return named(names, List.of());
  }

  /** Items with these distinct names, and a source well for each or for none. */
  public static Items named(List<String> names, List<Location> sources) {
    checkArgument(sources.isEmpty() || sources.size() == names.size(), "one source per item");
    return new Items(names.size(), names, sources, List.of(), Needs.NONE, Changes.NONE);
  }

  /**
   * The same items, each with a kind such as {@code metal}. Letter case does not tell kinds apart.
   */
  public Items withKinds(List<String> kinds) {
    checkArgument(kinds.isEmpty() || kinds.size() == count, "one kind per item");
    return new Items(count, names, sources, kinds, needs, changes);
  }

  /** The same items, some of which cannot be tested without others. */
  public Items withNeeds(Needs needs) {
    checkArgument(needs.direct().keySet().stream().allMatch(item -> item < count), "no such item");
    return new Items(count, names, sources, kinds, needs, changes);
  }

  /** The same items, of which the two of each pair must never share a pool. */
  public Items withApart(List<ItemSet> pairs) {
    checkArgument(
        pairs.stream().allMatch(pair -> pair.size() == 2 && pair.get(1) < count),
        "not a pair of items");
    return with(new Changes(ImmutableSet.copyOf(pairs).asList(), changes.withdrawn, changes.added));
  }

  /** The same items, of which these too are in no later pool. */
  public Items withdrawing(ItemSet more) {
    checkArgument(more.isIn(ItemSet.all(count)), "no such item");
    return with(new Changes(changes.apart, changes.withdrawn.or(more), changes.added));
  }

  private Items with(Changes other) {
    return new Items(count, names, sources, kinds, needs, other);
  }

  /**
   * These items under their present indices, and then the others. If these have source wells, the
   * others need them too.
   */
  public Items plus(Items more) {
    checkArgument(sources.isEmpty() || !more.sources.isEmpty(), "one source per item");
    checkArgument(kinds.isEmpty() || !more.kinds.isEmpty(), "one kind per item");
    return new Items(
        (long) count + more.count,
        concat(names(ItemSet.all(count)), more.names(ItemSet.all(more.count))),
        concat(sources, more.sources),
        kinds.isEmpty() ? kinds : concat(kinds, more.kinds),
        needs,
        new Changes(
            changes.apart,
            changes.withdrawn,
            changes.added.or(ItemSet.all(count + more.count).minus(ItemSet.all(count)))));
  }

  private static <T> List<T> concat(List<T> first, List<T> second) {
    return ImmutableList.<T>builder().addAll(first).addAll(second).build();
  }

  /** The items before those that were added from this index on. */
  public Items before(int firstAdded) {
    checkArgument(changes.added.contains(firstAdded), "not an added item");
    ItemSet kept = ItemSet.all(firstAdded);
    return new Items(
        firstAdded,
        names.subList(0, firstAdded),
        sources.subList(0, Math.max(0, sources.size() - (count - firstAdded))),
        kinds.isEmpty() ? kinds : kinds.subList(0, firstAdded),
        needs,
        new Changes(
            changes.apart.stream().filter(pair -> pair.isIn(kept)).collect(toImmutableList()),
            changes.withdrawn.and(kept),
            changes.added.and(kept)));
  }

  /** The pairs that must never share a pool. */
  public List<ItemSet> apart() {
    return changes.apart;
  }

  /** The items that are in no later pool. Their results still count. */
  public ItemSet withdrawn() {
    return changes.withdrawn;
  }

  /** The items that came after the experiment was planned. */
  public ItemSet added() {
    return changes.added;
  }

  /** Whether some items are withdrawn, or must be kept apart. */
  public boolean hasExclusions() {
    return !changes.apart.isEmpty() || !changes.withdrawn.isEmpty();
  }

  /** Which items need which. */
  public Needs needs() {
    return needs;
  }

  /** Each item's kind, by index; empty if the user did not say. */
  public List<String> kinds() {
    return kinds;
  }

  /** The items of one kind. */
  public ItemSet ofKind(String kind) {
    return byKind.getOrDefault(kind, ItemSet.EMPTY);
  }

  /** The kind that all these items have, if there is one. */
  public Optional<String> sharedKind(ItemSet items) {
    return kinds.isEmpty() || items.isEmpty()
        ? Optional.empty()
        : Optional.of(kinds.get(items.get(0)))
            .filter(kind -> !kind.isEmpty() && items.isIn(ofKind(kind)));
  }

  /** How many items there are. */
  public int count() {
    return count;
  }

  /** Whether the names are just {@code 1} to {@link #count()}. */
  public boolean isNumbered() {
    return names.isEmpty();
  }

  /** The name of the item with this index. */
  public String name(int item) {
    return isNumbered() ? Integer.toString(Objects.checkIndex(item, count) + 1) : names.get(item);
  }

  /** The names of these items, in index order. */
  public List<String> names(ItemSet items) {
    return items.stream().mapToObj(this::name).toList();
  }

  /** The index of the item with exactly this name. */
  public OptionalInt indexOf(String name) {
    long index =
        isNumbered() && NUMBER.matcher(name).matches()
            ? Long.parseLong(name) - 1
            : indices.getInt(name);
    return index >= 0 && index < count ? OptionalInt.of((int) index) : OptionalInt.empty();
  }

  /** Where each item is stored, by index; empty unless the user said so for all. */
  public List<Location> sources() {
    return sources.size() == count ? sources : List.of();
  }

  /** Where this item is stored, if the user said so. */
  public Optional<Location> source(int item) {
    int index = item - (count - sources.size());
    return index < 0 ? Optional.empty() : Optional.of(sources.get(index));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Items that
        && count == that.count
        && names.equals(that.names)
        && sources.equals(that.sources)
        && kinds.equals(that.kinds)
        && needs.equals(that.needs)
        && changes.equals(that.changes);
  }

  @Override
  public int hashCode() {
    return Objects.hash(count, names, sources, kinds, needs, changes);
  }

  @Override
  public String toString() {
    return count + " items";
  }
}
