package org.concgt.encoder.internal.planner;

import static java.util.stream.Collectors.joining;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import org.concgt.encoder.internal.adaptive.HalvingScheme;
import org.concgt.encoder.internal.adaptive.LeaveOneOutScheme;
import org.concgt.encoder.internal.adaptive.SequentialScheme;
import org.concgt.encoder.internal.disjunct.DisjunctScheme;
import org.concgt.encoder.internal.guided.GuidedScheme;
import org.concgt.encoder.internal.sampling.SamplingScheme;
import org.concgt.encoder.internal.sampling.SamplingScheme.Variant;
import org.concgt.encoder.internal.scheme.Scheme;
import org.concgt.encoder.internal.scheme.UnsuitableDesignException;
import org.concgt.encoder.internal.sizing.BalancedScheme;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Text;
import org.concgt.message.Setting;
import org.concgt.model.Design;
import org.concgt.model.Experiment;
import org.concgt.model.InputException;
import org.concgt.model.Limits;
import org.concgt.model.Problem;
import org.concgt.model.Tuning;

/** Gives each design its scheme. */
public final class Schemes {
  /** Sizes the experiment's design. A refusal names the designs that fit. */
  public static Scheme of(Experiment experiment) {
    try {
      return sized(experiment.design(), experiment);
    } catch (UnsuitableDesignException unsuitable) {
      String others =
          Design.plannable().stream()
              .filter(design -> design != experiment.design())
              .filter(design -> fits(design, experiment))
              .map(Design::toString)
              .collect(joining(", "));
      throw new InputException(
          Setting.DESIGN,
          "The %s design %s.%s",
          experiment.design(),
          unsuitable.objection(),
          others.isEmpty() ? "" : Text.of(" %s", Advice.FITTING_DESIGNS.with(others)));
    }
  }

  private static boolean fits(Design design, Experiment experiment) {
    try {
      sized(design, experiment);
      return true;
    } catch (UnsuitableDesignException unsuitable) {
      return false;
    }
  }

  /** Sizes a design, or throws {@link UnsuitableDesignException}. */
  @CanIgnoreReturnValue
  public static Scheme sized(Design design, Experiment experiment) {
    Problem problem = experiment.problem();
    Tuning tuning = experiment.tuning();
    if (!problem.items().needs().isNone()
        && (design != Design.SEQUENTIAL || !problem.limits().equals(Limits.NONE))) {
      throw new InputException(
          "Items that need others can be searched only by the sequential design, and without a"
              + " limit on pools; %s, or %s, %s and the limits.",
          Advice.LEAVE_OUT.with(Setting.NEEDS), Setting.DESIGN, Setting.ROUNDS);
    }
    return switch (design) {
      case BALANCED -> new BalancedScheme(problem, tuning);
      case SEQUENTIAL -> new SequentialScheme(problem, tuning);
      case DISJUNCT -> new DisjunctScheme(problem, tuning);
      case HALVING -> new HalvingScheme(problem, tuning);
      case LEAVE_ONE_OUT -> new LeaveOneOutScheme(problem, tuning);
      case SAMPLING_1 -> new SamplingScheme(Variant.ONE_ROUND, problem, tuning);
      case SAMPLING_2 -> new SamplingScheme(Variant.TWO_ROUNDS, problem, tuning);
      case SAMPLING_3 -> new SamplingScheme(Variant.THREE_ROUNDS, problem, tuning);
      case LAS_VEGAS -> new SamplingScheme(Variant.LAS_VEGAS, problem, tuning);
      case GUIDED -> new GuidedScheme(problem, tuning, experiment.poolsPerRound());
      case IMPORTED -> new ImportedScheme();
    };
  }
}
