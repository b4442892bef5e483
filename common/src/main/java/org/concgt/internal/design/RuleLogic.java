package org.concgt.internal.design;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;

/**
 * What a rule says, however its causes are grouped. A tuple is one member of each set of a cause.
 * Two rules make the same pools positive exactly if they have the same inhibitors and the same
 * smallest tuples.
 */
public final class RuleLogic {
  /** Rules with more tuples than this are taken as they are grouped. */
  private static final int MOST_TUPLES = 1024;

  /**
   * Six separate pairs take this many large pools to confirm, which is about all that a lab would
   * bear.
   */
  private static final int MOST_NEGATIVE_POOLS = 64;

  /**
   * The tuples that hold no other tuple, the shortest first; empty if there are too many to list.
   */
  public static Optional<List<ItemSet>> smallestTuples(Explanation rule) {
    double count =
        rule.causes().stream()
            .mapToDouble(
                cause -> cause.stream().mapToDouble(ItemSet::size).reduce(1, (a, b) -> a * b))
            .sum();
    if (count > MOST_TUPLES) {
      return Optional.empty();
    }
    List<ItemSet> all =
        rule.causes().stream()
            .flatMap(RuleLogic::tuples)
            .distinct()
            .sorted(comparingInt(ItemSet::size).thenComparing(ItemSet::toArray, Arrays::compare))
            .toList();
    return Optional.of(minimal(all));
  }

  /** The sets that hold no other of them. */
  private static List<ItemSet> minimal(List<ItemSet> sets) {
    Predicate<ItemSet> holdsOther =
        one -> sets.stream().anyMatch(other -> other.size() < one.size() && other.isIn(one));
    return sets.stream().filter(holdsOther.negate()).toList();
  }

  /** Every choice of one member from each set. */
  public static Stream<ItemSet> tuples(List<ItemSet> cause) {
    return Lists.cartesianProduct(cause.stream().map(set -> Ints.asList(set.toArray())).toList())
        .stream()
        .map(tuple -> ItemSet.of(Ints.toArray(tuple)));
  }

  /** Whether two rules make the same pools positive. */
  public static boolean areEquivalent(Explanation one, Explanation other) {
    if (one.equals(other) || (one.otherCauses().isEmpty() && other.otherCauses().isEmpty())) {
      return one.equals(other);
    }
    Optional<List<ItemSet>> tuples = smallestTuples(one);
    return one.inhibitors().equals(other.inhibitors())
        && tuples.isPresent()
        && tuples.equals(smallestTuples(other));
  }

  /**
   * The same rule in few causes, and without a member that adds nothing. Causes are chosen
   * greedily, each for the most tuples that are left, so in rare cases fewer would do.
   */
  public static Explanation simplest(Explanation rule) {
    Optional<List<ItemSet>> listed =
        rule.otherCauses().isEmpty() ? Optional.empty() : smallestTuples(rule);
    if (listed.isEmpty()) {
      return rule;
    }
    Set<ItemSet> tuples = new LinkedHashSet<>(listed.get());
    List<List<ItemSet>> widest = widestCauses(tuples);
    List<List<ItemSet>> causes = new ArrayList<>();
    for (Set<ItemSet> left = new HashSet<>(tuples); !left.isEmpty(); ) {
      List<ItemSet> best =
          Collections.max(
              widest,
              Comparator.comparingLong(cause -> tuples(cause).filter(left::contains).count()));
      causes.add(best);
      tuples(best).forEach(left::remove);
    }
    List<List<ItemSet>> regrouped = withoutNeedlessMembers(causes);
    List<List<ItemSet>> trimmed = withoutNeedlessMembers(rule.causes());
    return Explanation.of(
        regrouped.size() <= trimmed.size() ? regrouped : trimmed, rule.inhibitors());
  }

  /**
   * The rule of these tuples, grouped into few causes; empty if there are none. A pair stays,
   * though one of its items works alone.
   */
  public static Optional<Explanation> ofTuples(List<ItemSet> tuples, ItemSet inhibitors) {
    List<List<ItemSet>> causes = new ArrayList<>();
    Map<Integer, List<ItemSet>> bySize =
        tuples.stream().collect(groupingBy(ItemSet::size, TreeMap::new, toList()));
    bySize.forEach(
        (size, alike) ->
            causes.addAll(
                size == 1
                    ? List.of(List.of(ItemSet.union(alike)))
                    : simplest(
                            Explanation.of(
                                Lists.transform(
                                    alike, tuple -> tuple.stream().mapToObj(ItemSet::of).toList()),
                                ItemSet.EMPTY))
                        .causes()));
    return causes.isEmpty() ? Optional.empty() : Optional.of(Explanation.of(causes, inhibitors));
  }

  /** Grows each tuple into causes that have only such tuples, beginning with each of its sets. */
  private static List<List<ItemSet>> widestCauses(Set<ItemSet> tuples) {
    // For a tuple without one of its items, all items that make it a tuple again.
    Map<ItemSet, ItemSet> completions = new HashMap<>();
    for (ItemSet tuple : tuples) {
      tuple.stream()
          .mapToObj(ItemSet::of)
          .forEach(item -> completions.merge(tuple.minus(item), item, ItemSet::or));
    }
    Function<List<ItemSet>, ItemSet> widestSet =
        partners ->
            tuples(partners)
                .map(rest -> completions.getOrDefault(rest, ItemSet.EMPTY))
                .reduce(ItemSet::and)
                .orElseThrow();
    Map<List<ItemSet>, ItemSet> known = new HashMap<>();
    Set<List<ItemSet>> widest = new LinkedHashSet<>();
    for (ItemSet tuple : tuples) {
      for (int first = 0; first < tuple.size(); first++) {
        List<ItemSet> cause = new ArrayList<>(tuple.stream().mapToObj(ItemSet::of).toList());
        for (int turn = 0; turn < cause.size(); turn++) {
          int set = (first + turn) % cause.size();
          cause.remove(set);
          cause.add(set, known.computeIfAbsent(List.copyOf(cause), widestSet));
        }
        widest.add(new Explanation(cause).sets());
      }
    }
    return List.copyOf(widest);
  }

  /** Drops each member all of whose tuples another cause makes positive, and then empty causes. */
  private static List<List<ItemSet>> withoutNeedlessMembers(List<List<ItemSet>> causes) {
    List<List<ItemSet>> kept = new ArrayList<>(causes);
    for (int index = kept.size() - 1; index >= 0; index--) {
      List<ItemSet> cause = new ArrayList<>(kept.remove(index));
      for (int set = 0; set < cause.size(); set++) {
        for (int item : cause.get(set).toArray()) {
          if (tuples(with(cause, set, item))
              .allMatch(
                  tuple ->
                      kept.stream().anyMatch(other -> other.stream().allMatch(tuple::meets)))) {
            cause.set(set, cause.get(set).minus(ItemSet.of(item)));
          }
        }
      }
      if (cause.stream().noneMatch(ItemSet::isEmpty)) {
        kept.add(index, cause);
      }
    }
    return kept;
  }

  /** The cause with one item in place of one of its sets. */
  private static List<ItemSet> with(List<ItemSet> cause, int set, int item) {
    List<ItemSet> changed = new ArrayList<>(cause);
    changed.set(set, ItemSet.of(item));
    return changed;
  }

  /**
   * The largest pools that a rule makes negative without an inhibitor: for each way to choose one
   * set from every cause, all items but those sets and the inhibitors. Empty if they are too many
   * to test.
   */
  public static Optional<List<ItemSet>> largestNegativePools(Explanation rule, int items) {
    List<ItemSet> choices = List.of(ItemSet.EMPTY);
    for (List<ItemSet> cause : rule.causes()) {
      List<ItemSet> longer =
          choices.stream().flatMap(chosen -> cause.stream().map(chosen::or)).distinct().toList();
      choices = minimal(longer);
      if (choices.size() > MOST_NEGATIVE_POOLS) {
        return Optional.empty();
      }
    }
    ItemSet harmless = ItemSet.all(items).minus(rule.inhibitors());
    return Optional.of(
        choices.stream().map(harmless::minus).filter(pool -> !pool.isEmpty()).toList());
  }
}
