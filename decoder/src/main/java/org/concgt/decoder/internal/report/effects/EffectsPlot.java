package org.concgt.decoder.internal.report.effects;

import static org.concgt.decoder.internal.report.markup.Tag.tag;

import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.concgt.decoder.internal.report.markup.Tag;
import org.concgt.internal.text.EffectsWording;
import org.concgt.internal.text.Prose;
import org.concgt.model.Effect;

/** The effects from left to right by rank, each with its interval, against the least effect. */
final class EffectsPlot {
  private static final int WIDTH = 800;
  private static final int LEFT = 62;
  private static final int TOP = 8;
  private static final int BOTTOM = 220;
  private static final int MOST_DRAWN = 600;

  /** Beyond this many, the axis has ranks in place of names, and the dots have no tooltips. */
  private static final int MOST_NAMED = 50;

  private static final int LONGEST_NAME = 26;

  static Tag of(List<Effect> ranked, double least, EffectsWording wording) {
    List<Effect> effects = ranked.subList(0, Math.min(ranked.size(), MOST_DRAWN));
    double[] limits =
        effects.stream().anyMatch(Effect::lowers)
            ? new double[] {least, -least}
            : new double[] {least};
    // One long interval must not press all the effects against the axis.
    double farthest =
        2
            * Math.max(
                least, effects.stream().mapToDouble(each -> Math.abs(each.size())).max().orElse(0));
    DoubleUnaryOperator cut = value -> Doubles.constrainToRange(value, -farthest, farthest);
    Axis sizes =
        Axis.around(
            Streams.concat(
                DoubleStream.of(0),
                DoubleStream.of(limits),
                effects.stream()
                    .flatMapToDouble(each -> DoubleStream.of(each.low(), each.high()))
                    .map(cut)),
            BOTTOM,
            TOP);
    boolean named = effects.size() <= MOST_NAMED;
    List<String> labels =
        Lists.transform(effects, each -> wording.name(each.items(), LONGEST_NAME));
    int longest = named ? labels.stream().mapToInt(String::length).max().orElse(0) : 0;
    // A slanted name reaches down and to the left, which the first one must have room for.
    int reach = 6 * longest;
    Axis ranks = new Axis(0.5, effects.size() + 0.5, Math.max(LEFT, reach), WIDTH - 14);
    Tag svg =
        Tag.svg(
            "svg.plot.effects",
            WIDTH,
            BOTTOM + (named ? 18 + reach : 40),
            "The effects with their 90% intervals");
    svg.add(
        sizes.upright(LEFT, WIDTH, "effect"),
        named ? List.of() : ranks.level(TOP, BOTTOM, "the effects, the likeliest first"),
        Axis.line("zero", LEFT, sizes.at(0), WIDTH, sizes.at(0)));
    for (double limit : limits) {
      svg.add(Axis.line("least", LEFT, sizes.at(limit), WIDTH, sizes.at(limit)));
    }
    for (int i = 0; i < effects.size(); i++) {
      Effect effect = effects.get(i);
      double x = ranks.at(i + 1);
      Tag dot =
          tag(effect.isHit() ? "circle.dot.hit" : "circle.dot")
              .set("cx", x)
              .set("cy", sizes.at(effect.size()))
              .set("r", named ? 4 : 1.6);
      svg.add(
          Axis.line(
              named ? "interval" : "interval.thin",
              x,
              sizes.at(cut.applyAsDouble(effect.low())),
              x,
              sizes.at(cut.applyAsDouble(effect.high()))));
      for (double end : new double[] {effect.low(), effect.high()}) {
        if (Math.abs(end) > farthest) {
          svg.add(arrow(x, sizes.at(cut.applyAsDouble(end)), end > 0));
        }
      }
      if (named) {
        dot.add(tag("title", wording.name(effect.items()), ": ", EffectsWording.interval(effect)));
        svg.add(
            tag("text.tick", labels.get(i))
                .set("transform", Prose.format("translate(%.1f %d) rotate(-45)", x, BOTTOM + 8)));
      }
      svg.add(dot);
    }
    return tag(
        "figure",
        svg,
        tag(
            "figcaption",
            effects.size() < ranked.size() ? "The first " + MOST_DRAWN + " effects" : "The effects",
            " with their 90% intervals. Hits are filled. The dashed line is the least effect that"
                + " counts, "
                + Prose.figure(least)
                + "."));
  }

  /** Ends an interval that goes on beyond the plot. */
  private static Tag arrow(double x, double y, boolean up) {
    return tag("path.for").set("d", Prose.format("M%.1f %.1fh8l-4 %dz", x - 4, y, up ? -7 : 7));
  }
}
