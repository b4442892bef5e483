package org.concgt.bench.fitting;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.concgt.bench.Figures;
import org.concgt.encoder.Encoder;
import org.concgt.encoder.Forecast;
import org.concgt.model.Counting;
import org.concgt.model.Design;
import org.concgt.model.Problem;
import org.concgt.model.Tuning;

/** The numbers in the {@code sequential} design's forecast: its pools beyond the counting bound. */
final class SequentialFits {
  private SequentialFits() {}

  static List<Fit> all() {
    // They have no names, and are read off as what a further set or member adds to a forecast.
    // A further member also adds a tuple to be checked.
    Constant perSet =
        Constant.literal("SequentialScheme, pools for each set", excess("1,1") - excess("1"));
    Constant saved =
        Constant.literal(
            "SequentialScheme, pools saved by a further member", 1 - (excess("2") - excess("1")));
    Problem single = Cases.problem(1000, "1");
    Constant extraRounds =
        Constant.literal(
            "SequentialScheme, extra rounds",
            plan(single).forecast().meanRounds() - Counting.bound(single));
    List<Fit.Case> pools = new ArrayList<>();
    List<Fit.Case> rounds = new ArrayList<>();
    for (int items : new int[] {100, 1000, 10_000}) {
      for (String sizes : List.of("1", "4", "1,1", "2,2", "3,3", "1,5", "1,1,1", "2,2,2")) {
        Problem problem = Cases.problem(items, sizes);
        int[] truth = problem.sizes().maxima();
        int further = IntStream.of(truth).sum() - truth.length;
        Encoder encoder = plan(problem);
        Forecast forecast = encoder.forecast();
        Figures figures = Cases.evaluate(encoder, truth, 40);
        String name = Cases.name(problem);
        pools.add(
            new Fit.Case(
                name,
                figures.meanTests(),
                () ->
                    forecast.meanPools()
                        + perSet.change() * truth.length
                        - saved.change() * further));
        rounds.add(
            new Fit.Case(
                name, figures.meanRounds(), () -> forecast.meanRounds() + extraRounds.change()));
      }
    }
    return List.of(
        new Fit(List.of(perSet, saved), Fit.Scale.ABSOLUTE, pools),
        new Fit(List.of(extraRounds), Fit.Scale.ABSOLUTE, rounds));
  }

  private static double excess(String sizes) {
    Problem problem = Cases.problem(1000, sizes);
    return plan(problem).forecast().meanPools() - Counting.bound(problem);
  }

  private static Encoder plan(Problem problem) {
    return Cases.plan(problem.withRounds(Problem.ANY_ROUNDS), Design.SEQUENTIAL, Tuning.DEFAULT);
  }
}
