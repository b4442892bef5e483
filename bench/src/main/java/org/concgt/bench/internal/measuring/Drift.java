package org.concgt.bench.internal.measuring;

import static java.util.stream.Collectors.toCollection;

import com.google.common.math.PairedStatsAccumulator;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.concgt.encoder.internal.scheme.RoundBuilder;
import org.concgt.internal.limits.PoolConstraint;
import org.concgt.model.Contents;
import org.concgt.model.Experiment;
import org.concgt.model.ItemSet;
import org.concgt.model.Measurement;
import org.concgt.model.Pool;
import org.concgt.model.Rng;
import org.concgt.model.Role;
import org.concgt.model.Round;
import org.concgt.model.TestedRound;

/**
 * Keeps a machine that slows down or warms up from passing for an effect. A long round gets several
 * runs of one item, spread evenly among its other pools, which are shuffled. The trend of those
 * runs is taken out of all readings. What is left of the drift is noise.
 */
final class Drift {
  private static final int FEWEST_BASELINES = 4;
  private static final int POOLS_PER_BASELINE = 10;

  /** A shorter round is over before much drifts, and each round has a baseline of its own. */
  private static final int LONG_ROUND = 16;

  private Drift() {}

  /** A test runner would take no items for all, so the baseline runs have one. */
  static Round withBaselines(Round round, Experiment experiment) {
    RoundBuilder pools =
        new RoundBuilder(
            round.number(), experiment.seed(), PoolConstraint.of(experiment.problem()));
    round.pools().forEach(pool -> pools.add(pool.role(), pool.contents()));
    if (round.number() == 1 || pools.size() >= LONG_ROUND) {
      ItemSet one = ItemSet.of(pools.rng("drift").nextInt(experiment.items().count()));
      Collections.nCopies(Math.max(FEWEST_BASELINES, pools.size() / POOLS_PER_BASELINE), one)
          .forEach(pool -> pools.add(Role.BASELINE, pool));
    }
    return pools.toRound();
  }

  /** Has a round measured in its own order, and returns the readings without the trend. */
  static TestedRound measure(Round round, long seed, Function<Round, TestedRound> oracle) {
    List<Pool> order = order(round, seed);
    List<Measurement> read = oracle.apply(new Round(round.number(), order)).measurements();
    Contents repeated = round.pools().get(order.size() - 1).contents();
    double slope =
        trend(
            read.stream()
                .filter(
                    each ->
                        order.get(each.pool()).role() == Role.BASELINE
                            && order.get(each.pool()).contents().equals(repeated))
                .toList());
    return TestedRound.measured(
        round,
        read.stream()
            .map(
                each ->
                    Measurement.of(
                        round.pools().indexOf(order.get(each.pool())),
                        corrected(each.value(), slope * (each.pool() - (order.size() - 1) / 2.0))))
            .sorted(Comparator.comparingInt(Measurement::pool))
            .toList());
  }

  private static double corrected(double value, double drift) {
    return BigDecimal.valueOf(value)
        .subtract(BigDecimal.valueOf(drift).round(new MathContext(3)))
        .doubleValue();
  }

  private static List<Pool> order(Round round, long seed) {
    int[] shuffled = IntStream.range(0, round.pools().size()).toArray();
    new Rng(seed, "order", round.number()).shuffle(shuffled);
    List<Pool> order =
        IntStream.of(shuffled)
            .mapToObj(round.pools()::get)
            .filter(pool -> pool.role() != Role.BASELINE)
            .collect(toCollection(ArrayList::new));
    List<Pool> baselines =
        round.pools().stream().filter(pool -> pool.role() == Role.BASELINE).toList();
    for (int i = 0; i < baselines.size(); i++) {
      order.add(i * (shuffled.length - 1) / Math.max(1, baselines.size() - 1), baselines.get(i));
    }
    return order;
  }

  /**
   * The least slope that is left whichever run is set aside, so that one slow run makes no trend.
   */
  private static double trend(List<Measurement> baselines) {
    if (baselines.size() < FEWEST_BASELINES) {
      return 0;
    }
    DoubleSummaryStatistics slopes =
        baselines.stream()
            .mapToDouble(
                aside -> {
                  PairedStatsAccumulator fit = new PairedStatsAccumulator();
                  baselines.stream()
                      .filter(each -> each.pool() != aside.pool())
                      .forEach(each -> fit.add(each.pool(), each.value()));
                  return fit.leastSquaresFit().slope();
                })
            .summaryStatistics();
    return Math.max(0, slopes.getMin()) + Math.min(0, slopes.getMax());
  }
}
