package org.concgt.decoder.internal.engines.effects.chains;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.primitives.Ints;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.concgt.decoder.internal.assay.ReadingResponse;
import org.concgt.decoder.internal.assay.WellReadings;
import org.concgt.model.Rng;

/**
 * How likely each pool is to be positive, if most positive pools read about alike. It samples their
 * common strength, the assay and the pools' classes in turn.
 */
public final class PositiveOdds {
  private static final int CHAINS = 4;
  private static final int SWEEPS = 600;

  /**
   * The strength is looked for down to this share of the readings' spread, which no effect is told
   * from noise at.
   */
  private static final double WEAKEST = 0.02;

  /**
   * The share of the positive pools that have another strength, and may read anything that stands
   * out.
   */
  private static final double OF_ANOTHER_STRENGTH = 0.2;

  /** In standard deviations of the noise. */
  private static final double STANDING_OUT = 3;

  private final WellReadings readings;
  private final int[][] wellsOfPool;
  private final double[] priorOdds;
  private final double[] positive;
  private final double[] negative;
  private int samples;
  private int samplesWithAnEffect;

  /**
   * @param priorOdds for each pool, the odds that it is positive before it is read
   */
  public PositiveOdds(
      WellReadings readings, int[] sizes, double[] priorOdds, LeastEffect least, long seed) {
    this.readings = readings;
    this.priorOdds = priorOdds;
    ListMultimap<Integer, Integer> byPool =
        Multimaps.index(IntStream.range(0, readings.count()).boxed().toList(), readings::test);
    wellsOfPool =
        IntStream.range(0, priorOdds.length)
            .mapToObj(pool -> Ints.toArray(byPool.get(pool)))
            .toArray(int[][]::new);
    positive = new double[priorOdds.length];
    negative = new double[priorOdds.length];
    for (int chain = 0; chain < CHAINS; chain++) {
      run(new ReadingResponse(readings, sizes, 0.2), least, new Rng(seed, "classes", chain));
    }
  }

  /** What the pool's own readings lend to its being positive. */
  public double logOdds(int pool) {
    return wellsOfPool[pool].length == 0
        ? 0
        : StrictMath.log(positive[pool] / negative[pool] / priorOdds[pool]);
  }

  /** That positive pools read at least the least effect above the others. */
  public double chanceOfAnEffect() {
    return (double) samplesWithAnEffect / samples;
  }

  private void run(ReadingResponse response, LeastEffect least, Rng rng) {
    double[] raised = new double[readings.count()];
    double[] none = new double[raised.length];
    double strength = readings.spread() * (0.3 + 0.5 * rng.nextDouble());
    double[] ratios = ratios(response, strength);
    for (int sweep = -SWEEPS / 3; sweep < SWEEPS; sweep++) {
      for (int pool = 0; pool < ratios.length; pool++) {
        double chance = ratios[pool] / (1 + ratios[pool]);
        boolean isPositive = rng.nextDouble() < chance;
        for (int well : wellsOfPool[pool]) {
          raised[well] = isPositive ? strength : 0;
        }
        positive[pool] += sweep < 0 ? 0 : chance;
        negative[pool] += sweep < 0 ? 0 : 1 / (1 + ratios[pool]);
      }
      response.learn(raised, none, rng);
      ratios = ratios(response, strength);
      // With the classes summed out, the strength need not wait for them to follow.
      double proposed =
          strength * StrictMath.exp(rng.nextGaussian() * (sweep % 2 == 0 ? 0.1 : 0.7));
      double[] others = ratios(response, proposed);
      if (proposed > WEAKEST * readings.spread()
          && proposed < 4 * readings.spread()
          && rng.nextDouble() < StrictMath.exp(logEvidence(others) - logEvidence(ratios))) {
        strength = proposed;
        ratios = others;
      }
      if (sweep >= 0) {
        samples++;
        samplesWithAnEffect += strength * response.fadingOf(2) >= least.of(2, response) ? 1 : 0;
      }
    }
  }

  /** Each pool's odds of being positive at this strength. */
  private double[] ratios(ReadingResponse response, double strength) {
    double[] ratios = priorOdds.clone();
    for (int pool = 0; pool < ratios.length; pool++) {
      for (int well : wellsOfPool[pool]) {
        boolean standsOut =
            readings.value(well) - response.baseline(well) > STANDING_OUT * response.noise();
        ratios[pool] *=
            ((1 - OF_ANOTHER_STRENGTH) * response.likelihood(well, strength, 0)
                    + (standsOut ? OF_ANOTHER_STRENGTH : 0))
                / response.likelihood(well, 0, 0);
      }
    }
    return ratios;
  }

  private static double logEvidence(double[] ratios) {
    return DoubleStream.of(ratios).map(StrictMath::log1p).sum();
  }
}
