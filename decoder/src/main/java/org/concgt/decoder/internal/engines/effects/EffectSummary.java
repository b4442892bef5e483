package org.concgt.decoder.internal.engines.effects;

import static java.util.Objects.requireNonNull;

import com.google.common.math.Quantiles;
import com.google.common.primitives.Doubles;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.decoder.internal.engines.effects.chains.Samples;
import org.concgt.decoder.internal.engines.effects.chains.Sighted;
import org.concgt.decoder.internal.engines.effects.chains.Wells;
import org.concgt.model.Effect;
import org.concgt.model.ItemSet;

/** Turns samples into effects, with their probabilities, sizes and intervals. */
record EffectSummary(Samples samples, Wells wells) {
  /** Below this, an item counts as cleared. */
  static final double NEGLIGIBLE = 1e-4;

  /** No assay follows the model exactly, so intervals are this much wider than it says. */
  private static final double WIDENING = 1.15;

  /** Two estimates of one probability seldom differ by so much. */
  private static final double FAR_APART = 0.1;

  /**
   * Every effect that is not negligible, the likeliest first. With small effects, every tested item
   * has one.
   */
  List<Effect> all() {
    List<Effect> effects = new ArrayList<>();
    boolean counted = samples.small.length > 0;
    for (int item = 0; item < wells.items(); item++) {
      ItemSet alone = ItemSet.of(item);
      double raises = probability(new Sighted(alone, false), samples.raises[item]);
      double lowers = probability(new Sighted(alone, true), samples.lowers[item]);
      if (wells.of(item).length > 0 && (counted || Math.max(raises, lowers) >= NEGLIGIBLE)) {
        double probability = Math.max(raises, lowers);
        effects.add(
            counted && probability < Effect.LISTED
                ? small(item, probability)
                : effect(new Sighted(alone, lowers > raises), probability));
      }
    }
    samples.sightings.keySet().stream()
        .filter(key -> key.items().size() > 1 && !key.lowers())
        .forEach(key -> effects.add(effect(key, share(key))));
    return ranked(effects.stream());
  }

  /** The likeliest first, and among equals the strongest. */
  static List<Effect> ranked(Stream<Effect> effects) {
    return effects
        .sorted(
            Comparator.comparingDouble(Effect::probability)
                .thenComparingDouble(effect -> Double.isNaN(effect.size()) ? 0 : effect.size())
                .reversed())
        .toList();
  }

  /**
   * The summed chances are finer than the share of the samples. But they go by the centres of the
   * cells of strength, and very exact readings fit none of those.
   */
  private double probability(Sighted key, double chances) {
    double share = share(key);
    return samples.small.length > 0 || share > chances / samples.count + FAR_APART
        ? share
        : chances / samples.count;
  }

  private double share(Sighted key) {
    Samples.Sightings seen = samples.sightings.get(key);
    return seen == null ? 0 : (double) seen.sizes.size() / samples.count;
  }

  /** An effect with the size that the samples give it, or for want of any, the least. */
  Effect effect(Sighted key, double probability) {
    Samples.Sightings seen = samples.sightings.get(key);
    if (seen != null) {
      return effect(key.items(), probability, seen.sizes);
    }
    double least = samples.unknowns.isEmpty() ? 1 : samples.median(Samples.Unknown.LEAST_EFFECT);
    return effect(key.items(), probability, DoubleArrayList.of(key.lowers() ? -least : least));
  }

  Effect effect(ItemSet items, double probability, DoubleArrayList sizes) {
    Map<Integer, Double> percentiles =
        Quantiles.percentiles().indexes(0, 5, 50, 95, 100).compute(sizes.toDoubleArray());
    IntToDoubleFunction percentile = index -> requireNonNull(percentiles.get(index));
    double median = percentile.applyAsDouble(50);
    IntToDoubleFunction end =
        index ->
            Doubles.constrainToRange(
                median + WIDENING * (percentile.applyAsDouble(index) - median),
                percentile.applyAsDouble(0),
                percentile.applyAsDouble(100));
    return new Effect(
        items,
        Math.round(1e4 * probability) / 1e4,
        rounded(median),
        rounded(end.applyAsDouble(5)),
        rounded(end.applyAsDouble(95)),
        isTestedAlone(items));
  }

  private Effect small(int item, double probability) {
    double mean = samples.small[item] / samples.count;
    double margin =
        1.645 * Math.sqrt(Math.max(0, samples.smallSquares[item] / samples.count - mean * mean));
    return new Effect(
        ItemSet.of(item),
        Math.round(1e4 * probability) / 1e4,
        rounded(mean),
        rounded(mean - margin),
        rounded(mean + margin),
        isTestedAlone(ItemSet.of(item)));
  }

  private boolean isTestedAlone(ItemSet items) {
    return IntStream.of(wells.of(items.toArray()))
        .anyMatch(well -> wells.in(well).length == items.size());
  }

  /** To the digits that sampling can bear. */
  static double rounded(double value) {
    return new BigDecimal(value, new MathContext(4)).doubleValue();
  }

  Alternatives alternatives() {
    return new Alternatives(
        wells,
        samples.count,
        items -> {
          Samples.Sightings seen = samples.sightings.get(new Sighted(items, false));
          return seen == null ? new BitSet() : seen.samples;
        });
  }
}
