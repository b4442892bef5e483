package org.concgt.decoder;

import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.model.Design;
import org.concgt.model.Experiment;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;
import org.concgt.model.Pool;
import org.concgt.model.Problem;
import org.concgt.model.Result;
import org.concgt.model.Role;
import org.concgt.model.Round;
import org.concgt.model.TestedRound;

/** Rules and pools on so few items that every one can be tried. */
public final class SmallRules {
  private SmallRules() {}

  public static ItemSet items(long bits) {
    return ItemSet.ofWords(new long[] {bits});
  }

  /** Every cause of at most so many sets. */
  public static List<List<ItemSet>> causes(int items, int mostSets) {
    Set<List<ItemSet>> causes = new LinkedHashSet<>();
    List<Integer> labels = IntStream.rangeClosed(0, mostSets).boxed().toList();
    for (List<Integer> labelOf : Lists.cartesianProduct(Collections.nCopies(items, labels))) {
      List<ItemSet> sets =
          IntStream.rangeClosed(1, mostSets)
              .mapToObj(label -> ItemSet.where(items, item -> labelOf.get(item) == label))
              .filter(set -> !set.isEmpty())
              .toList();
      if (!sets.isEmpty()) {
        causes.add(new Explanation(sets).sets());
      }
    }
    return List.copyOf(causes);
  }

  /** The result of every pool as one bit, by the pool's own bits. Up to six items. */
  public static long truthTable(Explanation rule, int items) {
    return LongStream.range(1, 1L << items)
        .filter(pool -> rule.isPositive(items(pool)))
        .map(pool -> 1L << pool)
        .sum();
  }

  /** Any pools, as the round after one whose only pool was lost. */
  public static Evidence evidence(Problem problem, List<ItemSet> pools, List<Result> results) {
    List<Pool> named =
        IntStream.range(0, pools.size())
            .mapToObj(i -> new Pool("P" + i, Role.SEARCH, pools.get(i)))
            .toList();
    return new Evidence(
        Experiment.of(problem, Design.IMPORTED, 1),
        List.of(
            new TestedRound(
                new Round(1, List.of(new Pool("lost", Role.SEARCH, ItemSet.of(0)))),
                List.of(Result.LOST)),
            new TestedRound(new Round(2, named), results)));
  }
}
