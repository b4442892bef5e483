package org.concgt.decoder.internal.report.rounds;

import static org.concgt.decoder.internal.report.markup.Tag.tag;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.concgt.decoder.internal.report.markup.Tag;
import org.concgt.internal.text.Prose;
import org.concgt.lab.Layout.Kind;
import org.concgt.model.Measurement;
import org.concgt.model.Plate;
import org.concgt.model.Result;
import org.concgt.model.Well;

/**
 * Heat maps of wells. A sign or an outline repeats all that a colour says of a call.
 *
 * @param measured whether the pools have readings and no calls
 */
record WellMap(Optional<ColourScale> shades, boolean measured) {
  private static final int PITCH = 40;
  private static final int RADIUS = 17;
  private static final int LISTED_COLUMNS = 25;
  private static final int LONGEST_LABEL = 5;

  /** A plate, from outcomes that stand on it. */
  Tag plate(String name, Plate plate, List<WellOutcome> outcomes) {
    Map<Well, WellOutcome> wells = new HashMap<>();
    outcomes.forEach(each -> wells.put(each.location().orElseThrow().well(), each));
    Tag svg =
        frame(
            "svg.wells-" + plate.wells(),
            plate.rows(),
            plate.columns(),
            row -> new Well(row, 0).rowName(),
            name + ": " + tally(outcomes));
    for (int column = 0; column < plate.columns(); column++) {
      svg.add(tag("text.label", column + 1).at(centre(column), PITCH * 0.6));
    }
    StringBuilder empty = new StringBuilder();
    for (int row = 0; row < plate.rows(); row++) {
      for (int column = 0; column < plate.columns(); column++) {
        WellOutcome outcome = wells.get(new Well(row, column));
        if (outcome == null) {
          empty.append("M").append(centre(column)).append(" ").append(centre(row)).append("h0");
        } else {
          svg.add(well(outcome, centre(column), centre(row), plate == Plate.WELLS_96));
        }
      }
    }
    return svg.add(tag("path.empty").set("d", empty.toString()));
  }

  /** Pools that have no wells, in rows. */
  Tag listed(List<WellOutcome> outcomes) {
    int rows = (outcomes.size() + LISTED_COLUMNS - 1) / LISTED_COLUMNS;
    Tag svg =
        frame(
            "svg.listed",
            rows,
            LISTED_COLUMNS,
            row -> Integer.toString(row * LISTED_COLUMNS + 1),
            tally(outcomes));
    for (int i = 0; i < outcomes.size(); i++) {
      svg.add(well(outcomes.get(i), centre(i % LISTED_COLUMNS), centre(i / LISTED_COLUMNS), true));
    }
    return svg;
  }

  String tally(List<WellOutcome> outcomes) {
    return measured
        ? Prose.count(
            (double) outcomes.stream().filter(each -> !each.isControl()).count(), noun(outcomes))
        : positives(outcomes);
  }

  static String positives(List<WellOutcome> outcomes) {
    List<WellOutcome> pools = outcomes.stream().filter(each -> !each.isControl()).toList();
    return Prose.number((int) pools.stream().filter(each -> each.call().isPositive()).count())
        + " of "
        + Prose.count(pools.size(), noun(pools))
        + " positive";
  }

  private static String noun(List<WellOutcome> outcomes) {
    return outcomes.stream()
            .filter(each -> !each.isControl())
            .map(WellOutcome::name)
            .allMatch(new HashSet<>()::add)
        ? "pool"
        : "well";
  }

  private static int centre(int index) {
    return PITCH + index * PITCH + PITCH / 2;
  }

  private static Tag frame(
      String selector, int rows, int columns, IntFunction<String> rowName, String description) {
    Tag svg = Tag.svg(selector, (columns + 1) * PITCH + 6, (rows + 1) * PITCH + 6, description);
    for (int row = 0; row < rows; row++) {
      svg.add(tag("text.label", rowName.apply(row)).at(PITCH / 2.0, centre(row)));
    }
    return svg;
  }

  private Tag well(WellOutcome outcome, int x, int y, boolean roomy) {
    Optional<ColourScale> scale = shades.filter(each -> outcome.number().isPresent());
    double number = outcome.number().orElse(0);
    int step = scale.map(each -> each.step(number)).orElseGet(() -> stepWithoutNumber(outcome));
    Tag well = mark(outcome.isControl(), step, outcome.ring());
    well.set("transform", "translate(" + x + " " + y + ")").add(tag("title", outcome.summary()));
    String sign =
        !outcome.isControl() ? sign(outcome) : outcome.kind() == Kind.POSITIVE_CONTROL ? "P" : "N";
    String label = scale.filter(each -> roomy).map(each -> each.label(number)).orElse("");
    if (label.isEmpty() || label.length() > LONGEST_LABEL) {
      return sign.isEmpty() ? well : well.add(tag("text", sign));
    }
    Tag value = tag(label.length() == LONGEST_LABEL ? "text.value.long" : "text.value", label);
    return sign.isEmpty()
        ? well.add(value)
        : well.add(tag("text.upper", sign).set("y", -7), value.set("y", 5));
  }

  private int stepWithoutNumber(WellOutcome outcome) {
    if (outcome.isMeasured() && shades.isPresent()) {
      ColourScale scale = shades.get();
      return scale.step(outcome.isBeyond(Measurement.Range.ABOVE) ? scale.high() : scale.low());
    }
    return outcome.call().isPositive() ? ColourScale.STEPS - 2 : 0;
  }

  private static String sign(WellOutcome outcome) {
    if (outcome.isMeasured()) {
      return outcome.isBeyond(Measurement.Range.ABOVE)
          ? ">"
          : outcome.isBeyond(Measurement.Range.BELOW) ? "<" : "";
    }
    Result call = outcome.call();
    return call.isPositive() ? "+" : call.isNegative() ? "−" : call.equals(Result.LOST) ? "?" : "±";
  }

  /** A ring stands clear of its well, or a grey print would merge the two. */
  private static Tag mark(boolean control, int step, String ring) {
    return tag(
        "g.well.s" + step + ring,
        shape(control, "", RADIUS),
        ring.isEmpty() ? "" : shape(control, ".ring" + ring, RADIUS + 3));
  }

  private static Tag shape(boolean square, String classes, int radius) {
    return square
        ? tag("rect" + classes).at(-radius, -radius).sized(2 * radius, 2 * radius).set("rx", 3)
        : tag("circle" + classes).set("r", radius);
  }

  /** Explains the marks that these outcomes have, and no others. */
  Tag legend(List<WellOutcome> outcomes) {
    List<Tag> keys = new ArrayList<>();
    if (measured) {
      shades.map(WellMap::ramp).ifPresent(keys::add);
    } else {
      keys.add(key(false, ColourScale.STEPS - 2, "", "+", "positive"));
      keys.add(key(false, 0, "", "−", "negative"));
    }
    if (outcomes.stream().anyMatch(each -> sign(each).equals(">"))) {
      keys.add(key(false, 0, "", ">", "above the instrument's range"));
    }
    if (outcomes.stream().anyMatch(each -> sign(each).equals("<"))) {
      keys.add(key(false, 0, "", "<", "below the instrument's range"));
    }
    if (outcomes.stream().anyMatch(WellOutcome::isLost)) {
      keys.add(key(false, 0, "", "?", "no result"));
    }
    if (outcomes.stream().anyMatch(each -> sign(each).equals("±"))) {
      keys.add(key(false, 0, "", "±", "replicates evenly split"));
    }
    if (outcomes.stream().anyMatch(WellOutcome::isControl)) {
      keys.add(key(true, ColourScale.STEPS - 2, "", "P", "positive control"));
      keys.add(key(true, 0, "", "N", "negative control"));
    }
    if (outcomes.stream().anyMatch(WellOutcome::isNear)) {
      keys.add(key(false, 0, ".near", "", "near the threshold"));
    }
    if (outcomes.stream().anyMatch(WellOutcome::suspect)) {
      keys.add(key(false, 0, ".doubted", "", measured ? "stray" : "suspect"));
    }
    if (outcomes.stream().anyMatch(WellOutcome::isFailedControl)) {
      keys.add(key(true, 0, ".doubted", "", "failed control"));
    }
    return tag("ul.legend", keys);
  }

  private static Tag ramp(ColourScale scale) {
    Tag ramp =
        tag("svg.ramp")
            .set("viewBox", "0 0 " + 10 * ColourScale.STEPS + " 12")
            .set("aria-hidden", "true");
    for (int i = 0; i < ColourScale.STEPS; i++) {
      int step = scale.threshold().above() ? i : ColourScale.STEPS - 1 - i;
      ramp.add(tag("rect.key.s" + step).at(10 * i, 0).sized(10, 12));
    }
    return tag("li", "reading: " + scale.label(scale.low()) + " ", ramp, scale.label(scale.high()));
  }

  private static Tag key(boolean control, int step, String ring, String sign, String meaning) {
    Tag mark = mark(control, step, ring).add(tag("text", sign));
    return tag(
        "li", tag("svg", mark).set("viewBox", "-23 -23 46 46").set("aria-hidden", "true"), meaning);
  }
}
