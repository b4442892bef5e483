package org.concgt.encoder.internal.worklists.hits;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.concgt.internal.message.Text;
import org.concgt.model.Effect;
import org.concgt.model.Effects;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Lead;
import org.concgt.model.Noise;
import org.concgt.model.Pool;
import org.concgt.model.Role;
import org.concgt.model.Round;
import org.concgt.model.RuleBounds;
import org.concgt.model.Screening;
import org.concgt.model.Status;
import org.junit.jupiter.api.Test;

class HitsTableTest {
  private static List<String> table(
      Items items, ItemSet tested, List<Effect> ranked, List<Effect> faint) throws IOException {
    Effects.Fit fit = new Effects.Fit(100, 1, 0, 3, 0, 0, List.of());
    Findings findings =
        new Findings(
            Status.INCOMPLETE,
            Text.literal(""),
            List.of(),
            false,
            ItemSet.EMPTY,
            List.of(),
            List.of(),
            List.of(),
            2,
            1,
            Noise.NONE,
            new Lead.Closed(),
            RuleBounds.ONE_CAUSE,
            List.of(),
            Screening.NONE,
            new Effects(
                ranked,
                faint,
                List.of(),
                ItemSet.all(items.count()).minus(tested),
                Optional.of(fit)));
    Round round =
        new Round(
            1,
            List.of(
                new Pool("all", Role.BASELINE, tested),
                new Pool("two", Role.BASELINE, ItemSet.of(0, 1))));
    StringBuilder out = new StringBuilder();
    HitsTable.write(out, items, List.of(round), findings);
    return out.toString().lines().skip(1).toList();
  }

  private static Effect effect(double probability, double size, int... items) {
    return new Effect(ItemSet.of(items), probability, size, size - 1, size + 1, false);
  }

  @Test
  void ranksBySizeBelowThePossibleEffectsAndGuardsOnlyNames() throws IOException {
    assertThat(
            table(
                Items.named(List.of("=a", "b,c", "d", "e", "f")),
                ItemSet.all(4),
                List.of(effect(1, 9, 0, 1), effect(0.8, -5, 2), effect(0.2, 4, 3)),
                List.of(effect(0.005, -0.5, 0), effect(0.001, 0.5, 1))))
        .containsExactly(
            "1,\"'=a + b,c\",hit,1,9,8,10,true",
            "2,e,possible,0.2,4,3,5,false",
            "3,\"b,c\",cleared,0.001,0.5,-0.5,1.5,false",
            "4,'=a,cleared,0.005,-0.5,-1.5,0.5,false",
            "5,d,possible,0.8,-5,-6,-4,false",
            "6,f,untested,,,,,false");
  }

  @Test
  void listsAHundredThousandItemsWithoutSizesForTheFaint() throws IOException {
    assertThat(
            table(
                Items.numbered(100_000),
                ItemSet.all(100_000),
                List.of(),
                List.of(effect(0.002, Double.NaN, 7))))
        .hasSize(100_000)
        .startsWith("1,8,cleared,0.002,,,,false", "2,1,cleared,0,,,,false");
  }
}
