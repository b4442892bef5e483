package org.concgt.decoder.internal.report.markup;

import java.util.ArrayList;
import java.util.List;

/** Where a linear axis has its labels. */
public final class Ticks {
  /** Round numbers, about five. */
  public static List<Double> between(double low, double high) {
    List<Double> ticks = new ArrayList<>();
    double rough = high / 7 - low / 7;
    double unit = StrictMath.pow(10, Math.floor(StrictMath.log10(rough)));
    double step = unit * (rough <= 2 * unit ? 2 : rough <= 5 * unit ? 5 : 10);
    for (int i = 0; i <= 7; i++) {
      double tick = (Math.ceil(low / step) + i) * step;
      if (tick <= high) {
        ticks.add(tick);
      }
    }
    return ticks;
  }
}
