package org.concgt.decoder.internal.engines.effects.chains;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.concgt.decoder.internal.assay.ReadingResponse;
import org.concgt.model.Rng;

/**
 * A small effect of its own for every item, from a normal distribution whose width is learnt.
 * Catalysts mostly have one.
 */
final class SmallEffects {
  /** The width begins at this share of the noise, and never falls below the second. */
  private static final double FIRST_WIDTH = 0.2;

  private static final double LEAST_WIDTH = 0.02;

  private final Wells wells;
  private final ReadingResponse response;
  private final double[] effects;
  private final double leastWidth;
  private double width;

  SmallEffects(Wells wells, ReadingResponse response) {
    this.wells = wells;
    this.response = response;
    effects = new double[wells.items()];
    width = FIRST_WIDTH * response.noise();
    leastWidth = LEAST_WIDTH * response.noise();
  }

  /** With fewer wells, they could not be told from noise. */
  static boolean canBeLearnt(Wells wells) {
    return wells.count() >= 2 * wells.items();
  }

  double of(int item) {
    return effects[item];
  }

  /** The log of what fitting them costs in belief, for comparing chains. */
  double logPenalty() {
    double noise = response.noise();
    return IntStream.range(0, effects.length)
        .mapToDouble(
            item ->
                logPrior(effects[item], width)
                    - StrictMath.log1p(wells.of(item).length * width * width / (noise * noise)) / 2)
        .sum();
  }

  void redraw(Mixture mixture, Rng rng) {
    for (int item = 0; item < effects.length; item++) {
      int[] own = wells.of(item);
      double step =
          2
              * rng.nextGaussian()
              / Math.sqrt(1 / (width * width) + own.length / (response.noise() * response.noise()));
      double before = mixture.logLikelihood(own) + logPrior(effects[item], width);
      move(item, step);
      if (rng.nextDouble()
          >= StrictMath.exp(mixture.logLikelihood(own) + logPrior(effects[item], width) - before)) {
        move(item, -step);
      }
    }
    // The width changes once with the effects, which lets it leave nearly none, and once without
    // them.
    double factor = StrictMath.exp(0.3 * rng.nextGaussian());
    if (width * factor >= leastWidth) {
      double before = mixture.logLikelihood();
      scale(factor);
      if (rng.nextDouble() >= StrictMath.exp(mixture.logLikelihood() - before)) {
        scale(1 / factor);
      }
    }
    double wider = width * StrictMath.exp(rng.nextGaussian() * 1.5 / Math.sqrt(effects.length));
    double gain =
        DoubleStream.of(effects)
                .map(effect -> logPrior(effect, wider) - logPrior(effect, width))
                .sum()
            - effects.length * StrictMath.log(wider / width);
    if (wider >= leastWidth && rng.nextDouble() < StrictMath.exp(gain)) {
      width = wider;
    }
  }

  private static double logPrior(double effect, double width) {
    return -effect * effect / (2 * width * width);
  }

  private void scale(double factor) {
    width *= factor;
    for (int item = 0; item < effects.length; item++) {
      move(item, (factor - 1) * effects[item]);
    }
  }

  private void move(int item, double change) {
    effects[item] += change;
    response.shift(wells.of(item), change);
  }
}
