package org.concgt.decoder.internal.report.effects;

import static org.concgt.decoder.internal.report.markup.Tag.tag;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.concgt.decoder.internal.report.markup.Tag;
import org.concgt.decoder.internal.report.markup.Ticks;
import org.concgt.decoder.internal.report.rounds.ColourScale;

/** A linear axis, on which the values from low to high lie between two coordinates. */
record Axis(double low, double high, double from, double to) {
  /** An axis with a little room beyond these values. */
  static Axis around(DoubleStream values, double from, double to) {
    DoubleSummaryStatistics range = values.summaryStatistics();
    double room = range.getMax() > range.getMin() ? range.getMax() / 25 - range.getMin() / 25 : 1;
    return new Axis(range.getMin() - room, range.getMax() + room, from, to);
  }

  double at(double value) {
    return from + (to - from) * (value - low) / (high - low);
  }

  /** As an upright axis: its grid lines, its labels and its title. */
  List<Tag> upright(double left, double right, String title) {
    List<Tag> parts = new ArrayList<>();
    for (double tick : Ticks.between(low, high)) {
      parts.add(line("grid", left, at(tick), right, at(tick)));
      parts.add(tag("text.tick", ColourScale.brief(tick, 6)).at(left - 6, at(tick)));
    }
    parts.add(tag("text", title).at(-(from + to) / 2, 9).set("transform", "rotate(-90)"));
    return parts;
  }

  /** The same as a level axis. */
  List<Tag> level(double top, double bottom, String title) {
    List<Tag> parts = new ArrayList<>();
    for (double tick : Ticks.between(low, high)) {
      parts.add(line("grid", at(tick), top, at(tick), bottom));
      parts.add(tag("text", ColourScale.brief(tick, 6)).at(at(tick), bottom + 12));
    }
    parts.add(tag("text", title).at((from + to) / 2, bottom + 30));
    return parts;
  }

  static Tag line(String kind, double x1, double y1, double x2, double y2) {
    return tag("line." + kind).set("x1", x1).set("y1", y1).set("x2", x2).set("y2", y2);
  }
}
