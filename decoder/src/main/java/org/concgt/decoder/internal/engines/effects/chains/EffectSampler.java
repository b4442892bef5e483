package org.concgt.decoder.internal.engines.effects.chains;

import com.google.common.math.StatsAccumulator;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.decoder.internal.assay.CallResponse;
import org.concgt.decoder.internal.assay.ReadingResponse;
import org.concgt.decoder.internal.assay.WellReadings;
import org.concgt.decoder.internal.assay.WellResponse;
import org.concgt.decoder.internal.evidence.SearchBudget;
import org.concgt.internal.cancel.Parallel;
import org.concgt.model.ItemSet;
import org.concgt.model.Rng;

/**
 * Samples the posterior over effects with several chains. Each has a seed of its own, so threads
 * change nothing.
 *
 * <p>Readings first get a few short runs from different guesses at the baseline. The best of those
 * tells the noise, and so the range of strengths.
 */
public final class EffectSampler {
  private static final int CHAINS = 8;
  private static final double[] GUESSES_AT_THE_BASELINE = {0.12, 0.3, 0.55};
  private static final int FEWEST_SWEEPS = 45;
  private static final int MOST_SWEEPS = 450;

  /**
   * A sweep of up to so many steps gets the most sweeps. Beyond that, the time grows as the root of
   * its steps.
   */
  private static final double STEPS_OF_A_USUAL_SWEEP = 140_000;

  /**
   * A chain is stuck, and left out, if its log posterior lies so far below the best, plus its own
   * scatter.
   */
  private static final double STUCK = 5;

  /**
   * What is sampled.
   *
   * @param given if present, just these effects are there, and only their strengths are unknown
   */
  public record Model(Wells wells, Expectation expected, LeastEffect least, Optional<Given> given) {
    boolean hasSmallEffects() {
      return given.isEmpty() && SmallEffects.canBeLearnt(wells);
    }
  }

  /** The effects of one rule. */
  public record Given(List<ItemSet> tuples, ItemSet inhibitors) {}

  private final Model model;
  private final long seed;
  private final SearchBudget budget;

  public EffectSampler(Model model, long seed, SearchBudget budget) {
    this.model = model;
    this.seed = seed;
    this.budget = budget;
  }

  public Samples ofCalls(CallResponse response) {
    return sample(StrengthGrid.OF_CALLS, () -> response, 1);
  }

  /** Samples with this share of the usual sweeps. */
  public Samples ofReadings(WellReadings readings, double care) {
    int[] sizes = model.wells().sizes();
    List<ReadingResponse> guesses =
        DoubleStream.of(GUESSES_AT_THE_BASELINE)
            .mapToObj(quiet -> new ReadingResponse(readings, sizes, quiet))
            .toList();
    double leastNoise = guesses.stream().mapToDouble(ReadingResponse::noise).min().orElseThrow();
    StrengthGrid rough = grid(readings, leastNoise);
    Samples[] trials = new Samples[guesses.size()];
    Parallel.forEach(
        trials.length,
        budget.threads(),
        trial ->
            trials[trial] =
                new ChainRun(model, rough, guesses.get(trial), new Rng(seed, "guess", trial))
                    .run(Math.max(FEWEST_SWEEPS, sweeps(rough, care) / 3), budget));
    int best =
        IntStream.range(0, trials.length)
            .boxed()
            .max(Comparator.comparingDouble(trial -> trials[trial].logPosterior.mean()))
            .orElseThrow();
    return sample(
        grid(readings, trials[best].median(Samples.Unknown.NOISE)),
        () -> {
          ReadingResponse response =
              new ReadingResponse(readings, sizes, GUESSES_AT_THE_BASELINE[best]);
          response.startFrom(guesses.get(best));
          return response;
        },
        care);
  }

  private StrengthGrid grid(WellReadings readings, double noise) {
    boolean clipped = IntStream.range(0, readings.count()).anyMatch(readings::isClipped);
    return StrengthGrid.between(
        model.least().weakest(noise),
        (clipped ? 3 : 1.3)
            * Math.min(readings.highest() - readings.lowest(), 10 * readings.spread()));
  }

  private int sweeps(StrengthGrid grid, double care) {
    double ofASweep =
        (grid.cells() + 8.0) * (3 * model.wells().places() + 30.0 * model.wells().count());
    return (int)
        Math.max(
            FEWEST_SWEEPS,
            care * MOST_SWEEPS * Math.min(1, Math.sqrt(STEPS_OF_A_USUAL_SWEEP / ofASweep)));
  }

  private Samples sample(StrengthGrid grid, Supplier<WellResponse> responses, double care) {
    Samples[] chains = new Samples[CHAINS];
    AtomicInteger done = new AtomicInteger();
    Parallel.forEach(
        CHAINS,
        budget.threads(),
        chain -> {
          // Once the budget is spent, a further chain would only add a sample from before it has
          // settled.
          if (chain == 0 || budget.spend(0)) {
            chains[chain] =
                new ChainRun(model, grid, responses.get(), new Rng(seed, "chain", chain))
                    .run(sweeps(grid, care), budget);
          }
          budget.report((double) done.incrementAndGet() / CHAINS);
        });
    List<Samples> run = Stream.of(chains).filter(Objects::nonNull).toList();
    StatsAccumulator best =
        Collections.max(run, Comparator.comparingDouble(each -> each.logPosterior.mean()))
            .logPosterior;
    // A large screen has many doubts that each change slowly, so sound chains lie further apart.
    double scatter =
        Math.max(best.populationStandardDeviation(), best.populationVariance() / STUCK);
    Samples all = new Samples(model.wells(), chains[0].small.length > 0);
    run.stream()
        .filter(each -> each.logPosterior.mean() >= best.mean() - STUCK - scatter)
        .forEach(all::addAll);
    return all;
  }
}
