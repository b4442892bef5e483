package org.concgt.bench.internal;

import java.time.Duration;
import org.concgt.decoder.internal.engines.Engine;
import org.concgt.encoder.Encoder;
import org.concgt.model.Experiment;
import org.concgt.model.InputException;

/**
 * How fast one thread decodes an experiment's results. A decode is the last of a simulated
 * experiment: all its rounds, already in memory, from results to findings. Where rules are sampled
 * after every round, it is the mean of those decodes.
 *
 * @param cases how many experiments were simulated; each was decoded equally often
 * @param correct the cases that ended in an answer, and the right one
 * @param nearTimeLimit whether a search took so long that {@link #TIME_LIMIT} may have ended it, in
 *     which case a complete one is slower than measured
 */
public record Throughput(
    Experiment experiment,
    Workload workload,
    int cases,
    int correct,
    double meanTests,
    double decodesPerSecond,
    boolean nearTimeLimit) {
  /** The longest that one decode may take. */
  public static final Duration TIME_LIMIT = Duration.ofSeconds(12);

  /**
   * Measures for about this long, warming up included; longer if one case takes longer.
   *
   * @throws InputException if the problem states no sizes, or one case takes too long to simulate
   */
  public static Throughput measure(Encoder encoder, Duration time) {
    return measure(encoder, Workload.of(encoder.experiment()), time);
  }

  /** The same for any hidden rules. The encoder is that of the workload's experiment. */
  public static Throughput measure(Encoder encoder, Workload workload, Duration time) {
    return new ThroughputTimer(encoder, workload, time).run();
  }

  /** The decoder that was measured, such as exact or noisy. */
  public String decoder() {
    return Engine.of(experiment).label();
  }
}
