package org.concgt.bench.fitting;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.concgt.bench.Figures;
import org.concgt.encoder.Encoder;
import org.concgt.encoder.Forecast;
import org.concgt.encoder.internal.prediction.ConfirmationCost;
import org.concgt.model.Design;
import org.concgt.model.Experiment;
import org.concgt.model.Items;
import org.concgt.model.Noise;
import org.concgt.model.Problem;
import org.concgt.model.Sizes;
import org.concgt.model.Tuning;

/** The constants of {@code GuidedCost}: the pools and rounds of a search of unknown sizes. */
final class GuidedFits {
  private static final int TRIALS = 12;
  private static final List<Constant> POOLS =
      Constant.fields(
          Private.type("encoder.internal.guided.GuidedCost"),
          "POOLS_PER_BIT",
          "LOST_SHARE_OF_A_ROUND",
          "LEAST_LATER_POOLS",
          "NOISE_FACTOR");

  private GuidedFits() {}

  static List<Fit> all() {
    List<Fit.Case> pools = new ArrayList<>();
    List<Fit.Case> rounds = new ArrayList<>();
    Constant extraRounds = extraRounds();
    for (Encoder encoder :
        List.of(
            plan(96, 12, Noise.NONE),
            plan(96, 24, Noise.NONE),
            plan(96, 48, Noise.NONE),
            plan(384, 24, Noise.NONE),
            plan(384, 94, Noise.NONE),
            plan(96, 24, Cases.NOISE))) {
      Experiment experiment = encoder.experiment();
      for (Sizes sizes : encoder.typicalForecasts().keySet()) {
        Figures figures = Cases.evaluate(encoder, sizes.maxima(), TRIALS);
        String name =
            Cases.name(experiment.problem(), sizes.maxima())
                + ", "
                + experiment.poolsPerRound()
                + " a round";
        Supplier<Forecast> forecast = () -> encoder.typicalForecasts().get(sizes);
        pools.add(new Fit.Case(name, figures.meanTests(), () -> forecast.get().meanPools()));
        rounds.add(
            new Fit.Case(
                name,
                figures.meanRounds(),
                () -> forecast.get().meanRounds() + extraRounds.change()));
      }
    }
    return List.of(
        new Fit(POOLS, Fit.Scale.RELATIVE, pools),
        new Fit(List.of(extraRounds), Fit.Scale.ABSOLUTE, rounds));
  }

  private static Encoder plan(int items, int poolsPerRound, Noise noise) {
    Problem problem = Problem.of(Items.numbered(items), Sizes.UNKNOWN).withNoise(noise);
    return Cases.plan(problem, Design.GUIDED, new Tuning(0, false, 1, poolsPerRound));
  }

  /** The rounds that a forecast has beyond those that its later searching pools fill. */
  private static Constant extraRounds() {
    Problem problem = Cases.problem(1000, "3,3");
    Encoder encoder = Cases.plan(problem, Design.GUIDED, Tuning.DEFAULT);
    Forecast forecast = encoder.forecast();
    double later =
        forecast.meanPools()
            - forecast.pools()
            - ConfirmationCost.of(problem, problem.sizes().maxima());
    return Constant.literal(
        "GuidedCost, extra rounds",
        forecast.meanRounds() - later / encoder.experiment().poolsPerRound());
  }
}
