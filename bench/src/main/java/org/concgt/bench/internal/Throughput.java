package org.concgt.bench.internal;

import static org.concgt.model.Design.BALANCED;
import static org.concgt.model.Design.DISJUNCT;
import static org.concgt.model.Design.SAMPLING_2;
import static org.concgt.model.Design.SEQUENTIAL;

import java.time.Duration;
import java.util.List;
import org.concgt.decoder.internal.DecodingMethods;
import org.concgt.encoder.Encoder;
import org.concgt.model.Design;
import org.concgt.model.Experiment;
import org.concgt.model.InputException;
import org.concgt.model.Items;
import org.concgt.model.Noise;
import org.concgt.model.Problem;
import org.concgt.model.Sizes;
import org.concgt.model.Tuning;

/**
 * How fast one thread decodes an experiment's results. A decode is the last of a simulated
 * experiment: all its rounds, already in memory, from results to findings.
 *
 * @param cases how many experiments were simulated; each was decoded equally often
 * @param correct the cases that ended in an answer, and the right one
 * @param nearTimeLimit whether a search took so long that {@link #TIME_LIMIT} may have ended it, in
 *     which case a complete one is slower than measured
 */
public record Throughput(
    Experiment experiment,
    int cases,
    int correct,
    double meanTests,
    double decodesPerSecond,
    boolean nearTimeLimit) {
  /** The longest that one decode may take. */
  public static final Duration TIME_LIMIT = Duration.ofSeconds(12);

  private static final Noise NOISY = new Noise(0.02, 0.05);

  /**
   * Measures for about this long, warming up included; longer if one case takes longer.
   *
   * @throws InputException if the problem states no sizes, or one case takes too long to simulate
   */
  public static Throughput measure(Encoder encoder, Duration time) {
    return new ThroughputTimer(encoder, time).run();
  }

  /**
   * Experiments for every decoder. Their pools are fixed, so the figures compare across versions.
   */
  public static List<Experiment> standard() {
    return List.of(
        balanced(96, Sizes.exactly(2, 2), 44, Noise.NONE),
        balanced(96, Sizes.atMost(2, 2), 70, Noise.NONE),
        balanced(384, Sizes.exactly(4), 54, Noise.NONE),
        balanced(384, Sizes.exactly(3, 3), 72, Noise.NONE),
        balanced(384, Sizes.exactly(2, 2, 2), 72, Noise.NONE),
        balanced(1000, Sizes.exactly(3, 3), 80, Noise.NONE),
        balanced(1000, Sizes.atMost(3, 3), 176, Noise.NONE),
        balanced(1000, Sizes.exactly(1, 5), 480, Noise.NONE),
        balanced(1000, Sizes.exactly(5, 5), 134, Noise.NONE),
        balanced(10_000, Sizes.exactly(3, 3), 104, Noise.NONE),
        balanced(96, Sizes.exactly(2, 2), 60, NOISY),
        balanced(1000, Sizes.exactly(3, 3), 120, NOISY),
        other(DISJUNCT, 1000, Sizes.atMost(3, 3)),
        other(SAMPLING_2, 1000, Sizes.exactly(3, 3)),
        other(SAMPLING_2, Items.MAX_COUNT, Sizes.exactly(8, 8)),
        other(SEQUENTIAL, 1000, Sizes.exactly(3, 3)));
  }

  private static Experiment balanced(int items, Sizes sizes, int pools, Noise noise) {
    Problem problem = Problem.of(Items.numbered(items), sizes).withRounds(1).withNoise(noise);
    return Experiment.of(problem, BALANCED, 1).withTuning(new Tuning(pools, false, 1));
  }

  private static Experiment other(Design design, int items, Sizes sizes) {
    return Experiment.of(
        Problem.of(Items.numbered(items), sizes).withRounds(Problem.ANY_ROUNDS), design, 1);
  }

  /** The decoder that was measured: exact, noisy, disjunct, sampling or sequential. */
  public String decoder() {
    return DecodingMethods.of(experiment).label();
  }
}
