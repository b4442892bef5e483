package org.concgt.decoder.internal.report;

import static org.concgt.decoder.internal.report.Tag.tag;

import java.util.List;
import org.concgt.internal.text.FindingsWording;
import org.concgt.internal.text.Prose;
import org.concgt.model.Findings;
import org.concgt.model.Items;

/** The explanations beside the leader, or in its place. */
final class Alternatives {
  private static final int MOST_SHOWN = 8;

  private Alternatives() {}

  static List<Tag> of(FindingsWording wording, Items items) {
    List<Findings.Weighted> all = wording.alternatives();
    if (all.isEmpty()) {
      return List.of();
    }
    Tag table = tag("table.alternatives");
    for (Findings.Weighted each : all.subList(0, Math.min(all.size(), MOST_SHOWN))) {
      List<Tag> sets =
          each.explanation().names(items).stream()
              .map(set -> tag("span.group", set.stream().map(Tag::name).toList()))
              .toList();
      table.add(
          wording.isWeighed() ? Tag.row(Prose.percent(each.probability()), sets) : Tag.row(sets));
    }
    String note =
        "Each row is one explanation, and each box in it one set."
            + (wording.isWeighed()
                ? " The percentage is its probability if, beforehand, all stated sizes were equally"
                    + " likely."
                : "")
            + (all.size() > MOST_SHOWN
                ? " The file findings.json lists "
                    + Prose.number(all.size() - MOST_SHOWN)
                    + " more."
                : "");
    return List.of(tag("h3", wording.alternativesHeading()), table, tag("p.quiet", note));
  }
}
