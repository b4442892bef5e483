package org.concgt.bench;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.concgt.bench.internal.search.Caution;
import org.concgt.bench.internal.search.Search;
import org.concgt.bench.internal.search.SearchState;
import org.concgt.internal.design.RuleLogic;
import org.concgt.internal.design.RuleUnderNeeds;
import org.concgt.message.Setting;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Needs;
import org.concgt.model.Problem;
import org.concgt.model.Result;
import org.concgt.model.Rng;
import org.concgt.model.RuleBounds;
import org.concgt.model.Sizes;
import org.concgt.model.Status;

/** The kinds of bug that `concgt run` is measured on. The culprits lie anywhere. */
enum RunCase {
  FLAKY_SINGLE("one culprit, fails 70% of the time", 200, "1"),
  FLAKY_PAIR("a pair, fails 70% of the time", 200, "1,1"),
  HALF_FLAKY("one culprit, fails 50% of the time", 200, "1"),
  FALSE_ALARMS("one culprit, and 5% of runs fail for no reason", 200, "1"),
  ONE_WRONG("1000 items, 3,3, one wrong result anywhere", 1000, "3,3"),
  STEADY("1000 items, 3,3, steady", 1000, "3,3"),
  THREE_CAUSES("--causes any: a, or b, or c with d", 200, "2+1,1"),
  TWO_PAIRS("--causes any: two separate pairs", 200, "1,1+1,1"),
  ANY_TWO_OF_FIVE("--causes any: any two of five", 200, "5"),
  UNSTATED_CAUSES("a, or b, or c with d, without --causes", 200, "2+1,1"),
  MASK("--inhibitors 1: a pair, and an item that masks it", 200, "1,1"),
  MASK_WITH_START("the same with --start", 200, "1,1"),
  PARTIAL_MASK("2,1, and an item that masks one member", 200, "2,1"),
  COUNT("any 20 to 180 items", 200, "1"),
  WEIGHT("items that weigh 1 to 3 exceed a limit", 200, "1"),
  FIVE_OF_EIGHT("any 5 of 8 among 80", 80, "8"),
  FIVE_OF_EIGHT_AS_CAUSES("the same with --causes any", 80, "8"),
  BUMPS("five culprits among 60: a, b, c, or d with e", 60, "3+1,1"),
  NEEDS("--needs: a pair, and 60 mods need a library", 200, "1,1"),
  UNSTATED_NEEDS("the same without --needs", 200, "1,1"),
  UNSTATED_LIBRARIES("the same with six libraries", 200, "1,1"),
  APART("--apart: a pair among 60, with five conflicting pairs", 60, "1,1"),

  PERSON("--ask: a pair among 40", 40, "1,1");

  private static final int DEPENDENTS = 60;

  /**
   * How a search ended. It is wrong if it confirms another rule, and right if it names the true one
   * or the true trouble.
   */
  record Trial(SearchState outcome, boolean right, boolean wrong, int runs) {}

  final String title;
  private final int items;
  private final String shape;

  RunCase(String title, int items, String shape) {
    this.title = title;
    this.items = items;
    this.shape = shape;
  }

  /** One bug of this kind, and the test that shows it. */
  private record Bug(
      Explanation truth,
      Map<Integer, ItemSet> needs,
      List<ItemSet> apart,
      ItemSet start,
      ScriptedTest test) {
    /** The culprits and what they need, where each set has one member. */
    ItemSet smallestPositive() {
      return withNeeds(truth.members(), needs);
    }
  }

  private Bug bug(long seed) {
    Rng rng = new Rng(seed, "case", 0);
    int[] order = IntStream.range(0, items).toArray();
    rng.shuffle(order);
    Explanation truth = truth(order);
    Map<Integer, ItemSet> needs = needs(rng);
    // Up to the wrong result, the search is the steady one.
    int wrongRun =
        rng.nextInt(this == ONE_WRONG ? STEADY.run(seed, Search.Watcher.NONE).runs() : 1);
    // Each culprit is in one of the conflicts.
    List<ItemSet> apart =
        IntStream.range(0, this == APART ? 5 : 0)
            .mapToObj(pair -> ItemSet.of(order[pair], order[pair + 5]))
            .toList();
    ScriptedTest.Behaviour behaviour = behaviour(truth, order[items - 1], wrongRun, needs, rng);
    return new Bug(
        truth,
        needs,
        apart,
        this == MASK_WITH_START
            ? truth.members().or(ItemSet.of(Arrays.copyOfRange(order, 10, items / 2)))
            : ItemSet.EMPTY,
        new ScriptedTest(
            (pool, run) -> {
              checkState(
                  apart.stream().noneMatch(pair -> pair.isIn(pool)), "a conflict was tested");
              return behaviour.of(pool, run);
            }));
  }

  /** The runs that delta debugging takes for the same bug, if it ends with just the culprits. */
  OptionalInt runsOfDeltaDebugging(long seed) {
    Bug bug = bug(seed);
    ItemSet found = DeltaDebugging.minimize(ItemSet.all(items), bug.test()::run);
    return found.equals(bug.smallestPositive())
        ? OptionalInt.of(bug.test().runs())
        : OptionalInt.empty();
  }

  Trial run(long seed, Search.Watcher watcher) {
    Bug bug = bug(seed);
    Explanation truth = bug.truth();
    Map<Integer, ItemSet> needs = bug.needs();
    ScriptedTest test = bug.test();
    SearchState outcome =
        test.search(
            problem(needs, bug.apart()),
            this == PERSON ? Caution.PERSON : Caution.COMMAND,
            bug.start(),
            seed,
            watcher);
    Findings findings = outcome.findings();
    Explanation expected = this == NEEDS ? RuleUnderNeeds.reduced(truth, new Needs(needs)) : truth;
    boolean found =
        findings.leading().filter(rule -> RuleLogic.areEquivalent(rule, expected)).isPresent();
    boolean right =
        switch (this) {
          case COUNT, WEIGHT -> outcome.ending() == SearchState.Ending.COUNT;
          case FIVE_OF_EIGHT, FIVE_OF_EIGHT_AS_CAUSES ->
              findings
                  .reason()
                  .contains(
                      "any 5 of these 8 items: "
                          + String.join(", ", Items.numbered(items).names(truth.members())));
          case BUMPS ->
              findings.reason().contains("several causes")
                  && findings.suspectPools().isEmpty()
                  && outcome.largestNegative().size() == items - 4
                  && !truth.isPositive(outcome.largestNegative());
          case PARTIAL_MASK -> found || outcome.ending() == SearchState.Ending.PARTIAL_MASK;
          case UNSTATED_CAUSES ->
              findings.reason().contains(Setting.CAUSES.toString())
                  && truth.members().stream()
                      .allMatch(
                          item -> findings.reason().matches("(?s).*\\b" + (item + 1) + "\\b.*"));
          // Delta debugging ends with the culprits and what they need.
          case UNSTATED_NEEDS, UNSTATED_LIBRARIES ->
              outcome.smallestPositive().equals(bug.smallestPositive());
          default -> found && findings.status() == Status.CONFIRMED;
        };
    return new Trial(outcome, right, findings.status() == Status.CONFIRMED && !found, test.runs());
  }

  private Explanation truth(int[] order) {
    List<List<ItemSet>> causes = new ArrayList<>();
    if (this == ANY_TWO_OF_FIVE) {
      for (int first = 0; first < 4; first++) {
        causes.add(
            List.of(ItemSet.of(order[first]), ItemSet.of(Arrays.copyOfRange(order, first + 1, 5))));
      }
      return Explanation.of(causes, ItemSet.EMPTY);
    }
    int used = 0;
    for (String cause : Splitter.on('+').split(shape)) {
      List<ItemSet> sets = new ArrayList<>();
      for (int size : Sizes.parse(cause, true).maxima()) {
        sets.add(ItemSet.of(Arrays.copyOfRange(order, used, used + size)));
        used += size;
      }
      causes.add(sets);
    }
    return Explanation.of(
        causes, this == MASK || this == MASK_WITH_START ? ItemSet.of(order[used]) : ItemSet.EMPTY);
  }

  private Map<Integer, ItemSet> needs(Rng rng) {
    int libraries =
        this == UNSTATED_LIBRARIES ? 6 : this == NEEDS || this == UNSTATED_NEEDS ? 1 : 0;
    int[] order = IntStream.range(0, items).toArray();
    rng.shuffle(order);
    // Given --needs, the command line numbers an item after those that it needs.
    if (this == NEEDS) {
      Arrays.sort(order, 0, 1 + DEPENDENTS);
    }
    Map<Integer, ItemSet> needs = new HashMap<>();
    for (int mod = 0; mod < DEPENDENTS && libraries > 0; mod++) {
      needs.put(order[libraries + mod], ItemSet.of(order[mod % libraries]));
    }
    return needs;
  }

  private static ItemSet withNeeds(ItemSet pool, Map<Integer, ItemSet> needs) {
    return pool.or(
        ItemSet.union(
            pool.stream().mapToObj(item -> needs.getOrDefault(item, ItemSet.EMPTY)).toList()));
  }

  private Problem problem(Map<Integer, ItemSet> needs, List<ItemSet> apart) {
    RuleBounds bounds =
        switch (this) {
          case THREE_CAUSES, TWO_PAIRS, ANY_TWO_OF_FIVE, FIVE_OF_EIGHT_AS_CAUSES ->
              new RuleBounds(RuleBounds.ANY_CAUSES, 0);
          case MASK, MASK_WITH_START -> new RuleBounds(1, 1);
          default -> RuleBounds.ONE_CAUSE;
        };
    return Problem.of(
            Items.numbered(items)
                .withApart(apart)
                .withNeeds(this == NEEDS ? new Needs(needs) : Needs.NONE),
            Sizes.UNKNOWN)
        .withRounds(Problem.ANY_ROUNDS)
        .withBounds(bounds);
  }

  private ScriptedTest.Behaviour behaviour(
      Explanation truth, int mask, int wrongRun, Map<Integer, ItemSet> needs, Rng rng) {
    int limit = 20 + rng.nextInt(161);
    int[] weights = IntStream.generate(() -> 1 + rng.nextInt(3)).limit(items).toArray();
    ItemSet masked =
        Collections.max(truth.sets(), Comparator.comparingInt(ItemSet::size)).slice(0, 1);
    return (pool, run) -> {
      boolean positive = truth.isPositive(pool);
      return !withNeeds(pool, needs).equals(pool)
          ? Result.LOST
          : Result.of(
              switch (this) {
                case FLAKY_SINGLE, FLAKY_PAIR -> positive && rng.nextDouble() < 0.7;
                case HALF_FLAKY -> positive && rng.nextDouble() < 0.5;
                case FALSE_ALARMS -> positive || rng.nextDouble() < 0.05;
                case ONE_WRONG -> positive != (run == wrongRun);
                case PARTIAL_MASK ->
                    truth.isPositive(pool.contains(mask) ? pool.minus(masked) : pool);
                case COUNT -> pool.size() >= limit;
                case FIVE_OF_EIGHT, FIVE_OF_EIGHT_AS_CAUSES ->
                    pool.and(truth.members()).size() >= 5;
                case WEIGHT -> pool.stream().map(item -> weights[item]).sum() >= limit;
                default -> positive;
              });
    };
  }
}
