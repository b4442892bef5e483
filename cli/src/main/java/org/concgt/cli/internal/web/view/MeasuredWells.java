package org.concgt.cli.internal.web.view;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Multimaps;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.concgt.decoder.internal.report.rounds.ColourScale;
import org.concgt.internal.json.Json;
import org.concgt.internal.json.JsonObject;
import org.concgt.lab.Layout;
import org.concgt.lab.Readings;
import org.concgt.lab.Readings.Reading;
import org.concgt.lab.Readings.Threshold;
import org.concgt.model.Measurement;
import org.concgt.model.Round;
import org.concgt.model.Signal;
import org.concgt.model.TestedRound;

/** A round's numbers on its plates, darker the further the signal has moved, and without calls. */
public final class MeasuredWells {
  /** The usual end of a qPCR run. Shades reach it, so that a late cycle does not look like none. */
  private static final double LAST_CYCLE = 40;

  private final Round round;
  private final Signal signal;
  private final ColourScale scale;
  private final ImmutableListMultimap<String, Reading> readings;
  private final ImmutableListMultimap<String, Measurement> measurements;

  public MeasuredWells(TestedRound tested, Readings readings, Signal signal) {
    this.round = tested.round();
    this.signal = signal;
    this.readings = Multimaps.index(readings.readings(), Reading::name);
    this.measurements =
        Multimaps.index(
            tested.measurements().stream().filter(it -> it.pool() != Measurement.BLANK).toList(),
            it -> round.pools().get(it.pool()).name());
    DoubleSummaryStatistics range =
        readings.readings().stream()
            .flatMapToDouble(it -> it.number().stream())
            .summaryStatistics();
    double low = range.getCount() == 0 ? 0 : range.getMin();
    double high = range.getCount() == 0 ? 0 : range.getMax();
    if (signal == Signal.CT) {
      high = Math.max(high, LAST_CYCLE);
    }
    this.scale =
        new ColourScale(new Threshold(low / 2 + high / 2, signal == Signal.HIGH, false), low, high);
  }

  public List<JsonObject> plates(Optional<Layout> layout) {
    return layout.map(each -> Plates.of(each, round, this::look)).orElse(List.of());
  }

  /** Whether the pools all read one number, as those of a real assay hardly do. */
  public boolean areAllAlike() {
    return measurements.size() > 1
        && measurements.values().stream().allMatch(it -> it.range() == Measurement.Range.WITHIN)
        && measurements.values().stream().map(Measurement::value).distinct().count() == 1;
  }

  /** Whether the numbers are just 0 and 1. */
  public boolean lookLikeCalls() {
    return measurements.values().stream().allMatch(it -> it.value() == 0 || it.value() == 1);
  }

  /** Replicates that share a well on the screen show their mean. */
  private Map<String, Object> look(Layout.Spot spot) {
    List<Reading> own =
        readings.get(spot.pool()).stream()
            .filter(each -> each.location().map(spot.location()::equals).orElse(true))
            .toList();
    JsonObject look = Json.object("failed", own.stream().anyMatch(Reading::isFailedControl));
    OptionalDouble mean = own.stream().flatMapToDouble(each -> each.number().stream()).average();
    if (mean.isPresent()) {
      return look.with("shade", "s" + scale.step(mean.getAsDouble()))
          .with("text", scale.label(mean.getAsDouble()));
    }
    List<Measurement> beyond = measurements.get(spot.pool());
    if (beyond.isEmpty()) {
      return look.with("call", "failed");
    }
    boolean over = beyond.get(0).range() == Measurement.Range.ABOVE;
    return look.with("shade", "s" + (over == (signal == Signal.HIGH) ? ColourScale.STEPS - 1 : 0))
        .with("text", !over ? "low" : signal == Signal.CT ? "none" : "over");
  }
}
