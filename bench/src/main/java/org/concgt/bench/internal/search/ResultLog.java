package org.concgt.bench.internal.search;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.concgt.model.Contents;
import org.concgt.model.ItemSet;
import org.concgt.model.Pool;
import org.concgt.model.Result;
import org.concgt.model.Role;
import org.concgt.model.Round;
import org.concgt.model.TestedRound;

/**
 * The rounds of a search, and all readings of each distinct pool, those of the first tests
 * included.
 */
final class ResultLog {
  private final List<TestedRound> rounds = new ArrayList<>();
  private final Map<Contents, Result> readings = new LinkedHashMap<>();
  private final Map<Contents, String> names = new HashMap<>();
  private final Multiset<Contents> attempts = HashMultiset.create();
  private final Multiset<Contents> repeats = HashMultiset.create();
  private final Multiset<Contents> negativeSinceLastPositive = HashMultiset.create();
  private final List<String> lost = new ArrayList<>();
  private int tests;
  private int lostInARow;

  void add(TestedRound round) {
    rounds.add(round);
    for (int i = 0; i < round.results().size(); i++) {
      Pool pool = round.round().pools().get(i);
      Result result = round.results().get(i);
      add(pool.name(), pool.contents(), result);
      repeats.add(pool.contents(), pool.role() == Role.RETEST ? 1 : 0);
      tests++;
      if (result.equals(Result.LOST)) {
        lost.add(pool.name());
      }
    }
  }

  /** Adds readings that belong to no round. */
  void add(String name, Contents contents, Result result) {
    readings.merge(contents, result, Result::plus);
    names.putIfAbsent(contents, name);
    attempts.add(contents);

    lostInARow = result.equals(Result.LOST) ? lostInARow + 1 : 0;
    if (result.positives() > 0) {
      negativeSinceLastPositive.clear();
    } else {
      negativeSinceLastPositive.add(contents, result.negatives());
    }
  }

  List<TestedRound> rounds() {
    return rounds;
  }

  List<Round> planned() {
    return rounds.stream().map(TestedRound::round).toList();
  }

  /** The pools of all rounds, repeats included. */
  int tests() {
    return tests;
  }

  List<String> lost() {
    return lost;
  }

  int lostInARow() {
    return lostInARow;
  }

  Map<Contents, Result> readings() {
    return readings;
  }

  Result readings(Contents pool) {
    return readings.getOrDefault(pool, Result.LOST);
  }

  /** The name under which a pool was tested first. */
  String name(Contents pool) {
    return Objects.requireNonNull(names.get(pool));
  }

  Optional<Contents> named(String name) {
    return rounds.stream()
        .flatMap(round -> round.round().pools().stream())
        .filter(pool -> pool.name().equals(name))
        .map(Pool::contents)
        .findFirst();
  }

  int attempts(Contents pool) {
    return attempts.count(pool);
  }

  /** How often a pool was tested and gave no result. */
  int losses(Contents pool) {
    Result result = readings(pool);
    return Math.max(0, attempts(pool) - result.positives() - result.negatives());
  }

  /** How often a pool was tested as a repeat. */
  int repeats(Contents pool) {
    return repeats.count(pool);
  }

  int repeats() {
    return repeats.size();
  }

  Multiset<Contents> negativeSinceLastPositive() {
    return negativeSinceLastPositive;
  }

  /** The first pool that read both positive and negative. */
  Optional<Contents> disputed() {
    return readings.entrySet().stream()
        .filter(each -> each.getValue().positives() > 0 && each.getValue().negatives() > 0)
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** The listed pools that mostly read positive, the smallest first. */
  List<ItemSet> positives() {
    return listed(Result::isPositive);
  }

  /** Likewise the negative ones. */
  List<ItemSet> negatives() {
    return listed(Result::isNegative);
  }

  private List<ItemSet> listed(Predicate<Result> wanted) {
    return readings.entrySet().stream()
        .filter(each -> each.getKey() instanceof ItemSet && wanted.test(each.getValue()))
        .map(each -> each.getKey().list())
        .sorted(Comparator.comparingInt(ItemSet::size))
        .toList();
  }

  /** Whether a negative pool holds a positive one. */
  boolean showsAMask() {
    List<ItemSet> negatives = negatives();
    return positives().stream().anyMatch(pool -> negatives.stream().anyMatch(pool::isIn));
  }

  /** The smallest pool that read positive and is believed to be, or no items. */
  ItemSet smallestPositive(Predicate<Contents> believed) {
    return readings.keySet().stream()
        .filter(
            pool ->
                pool.expectedSize() > 0 && readings(pool).positives() > 0 && believed.test(pool))
        .min(Comparator.comparingDouble(Contents::expectedSize))
        .map(Contents::list)
        .orElse(ItemSet.EMPTY);
  }

  /** The items of a pool without any one of which a negative pool holds the rest. */
  static ItemSet needed(ItemSet pool, List<ItemSet> negatives) {
    return pool.size() == 1
        ? pool
        : ItemSet.union(
            negatives.stream().map(pool::minus).filter(lacking -> lacking.size() == 1).toList());
  }
}
