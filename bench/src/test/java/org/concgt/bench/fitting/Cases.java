package org.concgt.bench.fitting;

import com.google.common.primitives.Ints;
import java.util.List;
import org.concgt.bench.Evaluation;
import org.concgt.bench.Figures;
import org.concgt.bench.Trials;
import org.concgt.decoder.Decoder;
import org.concgt.decoder.Effort;
import org.concgt.encoder.Encoder;
import org.concgt.encoder.internal.matrix.MatrixShape;
import org.concgt.model.Design;
import org.concgt.model.Experiment;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.Items;
import org.concgt.model.Limits;
import org.concgt.model.Noise;
import org.concgt.model.Problem;
import org.concgt.model.Round;
import org.concgt.model.Sizes;
import org.concgt.model.TestedRound;
import org.concgt.model.Tuning;
import org.concgt.oracle.Simulator;

/** States problems, and simulates them from fixed seeds on one thread. */
final class Cases {
  /** Some errors, of the size that the constants for noise are meant for. */
  static final Noise NOISE = new Noise(0.02, 0.05);

  private Cases() {}

  /** A problem with sizes such as {@code 3,3}, which are exact, or {@code 1-3,1-3}. */
  static Problem problem(int items, String sizes) {
    return Problem.of(Items.numbered(items), Sizes.parse(sizes, true));
  }

  static Problem capped(int items, String sizes, int poolSize) {
    return problem(items, sizes).withLimits(new Limits(poolSize, Limits.UNLIMITED));
  }

  static Encoder plan(Problem problem, Design design, Tuning tuning) {
    return Encoder.of(Experiment.of(problem, design, 1).withTuning(tuning));
  }

  static Encoder balanced(Problem problem) {
    return plan(problem, Design.BALANCED, Tuning.DEFAULT);
  }

  static boolean startsWithCovering(Encoder encoder) {
    return encoder.forecast().construction().equals("covering");
  }

  /** The shape of a round that is a balanced matrix. */
  static MatrixShape shape(Problem problem, Round round) {
    return new MatrixShape(
        round.pools().size(), (int) Math.round(round.transfers() / problem.items().count()));
  }

  /** What {@code concgt evaluate} measures, for hidden sets of exactly these sizes. */
  static Figures evaluate(Encoder encoder, int[] truth, int trials) {
    return Evaluation.run(
        encoder, encoder.first(), Trials.of(trials, Sizes.exactly(truth)), Effort.REPEATABLE);
  }

  /** The mean pools after round one. */
  static double laterPools(Encoder encoder, int[] truth, int trials) {
    return evaluate(encoder, truth, trials).meanTests() - encoder.forecast().pools();
  }

  /** Hidden sets of the problem's largest sizes. */
  static Explanation hidden(Problem problem, int seed) {
    return Simulator.draw(problem.items().count(), Sizes.exactly(problem.sizes().maxima()), seed);
  }

  /** The findings of round one alone, for those hidden sets. */
  static Findings decodeFirst(Encoder encoder, Round first, int seed) {
    Problem problem = encoder.experiment().problem();
    Simulator lab = new Simulator(hidden(problem, seed), problem.noise(), seed);
    return Decoder.decode(encoder.experiment(), List.of(new TestedRound(first, lab.test(first))));
  }

  /** Such as "96 items, 2+2, pools of 8, errors 0.02/0.05". */
  static String name(Problem problem, int[] truth) {
    Sizes sizes = problem.sizes();
    Noise noise = problem.noise();
    return problem.items().count()
        + " items, "
        + Ints.join("+", truth)
        + (sizes.isKnown() && !sizes.isExact() ? " within " + Ints.join("+", sizes.maxima()) : "")
        + (problem.isCapped() ? ", pools of " + problem.limits().maxPoolSize() : "")
        + (problem.rounds() == 3 ? ", 3 rounds" : "")
        + (noise.isNone() ? "" : ", errors " + noise.falsePositive() + "/" + noise.falseNegative());
  }

  static String name(Problem problem) {
    return name(problem, problem.sizes().maxima());
  }
}
