package org.concgt.cli.internal.web.view;

import java.util.DoubleSummaryStatistics;
import java.util.Map;
import org.concgt.internal.json.Json;
import org.concgt.internal.text.Prose;
import org.concgt.model.Counting;
import org.concgt.model.Problem;
import org.concgt.model.Round;
import org.concgt.model.Sizes;

/** What a plan takes at the bench, beside what testing every combination would. */
public final class Cost {
  private Cost() {}

  /** The wells and transfers of one round. */
  public static Map<String, Object> ofRound(Round round) {
    DoubleSummaryStatistics sizes =
        round.pools().stream()
            .mapToDouble(pool -> pool.contents().expectedSize())
            .summaryStatistics();
    return Json.object(
        "wells",
        round.pools().size(),
        "transfers",
        Prose.number(sizes.getSum()),
        "sizes",
        (Math.round(sizes.getMin()) == Math.round(sizes.getMax())
                ? ""
                : Prose.number(sizes.getMin()) + " to ")
            + Prose.count(sizes.getMax(), "item"));
  }

  /**
   * The cost of a whole plan.
   *
   * @param together how many items must meet in a well, unless the sizes say so
   * @param wells those of all rounds, and NaN like the rounds if they depend on what is found
   */
  public static Map<String, Object> ofPlan(
      Problem problem, int together, Round first, double wells, double rounds) {
    Sizes sizes = problem.sizes();
    int meeting =
        Math.min(
            problem.items().count(),
            sizes.hasKinds() ? sizes.kinds().size() : sizes.isKnown() ? sizes.sets() : together);
    double combinations =
        sizes.hasKinds()
            ? sizes.kinds().stream()
                .mapToDouble(kind -> problem.items().ofKind(kind).size())
                .reduce(1, (a, b) -> a * b)
            : Math.rint(Math.exp(Counting.logChoose(problem.items().count(), meeting)));
    Map<String, Object> cost = ofRound(first);
    cost.putAll(
        Json.object(
            "allWells",
            Double.isNaN(wells) ? null : Math.round(wells),
            "rounds",
            Double.isNaN(rounds) ? null : Math.round(rounds),
            "combinations",
            combinations,
            "combinationTransfers",
            Prose.number(combinations * meeting),
            "combination",
            combination(meeting)));
    return cost;
  }

  static String combination(int items) {
    return switch (items) {
      case 1 -> "item alone";
      case 2 -> "pair";
      case 3 -> "triple";
      default -> "combination of " + items;
    };
  }
}
