package org.concgt.decoder.internal.report.evidence;

import static org.concgt.decoder.internal.report.markup.Tag.tag;

import java.util.ArrayList;
import java.util.List;
import org.concgt.decoder.internal.report.markup.Tag;
import org.concgt.internal.text.FindingsWording;
import org.concgt.internal.text.Prose;
import org.concgt.internal.text.RulePart;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.Items;

/** The explanations beside the leader, or in its place. */
public final class Alternatives {
  private static final int MOST_SHOWN = 8;

  public static List<Tag> of(FindingsWording wording, Items items) {
    List<Findings.Weighted> all = wording.alternatives();
    if (all.isEmpty()) {
      return List.of();
    }
    Tag table = tag("table.alternatives");
    for (Findings.Weighted each : all.subList(0, Math.min(all.size(), MOST_SHOWN))) {
      List<Object> sets = boxes(each.explanation(), items);
      table.add(
          wording.isWeighed() ? Tag.row(Prose.percent(each.probability()), sets) : Tag.row(sets));
    }
    String note =
        "Each row is one explanation, and each box in it one set."
            + (wording.isWeighed()
                ? " The percentage is its probability. That figure takes all stated sizes as"
                    + " equally likely, and otherwise favours simple rules."
                : "")
            + (all.size() > MOST_SHOWN
                ? " The file findings.json lists "
                    + Prose.number(all.size() - MOST_SHOWN)
                    + " more."
                : "");
    return List.of(tag("h3", wording.alternativesHeading()), table, tag("p.quiet", note));
  }

  private static List<Object> boxes(Explanation rule, Items items) {
    List<Object> boxes = new ArrayList<>();
    int cause = 0;
    for (RulePart part : RulePart.of(rule, items)) {
      if (part.cause() != cause) {
        boxes.add(tag("i", part.inhibits() ? "unless " : "or "));
        cause = part.cause();
      }
      boxes.add(tag("span.group", items.names(part.items()).stream().map(Tag::name).toList()));
    }
    return boxes;
  }
}
