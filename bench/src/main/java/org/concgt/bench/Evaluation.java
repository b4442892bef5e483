package org.concgt.bench;

import java.time.Duration;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.concgt.bench.internal.truth.HiddenTruth;
import org.concgt.decoder.Effort;
import org.concgt.encoder.Encoder;
import org.concgt.internal.cancel.Parallel;
import org.concgt.internal.message.Advice;
import org.concgt.message.Setting;
import org.concgt.model.Experiment;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.InputException;
import org.concgt.model.Result;
import org.concgt.model.Rng;
import org.concgt.model.Round;
import org.concgt.model.SizeRange;
import org.concgt.model.Sizes;
import org.concgt.model.Status;
import org.concgt.model.TestedRound;
import org.concgt.oracle.Oracle;
import org.concgt.oracle.internal.simulation.TruthSizes;

/** Monte Carlo trials of a plan. Each has a seed of its own, so threads change no figure. */
public final class Evaluation {

  private final Encoder encoder;
  private final Round first;
  private final Trials trials;
  private final Effort effort;
  private final Map<Status, Integer> statuses = new TreeMap<>();
  private final IntSummaryStatistics tests = new IntSummaryStatistics();
  private final IntSummaryStatistics rounds = new IntSummaryStatistics();
  private final List<List<HitCounts>> hitsOfTrials = new ArrayList<>();
  private int correct;
  private int wrongClaims;
  private long nanos;

  private Evaluation(Encoder encoder, Round first, Trials trials, Effort effort) {
    this.encoder = encoder;
    this.first = first;
    this.trials = trials;
    this.effort = effort;
    if (trials.oversize()) {
      requireRoomForOversize();
    }
    if (trials.flip() && encoder.experiment().problem().screening().signal().isPresent()) {
      throw new InputException(
          "Readings have no call to turn round; for wrong wells, %s instead.",
          Advice.USE.with(Setting.STRAYS));
    }
  }

  private void requireRoomForOversize() {
    int needed = IntStream.of(trials.truthSizes().maxima()).sum() + 1;
    if (needed > encoder.experiment().items().count()) {
      throw new InputException(
          Setting.OVERSIZE,
          "The hidden sets need %d items, but there are %d; add items, or lower the sizes.",
          needed,
          encoder.experiment().items().count());
    }
  }

  /** Evaluates the plan that an encoder makes, on all cores. */
  public static Figures run(Encoder encoder, Trials trials) {
    return run(
        encoder,
        encoder.first(),
        trials,
        Effort.REPEATABLE.withThreads(Runtime.getRuntime().availableProcessors()));
  }

  /**
   * Evaluates a plan with a given first round.
   *
   * @param effort the limits of each decoding; its threads and its progress are those of the trials
   */
  public static Figures run(Encoder encoder, Round first, Trials trials, Effort effort) {
    return new Evaluation(encoder, first, trials, effort).run();
  }

  private Figures run() {
    Parallel.forEach(
        trials.count(),
        effort.threads(),
        trial -> {
          trial(new Rng(encoder.experiment().seed(), "trial", trial));
          effort.progress().accept((trial + 1.0) / trials.count());
        });
    return new Figures(
        trials.count(),
        correct,
        wrongClaims,
        tests.getAverage(),
        tests.getMax(),
        rounds.getAverage(),
        rounds.getMax(),
        nanos / 1e6 / trials.count(),
        statuses,
        IntStream.range(0, hitsOfTrials.isEmpty() ? 0 : rounds.getMax())
            .mapToObj(this::hitsAfter)
            .toList());
  }

  private HitCounts hitsAfter(int round) {
    return hitsOfTrials.stream()
        .map(hits -> hits.get(Math.min(round, hits.size() - 1)))
        .reduce(HitCounts.NONE, HitCounts::plus);
  }

  private void trial(Rng rng) {
    Experiment experiment = encoder.experiment();
    Explanation truth = truthSizes(rng).draw(experiment.items(), rng.nextLong());
    HiddenTruth hidden =
        HiddenTruth.of(experiment.problem(), truth, trials.assay(), rng.nextLong());
    Oracle oracle = hidden.inWells(experiment.plating().wellsPerPool());
    // A sampling design's promise is over the draw of the pools, for any one truth.
    boolean redrawn = experiment.design().isSampling();
    Encoder planner = redrawn ? encoder.withSeed(rng.nextLong()) : encoder;
    Round start = redrawn ? planner.first() : first;
    Effort each = new Effort(effort.timeLimit(), effort.maxSteps(), 1, share -> {});
    if (trials.flip()) {
      int pools =
          Loop.run(planner, start, oracle, Loop.Until.PLAN_ENDS, each, Loop.Watcher.NONE).tests();
      oracle = flipping(oracle, rng.nextInt(pools));
    }
    AtomicLong spent = new AtomicLong();
    List<HitCounts> hits = new ArrayList<>();
    Loop.Watcher clock =
        new Loop.Watcher() {
          @Override
          public void decoded(TestedRound round, Findings findings, Duration decoding) {
            spent.addAndGet(decoding.toNanos());
            if (findings.isOfAScreen()) {
              hits.add(HitCounts.of(findings.effects(), hidden.effects(), hidden.inhibitors()));
            }
          }
        };
    Findings findings = Loop.run(planner, start, oracle, trials.until(), each, clock);
    count(findings, hidden.isNamedBy(findings), hits, spent.get());
  }

  private TruthSizes truthSizes(Rng rng) {
    List<SizeRange> ranges = new ArrayList<>(trials.truthSizes().ranges());
    if (trials.oversize()) {
      int set = rng.nextInt(ranges.size());
      ranges.set(set, new SizeRange(ranges.get(set).max() + 1, ranges.get(set).max() + 1));
    }
    List<Sizes> causes = new ArrayList<>(trials.otherCauses());
    causes.add(0, new Sizes(ranges, trials.truthSizes().kinds()));
    return new TruthSizes(causes, trials.inhibitors())
        .withinKindsOf(encoder.experiment().problem().sizes());
  }

  /** An oracle that gets one pool wrong, counted across the rounds. */
  private static Oracle flipping(Oracle oracle, int pool) {
    AtomicInteger tested = new AtomicInteger();
    return round -> {
      List<Result> results = new ArrayList<>(oracle.test(round));
      int index = pool - tested.getAndAdd(results.size());
      if (index >= 0 && index < results.size()) {
        results.set(index, Result.of(!results.get(index).isPositive()));
      }
      return results;
    };
  }

  private synchronized void count(
      Findings findings, boolean right, List<HitCounts> hits, long decoding) {
    // A screen's claim is that each hit is real, and one without any effect rightly ends in none.
    boolean wrong = hits.isEmpty() ? !right : hits.get(hits.size() - 1).trialsWithAWrongHit() > 0;
    correct +=
        right
                && (findings.status().isAnswer()
                    || (!hits.isEmpty() && findings.status() == Status.NONE))
            ? 1
            : 0;
    wrongClaims += wrong && findings.status().isProven() ? 1 : 0;
    if (!hits.isEmpty()) {
      hitsOfTrials.add(hits);
    }
    statuses.merge(findings.status(), 1, Integer::sum);
    tests.accept(findings.tests());
    rounds.accept(findings.rounds());
    nanos += decoding;
  }
}
