package org.concgt.decoder.internal.intake.calls;

import com.google.common.collect.Lists;
import com.google.common.math.Quantiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.concgt.decoder.internal.intake.signals.CellValue;
import org.concgt.decoder.internal.intake.signals.ValueMeaning;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.message.Text;
import org.concgt.internal.pools.ResultWords;
import org.concgt.internal.table.Numbers;
import org.concgt.internal.table.Texts;
import org.concgt.lab.Layout;
import org.concgt.lab.Readings;
import org.concgt.lab.Readings.Reading;
import org.concgt.lab.Readings.Threshold;
import org.concgt.message.Setting;
import org.concgt.model.Result;

/** Turns values into calls. */
public final class ReadingCalls {
  /** Near is within this share of the way from the threshold to the nearer side's median, */
  private static final double NEAR_MEDIAN = 0.2;

  /** or within this share of the threshold itself. */
  private static final double NEAR_THRESHOLD = 0.05;

  /** Whether the pools' values are calls already, which no threshold should reinterpret. */
  public static boolean areCalls(List<PoolValue> samples, Optional<Threshold> stated) {
    List<CellValue> values = pools(samples).map(PoolValue::value).toList();
    return values.stream()
            .allMatch(
                value ->
                    !value.cycles()
                        && !value.percentage()
                        && ResultWords.parse(value.text()).isPresent())
        && (stated.isEmpty() || values.stream().noneMatch(value -> Numbers.isNumber(value.text())));
  }

  private static Stream<PoolValue> pools(List<PoolValue> samples) {
    return samples.stream().filter(sample -> sample.kind() == Layout.Kind.POOL);
  }

  public static Readings call(
      String source, List<PoolValue> samples, Optional<Threshold> stated, List<String> earlier) {
    Remarks notes = new Remarks(earlier);
    StatusNotes.check(samples, notes);
    Readings readings =
        areCalls(samples, stated)
            ? new Readings(
                source,
                Optional.empty(),
                samples.stream().map(ReadingCalls::spelled).toList(),
                notes)
            : measured(
                source,
                samples,
                stated
                    .or(() -> unneeded(samples))
                    .orElseGet(() -> ControlThreshold.threshold(samples, notes)),
                notes);
    boolean empty = samples.stream().allMatch(sample -> sample.value().text().isEmpty());
    if (empty
        || readings.readings().stream()
            .noneMatch(r -> r.kind() == Layout.Kind.POOL && !r.call().equals(Result.LOST))) {
      throw samples
          .get(0)
          .value()
          .table()
          .error(
              "no pool has a reading%s; fill them in, or choose other values with %s or %s.%s",
              empty ? ", as every cell is empty" : "",
              Setting.COLUMN,
              Setting.BLOCK,
              empty && samples.get(0).value().cycles()
                  ? Text.of(
                      " If nothing amplified, %s.",
                      Advice.SET.with(Setting.MEANS.with("=negative")))
                  : "");
    }
    return readings;
  }

  /** Where nothing amplified and no control could object, any last cycle gives the same calls. */
  private static Optional<Threshold> unneeded(List<PoolValue> samples) {
    boolean silent =
        samples.stream()
            .allMatch(
                sample ->
                    sample.kind() == Layout.Kind.POOL
                        && Set.of(ValueMeaning.Kind.NEGATIVE, ValueMeaning.Kind.LOST)
                            .contains(sample.value().signal(false).kind()));
    return silent
        ? Optional.of(Threshold.positiveBelow(ControlThreshold.ANY_CYCLE.value()))
        : Optional.empty();
  }

  private static Reading spelled(PoolValue sample) {
    CellValue value = sample.value();
    Result call =
        value.omitted() ? Result.LOST : ResultWords.parse(value.text()).orElse(Result.LOST);
    return new Reading(
        sample.name(),
        sample.kind(),
        sample.location(),
        value.text(),
        OptionalDouble.empty(),
        call,
        false);
  }

  private static Readings measured(
      String source, List<PoolValue> samples, Threshold threshold, Remarks notes) {
    CellValue first = samples.get(0).value();
    if (first.cycles() && threshold.above()) {
      throw first
          .table()
          .error(
              "the values are qPCR cycles, of which the low ones are positive; %s.",
              Advice.POSITIVES_ARE_BELOW.with(Setting.POSITIVE_BELOW));
    }
    if (first.percentage()
        && !threshold.fromControls()
        && threshold.value() != 0
        && Math.abs(threshold.value()) < 1) {
      notes.add(
          "The values are percentages, so the threshold "
              + threshold.value()
              + " means "
              + threshold.value()
              + "%. For half, give 50.");
    }
    boolean zeroIsNone = CycleScale.holds(samples, threshold);
    List<ValueMeaning> signals =
        samples.stream().map(each -> each.value().signal(zeroIsNone)).toList();
    double margin = margin(signals, threshold);
    List<Reading> readings = new ArrayList<>();
    List<String> zeros = new ArrayList<>();
    for (int i = 0; i < samples.size(); i++) {
      PoolValue sample = samples.get(i);
      ValueMeaning signal = signals.get(i);
      boolean number = signal.kind() == ValueMeaning.Kind.NUMBER;
      if (signal.kind() == ValueMeaning.Kind.NEGATIVE
          && !sample.value().cycles()
          && Numbers.isNumber(sample.value().text())) {
        zeros.add(sample.name());
      }
      readings.add(
          new Reading(
              sample.name(),
              sample.kind(),
              sample.location(),
              sample.value().text(),
              number ? OptionalDouble.of(signal.number()) : OptionalDouble.empty(),
              signal.call(threshold),
              number && Math.abs(signal.number() - threshold.value()) <= margin));
    }
    noteCodes(readings, notes);
    StatusNotes.noteOtherCalls(samples, readings, notes);
    if (!zeros.isEmpty()) {
      notes.add(
          Text.of(
              "The readings look like qPCR cycles, so 0 was taken for no amplification, and for"
                  + " negative: %s. If it is a true reading, %s.",
              Texts.list(zeros), Advice.SET.with(Setting.MEANS.with("0=positive"))));
    }
    return new Readings(source, Optional.of(threshold), readings, notes);
  }

  /** Counts are never negative, but counters write -1 or -2 where they could not count. */
  private static void noteCodes(List<Reading> readings, Remarks notes) {
    if (readings.stream()
        .allMatch(reading -> reading.number().isEmpty() || !reading.text().contains("."))) {
      List<Reading> negative =
          readings.stream().filter(reading -> reading.number().orElse(0) < 0).toList();
      if (!negative.isEmpty()
          && negative.stream().allMatch(reading -> reading.text().matches("-([1-3]|9+)"))) {
        notes.add(
            Text.of(
                "Negative whole numbers were taken for low readings: %s. If they are the"
                    + " instrument's codes, say what they mean, as with %s.",
                Texts.list(Lists.transform(negative, Reading::name)),
                Setting.MEANS.with(negative.get(0).text() + "=lost")));
      }
    }
  }

  private static double margin(List<ValueMeaning> signals, Threshold threshold) {
    double nearer = Double.POSITIVE_INFINITY;
    for (int side : new int[] {-1, 1}) {
      double[] distances =
          signals.stream()
              .filter(signal -> signal.kind() == ValueMeaning.Kind.NUMBER)
              .mapToDouble(signal -> side * (signal.number() - threshold.value()))
              .filter(distance -> distance > 0)
              .toArray();
      nearer =
          distances.length == 0 ? nearer : Math.min(nearer, Quantiles.median().compute(distances));
    }
    return Math.max(
        Double.isFinite(nearer) ? NEAR_MEDIAN * nearer : 0,
        NEAR_THRESHOLD * Math.abs(threshold.value()));
  }
}
