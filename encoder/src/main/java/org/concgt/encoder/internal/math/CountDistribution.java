package org.concgt.encoder.internal.math;

import com.google.common.primitives.Doubles;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/** The distribution of a count, without its negligible tails. */
public final class CountDistribution {
  private static final double NEGLIGIBLE = 1e-13;

  private final int first;
  private final int step;
  private final double[] chances;

  private CountDistribution(int first, int step, double[] chances) {
    this.first = first;
    this.step = step;
    this.chances = chances;
  }

  public static CountDistribution point(int value) {
    return new CountDistribution(value, 1, new double[] {1});
  }

  /** The distribution with these weights for {@code first}, {@code first + 1} and so on. */
  public static CountDistribution of(int first, double[] weights) {
    WorkLimit.spend(40 + 16L * weights.length);
    double total = 0;
    for (double weight : weights) {
      total += weight;
    }
    int from = 0;
    int to = weights.length;
    while (weights[from] < total * NEGLIGIBLE) {
      from++;
    }
    while (weights[to - 1] < total * NEGLIGIBLE) {
      to--;
    }
    double[] chances = new double[to - from];
    for (int i = 0; i < chances.length; i++) {
      chances[i] = weights[from + i] / total;
    }
    return new CountDistribution(first + from, 1, chances);
  }

  /** How many pools two random choices of {@code a} and {@code b} out of {@code all} share. */
  public static CountDistribution overlap(int all, int a, int b) {
    return fromRatios(
        Math.max(0, a + b - all),
        (int) ((a + 1.0) * (b + 1) / (all + 2)),
        Math.min(a, b),
        k -> (double) (a - k) * (b - k) / ((k + 1.0) * (all - a - b + k + 1)));
  }

  public static CountDistribution binomial(int trials, double chance) {
    return fromRatios(
        0,
        (int) ((trials + 1) * chance),
        chance == 0 ? 0 : trials,
        k -> (trials - k) * chance / ((k + 1) * (1 - chance)));
  }

  /** Builds outward from the mode, given the ratio of each chance to the one before it. */
  private static CountDistribution fromRatios(
      int least, int mode, int most, IntToDoubleFunction ratio) {
    int low = mode;
    double weight = 1;
    while (low > least && weight > NEGLIGIBLE) {
      weight /= ratio.applyAsDouble(--low);
    }
    DoubleArrayList weights = DoubleArrayList.of(weight);
    for (int k = low; k < most && (k < mode || weight > NEGLIGIBLE); k++) {
      weight *= ratio.applyAsDouble(k);
      weights.add(weight);
    }
    return of(low, weights.toDoubleArray());
  }

  public int min() {
    return first;
  }

  public int max() {
    return first + step * (chances.length - 1);
  }

  public double chance(int value) {
    return value < first || value > max() || (value - first) % step != 0
        ? 0
        : chances[(value - first) / step];
  }

  /** The mean of a function of the count. */
  public double mean(IntToDoubleFunction function) {
    WorkLimit.spend(10 + 8L * chances.length);
    double sum = 0;
    for (int i = 0; i < chances.length; i++) {
      sum += chances[i] * function.applyAsDouble(first + i * step);
    }
    return sum;
  }

  /** Fewer values, about a standard deviation apart: enough for the mean of a smooth function. */
  public CountDistribution coarse() {
    double mean = mean(value -> value);
    int stride = (int) (1.1 * Math.sqrt(mean(value -> (value - mean) * (value - mean))));
    if (stride < 2 || step > 1) {
      return this;
    }
    double[] weights = new double[(chances.length + stride - 1) / stride];
    Arrays.setAll(weights, i -> chances[i * stride] < 1e-10 ? 0 : chances[i * stride]);
    CountDistribution thinned = of(0, weights);
    return new CountDistribution(first + thinned.first * stride, stride, thinned.chances);
  }

  /** The distribution of {@code total} minus the count. */
  public CountDistribution from(int total) {
    double[] reversed = chances.clone();
    Doubles.reverse(reversed);
    return new CountDistribution(total - max(), step, reversed);
  }

  /** The distribution of a second count, given its distribution for each value of this one. */
  public CountDistribution then(IntFunction<CountDistribution> next) {
    CountDistribution[] parts = new CountDistribution[chances.length];
    int least = Integer.MAX_VALUE;
    int most = 0;
    for (int i = 0; i < parts.length; i++) {
      parts[i] = next.apply(first + i * step);
      least = Math.min(least, parts[i].min());
      most = Math.max(most, parts[i].max());
    }
    double[] weights = new double[most - least + 1];
    for (int i = 0; i < parts.length; i++) {
      CountDistribution part = parts[i];
      WorkLimit.spend(20 + part.chances.length);
      for (int j = 0; j < part.chances.length; j++) {
        weights[part.first + j * part.step - least] += chances[i] * part.chances[j];
      }
    }
    return of(least, weights);
  }
}
