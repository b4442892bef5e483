package org.concgt.decoder.internal.report.rounds;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.concgt.lab.Layout.Kind;
import org.concgt.lab.Readings.Reading;
import org.concgt.model.Location;
import org.concgt.model.Measurement;
import org.concgt.model.Result;

/**
 * What became of one pool or control.
 *
 * @param call for a pool, the result that was decoded, whatever its readings say
 * @param readings several for replicates, and none if the lab gave plain results
 * @param measurements a pool's numbers, if those were decoded in place of a call
 */
public record WellOutcome(
    String name,
    Kind kind,
    Optional<Location> location,
    Result call,
    List<Reading> readings,
    List<Measurement> measurements,
    boolean suspect) {

  static WellOutcome of(Reading each) {
    return new WellOutcome(
        each.name(), each.kind(), each.location(), each.call(), List.of(each), List.of(), false);
  }

  /** One of a pool's several wells. It has its own reading, if the file told which that is. */
  WellOutcome in(Location well) {
    List<Reading> own =
        readings.stream().filter(each -> each.location().equals(Optional.of(well))).toList();
    return own.isEmpty()
        ? new WellOutcome(name, kind, Optional.of(well), call, readings, measurements, suspect)
        : new WellOutcome(
            name,
            kind,
            Optional.of(well),
            own.get(0).call(),
            own,
            own.get(0).text().equals("failed") ? List.of() : measurements,
            suspect);
  }

  boolean isControl() {
    return kind != Kind.POOL;
  }

  boolean isFailedControl() {
    return readings.stream().anyMatch(Reading::isFailedControl);
  }

  /** The class of the ring that marks it in a drawing, if any. */
  String ring() {
    return suspect || isFailedControl() ? ".doubted" : isNear() ? ".near" : "";
  }

  boolean isNear() {
    return !isControl() && readings.stream().anyMatch(Reading::near);
  }

  boolean isLost() {
    return !isControl() && !isMeasured() && call.equals(Result.LOST);
  }

  boolean isMeasured() {
    return !measurements.isEmpty();
  }

  /** Whether all its measurements lie beyond this end of the instrument's range. */
  boolean isBeyond(Measurement.Range end) {
    return isMeasured() && measurements.stream().allMatch(each -> each.range() == end);
  }

  /** The mean of the readings that are numbers. */
  OptionalDouble number() {
    double[] numbers = readings.stream().flatMapToDouble(each -> each.number().stream()).toArray();
    return numbers.length == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(Arrays.stream(numbers).map(each -> each / numbers.length).sum());
  }

  String readingText() {
    return readings.stream()
        .map(Reading::text)
        .filter(text -> !text.isEmpty())
        .collect(joining(", "));
  }

  String callText() {
    if (call.positives() + call.negatives() > 1) {
      return call.positives() + " positive, " + call.negatives() + " negative";
    }
    return call.isPositive() ? "positive" : call.isNegative() ? "negative" : "no result";
  }

  /** Why it needs a second look; empty if it does not. */
  List<String> concerns() {
    List<String> concerns = new ArrayList<>();
    if (isFailedControl()) {
      concerns.add("failed control");
    }
    if (suspect) {
      concerns.add(isMeasured() ? "stray" : "suspect");
    }
    if (isNear()) {
      concerns.add("near the threshold");
    }
    if (isLost()) {
      concerns.add("lost");
    }
    return concerns;
  }

  /** All of it on one line, for a tooltip. */
  String summary() {
    return location.map(place -> place.well() + ", ").orElse("")
        + name
        + ": "
        + (isMeasured()
            ? readingText()
            : callText() + (number().isEmpty() ? "" : " (" + readingText() + ")"))
        + concerns().stream().map(concern -> "; " + concern).collect(joining());
  }
}
