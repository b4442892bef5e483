package org.concgt.decoder.internal.assay;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.math.LongMath;
import com.google.common.primitives.Ints;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.concgt.model.Measurement;
import org.concgt.model.Signal;
import org.concgt.model.TestedRound;

/** The numbers of all rounds, well by well, turned so that an effect raises them. */
public final class WellReadings {
  /**
   * The usual end of a qPCR run. A well that did not amplify counts as this cycle, or as the last
   * that was seen.
   */
  private static final double LAST_CYCLE = 40;

  /** Where this share of the wells read the very same, the instrument has cut the noise off. */
  private static final double SHARE_AT_A_FLOOR = 0.15;

  private final Signal signal;
  private final double[] values;
  private final boolean[] clipped;
  private final int[] tests;
  private final int[] plates;
  private final int[] replicates;
  private final double[] rising;
  private final boolean costs;

  public WellReadings(Signal signal, List<TestedRound> rounds) {
    this(signal, rounds, false);
  }

  /** Readings that may be {@linkplain #areCosts costs}. */
  public WellReadings(Signal signal, List<TestedRound> rounds, boolean costs) {
    this.costs = costs;
    this.signal = signal;
    List<Measurement> all =
        rounds.stream().flatMap(round -> round.measurements().stream()).toList();
    tests = new int[all.size()];
    plates = new int[all.size()];
    Map<List<Object>, Integer> plateIndices = new HashMap<>();
    int well = 0;
    int earlierPools = 0;
    for (TestedRound round : rounds) {
      for (Measurement each : round.measurements()) {
        tests[well] =
            each.pool() == Measurement.BLANK ? Measurement.BLANK : earlierPools + each.pool();
        plates[well++] =
            plateIndices.computeIfAbsent(
                List.of(round.round().number(), each.plate()), unused -> plateIndices.size());
      }
      earlierPools += round.results().size();
    }
    Multiset<Integer> wellsOfTest = HashMultiset.create(Ints.asList(tests));
    replicates =
        IntStream.of(tests)
            .map(test -> test == Measurement.BLANK ? 1 : wellsOfTest.count(test))
            .toArray();

    double[] finite =
        all.stream()
            .mapToDouble(each -> signal.sign() * each.value())
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    double seen = finite.length == 0 ? 0 : finite[0];
    double lowest = signal == Signal.CT ? Math.min(seen, -LAST_CYCLE) : seen;
    double highest = finite.length == 0 ? lowest + 1 : finite[finite.length - 1];
    values =
        all.stream()
            .mapToDouble(each -> Math.max(lowest, Math.min(highest, signal.sign() * each.value())))
            .toArray();
    rising = DoubleStream.of(values).sorted().toArray();
    // Among numbers that otherwise all differ, several equal highest ones are the end of the range.
    boolean hasCeiling =
        count(highest) > 2
            && 2 * DoubleStream.of(values).distinct().count() > values.length - count(highest)
            && 2 * count(highest) < values.length;
    Measurement.Range beyond =
        signal == Signal.HIGH ? Measurement.Range.ABOVE : Measurement.Range.BELOW;
    clipped = new boolean[values.length];
    for (int i = 0; i < values.length; i++) {
      clipped[i] = all.get(i).range() == beyond || (hasCeiling && values[i] == highest);
    }
  }

  private long count(double value) {
    return DoubleStream.of(values).filter(each -> each == value).count();
  }

  public int count() {
    return values.length;
  }

  public double value(int well) {
    return values[well];
  }

  /** A value in the instrument's own direction. */
  public double asRead(double value) {
    return signal.sign() * value + 0.0;
  }

  /** Whether the true value may be any higher one. */
  public boolean isClipped(int well) {
    return clipped[well];
  }

  /** The index of its pool among those of all rounds, or {@link Measurement#BLANK}. */
  public int test(int well) {
    return tests[well];
  }

  /** Its plate, counted through the rounds. */
  public int plate(int well) {
    return plates[well];
  }

  /** How many wells its pool has. */
  int replicates(int well) {
    return replicates[well];
  }

  public boolean vary() {
    return rising[0] < rising[rising.length - 1];
  }

  public double highest() {
    return rising[rising.length - 1];
  }

  public double lowest() {
    return rising[0];
  }

  /** How far the values spread, whatever one wild well at either end reads. */
  public double spread() {
    double inner = rising.length > 3 ? rising[rising.length - 2] - rising[1] : 0;
    return inner > 0 ? inner : highest() - lowest();
  }

  /** The noise cannot be learnt to be less than this. */
  double leastNoise() {
    long tied = count(lowest());
    if (costs) {
      // Costs that tie may be exact, as when most tests leak nothing. Their unit is the limit then.
      long millionths =
          DoubleStream.of(values)
              .mapToLong(each -> Math.round((each - lowest()) * 1e6))
              .reduce(0, LongMath::gcd);
      return Math.max(
          spread() / (tied > 2 ? 1000 : 10_000), Math.min(millionths / 2e6, spread() / 50));
    }
    double gap = tied > 2 ? rising[(int) tied] - lowest() : 0;
    return Math.max(
        tied >= Math.max(3, SHARE_AT_A_FLOOR * count()) ? spread() / 50 : spread() / 10_000,
        Math.min(gap / 2, spread() / 50));
  }

  /** Whether they are a command's costs. Every item has a small one, and none is diluted. */
  public boolean areCosts() {
    return costs;
  }
}
