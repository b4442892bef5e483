package org.concgt.bench.internal;

import com.google.common.base.Stopwatch;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.concgt.bench.Evaluation;
import org.concgt.bench.Figures;
import org.concgt.bench.Trials;
import org.concgt.decoder.Effort;
import org.concgt.encoder.Encoder;
import org.concgt.model.Experiment;
import org.concgt.model.Items;
import org.concgt.model.Round;
import org.concgt.model.Sizes;

/**
 * What a round that was made elsewhere gives in simulation, at the sizes where it does worst.
 *
 * @param sizes the true sizes of the trials
 */
public record ImportedPlanSuccess(Sizes sizes, Figures figures) {
  private static final int FEWEST_TRIALS = 8;
  private static final int MOST_TRIALS = 1000;
  private static final int GROWTH = 5;

  /** About a third of a second. A search that needs more counts by what it has found so far. */
  private static final long STEPS = 300_000_000;

  /**
   * Runs up to a thousand trials for each extreme of the stated sizes.
   *
   * @param time about how long to take; a slow plan gets fewer trials, and a wider interval
   */
  public static ImportedPlanSuccess of(
      Experiment experiment, Round round, Duration time, DoubleConsumer progress) {
    Encoder encoder = Encoder.of(experiment);
    List<Sizes> extremes =
        extremes(experiment.problem().sizes(), experiment.items().count()).stream()
            .filter(sizes -> fitsKinds(sizes, experiment.items()))
            .toList();
    Effort effort =
        new Effort(
            Effort.REPEATABLE.timeLimit(),
            STEPS,
            Runtime.getRuntime().availableProcessors(),
            share -> {});
    List<ImportedPlanSuccess> all = new ArrayList<>();
    for (Sizes sizes : extremes) {
      Figures figures;
      Stopwatch watch = Stopwatch.createStarted();
      int trials = FEWEST_TRIALS;
      do {
        figures = Evaluation.run(encoder, round, Trials.of(trials, sizes), effort);
        trials *= GROWTH;
      } while (trials <= MOST_TRIALS
          && watch.elapsed().multipliedBy((long) GROWTH * extremes.size()).compareTo(time) < 0);
      all.add(new ImportedPlanSuccess(sizes, figures));
      progress.accept((double) all.size() / extremes.size());
    }
    return all.stream().min(Comparator.comparingDouble(ImportedPlanSuccess::success)).orElseThrow();
  }

  /** The share of trials with the right answer. */
  public double success() {
    return (double) figures.correct() / figures.trials();
  }

  /** Large sets are hard to tell apart, and small ones hide a large one beside them. */
  static List<Sizes> extremes(Sizes stated, int items) {
    int[] least = stated.minima();
    int[] most = stated.maxima();
    List<int[]> candidates = new ArrayList<>(List.of(most, least));
    for (int set = 0; set < least.length; set++) {
      candidates.add(with(least, set, most[set]));
      candidates.add(with(most, set, least[set]));
    }
    return candidates.stream()
        .filter(sizes -> IntStream.of(sizes).sum() <= items)
        .map(
            sizes ->
                stated.hasKinds()
                    ? new Sizes(Sizes.exactly(sizes).ranges(), stated.kinds())
                    : Sizes.exactly(Arrays.stream(sizes).sorted().toArray()))
        .distinct()
        .toList();
  }

  private static boolean fitsKinds(Sizes sizes, Items items) {
    return IntStream.range(0, sizes.kinds().size())
        .allMatch(set -> sizes.maxima()[set] <= items.ofKind(sizes.kinds().get(set)).size());
  }

  private static int[] with(int[] sizes, int set, int size) {
    int[] changed = sizes.clone();
    changed[set] = size;
    return changed;
  }
}
