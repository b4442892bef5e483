package org.concgt.decoder.internal.intake.calls;

import com.google.common.collect.Range;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.concgt.decoder.internal.intake.signals.CellValue;
import org.concgt.decoder.internal.intake.signals.ValueMeaning;
import org.concgt.internal.message.Advice;
import org.concgt.internal.roles.ColumnHeads;
import org.concgt.internal.table.Texts;
import org.concgt.lab.Readings.Threshold;
import org.concgt.message.Setting;

/**
 * Tells whether numbers that the file does not call cycles are cycles all the same. Only then is 0
 * no amplification: a count or a viability of 0 is the strongest effect of all.
 */
final class CycleScale {
  private static final Range<Double> CYCLES = Range.closed(5.0, 60.0);
  private static final Range<Double> LAST_CYCLES = Range.closed(15.0, 60.0);
  private static final double USUAL_LAST_CYCLE = 30;

  /** Refuses a 0 that could be either. */
  static boolean holds(List<PoolValue> samples, Threshold threshold) {
    CellValue first = samples.get(0).value();
    if (first.cycles() || threshold.above() || threshold.fromControls()) {
      // Controls that read low on a scale that is not cycles show that 0 is a true reading.
      return first.cycles() || threshold.equals(ControlThreshold.ANY_CYCLE);
    }
    List<CellValue> values =
        samples.stream().map(PoolValue::value).filter(value -> !value.omitted()).toList();
    if (values.stream().anyMatch(value -> ValueMeaning.saysNoAmplification(value.text()))) {
      return true;
    }
    Predicate<CellValue> isNumber = value -> value.signal(false).kind() == ValueMeaning.Kind.NUMBER;
    List<Double> numbers =
        values.stream()
            .filter(isNumber)
            .map(value -> value.signal(false).number())
            .filter(number -> number != 0)
            .toList();
    if (first.percentage()
        || first.head().contains("%")
        || ColumnHeads.QUANTITY.matcher(Texts.words(first.head())).find()
        || !LAST_CYCLES.contains(threshold.value())
        || !CYCLES.containsAll(numbers)) {
      return false;
    }
    // Most wells that amplify are positive, and most that survive are not. Where some are not, only
    // fractions and a late threshold tell cycles from counts.
    long low = numbers.stream().filter(number -> number < threshold.value()).count();
    boolean likely =
        low > 0
            && (low == numbers.size()
                || (threshold.value() >= USUAL_LAST_CYCLE
                    && numbers.stream().anyMatch(number -> number % 1 != 0)
                    && low * 2 >= numbers.size()));
    Optional<CellValue> zero =
        values.stream()
            .filter(isNumber)
            .filter(value -> value.signal(false).number() == 0)
            .findFirst();
    if (zero.isPresent() && !likely) {
      throw first
          .table()
          .error(
              zero.get().row(),
              "0 may be no amplification, or the lowest of readings; %s if these are qPCR cycles,"
                  + " or else %s.",
              Advice.SET.with(Setting.MEANS.with("0=negative")),
              Setting.MEANS.with("0=positive"));
    }
    return true;
  }
}
