package org.concgt.decoder.internal.report.rounds;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.concgt.lab.Readings;
import org.concgt.lab.Readings.Threshold;
import org.concgt.model.Effects;
import org.concgt.model.Signal;

/**
 * A round's colour scale: steps of one hue, so that it survives colour blindness and a grey print.
 * Half of them lie on each side of the threshold, where one outlier cannot wash out the other side.
 *
 * @param low the least of the readings and the threshold
 * @param high the greatest
 */
public record ColourScale(Threshold threshold, double low, double high) {
  /** The classes {@code s0}, clearly negative, to {@code s9} in the style sheet. */
  public static final int STEPS = 10;

  private static final int HALF = STEPS / 2;

  /** Empty unless the round was read as numbers. */
  public static Optional<ColourScale> of(Readings readings) {
    DoubleSummaryStatistics range =
        readings.readings().stream()
            .flatMapToDouble(each -> each.number().stream())
            .summaryStatistics();
    boolean hasNumbers = range.getCount() > 0;
    readings.threshold().ifPresent(threshold -> range.accept(threshold.value()));
    return readings
        .threshold()
        .filter(threshold -> hasNumbers)
        .map(threshold -> new ColourScale(threshold, range.getMin(), range.getMax()));
  }

  /**
   * For readings that no threshold calls: even steps over the range of the pools and the baseline,
   * which qPCR gives no number for. Strays do not stretch it. Empty unless the numbers differ.
   */
  static Optional<ColourScale> even(
      List<WellOutcome> outcomes, Signal signal, Optional<Effects.Fit> fit) {
    Predicate<WellOutcome> usual = each -> each.isMeasured() && !each.suspect();
    return Stream.<Predicate<WellOutcome>>of(usual, each -> true)
        .map(
            counted ->
                DoubleStream.concat(
                        fit.stream().mapToDouble(Effects.Fit::baseline),
                        outcomes.stream()
                            .filter(counted)
                            .flatMapToDouble(each -> each.number().stream()))
                    .summaryStatistics())
        .filter(range -> range.getMin() < range.getMax())
        .findFirst()
        .map(
            range ->
                new ColourScale(
                    new Threshold(
                        range.getMin() / 2 + range.getMax() / 2, signal == Signal.HIGH, false),
                    range.getMin(),
                    range.getMax()));
  }

  public int step(double reading) {
    double cut = threshold.value();
    double share =
        reading == cut ? 0 : (reading / 2 - cut / 2) / ((reading > cut ? high : low) / 2 - cut / 2);
    int away = Math.min(HALF - 1, (int) (share * HALF));
    return (threshold.above() ? reading > cut : reading < cut) ? HALF + away : HALF - 1 - away;
  }

  /** A reading for a well, with as many decimals as the others of its round. */
  public String label(double reading) {
    double size = Math.max(Math.abs(low), Math.abs(high));
    if (size < 0.1 || size >= 1e4) {
      return brief(reading, Math.abs(reading) >= 100 && Math.abs(reading) < 1000 ? 3 : 2);
    }
    int decimals = Math.max(0, 2 - (int) Math.floor(StrictMath.log10(size)));
    return BigDecimal.valueOf(reading).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  /** A number in few characters, for a well or an axis. */
  public static String brief(double value, int digits) {
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    int power = rounded.precision() - rounded.scale() - 1;
    if (power >= 12 || power < -3) {
      return rounded.scaleByPowerOfTen(-power).toPlainString() + "e" + power;
    }
    int thousands = Math.max(0, power) / 3;
    return rounded.scaleByPowerOfTen(-3 * thousands).toPlainString()
        + List.of("", "K", "M", "G").get(thousands);
  }
}
