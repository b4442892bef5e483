package org.concgt.bench;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Range;
import java.util.List;
import java.util.Map;
import org.concgt.model.Effect;
import org.concgt.model.Effects;
import org.concgt.model.ItemSet;

/**
 * How the effects that a screen named compare with the true ones, summed over trials.
 *
 * @param real the true effects
 * @param named the hits
 * @param right the hits that are true effects
 * @param held those of the right ones whose intervals hold the true size
 * @param trialsWithAWrongHit the trials that named a hit that is none
 */
public record HitCounts(int real, int named, int right, int held, int trialsWithAWrongHit) {
  static final HitCounts NONE = new HitCounts(0, 0, 0, 0, 0);

  /**
   * @param sizes those of the true effects that raise the signal
   */
  static HitCounts of(Effects effects, Map<ItemSet, Double> sizes, ItemSet inhibitors) {
    List<Effect> right =
        effects.hits().stream()
            .filter(
                hit -> hit.lowers() ? hit.items().isIn(inhibitors) : sizes.containsKey(hit.items()))
            .toList();
    // An inhibitor cancels whatever is there, and has no size to hold.
    long held =
        right.stream()
            .filter(
                hit ->
                    hit.lowers()
                        || Range.closed(hit.low(), hit.high())
                            .contains(requireNonNull(sizes.get(hit.items()))))
            .count();
    return new HitCounts(
        sizes.size() + inhibitors.size(),
        effects.hits().size(),
        right.size(),
        (int) held,
        right.size() < effects.hits().size() ? 1 : 0);
  }

  HitCounts plus(HitCounts other) {
    return new HitCounts(
        real + other.real,
        named + other.named,
        right + other.right,
        held + other.held,
        trialsWithAWrongHit + other.trialsWithAWrongHit);
  }
}
