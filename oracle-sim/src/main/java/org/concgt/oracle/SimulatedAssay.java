package org.concgt.oracle;

import org.concgt.message.Setting;
import org.concgt.model.InputException;
import org.concgt.model.Signal;

/**
 * How a simulated instrument reads a pool.
 *
 * @param weakest with {@code strongest}, the range from which each effect's strength is drawn,
 *     evenly on a logarithmic scale. 0 makes a screen without any effect.
 * @param noise the standard deviation at the baseline
 * @param relativeNoise further noise, as a share of the signal
 * @param strays the share of the wells that read anything
 * @param saturation 0 if the effects in a well add up, and 1 if only the largest counts
 * @param fading the signal falls as the pool's size to this power
 * @param plateShift the standard deviation of each round's baseline
 */
public record SimulatedAssay(
    double baseline,
    double weakest,
    double strongest,
    double noise,
    double relativeNoise,
    double strays,
    double saturation,
    double fading,
    double plateShift) {
  /** Hits stand 5 to 25 standard deviations from the baseline, and add up. */
  public static final SimulatedAssay DEFAULT =
      new SimulatedAssay(100, 5, 25, 1, 0.1, 0.01, 0, 0, 0);

  /** Cycles, of which the last is the baseline. */
  private static final SimulatedAssay CYCLES = new SimulatedAssay(40, 6, 18, 0.3, 0, 0.01, 1, 0, 0);

  public SimulatedAssay {
    if (!(weakest >= 0
        && strongest >= weakest
        && Double.isFinite(strongest)
        && (weakest > 0 || strongest == 0))) {
      throw new InputException(
          "%s must be a number or a range above 0, such as 5-25, or 0 for no effect.",
          Setting.STRENGTHS);
    }
    check(Setting.BASELINE, Math.abs(baseline), Double.MAX_VALUE);
    check(Setting.NOISE, noise, Double.MAX_VALUE);
    check(Setting.PLATE_SHIFT, plateShift, Double.MAX_VALUE);
    check(Setting.RELATIVE_NOISE, relativeNoise, 1);
    check(Setting.STRAYS, strays, 1);
    check(Setting.SATURATION, saturation, 1);
    check(Setting.FADING, fading, 1);
  }

  private static void check(Setting setting, double value, double most) {
    if (!(value >= 0 && value <= most)) {
      throw new InputException(
          "%s is %s; give %s.", setting, value, most == 1 ? "0 to 1" : "a number of 0 or more");
    }
  }

  /** The usual assay for a signal. */
  public static SimulatedAssay of(Signal signal) {
    return signal == Signal.CT ? CYCLES : DEFAULT;
  }
}
