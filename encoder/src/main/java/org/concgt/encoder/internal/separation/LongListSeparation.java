package org.concgt.encoder.internal.separation;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingDouble;

import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.concgt.encoder.internal.scheme.RoundBuilder;
import org.concgt.internal.design.WeightedLists;
import org.concgt.model.Contents;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.Round;
import org.concgt.model.Sizes;
import org.concgt.model.Status;

/**
 * Tells apart more explanations than {@link SeparatingPools} can weigh at once. A sample chooses
 * the first pools. Those leave the other explanations in small groups with equal results, and the
 * heaviest groups choose the next ones.
 */
public final class LongListSeparation {
  private static final int MOST_AT_ONCE = 2000;
  private static final int MOST_PASSES = 8;

  /** Explanations that stand for the whole list, and are few enough to weigh at once. */
  public static List<Findings.Weighted> sample(List<Findings.Weighted> all) {
    return all.size() <= MOST_AT_ONCE
        ? all
        : WeightedLists.thinned(
            all.stream().mapToDouble(Findings.Weighted::probability).toArray(),
            i -> all.get(i).explanation(),
            MOST_AT_ONCE);
  }

  /**
   * Adds pools until, whatever the true sizes are, the chance of being left with a rival is about
   * the target.
   */
  public static void finish(
      List<Findings.Weighted> all, Sizes sizes, double target, RoundBuilder round) {
    List<List<Findings.Weighted>> groups = List.of(weighedForTheWorstSizes(all, sizes));
    for (int pass = 0, applied = 0; pass < MOST_PASSES; pass++) {
      List<Contents> pools = List.copyOf(round.contents());
      groups = split(groups, pools.subList(applied, pools.size()));
      applied = pools.size();
      double risk = groups.stream().mapToDouble(LongListSeparation::risk).sum();
      if (risk <= target) {
        return;
      }
      List<List<Findings.Weighted>> heaviest = heaviest(groups);
      double share = heaviest.stream().mapToDouble(LongListSeparation::risk).sum() / risk;
      SeparatingPools.add(
          WeightedLists.likeliestFirst(heaviest.stream().flatMap(List::stream)),
          0,
          share * target / 2,
          Round.MAX_POOLS,
          round);
    }
  }

  /**
   * The promise holds for each choice of sizes. Results that make some sizes unlikely may still be
   * common under those very sizes, by at most the number of choices, which were equally likely
   * beforehand.
   */
  private static List<Findings.Weighted> weighedForTheWorstSizes(
      List<Findings.Weighted> all, Sizes sizes) {
    double choices =
        sizes.ranges().stream()
            .mapToDouble(range -> range.max() - range.min() + 1)
            .reduce(1, (a, b) -> a * b);
    Map<List<Integer>, Double> shares =
        all.stream()
            .collect(
                groupingBy(
                    LongListSeparation::sizesOf, summingDouble(Findings.Weighted::probability)));
    List<Findings.Weighted> weighed = new ArrayList<>();
    for (Findings.Weighted each : all) {
      double factor = Math.min(choices, 1 / requireNonNull(shares.get(sizesOf(each))));
      weighed.add(new Findings.Weighted(each.explanation(), each.probability() * factor));
    }
    return weighed;
  }

  private static List<Integer> sizesOf(Findings.Weighted weighted) {
    return IntStream.of(weighted.explanation().sizes()).sorted().boxed().toList();
  }

  /** The parts of the groups that these pools do not tell apart. */
  private static List<List<Findings.Weighted>> split(
      List<List<Findings.Weighted>> groups, List<Contents> pools) {
    List<List<Findings.Weighted>> parts = new ArrayList<>();
    for (List<Findings.Weighted> group : groups) {
      parts.addAll(
          Multimaps.asMap(Multimaps.index(group, each -> results(each.explanation(), pools)))
              .values());
    }
    return parts.stream().filter(part -> part.size() > 1).toList();
  }

  private static BitSet results(Explanation explanation, List<Contents> pools) {
    BitSet results = new BitSet();
    for (int i = 0; i < pools.size(); i++) {
      results.set(i, explanation.isPositive(pools.get(i)));
    }
    return results;
  }

  /** The weight of those that would not be the answer. The list came with the likeliest first. */
  private static double risk(List<Findings.Weighted> group) {
    double weight = group.stream().mapToDouble(Findings.Weighted::probability).sum();
    double first = group.get(0).probability();
    return Status.isLikely(first / weight, group.get(1).probability() / weight)
        ? weight - first
        : weight;
  }

  private static List<List<Findings.Weighted>> heaviest(List<List<Findings.Weighted>> groups) {
    List<List<Findings.Weighted>> taken = new ArrayList<>();
    int count = 0;
    for (List<Findings.Weighted> group :
        groups.stream().sorted(Comparator.comparingDouble(each -> -risk(each))).toList()) {
      if (count < MOST_AT_ONCE) {
        taken.add(sample(group));
        count += group.size();
      }
    }
    return taken;
  }
}
