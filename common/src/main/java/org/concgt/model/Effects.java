package org.concgt.model;

import java.util.List;
import java.util.Optional;

/**
 * What a screen has found.
 *
 * @param ranked the likeliest first, down to {@link Effect#LISTED}
 * @param faint items that are less likely than that, but not ruled out. The size of each is NaN,
 *     unless all items have small effects of their own.
 * @param alternatives groups of which one is real, though the pools cannot tell which
 * @param untested the items that are in no pool with a result
 * @param fit what was learnt of the assay; absent for calls
 */
public record Effects(
    List<Effect> ranked,
    List<Effect> faint,
    List<OneOf> alternatives,
    ItemSet untested,
    Optional<Fit> fit) {
  /** Those of an experiment that is no screen. */
  public static final Effects NONE =
      new Effects(List.of(), List.of(), List.of(), ItemSet.EMPTY, Optional.empty());

  public Effects {
    ranked = List.copyOf(ranked);
    faint = List.copyOf(faint);
    alternatives = List.copyOf(alternatives);
  }

  /** Candidates, with the probability that at least one of them is real. */
  public record OneOf(List<ItemSet> candidates, double probability) {
    public OneOf {
      candidates = List.copyOf(candidates);
    }
  }

  /**
   * The assay as the readings show it, in their units.
   *
   * @param baseline what a pool reads when nothing in it acts, on the first plate
   * @param noise the standard deviation at the baseline
   * @param relativeNoise the further noise, as a share of the signal
   * @param leastEffect the smallest that an item's effect has to be
   * @param saturation 0 if effects add up, and 1 if only the largest counts
   * @param fading the signal falls as the pool's size to this power
   */
  public record Fit(
      double baseline,
      double noise,
      double relativeNoise,
      double leastEffect,
      double saturation,
      double fading,
      List<Prediction> wells) {
    public Fit {
      wells = List.copyOf(wells);
    }
  }

  /**
   * A pool's reading beside what the effects predict for it.
   *
   * @param reading for one beyond the instrument's range, the end of that range
   * @param baseline that of its plate
   * @param stray whether no effect explains the reading
   */
  public record Prediction(
      String pool, double reading, double predicted, double baseline, boolean stray) {}

  /** The effects with a probability of at least {@link Effect#HIT}. */
  public List<Effect> hits() {
    return ranked.stream().filter(Effect::isHit).toList();
  }

  /** The items whose hits lower the signal. */
  public ItemSet inhibitors() {
    return ItemSet.union(hits().stream().filter(Effect::lowers).map(Effect::items).toList());
  }
}
