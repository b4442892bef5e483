package org.concgt.bench.fitting;

import com.google.common.cache.Cache;
import java.lang.reflect.Field;
import java.util.List;
import java.util.stream.Stream;
import org.concgt.bench.Figures;
import org.concgt.encoder.Encoder;
import org.concgt.encoder.internal.covering.Coverings;
import org.concgt.encoder.internal.matrix.OverlapReduction;
import org.concgt.model.Design;
import org.concgt.model.Problem;
import org.concgt.model.Round;
import org.concgt.model.Tuning;

/** The settings of the searches that improve round one, which were found by trying values. */
final class SettingScans {
  private static final Class<?> SEARCH = Private.type("encoder.internal.covering.CoveringSearch");
  private static final Constant UPHILL_CHANCE = Constant.field(SEARCH, "UPHILL_CHANCE");
  private static final Constant TABU_STEPS = Constant.field(SEARCH, "TABU_STEPS");
  private static final Constant START_TEMPERATURE =
      Constant.field(
          Private.type("encoder.internal.covering.InducedCovering"), "START_TEMPERATURE");
  private static final Constant STEEPNESS = Constant.field(OverlapReduction.class, "STEEPNESS");
  private static final Field RECENT_COVERINGS = Private.field(Coverings.class, "RECENT");

  /** Items, pool size and strength, which no geometry fits. */
  private static final int[][] SHAPES = {
    {40, 6, 2},
    {60, 8, 2},
    {96, 10, 2},
    {200, 16, 2},
    {30, 8, 3},
    {48, 12, 3},
    {96, 20, 3},
    {150, 40, 3}
  };

  private SettingScans() {}

  static List<Scan> all() {
    String pools = "pools of a covering, geometric mean of " + SHAPES.length;
    return List.of(
        new Scan(
            STEEPNESS,
            List.of(0.8, 1.2, 2.4, 3.4),
            "failures of one round, in percent",
            SettingScans::percentFailed),
        new Scan(
            START_TEMPERATURE, List.of(0.15, 0.3, 1.2, 2.4), pools, SettingScans::coveringPools),
        new Scan(UPHILL_CHANCE, List.of(0.2, 0.5, 0.95), pools, SettingScans::coveringPools),
        new Scan(TABU_STEPS, List.of(1.0, 2.0, 6.0), pools, SettingScans::coveringPools));
  }

  private static double coveringPools() {
    ((Cache<?, ?>) Private.read(RECENT_COVERINGS)).invalidateAll();
    return Math.exp(
        Stream.of(SHAPES)
            .map(shape -> Coverings.of(shape[0], shape[1], shape[2], Round.MAX_POOLS).orElseThrow())
            .mapToDouble(pools -> Math.log(pools.size()))
            .average()
            .orElseThrow());
  }

  /** With fewer pools than a plan would take, so that failures are common enough to count. */
  private static double percentFailed() {
    return (percentFailed(96, "1,1", 17)
            + percentFailed(96, "2,2", 36)
            + percentFailed(384, "2,2", 50))
        / 3;
  }

  private static double percentFailed(int items, String sizes, int pools) {
    Problem problem = Cases.problem(items, sizes).withRounds(1);
    Encoder encoder = Cases.plan(problem, Design.BALANCED, new Tuning(pools, false, 1));
    Figures figures = Cases.evaluate(encoder, problem.sizes().maxima(), 5000);
    return 100.0 * (figures.trials() - figures.correct()) / figures.trials();
  }
}
