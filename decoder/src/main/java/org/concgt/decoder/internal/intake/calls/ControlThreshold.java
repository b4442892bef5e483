package org.concgt.decoder.internal.intake.calls;

import com.google.common.collect.Range;
import com.google.common.math.Quantiles;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.concgt.decoder.internal.intake.signals.ValueMeaning;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Text;
import org.concgt.internal.table.Table;
import org.concgt.lab.Layout;
import org.concgt.lab.Readings.Threshold;
import org.concgt.message.Setting;
import org.concgt.model.Signal;

/** A threshold from control wells: halfway between the medians of the two kinds. */
final class ControlThreshold {
  /** The usual end of a qPCR run, for negative controls that never amplify. */
  static final Threshold ANY_CYCLE = new Threshold(40, false, true);

  /** No run is longer, so higher readings are not cycles. */
  private static final double MOST_CYCLES = 60;

  /** Controls must differ by this share of the larger, or by this many cycles. */
  private static final double LEAST_GAP = 0.2;

  private static final double LEAST_CYCLES = 3;

  /**
   * Pools this many times the controls' distance beyond them show that the controls do not span the
   * assay.
   */
  private static final double FAR_BEYOND = 3;

  static Threshold threshold(List<PoolValue> samples, List<String> notes) {
    Table table = samples.get(0).value().table();
    boolean cycles = samples.get(0).value().cycles();
    if (samples.stream().allMatch(sample -> sample.kind() == Layout.Kind.POOL)) {
      throw table
          .error(
              "the values are numbers, and there are no control wells to set a threshold; %s. Or"
                  + " decode the numbers themselves, with no threshold: %s.",
              cycles
                  ? Text.of("%s, such as 38", Advice.THRESHOLD_AT_LAST_CYCLE.with())
                  : Advice.GIVE_THRESHOLD.with(" X"),
              cycles
                  ? Advice.SET.with(Setting.SIGNAL.with(Signal.CT))
                  : Text.of(
                      "%s or %s", Advice.SET.with(Setting.SIGNAL.with(Signal.HIGH)), Signal.LOW))
          .about(cycles ? Setting.POSITIVE_BELOW : Setting.POSITIVE_ABOVE);
    }
    double highest =
        samples.stream()
            .map(sample -> sample.value().signal(false))
            .filter(signal -> signal.kind() == ValueMeaning.Kind.NUMBER)
            .mapToDouble(ValueMeaning::number)
            .max()
            .orElse(0);
    List<Double> positives = numbers(samples, Layout.Kind.POSITIVE_CONTROL, highest);
    List<Double> negatives = numbers(samples, Layout.Kind.NEGATIVE_CONTROL, highest);
    long silent =
        samples.stream()
            .filter(sample -> sample.kind() == Layout.Kind.NEGATIVE_CONTROL)
            .filter(sample -> sample.value().signal(false).kind() == ValueMeaning.Kind.NEGATIVE)
            .count();
    if (!positives.isEmpty()
        && silent > 0
        && silent >= negatives.size()
        && (cycles || highest <= MOST_CYCLES)) {
      notes.add("The negative controls did not amplify, so any cycle below 40 counts as positive.");
      return ANY_CYCLE;
    }
    if (positives.isEmpty() || negatives.isEmpty()) {
      throw table.error(
          "the %s controls failed: none has a reading. Repeat the run, or %s.",
          positives.isEmpty() ? "positive" : "negative", Advice.GIVE_THRESHOLD.with(" X"));
    }
    double positive = Quantiles.median().compute(positives);
    double negative = Quantiles.median().compute(negatives);
    boolean apart =
        cycles
            ? negative - positive >= LEAST_CYCLES
            : Math.abs(positive - negative)
                > LEAST_GAP * Math.max(Math.abs(positive), Math.abs(negative));
    List<Double> pools = numbers(samples, Layout.Kind.POOL, highest);
    Optional<String> fault =
        !apart ? Optional.of("") : cycles ? Optional.empty() : faultOf(positives, negatives, pools);
    if (fault.isPresent()) {
      throw table.error(
          "the controls failed: the positive ones read about %s and the negative ones %s%s. Repeat"
              + " the run, or %s.",
          rounded(positive).toPlainString(),
          rounded(negative).toPlainString(),
          fault.get(),
          Advice.GIVE_THRESHOLD.with(" X"));
    }
    if (cycles) {
      notes.add("The negative controls amplified; check for contamination.");
    } else if (positive < negative) {
      notes.add(
          "The positive controls read lower than the negative ones, so low readings count as"
              + " positive; check that the controls were not swapped.");
    }
    return new Threshold(
        rounded((positive + negative) / 2).doubleValue(), positive > negative, true);
  }

  /** Why controls that differ can set no threshold all the same. */
  private static Optional<String> faultOf(
      List<Double> positives, List<Double> negatives, List<Double> pools) {
    double negative = Quantiles.median().compute(negatives);
    double gap = Quantiles.median().compute(positives) - negative;
    // On this scale, the negative controls read 0 and the positive ones 1.
    BiFunction<List<Double>, Range<Double>, Long> count =
        (values, range) ->
            values.stream().filter(value -> range.contains((value - negative) / gap)).count();
    long astray =
        count.apply(positives, Range.atMost(0.5)) + count.apply(negatives, Range.atLeast(0.5));
    if (astray > 1 && 3 * astray > positives.size() + negatives.size()) {
      return Optional.of(", and the two kinds overlap");
    }
    if (count.apply(pools, Range.lessThan(-FAR_BEYOND)) > 1) {
      return Optional.of(", though pools read far to the other side");
    }
    // A weak positive control does no harm while some pools read like the negative ones.
    return count.apply(pools, Range.greaterThan(1 + FAR_BEYOND)) > 1
            && count.apply(pools, Range.closed(0.5, 2.0))
                > 1 + count.apply(pools, Range.lessThan(0.5))
        ? Optional.of(", like the weakest pools, though others read far beyond them")
        : Optional.empty();
  }

  /** An overflow counts as the highest reading, and a word for too low as 0. */
  private static List<Double> numbers(List<PoolValue> samples, Layout.Kind kind, double highest) {
    Set<ValueMeaning.Kind> measured =
        Set.of(ValueMeaning.Kind.NUMBER, ValueMeaning.Kind.OVER, ValueMeaning.Kind.UNDER);
    double lowest = -Double.MAX_VALUE / 4;
    return samples.stream()
        .filter(sample -> sample.kind() == kind)
        .map(sample -> sample.value().signal(false))
        .filter(signal -> measured.contains(signal.kind()))
        .map(ValueMeaning::number)
        .map(it -> it == Double.NEGATIVE_INFINITY ? 0 : Math.max(lowest, Math.min(it, highest)))
        .toList();
  }

  private static BigDecimal rounded(double value) {
    return new BigDecimal(value, new MathContext(4)).stripTrailingZeros();
  }
}
