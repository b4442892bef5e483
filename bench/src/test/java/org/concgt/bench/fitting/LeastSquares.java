package org.concgt.bench.fitting;

import java.util.function.ToDoubleFunction;

/**
 * Minimizes a sum of squares by Hooke and Jeeves's pattern search. It needs no derivatives, which
 * the formulas lack: they round, and take the larger of two terms.
 */
final class LeastSquares {
  private static final double FIRST_STEP = 0.25;
  private static final double LAST_STEP = 5e-4;

  private LeastSquares() {}

  /** The values with the least squares. Steps are in proportion to the start, which has no zero. */
  static double[] minimize(ToDoubleFunction<double[]> squares, double[] start) {
    double[] best = descend(squares, start, start);
    // A value can overshoot to where it has no effect, as a floor below all cases does. Nothing
    // would bring it back, so each gets a second start once the others are in place.
    for (int i = 0; i < start.length; i++) {
      double[] again = best.clone();
      again[i] = start[i];
      again = descend(squares, again, start);
      best = isBetter(squares, again, best) ? again : best;
    }
    return best;
  }

  private static double[] descend(
      ToDoubleFunction<double[]> squares, double[] from, double[] units) {
    double[] best = from;
    for (double step = FIRST_STEP; step > LAST_STEP; ) {
      double[] next = explore(squares, best, units, step);
      if (!isBetter(squares, next, best)) {
        step /= 2;
      }
      // A move that helped is made again, which follows a narrow valley in ever longer strides.
      while (isBetter(squares, next, best)) {
        double[] ahead = new double[best.length];
        for (int i = 0; i < ahead.length; i++) {
          ahead[i] = 2 * next[i] - best[i];
        }
        best = next;
        next = explore(squares, ahead, units, step);
      }
    }
    return best;
  }

  /** Moves each value in turn by a step, up or down, where that helps. */
  private static double[] explore(
      ToDoubleFunction<double[]> squares, double[] from, double[] units, double step) {
    double[] best = from;
    double least = squares.applyAsDouble(from);
    for (int i = 0; i < from.length; i++) {
      for (double move : new double[] {step, -step}) {
        double[] tried = best.clone();
        tried[i] += move * units[i];
        double sum = squares.applyAsDouble(tried);
        if (sum < least) {
          best = tried;
          least = sum;
          break;
        }
      }
    }
    return best;
  }

  /** Better by more than rounding errors, which could go on for ever. */
  private static boolean isBetter(ToDoubleFunction<double[]> squares, double[] a, double[] b) {
    return squares.applyAsDouble(a) < (1 - 1e-7) * squares.applyAsDouble(b);
  }
}
