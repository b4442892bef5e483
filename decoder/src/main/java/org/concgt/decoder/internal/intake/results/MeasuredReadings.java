package org.concgt.decoder.internal.intake.results;

import static java.util.Objects.requireNonNull;

import com.google.common.math.Quantiles;
import com.google.common.math.Stats;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.concgt.decoder.internal.intake.calls.PoolValue;
import org.concgt.decoder.internal.intake.calls.ReadingCalls;
import org.concgt.decoder.internal.intake.calls.StatusNotes;
import org.concgt.decoder.internal.intake.signals.CellValue;
import org.concgt.decoder.internal.intake.signals.ValueMeaning;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.pools.ResultWords;
import org.concgt.internal.table.Texts;
import org.concgt.lab.Layout;
import org.concgt.lab.Readings;
import org.concgt.lab.Readings.Reading;
import org.concgt.lab.Readings.Threshold;
import org.concgt.message.Setting;
import org.concgt.model.Location;
import org.concgt.model.Measurement;
import org.concgt.model.Result;
import org.concgt.model.Round;
import org.concgt.model.Signal;
import org.concgt.model.TestedRound;

/**
 * Keeps a round's values as numbers, where no threshold calls them. Only the controls get a call.
 */
public record MeasuredReadings(Signal signal) {
  private static final String FAILED = "failed";
  private static final String NO_AMPLIFICATION = "no amplification";

  /** The two kinds of control must lie so many standard deviations of the quiet wells apart. */
  private static final double LEAST_GAP = 3;

  Readings of(String source, List<PoolValue> samples, List<String> earlier) {
    CellValue first = samples.get(0).value();
    if (first.cycles() && signal == Signal.HIGH) {
      throw first
          .table()
          .error(
              "the values are qPCR cycles, which an effect lowers; %s.",
              Advice.SET.with(Setting.SIGNAL.with(Signal.CT)));
    }
    if (ReadingCalls.areCalls(samples, Optional.of(Threshold.positiveAbove(0)))
        && samples.stream().anyMatch(each -> isCall(each.value().text()))) {
      throw first
          .table()
          .error(
              "the values are calls, and %s needs the instrument's numbers; give the file with"
                  + " those.",
              Setting.SIGNAL);
    }
    Remarks notes = new Remarks(earlier);
    StatusNotes.check(samples, notes);
    List<Reading> readings = samples.stream().map(this::reading).toList();
    if (readings.stream()
        .noneMatch(each -> each.kind() == Layout.Kind.POOL && !each.text().equals(FAILED))) {
      throw first
          .table()
          .error(
              "no pool has a reading; fill them in, or choose other values with %s or %s.",
              Setting.COLUMN, Setting.BLOCK);
    }
    return new Readings(source, Optional.empty(), withControlsCalled(readings), notes);
  }

  private static boolean isCall(String text) {
    return !ValueMeaning.isReading(text)
        && ResultWords.parse(text).filter(call -> !call.equals(Result.LOST)).isPresent();
  }

  /** Its text says all, without the file around it. */
  private Reading reading(PoolValue sample) {
    CellValue value = sample.value();
    boolean cycles = value.cycles() || signal == Signal.CT;
    ValueMeaning meaning =
        new CellValue(
                value.table(),
                value.row(),
                value.text(),
                cycles,
                value.percentage(),
                value.omitted())
            .signal(false);
    String text =
        switch (meaning.kind()) {
          case NUMBER, UNDER, OVER -> value.text();
          case LOST -> FAILED;
          case NEGATIVE, POSITIVE -> {
            if (!cycles || meaning.kind() == ValueMeaning.Kind.POSITIVE) {
              throw value
                  .table()
                  .error(
                      value.row(),
                      "%s is no number; write the reading or \"failed\", or give it a number with"
                          + " %s. If these are qPCR cycles, %s.",
                      Texts.quote(value.text()),
                      Setting.MEANS,
                      Advice.SET.with(Setting.SIGNAL.with(Signal.CT)));
            }
            yield NO_AMPLIFICATION;
          }
        };
    return new Reading(
        sample.name(),
        sample.kind(),
        sample.location(),
        text,
        meaning.kind() == ValueMeaning.Kind.NUMBER
            ? OptionalDouble.of(meaning.number())
            : OptionalDouble.empty(),
        Result.LOST,
        false);
  }

  private List<Reading> withControlsCalled(List<Reading> readings) {
    DoubleSummaryStatistics range =
        readings.stream().flatMapToDouble(each -> each.number().stream()).summaryStatistics();
    double margin = range.getCount() == 0 ? 0 : range.getMax() - range.getMin() + 1;
    Function<Reading, Optional<Double>> strength =
        reading ->
            measurement(reading, 0)
                .map(
                    each ->
                        signal.sign()
                            * (Double.isFinite(each.value())
                                ? each.value()
                                : range.getCount() == 0
                                    ? Math.signum(each.value())
                                    : each.value() > 0
                                        ? range.getMax() + margin
                                        : range.getMin() - margin));
    Function<Layout.Kind, List<Double>> ofKind =
        kind ->
            readings.stream()
                .filter(each -> each.kind() == kind)
                .flatMap(each -> strength.apply(each).stream())
                .sorted()
                .toList();
    List<Double> pools = ofKind.apply(Layout.Kind.POOL);
    List<Double> blanks = ofKind.apply(Layout.Kind.NEGATIVE_CONTROL);
    List<Double> positives = ofKind.apply(Layout.Kind.POSITIVE_CONTROL);
    List<Double> quietPools = pools.subList(0, Math.max(1, pools.size() / 5));
    double quiet = Quantiles.median().compute(blanks.isEmpty() ? quietPools : blanks);
    double spread =
        Math.max(
            Stats.of(quietPools).populationStandardDeviation(),
            Math.abs(quiet - quietPools.get(0)) / LEAST_GAP / 2);
    double loud = positives.isEmpty() ? quiet : Quantiles.median().compute(positives);
    double halfway =
        loud - quiet > LEAST_GAP * spread ? (quiet + loud) / 2 : Double.POSITIVE_INFINITY;
    return readings.stream()
        .map(
            each ->
                each.kind() == Layout.Kind.POOL
                    ? each
                    : new Reading(
                        each.name(),
                        each.kind(),
                        each.location(),
                        each.text(),
                        each.number(),
                        strength.apply(each).map(it -> Result.of(it > halfway)).orElse(Result.LOST),
                        false))
        .toList();
  }

  /**
   * The numbers of the pools and of the negative controls, also where a threshold has called them.
   *
   * @param struckOut the pools whose readings no longer count
   */
  public TestedRound tested(Round round, Readings readings, Set<String> struckOut) {
    Map<String, Integer> indices = new HashMap<>();
    round.pools().forEach(pool -> indices.put(pool.name(), indices.size()));
    List<Measurement> measurements = new ArrayList<>();
    for (Reading reading : readings.readings()) {
      boolean omitted = readings.threshold().isPresent() && reading.call().equals(Result.LOST);
      if (reading.kind() != Layout.Kind.POSITIVE_CONTROL
          && !omitted
          && !struckOut.contains(reading.name())) {
        measurement(
                reading,
                reading.kind() == Layout.Kind.POOL
                    ? requireNonNull(indices.get(reading.name()))
                    : Measurement.BLANK)
            .ifPresent(measurements::add);
      }
    }
    return TestedRound.measured(round, measurements);
  }

  private Optional<Measurement> measurement(Reading reading, int pool) {
    String plate = reading.location().map(Location::plate).orElse("");
    return ValueMeaning.of(reading.text(), signal == Signal.CT, false)
        .flatMap(
            meaning ->
                switch (meaning.kind()) {
                  case NUMBER ->
                      Optional.of(
                          new Measurement(pool, plate, meaning.number(), Measurement.Range.WITHIN));
                  case UNDER ->
                      Optional.of(
                          new Measurement(pool, plate, meaning.number(), Measurement.Range.BELOW));
                  case OVER ->
                      Optional.of(
                          new Measurement(pool, plate, meaning.number(), Measurement.Range.ABOVE));
                  case NEGATIVE ->
                      Optional.of(
                              new Measurement(
                                  pool, plate, Double.POSITIVE_INFINITY, Measurement.Range.ABOVE))
                          .filter(none -> signal != Signal.HIGH);
                  case POSITIVE, LOST -> Optional.empty();
                });
  }
}
