package org.concgt.bench.fitting;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.concgt.encoder.Encoder;
import org.concgt.encoder.internal.prediction.ConfirmationCost;
import org.concgt.model.Contents;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;
import org.concgt.model.Problem;

/** The constants of {@link ConfirmationCost}: what a matrix of small pools leaves to confirm. */
final class ConfirmationFits {
  private static final int TRIALS = 100;
  private static final Constant NOT_RULED_OUT =
      Constant.field(ConfirmationCost.class, "SHARE_NOT_RULED_OUT");
  private static final Constant NOT_CONTROLLED =
      Constant.field(ConfirmationCost.class, "SHARE_NOT_CONTROLLED");

  private ConfirmationFits() {}

  static List<Fit> all() {
    List<Encoder> plans = new ArrayList<>();
    for (String sizes : List.of("3", "5", "3,3", "4,4", "2,2,2")) {
      for (int[] bench : new int[][] {{96, 12}, {96, 24}, {200, 20}, {384, 48}}) {
        plans.add(Cases.balanced(Cases.capped(bench[0], sizes, bench[1])));
      }
    }
    plans.removeIf(Cases::startsWithCovering);
    return List.of(
        shareLeftOut(NOT_RULED_OUT, plans, ConfirmationFits::rulesOutOfFirstSet),
        shareLeftOut(NOT_CONTROLLED, plans, Explanation::isPositive));
  }

  private static boolean rulesOutOfFirstSet(Explanation truth, Contents pool) {
    return !truth.isPositive(pool)
        && truth.sets().stream().skip(1).allMatch(set -> set.meets(pool));
  }

  /** The share of the items that are in none of the pools of round one that count. */
  private static Fit shareLeftOut(
      Constant share, List<Encoder> plans, BiPredicate<Explanation, Contents> counts) {
    List<Fit.Case> cases = new ArrayList<>();
    for (Encoder encoder : plans) {
      Problem problem = encoder.experiment().problem();
      List<ItemSet> pools =
          encoder.first().pools().stream().map(pool -> pool.contents().list()).toList();
      double held =
          IntStream.range(0, TRIALS)
              .mapToObj(seed -> Cases.hidden(problem, seed))
              .mapToInt(
                  hidden ->
                      ItemSet.union(
                              pools.stream().filter(pool -> counts.test(hidden, pool)).toList())
                          .size())
              .average()
              .orElseThrow();
      cases.add(
          new Fit.Case(Cases.name(problem), 1 - held / problem.items().count(), share::value));
    }
    return new Fit(List.of(share), Fit.Scale.ABSOLUTE, cases);
  }
}
