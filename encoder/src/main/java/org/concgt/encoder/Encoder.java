package org.concgt.encoder;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.concgt.encoder.internal.planner.LaterRound;
import org.concgt.encoder.internal.planner.Planner;
import org.concgt.encoder.internal.planner.Schemes;
import org.concgt.encoder.internal.scheme.RoundBuilder;
import org.concgt.encoder.internal.scheme.Scheme;
import org.concgt.encoder.internal.scheme.UnsuitableDesignException;
import org.concgt.internal.limits.PoolConstraint;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.text.Prose;
import org.concgt.model.Design;
import org.concgt.model.Experiment;
import org.concgt.model.Findings;
import org.concgt.model.InputException;
import org.concgt.model.Round;
import org.concgt.model.Sizes;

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
    return new Encoder(experiment, Suppliers.ofInstance(Schemes.of(experiment)));
  }

  /** The same, and a refusal names just those other designs that pass this test. */
  public static Encoder of(Experiment experiment, Predicate<Design> worthNaming) {
    return new Encoder(experiment, Suppliers.ofInstance(Schemes.of(experiment, worthNaming)));
  }

  /** For an experiment that is under way. It sizes the design only if a later round needs that. */
  public static Encoder resuming(Experiment experiment) {
    return new Encoder(experiment, Suppliers.memoize(() -> Schemes.of(experiment)));
  }

  /** What an experiment can be expected to cost, if its design fits. */
  static Optional<Forecast> forecastIfFit(Experiment experiment) {
    try {
      return Optional.of(Schemes.sizedForAdvice(experiment.design(), experiment).forecast());
    } catch (UnsuitableDesignException unsuitable) {
      return Optional.empty();
    }
  }

  /** Like {@link #of}, but throws {@link UnsuitableDesignException}. */
  static Encoder sized(Experiment experiment) {
    return new Encoder(
        experiment, Suppliers.ofInstance(Schemes.sized(experiment.design(), experiment)));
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
    return Double.isNaN(forecast().meanPools())
            || (experiment.design().goesOnUntilProven() && !experiment.design().testsOneAtATime())
        ? forecasts()
        : Map.of();
  }

  /**
   * Forecasts by the true sizes of one cause: the extremes of the stated sizes, or else a few
   * typical ones.
   */
  public Map<Sizes, Forecast> forecasts() {
    return scheme.get().forecasts(experiment.problem());
  }

  /** Sentences on how the pools are made, and on choices that would be far cheaper; often none. */
  public List<String> advice() {
    return Remarks.copyOf(
        Remarks.copyOf(scheme.get().remarks(), onPairsApart()),
        CheaperChoices.than(experiment, scheme.get()));
  }

  private List<String> onPairsApart() {
    int pairs = experiment.items().apart().size();
    return pairs == 0
        ? List.of()
        : List.of(
            Prose.count(pairs, "pair")
                + " of items will never share a pool. An effect that takes such a pair cannot be"
                + " found, and the forecast is for the others.");
  }

  /** Round one. */
  public Round first() {
    RoundBuilder round =
        new RoundBuilder(1, experiment.seed(), PoolConstraint.of(experiment.problem()));
    scheme.get().first(round);
    return round.toRound();
  }

  /** The round after the earlier ones, given their findings; empty if no pools would help. */
  public Optional<Round> next(List<Round> earlier, Findings findings) {
    return Planner.of(scheme).plan(after(earlier, findings));
  }

  /** Whether {@link #next} has a round. That is far quicker to tell than to plan it. */
  public boolean hasNext(List<Round> earlier, Findings findings) {
    LaterRound round = after(earlier, findings);
    round.pools().stopAtTheFirstPool();
    return Planner.of(scheme).plan(round).isPresent();
  }

  private LaterRound after(List<Round> earlier, Findings findings) {
    checkArgument(findings.rounds() == earlier.size(), "the findings are of other rounds");
    PoolConstraint limits = PoolConstraint.of(experiment.problem());
    return new LaterRound(experiment, limits, earlier, () -> findings, Findings::suspectPools);
  }
}
