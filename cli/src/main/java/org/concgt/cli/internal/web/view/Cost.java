package org.concgt.cli.internal.web.view;

import com.google.common.primitives.Ints;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.concgt.encoder.Forecast;
import org.concgt.encoder.internal.plates.Layouts;
import org.concgt.internal.json.Json;
import org.concgt.internal.json.JsonObject;
import org.concgt.internal.text.Prose;
import org.concgt.model.Counting;
import org.concgt.model.Experiment;
import org.concgt.model.Plating;
import org.concgt.model.Problem;
import org.concgt.model.Round;
import org.concgt.model.Sizes;

/** What a plan takes at the bench, beside what testing every combination would. */
public final class Cost {
  /** The wells and transfers of one round. */
  public static Map<String, Object> ofRound(Round round, Plating plating) {
    int copies = plating.wellsPerPool();
    DoubleSummaryStatistics sizes =
        round.pools().stream()
            .mapToDouble(pool -> pool.contents().expectedSize())
            .summaryStatistics();
    return Json.object("wells", copies * round.pools().size())
        .with("transfers", Prose.number(copies * sizes.getSum()))
        .with(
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
   * @param pools those of all rounds, and NaN like the rounds if they depend on what is found
   */
  public static Map<String, Object> ofPlan(
      Experiment experiment, int together, Round first, double pools, double rounds) {
    Problem problem = experiment.problem();
    double wells = pools * experiment.plating().wellsPerPool();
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
    Map<String, Object> cost = ofRound(first, experiment.plating());
    cost.put("plates", Layouts.plates(experiment.plating(), first));
    cost.put("onPlates", Layouts.fits(experiment.plating(), first));
    cost.putAll(
        Json.object("allWells", Double.isNaN(wells) ? null : Math.round(wells))
            .with("rounds", Double.isNaN(rounds) ? null : Math.round(rounds))
            .with("goesOn", rounds > 1)
            .with("combinations", combinations * experiment.plating().wellsPerPool())
            .with(
                "combinationTransfers",
                Prose.number(combinations * meeting * experiment.plating().wellsPerPool()))
            .with("combination", combination(meeting)));
    return cost;
  }

  private static String combination(int items) {
    return switch (items) {
      case 1 -> "item alone";
      case 2 -> "pair";
      case 3 -> "triple";
      default -> "combination of " + items;
    };
  }

  /**
   * A row for each typical truth: what is {@code found}, and its {@code wells} and {@code rounds}.
   */
  public static List<JsonObject> ofTypical(Map<Sizes, Forecast> forecasts, Plating plating) {
    return forecasts.entrySet().stream()
        .map(
            typical ->
                Json.object("found", found(typical.getKey().maxima()))
                    .with(
                        "wells",
                        Math.round(typical.getValue().meanPools() * plating.wellsPerPool()))
                    .with("rounds", Math.round(typical.getValue().meanRounds())))
        .toList();
  }

  private static String found(int[] sizes) {
    if (sizes.length == 1) {
      return sizes[0] + " working alone";
    }
    return Ints.max(sizes) == 1
        ? "one " + combination(sizes.length)
        : sizes.length
            + " sets of "
            + (Ints.min(sizes) == Ints.max(sizes)
                ? String.valueOf(sizes[0])
                : Ints.join(" and ", sizes));
  }
}
