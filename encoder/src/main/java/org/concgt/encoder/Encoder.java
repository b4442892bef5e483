package org.concgt.encoder;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Suppliers;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.concgt.encoder.internal.adaptive.HalvingScheme;
import org.concgt.encoder.internal.adaptive.LeaveOneOutScheme;
import org.concgt.encoder.internal.adaptive.SequentialScheme;
import org.concgt.encoder.internal.disjunct.DisjunctScheme;
import org.concgt.encoder.internal.followup.FollowUp;
import org.concgt.encoder.internal.guided.GuidedScheme;
import org.concgt.encoder.internal.sampling.SamplingScheme;
import org.concgt.encoder.internal.sampling.SamplingScheme.Variant;
import org.concgt.encoder.internal.scheme.RoundBuilder;
import org.concgt.encoder.internal.scheme.Scheme;
import org.concgt.encoder.internal.scheme.UnsuitableDesignException;
import org.concgt.encoder.internal.sizing.BalancedScheme;
import org.concgt.model.Design;
import org.concgt.model.Experiment;
import org.concgt.model.Findings;
import org.concgt.model.InputException;
import org.concgt.model.Limits;
import org.concgt.model.Problem;
import org.concgt.model.Round;
import org.concgt.model.Sizes;
import org.concgt.model.Status;
import org.concgt.model.Tuning;

/** Makes the rounds of one experiment. It never sees results, only the decoder's findings. */
public final class Encoder {
  private final Experiment experiment;
  private final Supplier<Scheme> scheme;

  private Encoder(Experiment experiment, Supplier<Scheme> scheme) {
    this.experiment = experiment;
    this.scheme = scheme;
  }

  /**
   * Sizes the experiment's design.
   *
   * @throws InputException if the design does not fit the problem; it names those that do
   */
  public static Encoder of(Experiment experiment) {
    return new Encoder(experiment, Suppliers.ofInstance(schemeOrRefusal(experiment)));
  }

  /** For an experiment that is under way. It sizes the design only if a later round needs that. */
  public static Encoder resuming(Experiment experiment) {
    return new Encoder(experiment, Suppliers.memoize(() -> schemeOrRefusal(experiment)));
  }

  private static Scheme schemeOrRefusal(Experiment experiment) {
    try {
      return scheme(experiment.design(), experiment);
    } catch (UnsuitableDesignException unsuitable) {
      String others =
          Design.plannable().stream()
              .filter(design -> design != experiment.design())
              .filter(design -> fits(design, experiment))
              .map(Design::toString)
              .collect(joining(", "));
      throw new InputException(
              "The %s design %s.%s",
              experiment.design(),
              unsuitable.getMessage(),
              others.isEmpty() ? "" : " These fit the problem (--design NAME): " + others + ".")
          .about("--design");
    }
  }

  /** What an experiment can be expected to cost, if its design fits. */
  static Optional<Forecast> forecastIfFit(Experiment experiment) {
    try {
      return Optional.of(scheme(experiment.design(), experiment).forecast());
    } catch (UnsuitableDesignException unsuitable) {
      return Optional.empty();
    }
  }

  /** Like {@link #of}, but throws {@link UnsuitableDesignException}. */
  static Encoder sized(Experiment experiment) {
    return new Encoder(experiment, Suppliers.ofInstance(scheme(experiment.design(), experiment)));
  }

  private static boolean fits(Design design, Experiment experiment) {
    try {
      scheme(design, experiment);
      return true;
    } catch (UnsuitableDesignException unsuitable) {
      return false;
    }
  }

  @CanIgnoreReturnValue
  private static Scheme scheme(Design design, Experiment experiment) {
    Problem problem = experiment.problem();
    Tuning tuning = experiment.tuning();
    if (!problem.items().needs().isNone()
        && (design != Design.SEQUENTIAL || !problem.limits().equals(Limits.NONE))) {
      throw new InputException(
              "Items that need others can be searched only by the sequential design, and without a"
                  + " limit on pools; leave out --needs, or --design, --rounds and the limits.")
          .about("--needs");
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

  /** The experiment. */
  public Experiment experiment() {
    return experiment;
  }

  /** The same plan drawn from another seed, without sizing it again. */
  public Encoder withSeed(long seed) {
    return new Encoder(experiment.withSeed(seed), scheme);
  }

  /** What the plan can be expected to cost and to give. */
  public Forecast forecast() {
    return scheme.get().forecast();
  }

  /**
   * Forecasts by the true sizes of one cause, for a few typical ones. Empty unless the plan goes on
   * for as many rounds as its answer needs.
   */
  public Map<Sizes, Forecast> typicalForecasts() {
    return scheme.get().typicalForecasts();
  }

  /** Sentences on how the pools are made, and on choices that would be far cheaper; often none. */
  public List<String> advice() {
    return Stream.concat(
            scheme.get().remarks().stream(), CheaperChoices.than(experiment, scheme.get()).stream())
        .toList();
  }

  /** Round one. */
  public Round first() {
    RoundBuilder round = new RoundBuilder(1, experiment.seed(), experiment.items().needs());
    scheme.get().first(round);
    return round.toRound();
  }

  /** The round after the earlier ones, given their findings; empty if no pools would help. */
  public Optional<Round> next(List<Round> earlier, Findings findings) {
    checkArgument(findings.rounds() == earlier.size(), "the findings are of other rounds");
    RoundBuilder round =
        new RoundBuilder(earlier.size() + 1, experiment.seed(), experiment.items().needs());
    if (findings.status() == Status.CONFIRMED) {
      return Optional.empty();
    }
    // A design's own steps take its model on trust: the stated sizes, and no wrong results.
    if (!experiment.design().takesStatedRounds()
        && findings.status() != Status.INCONSISTENT
        && findings.noise().isNone()
        && findings.bounds().isOneCause()) {
      scheme.get().next(earlier, findings, round);
    }
    if (round.size() == 0) {
      FollowUp.add(experiment, earlier, findings, round);
    }
    return round.size() == 0 ? Optional.empty() : Optional.of(round.toRound(earlier));
  }
}
