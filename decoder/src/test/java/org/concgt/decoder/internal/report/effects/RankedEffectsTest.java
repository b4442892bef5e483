package org.concgt.decoder.internal.report.effects;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.concgt.internal.message.Wording;
import org.concgt.model.Effect;
import org.concgt.model.Effects;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.junit.jupiter.api.Test;

class RankedEffectsTest {
  private static final Effects.Fit FIT = fit(List.of());

  private static Effects.Fit fit(List<Effects.Prediction> wells) {
    return new Effects.Fit(100, 1, 0.1, 3, 0, 0, wells);
  }

  private static String page(List<Effect> ranked, List<Effects.OneOf> groups, Items items) {
    Effects effects = new Effects(ranked, List.of(), groups, ItemSet.EMPTY, Optional.of(FIT));
    return new RankedEffects(effects, items, Wording.PLAIN).toTags().toString();
  }

  @Test
  void staysSmallWithManyHitsAndWells() {
    List<Effect> hits =
        IntStream.range(0, 500)
            .mapToObj(item -> new Effect(ItemSet.of(item), 1, 9 + item, 8 + item, 10 + item, false))
            .toList();
    assertThat(page(hits, List.of(), Items.numbered(500)))
        .contains("450 more")
        .hasSizeLessThan(100_000);

    List<Effects.Prediction> wells =
        IntStream.range(0, 8000)
            .mapToObj(
                well ->
                    new Effects.Prediction(
                        "p" + well, well / 80.0 + well % 9, well / 80.0, 0, false))
            .toList();
    assertThat(FitSection.of(fit(wells)).toString())
        .contains("8,000 of 8,000")
        .hasSizeLessThan(100_000);
  }

  @Test
  void showsInhibitorsAndGroupsAndKeepsNamesAsText() {
    List<Effect> ranked =
        List.of(
            new Effect(ItemSet.of(0), 1, -5, -6, -4, true),
            new Effect(ItemSet.of(1), 0.5, 5, 4, 500, false),
            new Effect(ItemSet.of(2), 0.5, 5, 4, 6, false));
    Effects.OneOf group = new Effects.OneOf(List.of(ItemSet.of(1), ItemSet.of(2)), 0.98);
    assertThat(page(ranked, List.of(group), Items.named(List.of("<b>", "x", "y"))))
        .contains("hit, inhibits", "-6 to -4", "4 to 500", "98%: x, y.")
        .doesNotContain("<b>");
  }
}
