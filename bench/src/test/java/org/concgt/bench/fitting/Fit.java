package org.concgt.bench.fitting;

import static com.google.common.base.Preconditions.checkState;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.model.Rng;

/** Fits constants together, so that a formula's forecasts come closest to what was measured. */
record Fit(List<Constant> constants, Scale scale, List<Case> cases) implements Refit.Procedure {
  private static final int RESAMPLES = 100;

  /** What an error is: the log of forecast over measurement, or their difference. */
  enum Scale {
    RELATIVE,
    ABSOLUTE
  }

  /** A measurement, and its forecast at whatever values the constants then have. */
  record Case(String name, double measured, DoubleSupplier forecast) {}

  /** The best values, in the order of the constants. */
  double[] best() {
    return LeastSquares.minimize(this::meanSquare, present());
  }

  private double[] present() {
    return constants.stream().mapToDouble(constant -> constant.present).toArray();
  }

  private double meanSquare(double[] values) {
    double[] forecasts = forecasts(values);
    double sum = 0;
    for (int i = 0; i < forecasts.length; i++) {
      double measured = cases.get(i).measured();
      double error =
          scale == Scale.RELATIVE ? Math.log(forecasts[i] / measured) : forecasts[i] - measured;
      sum += error * error;
    }
    return sum / forecasts.length;
  }

  private double[] forecasts(double[] values) {
    for (int i = 0; i < values.length; i++) {
      constants.get(i).set(values[i]);
    }
    double[] forecasts =
        cases.stream().mapToDouble(each -> each.forecast().getAsDouble()).toArray();
    constants.forEach(constant -> constant.set(constant.present));
    return forecasts;
  }

  /** The fit of as many cases, drawn with replacement: the bootstrap. */
  private Fit resampled(int index) {
    Rng rng = new Rng(1, "bootstrap", index);
    return new Fit(
        constants,
        scale,
        Stream.generate(() -> cases.get(rng.nextInt(cases.size()))).limit(cases.size()).toList());
  }

  @Override
  public void print(boolean eachCase) {
    double[] best = best();
    List<double[]> resampled =
        IntStream.range(0, RESAMPLES).mapToObj(index -> resampled(index).best()).toList();
    for (int i = 0; i < best.length; i++) {
      printConstant(i, best, resampled);
    }
    Table.row(
        "  " + scale.name().toLowerCase(Locale.ROOT) + " error over " + cases.size() + " cases",
        Math.sqrt(meanSquare(present())),
        Math.sqrt(meanSquare(best)),
        "");
    if (eachCase) {
      double[] before = forecasts(present());
      double[] after = forecasts(best);
      for (int i = 0; i < cases.size(); i++) {
        Case each = cases.get(i);
        Table.row(
            "    " + each.name(), before[i], after[i], "measured " + Table.number(each.measured()));
      }
    }
  }

  private void printConstant(int index, double[] best, List<double[]> resampled) {
    Constant constant = constants.get(index);
    // A constant that no case depends on would keep its value, and so seem to be confirmed.
    double[] other = best.clone();
    other[index] += constant.present;
    checkState(meanSquare(other) != meanSquare(best), "no case depends on %s", constant.name);
    double[] sorted = resampled.stream().mapToDouble(values -> values[index]).sorted().toArray();
    int tail = RESAMPLES / 20;
    Table.row(
        constant.name,
        constant.format(constant.present),
        constant.format(best[index]),
        constant.format(sorted[tail]) + " to " + constant.format(sorted[RESAMPLES - 1 - tail]));
  }
}
