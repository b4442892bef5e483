package org.concgt.decoder.internal.engines.effects;

import static java.util.Objects.requireNonNull;

import com.google.common.math.Quantiles;
import com.google.common.math.StatsAccumulator;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.concgt.model.ItemSet;

/** What chains have seen, sample by sample. */
final class Samples {
  /** An effect's size in each sample in which it was real. */
  static final class Sightings {
    final BitSet samples = new BitSet();
    final DoubleArrayList sizes = new DoubleArrayList();
  }

  /** The items of an effect, and its direction. */
  record Key(ItemSet items, boolean lowers) {}

  /** The unknowns of the assay that are reported. */
  enum Unknown {
    NOISE,
    RELATIVE_NOISE,
    LEAST_EFFECT,
    SATURATION,
    FADING
  }

  final Map<Key, Sightings> sightings = new LinkedHashMap<>();
  final Map<Unknown, DoubleArrayList> unknowns = new EnumMap<>(Unknown.class);
  final StatsAccumulator logPosterior = new StatsAccumulator();

  /**
   * For each item, the sums of its chances to raise and to lower the signal. They are finer than
   * counts of samples.
   */
  final double[] raises;

  final double[] lowers;

  /** For each item, the sums of its small effect and of its square; empty if it has none. */
  final double[] small;

  final double[] smallSquares;

  /** Sums for each well. */
  final double[] predicted;

  final double[] baselines;
  final double[] strays;
  int count;

  Samples(Wells wells, boolean smallEffects) {
    raises = new double[wells.items()];
    lowers = new double[wells.items()];
    small = new double[smallEffects ? wells.items() : 0];
    smallSquares = new double[small.length];
    predicted = new double[wells.count()];
    baselines = new double[wells.count()];
    strays = new double[wells.count()];
  }

  void see(ItemSet items, double size) {
    Sightings seen = sightings.computeIfAbsent(new Key(items, size < 0), unused -> new Sightings());
    seen.samples.set(count);
    seen.sizes.add(size);
  }

  void see(Unknown unknown, double value) {
    unknowns.computeIfAbsent(unknown, unused -> new DoubleArrayList()).add(value);
  }

  double median(Unknown unknown) {
    return Quantiles.median().compute(requireNonNull(unknowns.get(unknown)));
  }

  /** Takes in the samples of another chain. */
  void addAll(Samples other) {
    other.sightings.forEach(
        (key, seen) -> {
          Sightings own = sightings.computeIfAbsent(key, unused -> new Sightings());
          seen.samples.stream().forEach(sample -> own.samples.set(count + sample));
          own.sizes.addAll(seen.sizes);
        });
    other.unknowns.forEach(
        (unknown, values) -> values.forEach((double value) -> see(unknown, value)));
    List<double[]> theirs = other.sums();
    for (int i = 0; i < theirs.size(); i++) {
      double[] own = sums().get(i);
      double[] more = theirs.get(i);
      Arrays.setAll(own, at -> own[at] + more[at]);
    }
    count += other.count;
  }

  private List<double[]> sums() {
    return List.of(raises, lowers, small, smallSquares, predicted, baselines, strays);
  }
}
