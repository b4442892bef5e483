package org.concgt.bench.fitting;

import java.util.ArrayList;
import java.util.List;
import org.concgt.encoder.Encoder;
import org.concgt.encoder.internal.covering.Coverings;
import org.concgt.encoder.internal.prediction.AfterCovering;
import org.concgt.encoder.internal.prediction.ExtremeSizes;
import org.concgt.model.Noise;
import org.concgt.model.Problem;
import org.concgt.model.Round;

/** The constants of {@link AfterCovering}: the pools that follow a covering. */
final class CoveringFits {
  private static final int TRIALS = 20;
  private static final List<Constant> WITHOUT_NOISE =
      Constant.fields(
          AfterCovering.class, "POOLS_PER_BIT", "POOLS_PER_BIT_UNTOLD", "THREE_ROUND_SHARE");
  private static final List<Constant> WITH_NOISE =
      Constant.fields(
          AfterCovering.class,
          "NOISE_FACTOR",
          "POOLS_PER_FALSE_POSITIVE",
          "POOLS_PER_LONE_POSITIVE");

  private CoveringFits() {}

  static List<Fit> all() {
    List<Problem> exact = new ArrayList<>();
    for (String sizes : List.of("2", "4", "1,1", "1,2", "1,3", "2,2", "1-2,1-2")) {
      for (int[] bench : new int[][] {{60, 6}, {96, 10}, {96, 32}, {200, 50}, {384, 32}}) {
        Problem problem = Cases.capped(bench[0], sizes, bench[1]);
        exact.add(problem);
        exact.add(problem.withRounds(3));
      }
    }
    List<Problem> noisy = new ArrayList<>();
    for (Noise noise :
        List.of(new Noise(0, 0.05), new Noise(0.01, 0), new Noise(0.01, 0.01), Cases.NOISE)) {
      for (String sizes : List.of("1,1", "1,2")) {
        noisy.add(Cases.capped(40, sizes, 5).withNoise(noise));
        noisy.add(Cases.capped(96, sizes, 10).withNoise(noise));
        noisy.add(Cases.capped(200, sizes, 12).withNoise(noise));
      }
    }
    return List.of(fit(WITHOUT_NOISE, exact), fit(WITH_NOISE, noisy));
  }

  /** Over those of the problems whose plan starts with a covering. */
  private static Fit fit(List<Constant> constants, List<Problem> problems) {
    return new Fit(
        constants,
        Fit.Scale.RELATIVE,
        problems.stream()
            .map(problem -> Cases.balanced(problem))
            .filter(Cases::startsWithCovering)
            .map(CoveringFits::laterPools)
            .toList());
  }

  /** At the dearest extreme of the sizes, as the forecast is. */
  static Fit.Case laterPools(Encoder encoder) {
    Problem problem = encoder.experiment().problem();
    int once =
        Coverings.of(
                problem.items().count(),
                problem.limits().maxPoolSize(),
                problem.sizes().sets(),
                Round.MAX_POOLS)
            .orElseThrow()
            .size();
    return new Fit.Case(
        Cases.name(problem),
        ExtremeSizes.of(problem).stream()
            .mapToDouble(truth -> Cases.laterPools(encoder, truth, TRIALS))
            .max()
            .orElseThrow(),
        new AfterCovering(problem, once, encoder.forecast().pools() / once)::laterPools);
  }
}
