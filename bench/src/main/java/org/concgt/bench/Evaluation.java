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
import org.concgt.decoder.Effort;
import org.concgt.encoder.Encoder;
import org.concgt.internal.cancel.Parallel;
import org.concgt.internal.design.RuleLogic;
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
import org.concgt.oracle.Simulator;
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
        statuses);
  }

  private void trial(Rng rng) {
    Experiment experiment = encoder.experiment();
    Explanation truth = truthSizes(rng).draw(experiment.items(), rng.nextLong());
    Oracle oracle = new Simulator(truth, experiment.problem().noise(), rng.nextLong());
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
    Loop.Watcher clock =
        new Loop.Watcher() {
          @Override
          public void decoded(TestedRound round, Findings findings, Duration decoding) {
            spent.addAndGet(decoding.toNanos());
          }
        };
    Findings findings = Loop.run(planner, start, oracle, trials.until(), each, clock);
    count(
        findings,
        findings.leading().filter(rule -> RuleLogic.areEquivalent(rule, truth)).isPresent(),
        spent.get());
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

  private synchronized void count(Findings findings, boolean right, long decoding) {
    correct += right && findings.status().isAnswer() ? 1 : 0;
    wrongClaims += !right && findings.status().isProven() ? 1 : 0;
    statuses.merge(findings.status(), 1, Integer::sum);
    tests.accept(findings.tests());
    rounds.accept(findings.rounds());
    nanos += decoding;
  }
}
