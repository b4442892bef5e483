package org.concgt.internal.text;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.message.Text;
import org.concgt.lab.Layout;
import org.concgt.lab.Readings;
import org.concgt.lab.Readings.Reading;
import org.concgt.lab.Readings.Threshold;
import org.concgt.model.ItemSet;
import org.concgt.model.Measurement;
import org.concgt.model.Result;
import org.concgt.model.TestedRound;

/** Sentences on what was read for a round. */
public record ReadingsWording(Readings readings) {
  /** The same for a round of any kind. */
  public static String summary(String source, TestedRound tested, Optional<Threshold> threshold) {
    if (tested.measurements().isEmpty()) {
      return summary(source, tested.results(), threshold);
    }
    int[] wells =
        tested.measurements().stream()
            .mapToInt(Measurement::pool)
            .filter(pool -> pool != Measurement.BLANK)
            .toArray();
    int pools = ItemSet.of(wells).size();
    int lost = tested.results().size() - pools;
    return Prose.format(
        "Read %s: %s%s%s.",
        source,
        Prose.count(wells.length, "reading"),
        pools == wells.length ? "" : " of " + Prose.count(pools, "pool"),
        lost == 0 ? "" : ", and " + Prose.count(lost, "pool") + " lost");
  }

  /** Such as "Read run.csv: 20 positive (above 0.5), 23 negative, 1 lost." */
  public static String summary(String source, List<Result> calls, Optional<Threshold> threshold) {
    int positive = (int) calls.stream().filter(Result::isPositive).count();
    int negative = (int) calls.stream().filter(Result::isNegative).count();
    int lost = (int) calls.stream().filter(Result.LOST::equals).count();
    int split = calls.size() - positive - negative - lost;
    return Prose.format(
        "Read %s: %s positive%s, %s negative%s%s.",
        source,
        Prose.number(positive),
        threshold.map(ReadingsWording::side).orElse(""),
        Prose.number(negative),
        split == 0 ? "" : ", " + Prose.number(split) + " with evenly split replicates",
        lost == 0 ? "" : ", " + Prose.number(lost) + " lost");
  }

  private static String side(Threshold threshold) {
    return (threshold.above() ? " (above " : " (below ")
        + Prose.plain(threshold.value())
        + (threshold.fromControls() ? ", set by the controls)" : ")");
  }

  /** A sentence on each control that failed. They belong before any answer. */
  public List<String> failedControls() {
    return readings.failedControls().stream()
        .map(control -> control.name() + failure(control))
        .toList();
  }

  /** What else the user should know before trusting the calls. */
  public List<String> cautions() {
    Remarks cautions = new Remarks(readings.notes());
    if (!readings.near().isEmpty()) {
      cautions.add(
          Text.of(
              "Near the threshold, and worth repeating: %s.",
              Prose.somePools(
                  Lists.transform(readings.near(), Reading::name),
                  pool -> " (" + readings.near().get(pool).text() + ")")));
    }
    return cautions;
  }

  /** The failed controls and the cautions as one list, the gravest first. */
  public List<String> warnings() {
    return Remarks.copyOf(
        Lists.transform(failedControls(), each -> "FAILED CONTROL: " + each), cautions());
  }

  /** A sentence on the results that were changed after these readings, if any were. */
  public Optional<Text> edits(TestedRound tested) {
    return Optional.of(tested.poolsUnlike(readings.results(tested.round())))
        .filter(pools -> !pools.isEmpty() && tested.measurements().isEmpty())
        .map(
            pools ->
                Text.of(
                    "results.csv counts, but no longer agrees with the readings of %s.",
                    Prose.somePools(pools)));
  }

  private String failure(Reading control) {
    String where =
        control
            .location()
            .map(place -> " in well " + place.well() + " of " + place.plate())
            .orElse("");
    if (control.call().equals(Result.LOST)) {
      return where + " has no reading, so nothing vouches for the other results.";
    }
    String value = control.number().isPresent() ? " (" + control.text() + ")" : "";
    if (readings.threshold().isEmpty() && control.number().isPresent()) {
      return control.kind() == Layout.Kind.POSITIVE_CONTROL
          ? where + " does not stand out from the baseline" + value + ", so effects may be missed."
          : where + " has a signal" + value + ", so those of the pools may be false.";
    }
    return control.kind() == Layout.Kind.POSITIVE_CONTROL
        ? where + " read negative" + value + ", so negative pools may be wrong."
        : where + " read positive" + value + ", so positive pools may be wrong.";
  }
}
