package org.concgt.bench.internal;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.concgt.bench.Loop;
import org.concgt.bench.internal.truth.HiddenTruth;
import org.concgt.decoder.Effort;
import org.concgt.encoder.Encoder;
import org.concgt.internal.message.Advice;
import org.concgt.message.Setting;
import org.concgt.model.Experiment;
import org.concgt.model.Findings;
import org.concgt.model.InputException;
import org.concgt.model.Round;
import org.concgt.model.TestedRound;
import org.jspecify.annotations.Nullable;

/**
 * One measurement of {@link Throughput}. It simulates cases for up to a quarter of its time, warms
 * up until half, and then times whole passes over the cases, so that hard ones count in full.
 */
final class ThroughputTimer implements Loop.Watcher {
  private static final int MOST_CASES = 200;

  /** No round starts later than this into a case, which keeps a measurement within a minute. */
  private static final Duration LONGEST_CASE = Duration.ofSeconds(35);

  private static final Effort EFFORT =
      new Effort(Throughput.TIME_LIMIT, Long.MAX_VALUE, 1, share -> {});

  private final Encoder encoder;
  private final Workload workload;
  private final long nanos;
  private final List<SimulatedExperiment> timed = new ArrayList<>();
  private long caseStart;
  private @Nullable Findings lastFindings;
  private Duration lastDecoding = Duration.ZERO;
  private Duration allDecodings = Duration.ZERO;
  private boolean nearTimeLimit;

  ThroughputTimer(Encoder encoder, Workload workload, Duration time) {
    this.workload = workload;
    this.encoder = encoder;
    nanos = time.toNanos();
  }

  Throughput run() {
    Experiment experiment = encoder.experiment();
    caseStart = System.nanoTime();
    Round first = encoder.first();
    long start = System.nanoTime();
    int cases = 0;
    int correct = 0;
    long tests = 0;
    long passNanos = 0;
    do {
      HiddenTruth lab = workload.lab(cases++);
      SimulatedExperiment simulated =
          SimulatedExperiment.run(encoder, first, lab.truth(), lab.oracle(), EFFORT, this);
      Findings findings = requireNonNull(lastFindings);
      timed.addAll(workload.decodesEveryRoundAlike() ? simulated.stages() : List.of(simulated));
      correct += findings.status().isAnswer() && lab.isNamedBy(findings) ? 1 : 0;
      tests += findings.tests();
      passNanos += lastDecoding.toNanos();
      caseStart = System.nanoTime();
    } while (cases < MOST_CASES && caseStart - start < nanos / 4);
    double meanPass = workload.decodesEveryRoundAlike() ? allDecodings.toNanos() : passNanos;
    // Where cases are slow, the decodings that made them are the only pass there is time for.
    for (long end : new long[] {start + nanos / 2, start + nanos}) {
      long from = System.nanoTime();
      for (int passes = 1; System.nanoTime() - end < 0; passes++) {
        timed.forEach(each -> lastFindings = each.decode(EFFORT));
        meanPass = (double) (System.nanoTime() - from) / passes;
      }
    }
    return new Throughput(
        experiment,
        workload,
        cases,
        correct,
        (double) tests / cases,
        1e9 * timed.size() / meanPass,
        nearTimeLimit);
  }

  @Override
  public void planned(Round round) {
    if (System.nanoTime() - caseStart > LONGEST_CASE.toNanos()) {
      throw new InputException(
          Setting.ITEMS,
          "One experiment of this size takes over %d s to simulate; use fewer items, or %s.",
          LONGEST_CASE.toSeconds(),
          Advice.EVALUATE_ONCE.with());
    }
  }

  @Override
  public void decoded(TestedRound round, Findings findings, Duration decoding) {
    lastFindings = findings;
    lastDecoding = decoding;
    allDecodings = allDecodings.plus(decoding);
    // A search may be given only a share of the limit.
    nearTimeLimit |= decoding.compareTo(Throughput.TIME_LIMIT.dividedBy(3)) > 0;
  }
}
