package org.concgt.decoder.internal.report.effects;

import static org.concgt.decoder.internal.report.markup.Tag.tag;

import java.util.ArrayList;
import java.util.List;
import org.concgt.decoder.internal.report.markup.Tag;
import org.concgt.internal.message.Text;
import org.concgt.internal.message.Wording;
import org.concgt.internal.text.EffectsWording;
import org.concgt.internal.text.Prose;
import org.concgt.model.Effect;
import org.concgt.model.Effects;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Location;

/** A screen's answer: its effects as a table and a plot, and what was learnt of the assay. */
public final class RankedEffects {
  private static final int MOST_ROWS = 50;
  private static final int MOST_IN_DOUBT = 10;
  private static final int MOST_GROUPS = 8;

  private final Effects effects;
  private final Items items;
  private final EffectsWording wording;
  private final Wording words;

  public RankedEffects(Effects effects, Items items, Wording words) {
    this.effects = effects;
    this.items = items;
    this.wording = new EffectsWording(effects, items);
    this.words = words;
  }

  public List<Tag> toTags() {
    List<Effect> shown = wording.worthShowing(MOST_IN_DOUBT);
    List<Tag> parts = new ArrayList<>();
    if (!shown.isEmpty()) {
      List<Effect> rows = shown.subList(0, Math.min(shown.size(), MOST_ROWS));
      parts.add(tag("div.scrolls", table(rows)));
      parts.add(tag("p.quiet", key(rows), more(effects.ranked().size() - rows.size())));
      effects.fit().ifPresent(fit -> parts.add(EffectsPlot.of(shown, fit.leastEffect(), wording)));
    }
    List<String> groups = wording.alternatives();
    if (!groups.isEmpty()) {
      Tag list = tag("ul.one-of");
      groups.stream().limit(MOST_GROUPS).forEach(group -> list.add(tag("li", group)));
      if (groups.size() > MOST_GROUPS) {
        list.add(tag("li", "And " + Prose.count(groups.size() - MOST_GROUPS, "more group") + "."));
      }
      parts.add(tag("h3", "What the pools cannot tell apart"));
      parts.add(list);
    }
    wording
        .assay()
        .ifPresent(assay -> parts.addAll(List.of(tag("h3", "The assay"), tag("p.assay", assay))));
    return parts;
  }

  private Tag table(List<Effect> rows) {
    boolean measured = effects.fit().isPresent();
    List<String> heads = new ArrayList<>(List.of("No.", "Items", "Verdict", "Probability"));
    heads.addAll(
        measured ? List.of("Effect", "90% interval", "Measured alone") : List.of("Tested alone"));
    Tag table = tag("table.effects", Tag.heads(heads));
    for (int i = 0; i < rows.size(); i++) {
      Effect effect = rows.get(i);
      Tag row =
          Tag.row(
              i + 1,
              names(effect.items()),
              EffectsWording.verdict(effect) + (effect.lowers() ? ", inhibits" : ""),
              Prose.roughPercent(effect.probability()));
      if (measured) {
        row.add(tag("td", Prose.figure(effect.size())), tag("td", EffectsWording.interval(effect)));
      }
      row.add(tag("td", effect.testedAlone() ? "yes" : "no"));
      table.add(row.set("class", EffectsWording.verdict(effect)));
    }
    return table;
  }

  private List<Object> names(ItemSet together) {
    List<Object> parts = new ArrayList<>();
    for (int item : together.toArray()) {
      parts.add(List.of(parts.isEmpty() ? "" : " + ", Tag.name(items.name(item))));
      if (items.source(item).isPresent()) {
        Location source = items.source(item).get();
        parts.add(List.of(" ", tag("small", source.plate() + " " + source.well())));
      }
    }
    return parts;
  }

  private String key(List<Effect> rows) {
    String hit = "A hit has a probability of at least " + Prose.rate(Effect.HIT) + ".";
    return effects.fit().isEmpty()
        ? hit
        : hit
            + " The effect, if it is real, is how far from the baseline a pool of just these items"
            + " reads, in the signal's direction"
            + (rows.stream().anyMatch(Effect::lowers) ? "; a negative one works against it." : ".");
  }

  private List<Object> more(int count) {
    return count == 0
        ? List.of()
        : Tag.worded(
            words,
            Text.of(
                " The table of hits, which can be exported, lists %s more, and every other item.",
                Prose.number(count)));
  }
}
