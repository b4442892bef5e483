package org.concgt.decoder.internal.report.rounds;

import static org.concgt.decoder.internal.report.markup.Tag.tag;

import com.google.common.base.Joiner;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.concgt.decoder.internal.report.markup.Tag;
import org.concgt.decoder.internal.report.markup.Ticks;
import org.concgt.lab.Readings;
import org.concgt.lab.Readings.Reading;

/** Every reading of a round as a dot, against the threshold. Its axis is the heat map's key too. */
public final class ReadingsPlot {
  private static final int WIDTH = 400;
  private static final int HEIGHT = 280;
  private static final int LEFT = 62;
  private static final int CONTROLS = 62;
  private static final int LANE = 24;

  /** Beyond this many, dots are small, have no tooltips, and are not drawn on top of each other. */
  private static final int MOST_DETAILED = 400;

  private final List<WellOutcome> outcomes;
  private final ColourScale shades;
  private final boolean logarithmic;
  private final double top;
  private final double bottom;
  private final Tag svg;

  private ReadingsPlot(List<WellOutcome> outcomes, ColourScale shades) {
    this.outcomes = outcomes;
    this.shades = shades;
    // On a linear axis, the threshold of a luminescent assay would lie on the floor.
    logarithmic = shades.low() > 0 && shades.high() / 20 > shades.threshold().value();
    top = 16 + (hasWords(true) ? LANE : 0);
    bottom = HEIGHT - 36 - (hasWords(false) ? LANE : 0);
    svg =
        Tag.svg(
            "svg.plot",
            WIDTH,
            HEIGHT,
            "The readings against the threshold: " + WellMap.positives(outcomes));
    axis();
    dots();
  }

  static Tag of(List<WellOutcome> outcomes, ColourScale shades) {
    ReadingsPlot plot = new ReadingsPlot(outcomes, shades);

    return tag(
        "figure",
        plot.svg,
        tag(
            "figcaption",
            "Readings against the threshold (dashed)"
                + (plot.logarithmic ? ", on a log scale" : "")));
  }

  /**
   * The drawing alone, for a page on which the threshold can be moved. Its attribute {@code
   * data-axis} gives the lowest value and its height, the highest and its height, and the kind of
   * scale. Empty unless there are numbers.
   */
  public static Optional<Tag> withAxis(Readings readings) {
    List<WellOutcome> outcomes = readings.readings().stream().map(WellOutcome::of).toList();
    return ColourScale.of(readings).map(shades -> new ReadingsPlot(outcomes, shades).withAxis());
  }

  private Tag withAxis() {
    String scale = logarithmic ? "log" : "linear";
    return svg.set(
        "data-axis", Joiner.on(' ').join(shades.low(), bottom, shades.high(), top, scale));
  }

  /**
   * Words such as Undetermined and OVRFLW have a lane beyond the end of the axis that they mean.
   */
  private boolean hasWords(boolean high) {
    return outcomes.stream()
        .flatMap(each -> each.readings().stream())
        .anyMatch(each -> isWord(each) && isHigh(each) == high);
  }

  private static boolean isWord(Reading reading) {
    return reading.number().isEmpty()
        && (reading.call().isPositive() || reading.call().isNegative());
  }

  private boolean isHigh(Reading word) {
    return word.call().isPositive() == shades.threshold().above();
  }

  private double lane(boolean high) {
    return high ? top - LANE : bottom + LANE;
  }

  private double scaled(double value) {
    // Halved, so that no difference overflows.
    return logarithmic ? StrictMath.log10(value) : value / 2;
  }

  private double y(double value) {
    double span = scaled(shades.high()) - scaled(shades.low());
    return bottom
        + (top - bottom) * (span == 0 ? 0.5 : (scaled(value) - scaled(shades.low())) / span);
  }

  private void axis() {
    for (double tick : ticks()) {
      svg.add(
          rule("grid", y(tick)),
          tag("text.tick", ColourScale.brief(tick, 6)).at(LEFT - 20, y(tick)));
    }
    double cut = shades.threshold().value();
    int half = ColourScale.STEPS / 2;
    for (double end : new double[] {shades.low(), shades.high()}) {
      for (int step = 0; step < half && end != cut; step++) {
        double from = y(between(cut, end, (double) step / half));
        double to = y(between(cut, end, (step + 1.0) / half));
        svg.add(
            tag("rect.key.s" + shades.step(between(cut, end, (step + 0.5) / half)))
                .at(LEFT - 15, Math.min(from, to))
                .sized(9, Math.abs(from - to)));
      }
    }
    for (boolean high : new boolean[] {true, false}) {
      if (hasWords(high)) {
        svg.add(rule("grid", lane(high)), tag("text.tick", "no value").at(LEFT - 6, lane(high)));
      }
    }
    svg.add(rule("threshold", y(cut)));
  }

  private static double between(double from, double to, double share) {
    return from * (1 - share) + to * share;
  }

  /** Round numbers, about five. */
  private List<Double> ticks() {
    if (!logarithmic) {
      return Ticks.between(shades.low(), shades.high());
    }
    List<Double> ticks = new ArrayList<>();
    int first = (int) Math.ceil(scaled(shades.low()));
    int last = (int) Math.floor(scaled(shades.high()));
    for (int power = first; power <= last; power += 1 + (last - first) / 7) {
      ticks.add(BigDecimal.ONE.scaleByPowerOfTen(power).doubleValue());
    }
    return ticks;
  }

  private static Tag rule(String kind, double y) {
    return tag("line." + kind).set("x1", LEFT - 4).set("x2", WIDTH).set("y1", y).set("y2", y);
  }

  private void dots() {
    List<WellOutcome> controls =
        outcomes.stream()
            .filter(each -> each.isControl() && !each.readings().isEmpty())
            .sorted(Comparator.comparing(WellOutcome::kind).reversed())
            .toList();
    int right = WIDTH - (controls.isEmpty() ? 0 : CONTROLS);
    strip(
        outcomes.stream().filter(each -> !each.isControl()).toList(),
        LEFT,
        right,
        "pools, in the plan's order");
    if (!controls.isEmpty()) {
      svg.add(
          tag("line.grid").set("x1", right).set("x2", right).set("y1", 4).set("y2", HEIGHT - 26));
      strip(controls, right, WIDTH, "controls");
    }
  }

  private void strip(List<WellOutcome> strip, int left, int right, String label) {
    boolean detailed = outcomes.size() <= MOST_DETAILED;
    Set<List<Object>> drawn = new HashSet<>();
    List<Tag> dots = new ArrayList<>();
    List<Tag> rings = new ArrayList<>();
    for (int i = 0; i < strip.size(); i++) {
      WellOutcome outcome = strip.get(i);
      double x = between(left + 4, right - 8, (i + 0.5) / strip.size());
      for (Reading reading : outcome.readings()) {
        if (reading.number().isEmpty() && !isWord(reading)) {
          continue;
        }
        double y = isWord(reading) ? lane(isHigh(reading)) : y(reading.number().getAsDouble());
        String look = reading.call().isPositive() ? ".positive" : "";
        String ring = outcome.ring();
        if (detailed || drawn.add(List.of(look, ring, (int) x / 4, (int) y / 4))) {
          double radius = detailed ? 4 : 2;
          Tag dot =
              outcome.isControl()
                  ? tag("rect.dot" + look).at(x - radius, y - radius).sized(2 * radius, 2 * radius)
                  : tag("circle.dot" + look).set("cx", x).set("cy", y).set("r", radius);
          dots.add(detailed ? dot.add(tag("title", outcome.summary())) : dot);
          if (!ring.isEmpty()) {
            rings.add(tag("circle.ring" + ring).set("cx", x).set("cy", y).set("r", radius + 4.5));
          }
        }
      }
    }
    svg.add(tag("g", dots, rings), tag("text.axis", label).at((left + right) / 2.0, HEIGHT - 12));
  }
}
