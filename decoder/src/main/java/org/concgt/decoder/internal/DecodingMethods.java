package org.concgt.decoder.internal;

import org.concgt.decoder.internal.adaptive.AdaptiveMethod;
import org.concgt.decoder.internal.disjunct.DisjunctMethod;
import org.concgt.decoder.internal.evidence.DecodingMethod;
import org.concgt.decoder.internal.exact.ExactMethod;
import org.concgt.decoder.internal.noisy.NoisyMethod;
import org.concgt.decoder.internal.sampling.SamplingMethod;
import org.concgt.model.Experiment;

/** Which method decodes which design. */
public final class DecodingMethods {
  private DecodingMethods() {}

  /** The design's own method, unless error rates are stated: those need the noisy one. */
  public static DecodingMethod of(Experiment experiment) {
    if (!experiment.problem().noise().isNone()) {
      return new NoisyMethod();
    }
    return switch (experiment.design()) {
      case BALANCED, IMPORTED -> new ExactMethod();
      case DISJUNCT -> new DisjunctMethod();
      case HALVING, LEAVE_ONE_OUT -> AdaptiveMethod.TRUSTING_THE_NUMBER_OF_SETS;
      case SEQUENTIAL -> AdaptiveMethod.WITH_CROSS_CHECKS;
      case SAMPLING_1, SAMPLING_2 -> SamplingMethod.TREE_ONLY;
      case SAMPLING_3 -> SamplingMethod.WITH_SINGLES;
      case LAS_VEGAS -> SamplingMethod.LAS_VEGAS;
    };
  }
}
