package org.concgt.decoder.internal.report.effects;

import static org.concgt.decoder.internal.report.markup.Tag.tag;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.concgt.decoder.internal.report.markup.Tag;
import org.concgt.decoder.internal.report.rounds.ColourScale;
import org.concgt.internal.text.Prose;
import org.concgt.model.Effects;

/** Each well's reading against what the effects predict for it. */
public final class FitSection {
  private static final int WIDTH = 480;
  private static final int LEFT = 62;
  private static final int TOP = 8;
  private static final int BOTTOM = 340;

  /** Beyond this many, dots are small, have no tooltips, and are not drawn on top of each other. */
  private static final int MOST_DETAILED = 400;

  public static Tag of(Effects.Fit fit) {
    List<Effects.Prediction> wells = fit.wells();
    long strays = wells.stream().filter(Effects.Prediction::stray).count();
    return tag(
            "section",
            tag("h2", "Evidence"),
            tag(
                "p.fit",
                "The effects, the baseline and the noise account for "
                    + Prose.number(wells.size() - (double) strays)
                    + " of "
                    + Prose.count(wells.size(), "reading")
                    + "."),
            tag(
                "figure.predictions",
                plot(wells),
                tag(
                    "figcaption",
                    "Each well's reading against its prediction. The two agree on the dashed line.",
                    strays == 0 ? "" : " Stray readings are ringed.",
                    " The predictions were fitted to these same readings.")))
        .set("id", "evidence");
  }

  private static Tag plot(List<Effects.Prediction> wells) {
    Axis x =
        Axis.around(wells.stream().mapToDouble(Effects.Prediction::predicted), LEFT, WIDTH - 16);
    Axis y =
        Axis.around(
            wells.stream()
                .flatMapToDouble(well -> DoubleStream.of(well.reading(), well.predicted())),
            BOTTOM,
            TOP);
    boolean detailed = wells.size() <= MOST_DETAILED;
    double radius = detailed ? 3.5 : 2;
    Set<List<Object>> drawn = new HashSet<>();
    List<Tag> dots = new ArrayList<>();
    List<Tag> rings = new ArrayList<>();
    for (Effects.Prediction well : wells) {
      double cx = x.at(well.predicted());
      double cy = y.at(well.reading());
      if (detailed || drawn.add(List.of(well.stray(), (int) cx / 4, (int) cy / 4))) {
        Tag dot = tag("circle.dot").set("cx", cx).set("cy", cy).set("r", radius);
        dots.add(detailed || well.stray() ? dot.add(tag("title", summary(well))) : dot);
        if (well.stray()) {
          rings.add(tag("circle.ring").set("cx", cx).set("cy", cy).set("r", radius + 4.5));
        }
      }
    }
    double low = Math.max(x.low(), y.low());
    double high = Math.min(x.high(), y.high());
    return Tag.svg("svg.plot", WIDTH, BOTTOM + 40, "The readings against their predictions")
        .add(
            y.upright(LEFT, x.to(), "reading"),
            x.level(TOP, BOTTOM, "prediction"),
            tag("g", dots, rings),
            Axis.line("agreement", x.at(low), y.at(low), x.at(high), y.at(high)));
  }

  private static String summary(Effects.Prediction well) {
    return Prose.format(
        "%s: read %s, predicted %s%s",
        well.pool(),
        ColourScale.brief(well.reading(), 5),
        ColourScale.brief(well.predicted(), 5),
        well.stray() ? "; stray" : "");
  }
}
