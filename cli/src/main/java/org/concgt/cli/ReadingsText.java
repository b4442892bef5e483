package org.concgt.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.concgt.model.Layout;
import org.concgt.model.Readings;
import org.concgt.model.Readings.Reading;
import org.concgt.model.Readings.Threshold;
import org.concgt.model.Result;

/** Sentences on what was read. */
final class ReadingsText {
  private ReadingsText() {}

  /** Such as "Read run.csv: 20 positive (above 0.5), 23 negative, 1 lost." */
  static String summary(String source, List<Result> calls, Optional<Threshold> threshold) {
    int positive = (int) calls.stream().filter(Result::isPositive).count();
    int negative = (int) calls.stream().filter(Result::isNegative).count();
    int lost = (int) calls.stream().filter(Result.LOST::equals).count();
    int split = calls.size() - positive - negative - lost;
    return "Read "
        + source
        + ": "
        + Words.number(positive)
        + " positive"
        + threshold.map(ReadingsText::side).orElse("")
        + ", "
        + Words.number(negative)
        + " negative"
        + (split == 0 ? "" : ", " + Words.number(split) + " with evenly split replicates")
        + (lost == 0 ? "" : ", " + Words.number(lost) + " lost")
        + ".";
  }

  private static String side(Threshold threshold) {
    return (threshold.above() ? " (above " : " (below ")
        + BigDecimal.valueOf(threshold.value()).stripTrailingZeros().toPlainString()
        + (threshold.fromControls() ? ", set by the controls)" : ")");
  }

  /** What the user should know before trusting the calls, the gravest first. */
  static List<String> doubts(Readings readings) {
    List<String> doubts = new ArrayList<>();
    for (Reading control : readings.failedControls()) {
      doubts.add("FAILED CONTROL: " + control.name() + failure(control));
    }
    doubts.addAll(readings.notes());
    if (!readings.near().isEmpty()) {
      doubts.add(
          "Near the threshold, and worth repeating: "
              + Words.some(
                  readings.near().stream()
                      .map(near -> near.name() + " (" + near.text() + ")")
                      .toList())
              + ".");
    }
    return doubts;
  }

  private static String failure(Reading control) {
    String where =
        control
            .location()
            .map(place -> " in well " + place.well() + " of " + place.plate())
            .orElse("");
    if (control.call().equals(Result.LOST)) {
      return where + " has no reading, so nothing vouches for the other results.";
    }
    String value = control.number().isPresent() ? " (" + control.text() + ")" : "";
    return control.kind() == Layout.Kind.POSITIVE_CONTROL
        ? where + " read negative" + value + ", so negative pools may be wrong."
        : where + " read positive" + value + ", so positive pools may be wrong.";
  }
}
