package org.concgt.decoder.internal.judge;

import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.internal.design.RuleLogic;
import org.concgt.model.Contents;
import org.concgt.model.Counting;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;
import org.concgt.model.TestMatrix;
import org.jspecify.annotations.Nullable;

/** Goes through the rules that have one member, cause or inhibitor more than a given one. */
final class FurtherRuleSearch {
  /** The belief beforehand in a further part of each sort, which all choices of its items share. */
  private static final double FURTHER_PART = 0.1;

  /** A choice that cannot reach these odds is not followed up. */
  private static final double LEAST_LOG_ODDS = StrictMath.log(1e-4);

  /** A further cause may take this many items, or as many as the stated sets. */
  private static final int LONGEST_CAUSE = 3;

  private static final long MOST_STEPS = 50_000_000;

  private final Evidence evidence;
  private final double[] logOdds;
  private long steps;
  private double oddsOfAny;
  private @Nullable FurtherRule best;

  /**
   * One sort of further part.
   *
   * @param pools those whose results it changes, if they hold its items
   * @param sign 1 if it makes them positive, and -1 if negative
   * @param partners what its items need beside them to show it
   */
  private record Part(
      BitSet pools,
      int sign,
      int items,
      double belief,
      ItemSet partners,
      Function<ItemSet, Explanation> rule) {}

  FurtherRuleSearch(Evidence evidence, ToDoubleFunction<Evidence.Test> logOdds) {
    this.evidence = evidence;
    this.logOdds = evidence.tests().stream().mapToDouble(logOdds).toArray();
  }

  Optional<FurtherRule> beyond(Optional<Explanation> leader) {
    List<List<ItemSet>> causes = leader.map(Explanation::causes).orElse(List.of());
    ItemSet inhibitors = leader.map(Explanation::inhibitors).orElse(ItemSet.EMPTY);
    Predicate<Contents> caused = pool -> leader.isPresent() && leader.get().isPositive(pool);
    Predicate<Contents> open = pool -> !caused.test(pool) && !inhibitors.meets(pool);
    ItemSet members = leader.map(Explanation::members).orElse(ItemSet.EMPTY);
    for (List<ItemSet> cause : causes) {
      for (ItemSet set : cause) {
        List<ItemSet> partners = without(cause, set);
        search(
            new Part(
                pools(open.and(pool -> partners.stream().allMatch(other -> other.meets(pool)))),
                1,
                1,
                FURTHER_PART / cause.size(),
                tuple(partners),
                item ->
                    Explanation.of(
                        with(without(causes, cause), with(partners, set.or(item))), inhibitors)),
            ItemSet.union(cause));
      }
    }
    if (!causes.isEmpty()) {
      search(
          new Part(
              pools(caused),
              -1,
              1,
              FURTHER_PART,
              tuple(causes.get(0)),
              item -> Explanation.of(causes, inhibitors.or(item))),
          members);
    }
    int usual = Math.max(2, evidence.problem().sizes().sets());
    for (int items = 1;
        items <= Math.min(evidence.items(), Math.max(LONGEST_CAUSE, usual));
        items++) {
      search(
          new Part(
              pools(open),
              1,
              items,
              items <= usual ? FURTHER_PART : FURTHER_PART * FURTHER_PART,
              ItemSet.EMPTY,
              tuple ->
                  RuleLogic.simplest(
                      Explanation.of(
                          with(causes, tuple.stream().mapToObj(ItemSet::of).toList()),
                          inhibitors))),
          ItemSet.EMPTY);
    }
    return Optional.ofNullable(best)
        .map(it -> new FurtherRule(it.rule(), it.telling(), it.explained(), it.odds(), oddsOfAny));
  }

  private void search(Part part, ItemSet barred) {
    List<ItemSet> unexplained =
        part.pools().stream()
            .filter(test -> part.sign() * logOdds[test] > 0)
            .mapToObj(test -> evidence.tests().get(test).contents().list())
            .toList();
    extend(part, ItemSet.EMPTY, part.pools(), ItemSet.union(unexplained).minus(barred).toArray());
  }

  private void extend(Part part, ItemSet chosen, BitSet pools, int[] candidates) {
    double logPrior =
        StrictMath.log(part.belief()) - Counting.logChoose(evidence.items(), part.items());
    if (chosen.size() == part.items()) {
      note(
          part,
          chosen,
          pools,
          logPrior + pools.stream().mapToDouble(test -> part.sign() * logOdds[test]).sum());
      return;
    }
    int[] promising =
        IntStream.of(candidates)
            .filter(item -> logPrior + mostGain(part, holding(item, pools)) > LEAST_LOG_ODDS)
            .toArray();
    for (int i = 0; i < promising.length && steps < MOST_STEPS; i++) {
      extend(
          part,
          chosen.or(ItemSet.of(promising[i])),
          holding(promising[i], pools),
          Arrays.copyOfRange(promising, i + 1, promising.length));
    }
  }

  private void note(Part part, ItemSet items, BitSet pools, double log) {
    double odds = StrictMath.exp(Math.min(log, 100));
    oddsOfAny += odds;
    if (log > LEAST_LOG_ODDS && (best == null || odds > best.odds())) {
      best =
          new FurtherRule(
              part.rule().apply(items),
              items.or(part.partners()),
              pools.stream()
                  .filter(test -> part.sign() * logOdds[test] > 0)
                  .mapToObj(evidence.tests()::get)
                  .toList(),
              odds,
              odds);
    }
  }

  private double mostGain(Part part, BitSet pools) {
    return pools.stream().mapToDouble(test -> Math.max(0, part.sign() * logOdds[test])).sum();
  }

  private BitSet holding(int item, BitSet pools) {
    int words = TestMatrix.words(logOdds.length);
    steps += 50 + words;
    BitSet column =
        BitSet.valueOf(LongBuffer.wrap(evidence.matrix().columns(), item * words, words));
    column.and(pools);
    return column;
  }

  private BitSet pools(Predicate<Contents> wanted) {
    BitSet pools = new BitSet();
    IntStream.range(0, logOdds.length)
        .filter(test -> wanted.test(evidence.tests().get(test).contents()))
        .forEach(pools::set);
    return pools;
  }

  private static ItemSet tuple(List<ItemSet> sets) {
    return ItemSet.of(sets.stream().mapToInt(set -> set.get(0)).toArray());
  }

  private static <T> List<T> with(List<T> list, T added) {
    return Stream.concat(list.stream(), Stream.of(added)).toList();
  }

  private static <T> List<T> without(List<T> list, T removed) {
    return list.stream().filter(each -> !each.equals(removed)).toList();
  }
}
