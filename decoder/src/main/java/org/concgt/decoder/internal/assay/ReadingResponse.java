package org.concgt.decoder.internal.assay;

import com.google.common.collect.Multimaps;
import com.google.common.math.Quantiles;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.model.Measurement;
import org.concgt.model.Rng;

/**
 * Readings, with all that is not known of the assay learnt from them.
 *
 * <p>A well reads its plate's baseline, plus the signal of its effects, which may fade with the
 * size of the pool. The noise is Student's t, with a constant part and a part that grows with the
 * signal. A few wells are strays, and read anything, and a few lose their signal.
 */
public final class ReadingResponse implements WellResponse {
  private static final double STRAYS = 0.012;

  /**
   * The share of the wells with a signal that read at the baseline all the same, as after a missed
   * transfer.
   */
  private static final double DROPOUTS = 0.01;

  /**
   * Student's t with 7 degrees of freedom, whose density takes no root: its peak, and its standard
   * deviation.
   */
  private static final double DEGREES = 7;

  private static final double PEAK = 0.38499;
  private static final double DEVIATION = Math.sqrt(DEGREES / (DEGREES - 2));

  private static final double USUAL_RELATIVE_NOISE = 0.1;

  /** Plates differ by about this share of their baseline. */
  private static final double PLATE_SHIFT = 0.08;

  /** The signal falls as the pool's size to a power, which is 0 to 1 in so many steps. */
  private static final int FADING_STEPS = 20;

  private static final double CHANCE_OF_FADING = 0.12;

  private final WellReadings readings;
  private final int[] all;
  private final int[][] ofPlate;
  private final int[] blanks;
  private final double range;
  private final double leastNoise;
  private final double plateScale;

  /**
   * For each well, by how much one step of fading changes its signal against that of a usual pool.
   */
  private final double[] fadingStep;

  private final double usualSize;
  private final double[] fading;

  /** What the small effects of its items add to each well. */
  private final double[] shifts;

  private final double[] baselines;

  /** What each item adds to a cost, and the sizes of the pools with their mean on each plate. */
  private double perItem;

  private final int[] sizes;
  private final double[] meanSizes;

  private double blankShift;
  private double noise;
  private double relativeNoise = USUAL_RELATIVE_NOISE;
  private int fadingSteps;

  /** Whether what lowers the signal can only cancel it, and not take a well below its baseline. */
  private boolean floored = true;

  /**
   * A first guess, from which to learn.
   *
   * @param sizes the size of each well's pool
   * @param quiet which quantile of a plate's readings to take for its baseline
   */
  public ReadingResponse(WellReadings readings, int[] sizes, double quiet) {
    this.readings = readings;
    all = IntStream.range(0, readings.count()).toArray();
    ofPlate =
        Multimaps.index(Ints.asList(all), readings::plate).asMap().values().stream()
            .map(Ints::toArray)
            .toArray(int[][]::new);
    blanks = IntStream.of(all).filter(well -> readings.test(well) == Measurement.BLANK).toArray();
    range = readings.spread();
    leastNoise = readings.leastNoise();
    double[] first = sorted(ofPlate[0]);
    noise =
        Math.max(leastNoise, (quantile(first, quiet + 0.12) - quantile(first, quiet - 0.12)) * 1.2);
    // A later round may hold little but hits, and then only its lowest wells are quiet.
    baselines =
        Stream.of(ofPlate)
            .mapToDouble(
                wells ->
                    quantile(sorted(wells), wells.length < ofPlate[0].length / 2 ? 0.05 : quiet))
            .toArray();
    plateScale = Math.min(noise, range / 10) + PLATE_SHIFT * Math.abs(baselines[0]);
    usualSize =
        Math.max(
            1,
            Quantiles.median()
                .compute(IntStream.of(ofPlate[0]).map(well -> sizes[well]).toArray()));
    fadingStep = IntStream.of(sizes).mapToDouble(size -> fadingOf(Math.max(1, size), 1)).toArray();
    fading = new double[all.length];
    Arrays.fill(fading, 1);
    shifts = new double[all.length];
    this.sizes = sizes;
    meanSizes =
        Stream.of(ofPlate)
            .mapToDouble(wells -> IntStream.of(wells).map(well -> sizes[well]).average().orElse(0))
            .toArray();
  }

  private double[] sorted(int[] wells) {
    return IntStream.of(wells).mapToDouble(readings::value).sorted().toArray();
  }

  private static double quantile(double[] sorted, double share) {
    return sorted[Ints.constrainToRange((int) (share * sorted.length), 0, sorted.length - 1)];
  }

  /** Takes the baselines and the noise that another has learnt. */
  public void startFrom(ReadingResponse other) {
    System.arraycopy(other.baselines, 0, baselines, 0, baselines.length);
    blankShift = other.blankShift;
    perItem = other.perItem;
    noise = other.noise;
    floored = other.floored;
    fade(other.fadingSteps);
  }

  /** Takes the noise for this much larger, so that a search can leave its first guesses. */
  public void loosen(double factor) {
    noise *= factor;
    relativeNoise *= factor;
  }

  @Override
  public double likelihood(int well, double raised, double lowered) {
    return shared(otherwise(well, raised) + fit(well, raised, lowered), readings.replicates(well));
  }

  /** Most of the time goes here, so the plain case has a loop without branches. */
  @Override
  public void likelihoods(int well, double[] raised, int count, double lowered) {
    if (lowered > 0 || readings.isClipped(well)) {
      WellResponse.super.likelihoods(well, raised, count, lowered);
      return;
    }
    double otherwise = otherwise(well, 1);
    double excess = readings.value(well) - expected(well, 0, 0);
    double faded = fading[well];
    double constant = noise * noise;
    double growth = relativeNoise * relativeNoise;
    double peak = PEAK * range;
    for (int i = 0; i < count; i++) {
      double signal = faded * raised[i];
      double variance = constant + growth * signal * signal;
      double kernel = variance / (variance + (excess - signal) * (excess - signal) * (1 / DEGREES));
      kernel *= kernel;
      raised[i] = otherwise + kernel * kernel * peak / Math.sqrt(variance);
    }
    for (int i = 0; readings.replicates(well) > 1 && i < count; i++) {
      raised[i] = shared(raised[i], readings.replicates(well));
    }
  }

  private static double shared(double likelihood, int replicates) {
    if (replicates == 1) {
      return likelihood;
    }
    // Replicates share their pool's pipetting error, taken as a third of all. So two count as 1.5,
    // three as 1.9, and four as 2.
    double root = Math.sqrt(likelihood);
    double fourthRoot = Math.sqrt(root);
    return replicates == 2
        ? root * fourthRoot
        : replicates == 3 ? root * Math.sqrt(fourthRoot) : replicates < 7 ? root : fourthRoot;
  }

  private double otherwise(int well, double raised) {
    return STRAYS + (raised > 0 ? DROPOUTS * fit(well, 0, 0) : 0);
  }

  /** The density of the reading if it is no stray, where that of a stray is 1. */
  private double fit(int well, double raised, double lowered) {
    double growing = relativeNoise * fading[well] * raised;
    double precision = 1 / (noise * noise + growing * growing);
    double residual = readings.value(well) - expected(well, raised, lowered);
    boolean clipped = readings.isClipped(well);
    double kernel =
        clipped && residual < 0 ? 1 : 1 / (1 + residual * residual * precision / DEGREES);
    kernel *= kernel;
    return kernel * kernel * (clipped ? 1 : PEAK * range * Math.sqrt(precision));
  }

  public double expected(int well, double raised, double lowered) {
    double signal = floored && lowered > raised ? 0 : raised - lowered;
    return baseline(well) + shifts[well] + fading[well] * signal;
  }

  public double baseline(int well) {
    return baselines[readings.plate(well)]
        + perItem * (sizes[well] - meanSizes[readings.plate(well)])
        + (readings.test(well) == Measurement.BLANK ? blankShift : 0);
  }

  public double chanceOfAStray(int well, double raised, double lowered) {
    // Where all readings lie close together, strays are as likely as anything, and yet none is far
    // off.
    double growing = relativeNoise * fading[well] * raised;
    double residual = readings.value(well) - expected(well, raised, lowered);
    return residual * residual < 16 * (noise * noise + growing * growing)
        ? 0
        : otherwise(well, raised) / (otherwise(well, raised) + fit(well, raised, lowered));
  }

  public void shift(int[] wells, double change) {
    for (int well : wells) {
      shifts[well] += change;
    }
  }

  /** The standard deviation at the baseline. */
  public double noise() {
    return DEVIATION * noise;
  }

  public double relativeNoise() {
    return DEVIATION * relativeNoise;
  }

  public double fadingPower() {
    return (double) fadingSteps / FADING_STEPS;
  }

  /** How much stronger effects are in a pool of this size than in a usual one. */
  public double fadingOf(int size) {
    return fadingSteps == 0 ? 1 : fadingOf(size, fadingSteps);
  }

  private double fadingOf(int size, int steps) {
    return StrictMath.pow(usualSize / size, (double) steps / FADING_STEPS);
  }

  private void fade(int steps) {
    fadingSteps = steps;
    for (int well : all) {
      fading[well] = 1;
      for (int step = 0; step < steps; step++) {
        fading[well] *= fadingStep[well];
      }
    }
  }

  /** A Metropolis move for each unknown. */
  @Override
  public void learn(double[] raised, double[] lowered, Rng rng) {
    Moves moves = new Moves(raised, lowered, rng);
    for (int plate = 0; plate < baselines.length; plate++) {
      int moved = plate;
      double step = moves.step(ofPlate[plate]);
      moves.attempt(
          ofPlate[plate],
          baselines[plate],
          baselines[plate] + step,
          value -> baselines[moved] = value);
    }
    if (blanks.length > 0) {
      moves.attempt(
          blanks, blankShift, blankShift + moves.step(blanks), value -> blankShift = value);
    }
    double factor = StrictMath.exp(rng.nextGaussian() * 2.5 / Math.sqrt(all.length + 4));
    if (noise * factor >= leastNoise || factor > 1) {
      moves.attempt(all, noise, noise * factor, value -> noise = value);
    }
    moves.attempt(
        all,
        relativeNoise,
        relativeNoise * StrictMath.exp(0.35 * rng.nextGaussian()),
        value -> relativeNoise = value);
    int steps =
        rng.nextInt(2) == 0 ? rng.nextInt(FADING_STEPS + 1) : fadingSteps + 2 * rng.nextInt(2) - 1;
    if (readings.areCosts()) {
      moves.attempt(
          all, perItem, perItem + 2 * moves.step(all) / usualSize, value -> perItem = value);
    } else if (steps >= 0 && steps <= FADING_STEPS) {
      moves.attempt(all, fadingSteps, steps, value -> fade((int) value));
    }
    int[] undercut = IntStream.of(all).filter(well -> lowered[well] > raised[well]).toArray();
    moves.attempt(undercut, floored ? 1 : 0, rng.nextInt(2), value -> floored = value == 1);
  }

  /** The belief beforehand. That in the constant noise is flat in its logarithm. */
  private double logPrior() {
    double relative = StrictMath.log(relativeNoise / USUAL_RELATIVE_NOISE);
    double tails = heavyTail(blankShift) * heavyTail(perItem * usualSize);
    for (int plate = 0; plate < baselines.length; plate++) {
      double shift = baselines[plate] - baselines[0] - perItem * (meanSizes[plate] - meanSizes[0]);
      tails = Math.max(Double.MIN_NORMAL, tails * heavyTail(shift));
    }
    return StrictMath.log(
            tails * (fadingSteps == 0 ? 1 - CHANCE_OF_FADING : CHANCE_OF_FADING / FADING_STEPS))
        - relative * relative / 2;
  }

  private double heavyTail(double shift) {
    return 1 / (1 + shift * shift / (plateScale * plateScale));
  }

  private final class Moves {
    private final double[] raised;
    private final double[] lowered;
    private final Rng rng;

    Moves(double[] raised, double[] lowered, Rng rng) {
      this.raised = raised;
      this.lowered = lowered;
      this.rng = rng;
    }

    /** Now and then a long one, which can leave a wrong baseline. */
    double step(int[] wells) {
      return rng.nextGaussian() * noise * (rng.nextInt(8) == 0 ? 8 : 3 / Math.sqrt(wells.length));
    }

    void attempt(int[] wells, double present, double proposed, DoubleConsumer setting) {
      double before = score(wells);
      setting.accept(proposed);
      if (rng.nextDouble() >= StrictMath.exp(score(wells) - before)) {
        setting.accept(present);
      }
    }

    private double score(int[] wells) {
      return logPrior() + logLikelihood(wells, well -> raised[well], well -> lowered[well]);
    }
  }

  public boolean isOfCosts() {
    return readings.areCosts();
  }
}
