package org.concgt.encoder.internal.planner;

import static java.util.stream.Collectors.joining;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.function.Predicate;
import org.concgt.encoder.internal.adaptive.HalvingScheme;
import org.concgt.encoder.internal.adaptive.LeaveOneOutScheme;
import org.concgt.encoder.internal.adaptive.SequentialScheme;
import org.concgt.encoder.internal.disjunct.DisjunctScheme;
import org.concgt.encoder.internal.guided.GuidedScheme;
import org.concgt.encoder.internal.math.WorkLimit;
import org.concgt.encoder.internal.sampling.SamplingScheme;
import org.concgt.encoder.internal.sampling.SamplingScheme.Variant;
import org.concgt.encoder.internal.scheme.Scheme;
import org.concgt.encoder.internal.scheme.UnsuitableDesignException;
import org.concgt.encoder.internal.screening.ScreeningScheme;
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
  /** With the advice and the writing of the plan, this stays within ten seconds. */
  private static final long STEPS_TO_PLAN = 6_000_000_000L;

  private static final long STEPS_TO_ADVISE = 700_000_000L;

  /** Sizes the experiment's design. A refusal names the designs that fit. */
  public static Scheme of(Experiment experiment) {
    return of(experiment, design -> true);
  }

  /** The same, and a refusal names only those that also pass this test. */
  public static Scheme of(Experiment experiment, Predicate<Design> worthNaming) {
    try {
      return sized(experiment.design(), experiment);
    } catch (UnsuitableDesignException unsuitable) {
      String others =
          Design.plannable().stream()
              .filter(design -> design != experiment.design())
              .filter(design -> fits(design, experiment))
              .filter(worthNaming)
              .map(Design::toString)
              .collect(joining(", "));
      throw new InputException(
          Setting.DESIGN,
          "The %s design %s.%s",
          experiment.design(),
          unsuitable.objection(),
          others.isEmpty()
              ? otherwise(experiment)
              : Text.of(" %s", Advice.FITTING_DESIGNS.with(others)));
    }
  }

  private static boolean fits(Design design, Experiment experiment) {
    try {
      sizedForAdvice(design, experiment);
      return true;
    } catch (UnsuitableDesignException unsuitable) {
      return false;
    }
  }

  /** Sizes a design, or throws {@link UnsuitableDesignException}. */
  @CanIgnoreReturnValue
  public static Scheme sized(Design design, Experiment experiment) {
    return sized(design, experiment, STEPS_TO_PLAN);
  }

  /** The same for a design that is only to be named as another choice, and is worth less time. */
  @CanIgnoreReturnValue
  public static Scheme sizedForAdvice(Design design, Experiment experiment) {
    return sized(design, experiment, STEPS_TO_ADVISE);
  }

  private static Scheme sized(Design design, Experiment experiment, long steps) {
    return WorkLimit.within(steps, () -> construct(design, experiment))
        .orElseThrow(
            () ->
                new UnsuitableDesignException(
                    "would take too long to size for so many or so large sets; lower %s, or %s",
                    Setting.SIZES, Advice.LEAVE_OUT.with(Setting.SIZES)));
  }

  private static Scheme construct(Design design, Experiment experiment) {
    Problem problem = experiment.problem();
    Tuning tuning = experiment.tuning();
    if (!problem.items().needs().isNone()
        && (design != Design.SEQUENTIAL || !problem.limits().equals(Limits.NONE))) {
      throw new InputException(
          "Items that need others can be searched only by the sequential design, and without a"
              + " limit on pools; %s, or %s, %s and the limits.",
          Advice.LEAVE_OUT.with(Setting.NEEDS), Setting.DESIGN, Setting.ROUNDS);
    }
    if (problem.isScreen() != design.isForScreens() && !design.isMadeElsewhere()) {
      throw problem.isScreen()
          ? new UnsuitableDesignException("is not for readings or for many hits")
          : new UnsuitableDesignException("needs %s or %s", Setting.SIGNAL, Setting.HIT_RATE);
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
      case SCREENING -> new ScreeningScheme(problem, tuning, experiment.poolsPerRound());
      case IMPORTED -> new ImportedScheme();
    };
  }

  /** Where no design fits, the usual one's refusal says what to change. */
  private static Text otherwise(Experiment experiment) {
    return experiment.design() == Experiment.of(experiment.problem(), 0).design()
        ? Text.EMPTY
        : Text.of(
            " No other design fits; to learn what the usual one needs, %s.",
            Advice.LEAVE_OUT.with(Setting.DESIGN));
  }
}
