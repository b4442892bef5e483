package org.concgt.decoder.internal.engines.effects;

import static java.util.stream.Collectors.toCollection;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.concgt.decoder.internal.engines.effects.chains.Wells;
import org.concgt.model.Effect;
import org.concgt.model.Effects;
import org.concgt.model.ItemSet;

/**
 * Finds groups of effects that share a well, and of which nearly every sample has one, and seldom
 * two.
 *
 * @param samplesOf which of so many samples of the posterior hold an effect of these items
 */
record Alternatives(Wells wells, int count, Function<ItemSet, BitSet> samplesOf) {
  /** A group is named if it has at most so many. */
  private static final int MOST_ALTERNATIVES = 16;

  List<Effects.OneOf> among(List<Effect> ranked) {
    List<Effect> open =
        ranked.stream()
            .filter(effect -> !effect.isHit() && !effect.lowers())
            .collect(toCollection(ArrayList::new));
    List<Effects.OneOf> groups = new ArrayList<>();
    while (!open.isEmpty() && open.get(0).probability() * MOST_ALTERNATIVES >= Effect.HIT) {
      Effect seed = open.remove(0);
      int[] own = wells.of(seed.items().toArray());
      List<Effect> group = new ArrayList<>(List.of(seed));
      BitSet covered = (BitSet) samplesOf.apply(seed.items()).clone();
      for (Effect rival : open) {
        BitSet ofRival = samplesOf.apply(rival.items());
        BitSet both = (BitSet) ofRival.clone();
        both.and(covered);
        if (group.size() < MOST_ALTERNATIVES
            // Among large pools, any two pairs share some well.
            && (seed.items().size() == 1 || own.length <= 2 || seed.items().meets(rival.items()))
            && covered.cardinality() < 0.98 * count
            && 3 * both.cardinality() < ofRival.cardinality()
            && IntStream.of(wells.of(rival.items().toArray()))
                .anyMatch(well -> Arrays.binarySearch(own, well) >= 0)) {
          group.add(rival);
          covered.or(ofRival);
        }
      }
      double probability = (double) covered.cardinality() / count;
      if (group.size() > 1 && probability >= Effect.HIT) {
        groups.add(
            new Effects.OneOf(
                Lists.transform(group, Effect::items), EffectSummary.rounded(probability)));
        open.removeAll(group);
      }
    }
    return groups;
  }
}
