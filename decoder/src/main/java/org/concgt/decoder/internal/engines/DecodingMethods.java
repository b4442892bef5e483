package org.concgt.decoder.internal.engines;

import org.concgt.decoder.internal.engines.adaptive.AdaptiveMethod;
import org.concgt.decoder.internal.engines.disjunct.DisjunctMethod;
import org.concgt.decoder.internal.engines.exact.ExactMethod;
import org.concgt.decoder.internal.engines.guided.GuidedMethod;
import org.concgt.decoder.internal.engines.noisy.NoisyMethod;
import org.concgt.decoder.internal.engines.sampling.SamplingMethod;
import org.concgt.decoder.internal.evidence.DecodingMethod;
import org.concgt.model.Design;
import org.concgt.model.Experiment;
import org.concgt.model.Problem;

/** Which method decodes which design. */
public final class DecodingMethods {
  private DecodingMethods() {}

  /** The design's own method, unless the problem has left that method's model. */
  public static DecodingMethod of(Experiment experiment) {
    Problem problem = experiment.problem();
    DecodingMethod own = of(experiment.design());
    if (problem.bounds().isOneCause() && problem.noise().isNone()) {
      return own;
    }
    if (experiment.design().goesOnUntilProven()) {
      return GuidedMethod.UNTIL_PROVEN;
    }
    return problem.bounds().isOneCause() && problem.sizes().isKnown()
        ? new NoisyMethod()
        : GuidedMethod.FOR_ANY_PLAN;
  }

  private static DecodingMethod of(Design design) {
    return switch (design) {
      case BALANCED, IMPORTED -> new ExactMethod();
      case GUIDED -> GuidedMethod.UNTIL_PROVEN;
      case DISJUNCT -> new DisjunctMethod();
      case HALVING, LEAVE_ONE_OUT -> AdaptiveMethod.TRUSTING_THE_NUMBER_OF_SETS;
      case SEQUENTIAL -> AdaptiveMethod.WITH_CROSS_CHECKS;
      case SAMPLING_1, SAMPLING_2 -> SamplingMethod.TREE_ONLY;
      case SAMPLING_3 -> SamplingMethod.WITH_SINGLES;
      case LAS_VEGAS -> SamplingMethod.LAS_VEGAS;
    };
  }
}
