package org.concgt.decoder.internal.engines.effects.chains;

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
public final class Samples {
  /** An effect's size in each sample in which it was real. */
  public static final class Sightings {
    public final BitSet samples = new BitSet();
    public final DoubleArrayList sizes = new DoubleArrayList();
  }

  /** The unknowns of the assay that are reported. */
  public enum Unknown {
    NOISE,
    RELATIVE_NOISE,
    LEAST_EFFECT,
    SATURATION,
    FADING
  }

  public final Map<Sighted, Sightings> sightings = new LinkedHashMap<>();
  public final Map<Unknown, DoubleArrayList> unknowns = new EnumMap<>(Unknown.class);
  final StatsAccumulator logPosterior = new StatsAccumulator();

  /**
   * For each item, the sums of its chances to raise and to lower the signal. They are finer than
   * counts of samples.
   */
  public final double[] raises;

  public final double[] lowers;

  /** For each item, the sums of its small effect and of its square; empty if it has none. */
  public final double[] small;

  public final double[] smallSquares;

  /** Sums for each well. */
  public final double[] predicted;

  public final double[] baselines;
  public final double[] strays;
  public int count;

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
    Sightings seen =
        sightings.computeIfAbsent(new Sighted(items, size < 0), unused -> new Sightings());
    seen.samples.set(count);
    seen.sizes.add(size);
  }

  void see(Unknown unknown, double value) {
    unknowns.computeIfAbsent(unknown, unused -> new DoubleArrayList()).add(value);
  }

  public double median(Unknown unknown) {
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
