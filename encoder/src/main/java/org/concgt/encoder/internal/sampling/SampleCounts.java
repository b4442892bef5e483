package org.concgt.encoder.internal.sampling;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.concgt.model.Round;
import org.concgt.model.SizeRange;
import org.concgt.model.Sizes;

/**
 * How large and how many the samples of a sampling round are.
 *
 * <p>The round succeeds if some sample of A meets one set alone, and some sample of B the other.
 * The paper's Lemma 1 bounds the chance of that. {@link #cheapest} computes it, and counts what the
 * lemma leaves out: samples with several members of a set, and either orientation of A and B.
 *
 * <p><b>Departures from the paper.</b> The counts come from the exact hypergeometric chances at the
 * worst admissible sizes, since the lemma costs many times the pools. Under ranges, s is the total
 * that needs the fewest pools: the appendix allows any, and with the least one, samples of large
 * sets nearly always meet both. The paper's constants take the least total, and the appendix's e^c
 * in place of the lemma's constant where it is larger.
 *
 * @param size the items of each sample, the paper's n/s
 * @param countA the paper's t_A
 * @param countB the paper's t_B
 */
record SampleCounts(int items, int size, int countA, int countB) {
  /** The true sizes of the two sets. */
  private record Truth(int first, int second) {}

  /**
   * The sampling with the fewest pools whose {@link #failure} is within bounds; empty if a round
   * cannot hold it. Under ranges s may be any total that they allow, as in the paper's appendix.
   *
   * @param rows the identification pools that each sample has in the same round
   */
  static Optional<SampleCounts> cheapest(int items, Sizes sizes, double failure, int rows) {
    // Few of the admissible sizes ever bind, so each joins the search only once it fails a plan.
    List<Truth> admissible = admissible(items, sizes);
    List<Truth> binding = new ArrayList<>(admissible.subList(0, 1));
    while (true) {
      Optional<SampleCounts> best = cheapest(items, sizes, binding, failure, rows);
      Optional<Truth> unserved =
          best.map(sampling -> sampling.worst(admissible))
              .filter(truth -> best.get().failure(truth) > failure);
      if (unserved.isEmpty()) {
        return best;
      }
      binding.add(unserved.get());
    }
  }

  private static Optional<SampleCounts> cheapest(
      int items, Sizes sizes, List<Truth> truths, double failure, int rows) {
    Optional<SampleCounts> best = Optional.empty();
    long mostPools = Round.MAX_POOLS;
    // Downward, since small samples are the safe ones and an early plan prunes the rest.
    for (int s = Math.min(items, total(sizes.maxima()));
        s >= total(sizes.minima());
        s -= 1 + s / 16) {
      for (int a = 1; ; a++) {
        // A and B are alike, so B may be the larger. It starts as large as would still be a gain.
        int b = (int) ((mostPools - a * (1L + rows)) / (a + 1 + rows));
        if (b < a) {
          break;
        }
        SampleCounts sampling = new SampleCounts(items, size(items, s), a, b);
        if (sampling.serves(truths, failure)) {
          best = Optional.of(sampling.withFewestB(truths, failure));
          mostPools = best.get().pools(rows) - 1;
        }
      }
    }
    return best;
  }

  private SampleCounts withFewestB(List<Truth> truths, double failure) {
    SampleCounts fewest = this;
    for (int step = Integer.highestOneBit(countB); step > 0; step /= 2) {
      SampleCounts fewer = new SampleCounts(items, size, countA, fewest.countB - step);
      if (fewer.countB >= countA && fewer.serves(truths, failure)) {
        fewest = fewer;
      }
    }
    return fewest;
  }

  /**
   * Lemma 1 as printed, with this chance of failure for each of A and B. Under ranges, s is the
   * least total, and the appendix's e^c replaces the lemma's constant where it is larger.
   */
  static SampleCounts byLemma(int items, Sizes sizes, double failureEach) {
    int[] minima = sizes.minima();
    int s = total(minima);
    double constant =
        Math.max(
            StrictMath.exp(5) / (4 * Math.PI * Math.PI),
            StrictMath.exp((double) total(sizes.maxima()) / s));
    double count = constant * -StrictMath.log(failureEach) * s;
    return new SampleCounts(
        items,
        size(items, s),
        (int) Math.min(Round.MAX_POOLS, Math.ceil(count / minima[0])),
        (int) Math.min(Round.MAX_POOLS, Math.ceil(count / minima[1])));
  }

  /** The pools of the round, if each sample has this many identification pools in it. */
  long pools(int rows) {
    return (countA + countB) * (1L + rows) + (long) countA * countB;
  }

  /** The chance that the round fails, at the worst admissible sizes. */
  double failure(Sizes sizes) {
    return failure(worst(admissible(items, sizes)));
  }

  private double failure(Truth truth) {
    double missesBoth = misses(truth.first + truth.second);
    double onlyFirst = misses(truth.second) - missesBoth;
    double onlySecond = misses(truth.first) - missesBoth;
    Catch a = Catch.of(countA, onlyFirst, onlySecond);
    Catch b = Catch.of(countB, onlyFirst, onlySecond);
    return 1 - (a.first * b.second + a.second * b.first - a.both * b.both);
  }

  /** The chances that some samples include one that meets only the first set, and so on. */
  private record Catch(double first, double second, double both) {
    static Catch of(int samples, double onlyFirst, double onlySecond) {
      double first = some(samples, onlyFirst);
      double second = some(samples, onlySecond);
      return new Catch(first, second, first + second - some(samples, onlyFirst + onlySecond));
    }

    private static double some(int samples, double chance) {
      return 1 - StrictMath.pow(1 - chance, samples);
    }
  }

  /** The hypergeometric chance that a sample holds none of so many items. */
  private double misses(int members) {
    double chance = 1;
    for (int i = 0; i < members; i++) {
      chance *= (double) Math.max(0, items - size - i) / (items - i);
    }
    return chance;
  }

  private boolean serves(List<Truth> truths, double failure) {
    return truths.stream().allMatch(truth -> failure(truth) <= failure);
  }

  private Truth worst(List<Truth> truths) {
    return Collections.max(truths, comparingDouble(this::failure));
  }

  private static List<Truth> admissible(int items, Sizes sizes) {
    SizeRange first = sizes.ranges().get(0);
    SizeRange second = sizes.ranges().get(1);
    return IntStream.rangeClosed(first.min(), first.max())
        .boxed()
        .flatMap(
            size ->
                IntStream.rangeClosed(second.min(), Math.min(second.max(), items - size))
                    .mapToObj(other -> new Truth(size, other)))
        .toList();
  }

  private static int size(int items, int s) {
    return (items + s / 2) / s;
  }

  private static int total(int[] sizes) {
    return Arrays.stream(sizes).sum();
  }
}
