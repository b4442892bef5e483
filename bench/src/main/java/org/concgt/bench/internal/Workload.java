package org.concgt.bench.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.concgt.bench.internal.truth.HiddenTruth;
import org.concgt.model.Design;
import org.concgt.model.Experiment;
import org.concgt.model.Items;
import org.concgt.model.Limits;
import org.concgt.model.Noise;
import org.concgt.model.Problem;
import org.concgt.model.RuleBounds;
import org.concgt.model.Signal;
import org.concgt.model.Sizes;
import org.concgt.model.Tuning;
import org.concgt.oracle.Simulator;
import org.concgt.oracle.internal.simulation.TruthSizes;

/**
 * An experiment to measure, and the hidden rules to draw for it.
 *
 * @param label what sets it apart from plain sets in free pools; may be empty
 */
public record Workload(Experiment experiment, TruthSizes truth, String label) {
  private static final Noise NOISY = new Noise(0.02, 0.05);

  /** With hidden sets of the stated sizes. */
  public static Workload of(Experiment experiment) {
    return new Workload(experiment, new TruthSizes(List.of(experiment.problem().sizes()), 0), "");
  }

  /**
   * Workloads for every decoder. Their pools are fixed where they can be, so the figures compare
   * across versions.
   */
  public static List<Workload> standard() {
    Problem unknown = Problem.of(Items.numbered(96), Sizes.UNKNOWN);
    Items ofTwoKinds =
        Items.numbered(96)
            .withKinds(IntStream.range(0, 96).mapToObj(item -> item < 24 ? "a" : "b").toList());
    return List.of(
        balanced(96, Sizes.exactly(2, 2), 44, Noise.NONE),
        balanced(96, Sizes.atMost(2, 2), 70, Noise.NONE),
        balanced(384, Sizes.exactly(4), 54, Noise.NONE),
        balanced(384, Sizes.exactly(3, 3), 72, Noise.NONE),
        balanced(384, Sizes.exactly(2, 2, 2), 72, Noise.NONE),
        forWholeFile(),
        balanced(1000, Sizes.atMost(3, 3), 176, Noise.NONE),
        balanced(1000, Sizes.exactly(1, 5), 480, Noise.NONE),
        balanced(1000, Sizes.exactly(5, 5), 134, Noise.NONE),
        balanced(10_000, Sizes.exactly(3, 3), 104, Noise.NONE),
        balanced(96, Sizes.exactly(2, 2), 60, NOISY),
        balanced(1000, Sizes.exactly(3, 3), 120, NOISY),
        other(Design.DISJUNCT, 1000, Sizes.atMost(3, 3)),
        other(Design.SAMPLING_2, 1000, Sizes.exactly(3, 3)),
        other(Design.SAMPLING_2, Items.MAX_COUNT, Sizes.exactly(8, 8)),
        other(Design.SEQUENTIAL, 1000, Sizes.exactly(3, 3)),
        planned(
            Problem.of(Items.numbered(96), Sizes.atMost(2, 2))
                .withRounds(2)
                .withLimits(new Limits(8, Limits.UNLIMITED)),
            "2,2",
            0,
            "pools of 8"),
        planned(
            Problem.of(ofTwoKinds, Sizes.parse("a=1,b=3", true)).withRounds(1),
            "a=1,b=3",
            0,
            "kinds"),
        planned(unknown, "2,2", 0, "no sizes"),
        planned(unknown.withBounds(new RuleBounds(2, 0)), "1,1+1", 0, "2 causes"),
        planned(unknown.withBounds(new RuleBounds(1, 1)), "2", 1, "1 inhibitor"),
        planned(screen(384, 12).withHitRate(0.02).withSignal(Signal.HIGH), "8", 0, "readings"),
        planned(screen(72, 6).withSignal(Signal.HIGH), "4+1,1+1,1", 0, "readings, pairs"),
        planned(screen(5000, 20).withHitRate(0.01).withSignal(Signal.HIGH), "50", 0, "readings"),
        planned(screen(5000, 20).withHitRate(0.01).withRounds(2), "50", 0, "1% hits"));
  }

  private static Problem screen(int items, int poolSize) {
    return Problem.of(Items.numbered(items), Sizes.UNKNOWN)
        .withRounds(3)
        .withLimits(new Limits(poolSize, Limits.UNLIMITED));
  }

  /** The plan whose read-outs make up the file that is timed as a whole. */
  public static Workload forWholeFile() {
    return balanced(1000, Sizes.exactly(3, 3), 80, Noise.NONE);
  }

  private static Workload balanced(int items, Sizes sizes, int pools, Noise noise) {
    Problem problem = Problem.of(Items.numbered(items), sizes).withRounds(1).withNoise(noise);
    return of(Experiment.of(problem, Design.BALANCED, 1).withTuning(new Tuning(pools, false, 1)));
  }

  private static Workload other(Design design, int items, Sizes sizes) {
    return of(
        Experiment.of(
            Problem.of(Items.numbered(items), sizes).withRounds(Problem.ANY_ROUNDS), design, 1));
  }

  private static Workload planned(Problem problem, String truth, int inhibitors, String label) {
    return new Workload(
        Experiment.of(problem, 1), new TruthSizes(TruthSizes.parse(truth), inhibitors), label);
  }

  /** The lab of the case with this index. */
  Simulator simulator(int index) {
    return SimulatedExperiment.lab(
        experiment, truth.withinKindsOf(experiment.problem().sizes()), index);
  }

  /** The same, with readings if the problem has a signal. */
  HiddenTruth lab(int index) {
    Simulator drawn = simulator(index);
    return HiddenTruth.of(experiment.problem(), drawn.truth(), Optional.empty(), drawn.seed());
  }

  /**
   * Whether rules are sampled after every round, so that the last decode says little about the
   * others.
   */
  boolean decodesEveryRoundAlike() {
    return !experiment.problem().sizesSayAll() && !experiment.design().testsOneAtATime();
  }
}
