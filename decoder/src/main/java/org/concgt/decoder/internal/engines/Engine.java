package org.concgt.decoder.internal.engines;

import java.util.function.BiFunction;
import org.concgt.decoder.internal.engines.adaptive.Deduction;
import org.concgt.decoder.internal.engines.disjunct.PartnerElimination;
import org.concgt.decoder.internal.engines.effects.EffectDecoding;
import org.concgt.decoder.internal.engines.exact.ExactDecoding;
import org.concgt.decoder.internal.engines.rules.PosteriorReading;
import org.concgt.decoder.internal.engines.sampling.SeparatingSamples;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.evidence.Facts;
import org.concgt.decoder.internal.evidence.SearchBudget;
import org.concgt.internal.design.ChangedItems;
import org.concgt.model.Design;
import org.concgt.model.Experiment;
import org.concgt.model.Problem;

/**
 * The decoder's half of a design.
 *
 * @param label the name under which benchmarks report it
 */
public record Engine(String label, Reads reads, BiFunction<Evidence, SearchBudget, Facts> search) {
  private static final Engine EFFECTS =
      new Engine("effects", Reads.ANY_POOLS_AND_RULES, EffectDecoding::decode);

  /** Which pools an engine takes into account. */
  public enum Reads {
    /** Every pool, however it was made. */
    ANY_POOLS,
    /** Likewise, and it looks for the cause of a contradiction itself. */
    ANY_POOLS_AND_RULES,
    /** Those of its design. Its findings have yet to be held against the others. */
    ITS_POOLS,
    /**
     * Likewise, and none of them is spare, so any results are one wrong result away from some
     * answer.
     */
    ITS_POOLS_WITH_NONE_SPARE
  }

  /** The design's own engine, unless the problem has left that engine's model. */
  public static Engine of(Experiment experiment) {
    Problem problem = experiment.problem();
    Design design = experiment.design();
    if (problem.isScreen()) {
      return EFFECTS;
    }
    if (!problem.bounds().isOneCause()
        || !problem.noise().isNone()
        || design.hasStepsOfItsOwn() != ChangedItems.takesItsOwnSteps(experiment)
        || (design.isMadeElsewhere() && !problem.sizes().isKnown())) {
      return posterior(problem.sizesSayAll() && !design.goesOnUntilProven());
    }
    return switch (design) {
      case BALANCED, IMPORTED -> new Engine("exact", Reads.ANY_POOLS, ExactDecoding::decode);
      case GUIDED -> posterior(false);
      case SCREENING -> EFFECTS;
      case DISJUNCT -> new Engine("disjunct", Reads.ITS_POOLS, PartnerElimination::decode);
      case HALVING, LEAVE_ONE_OUT -> deduction(false);
      case SEQUENTIAL -> deduction(true);
      case SAMPLING_1, SAMPLING_2 -> sampling(false, false);
      case SAMPLING_3 -> sampling(true, false);
      case LAS_VEGAS -> sampling(true, true);
    };
  }

  private static Engine posterior(boolean keepsPlan) {
    return new Engine(
        keepsPlan ? "noisy" : "guided",
        keepsPlan ? Reads.ANY_POOLS : Reads.ANY_POOLS_AND_RULES,
        (evidence, budget) -> PosteriorReading.decode(evidence, keepsPlan, budget));
  }

  private static Engine deduction(boolean crossChecks) {
    return new Engine(
        "sequential",
        Reads.ITS_POOLS_WITH_NONE_SPARE,
        (evidence, budget) -> Deduction.decode(evidence, crossChecks));
  }

  private static Engine sampling(boolean testsSingles, boolean repeatsFailedRounds) {
    return new Engine(
        "sampling",
        Reads.ITS_POOLS,
        (evidence, budget) ->
            SeparatingSamples.decode(evidence, testsSingles, repeatsFailedRounds));
  }

  public boolean weighsEveryPool() {
    return reads == Reads.ANY_POOLS || reads == Reads.ANY_POOLS_AND_RULES;
  }

  /** What the results show, held against every one of them. */
  public Facts facts(Evidence evidence, SearchBudget budget) {
    Facts found = search.apply(evidence, budget);
    return reads == Reads.ANY_POOLS_AND_RULES
        ? found
        : new ContradictionReview(this, evidence, budget).review(found);
  }
}
