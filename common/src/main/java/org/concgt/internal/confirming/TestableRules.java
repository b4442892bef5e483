package org.concgt.internal.confirming;

import static java.util.Comparator.comparingInt;

import com.google.common.collect.Lists;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.concgt.internal.design.RuleLogic;
import org.concgt.internal.design.WeightedLists;
import org.concgt.internal.limits.PoolConstraint;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Lead;

/** What is left to test of a rule, where items are withdrawn or must be kept apart. */
public final class TestableRules {
  /** Of a cause with more tuples, only so many are looked at. */
  private static final int MOST_TUPLES = 4096;

  private TestableRules() {}

  /**
   * The tuples of these sets that a pool may hold: any first, and then those that differ least from
   * it.
   */
  public static List<ItemSet> tuples(List<ItemSet> sets, PoolConstraint constraint) {
    List<ItemSet> available =
        Lists.transform(sets, set -> ItemSet.of(set.stream().filter(constraint::allows).toArray()));
    List<ItemSet> tuples =
        RuleLogic.tuples(available).filter(constraint::admits).limit(MOST_TUPLES).toList();
    return tuples.stream()
        .sorted(comparingInt(tuple -> tuple.minus(tuples.get(0)).size()))
        .toList();
  }

  /**
   * Those of the listed rules that give every pool that may be tested the same result as this one.
   */
  public static List<Findings.Weighted> alike(
      Explanation rule, List<Findings.Weighted> listed, PoolConstraint constraint) {
    Object testable = testablePart(rule, constraint);
    return listed.stream()
        .filter(other -> testablePart(other.explanation(), constraint).equals(testable))
        .toList();
  }

  /** The rules that findings weigh. Where there are draws, the explanations are only examples. */
  public static List<Findings.Weighted> weighed(Lead lead, List<Findings.Weighted> explanations) {
    return lead instanceof Lead.Sampled sampled ? sampled.draws() : explanations;
  }

  /** The list with each group of alike rules as one, under its likeliest. */
  public static List<Findings.Weighted> merged(
      List<Findings.Weighted> listed, PoolConstraint constraint) {
    Map<Object, Explanation> likeliest = new HashMap<>();
    return WeightedLists.merged(
        listed.stream()
            .map(
                each ->
                    new Findings.Weighted(
                        likeliest.computeIfAbsent(
                            testablePart(each.explanation(), constraint),
                            part -> each.explanation()),
                        each.probability())));
  }

  /**
   * The items that could be further members of a rule unnoticed, since they must be kept apart from
   * every choice of their partners.
   */
  public static ItemSet withoutPartners(Explanation rule, Items items) {
    PoolConstraint pairs = PoolConstraint.ofPairs(items);
    IntPredicate isBarred =
        item ->
            rule.causes().stream()
                .anyMatch(
                    cause ->
                        cause.stream()
                            .anyMatch(
                                set ->
                                    tuples(
                                            Lists.transform(
                                                cause,
                                                each -> each.equals(set) ? ItemSet.of(item) : each),
                                            pairs)
                                        .isEmpty()));
    return ItemSet.of(
        ItemSet.union(items.apart()).minus(rule.members()).minus(rule.inhibitors()).stream()
            .filter(isBarred)
            .toArray());
  }

  private static Object testablePart(Explanation rule, PoolConstraint constraint) {
    return RuleLogic.smallestTuples(rule)
        .<Object>map(
            all -> {
              List<ItemSet> tuples =
                  all.stream()
                      .filter(tuple -> constraint.admits(constraint.completed(tuple)))
                      .toList();
              return List.of(
                  tuples,
                  ItemSet.of(
                      rule.inhibitors().stream()
                          .filter(
                              item ->
                                  tuples.stream()
                                      .anyMatch(tuple -> constraint.mayJoin(item, tuple::contains)))
                          .toArray()));
            })
        .orElse(rule);
  }
}
