package org.concgt.decoder;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import org.concgt.decoder.internal.adaptive.Deduction;
import org.concgt.decoder.internal.disjunct.DisjunctMethod;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.evidence.SearchBudget;
import org.concgt.decoder.internal.evidence.Verdict;
import org.concgt.decoder.internal.exact.ExactMethod;
import org.concgt.decoder.internal.judging.Claims;
import org.concgt.decoder.internal.judging.Diagnosis;
import org.concgt.decoder.internal.noisy.NoisyMethod;
import org.concgt.decoder.internal.sampling.SamplingMethod;
import org.concgt.model.Experiment;
import org.concgt.model.Findings;
import org.concgt.model.InputException;
import org.concgt.model.TestedRound;

/** Turns results into findings. It knows the pools and their results, and nothing else. */
public final class Decoder {
  private Decoder() {}

  /** Decodes all rounds so far with {@link Effort#REPEATABLE}. */
  public static Findings decode(Experiment experiment, List<TestedRound> rounds) {
    return decode(experiment, rounds, Effort.REPEATABLE);
  }

  /** Decodes all rounds so far. */
  public static Findings decode(Experiment experiment, List<TestedRound> rounds, Effort effort) {
    checkArgument(!rounds.isEmpty(), "there is no round to decode");
    Evidence evidence = new Evidence(experiment, rounds);
    SearchBudget budget = new SearchBudget(effort);
    Verdict verdict =
        Claims.judge(evidence, Diagnosis.review(evidence, byDesign(evidence, budget), budget));
    return new Findings(
        verdict.status(),
        verdict.reason(),
        verdict.explanations(),
        verdict.allListed(),
        verdict.certain(),
        verdict.chances(),
        verdict.suspects(),
        evidence.lost(),
        evidence.tests().size(),
        rounds.size(),
        experiment.problem().noise(),
        verdict.lead());
  }

  private static Verdict byDesign(Evidence evidence, SearchBudget budget) {
    if (!evidence.problem().noise().isNone()) {
      if (!evidence.problem().sizes().isKnown()) {
        throw new InputException(
            "Error rates can be allowed for only where the plan states --sizes; leave them out.");
      }
      return NoisyMethod.decode(evidence, budget);
    }
    return switch (evidence.experiment().design()) {
      case BALANCED, IMPORTED -> ExactMethod.decode(evidence, budget);
      case DISJUNCT -> DisjunctMethod.decode(evidence, budget);
      case HALVING, LEAVE_ONE_OUT, SEQUENTIAL ->
          Deduction.decode(evidence, evidence.problem().sizes());
      case SAMPLING_1, SAMPLING_2, SAMPLING_3, LAS_VEGAS -> SamplingMethod.decode(evidence);
    };
  }
}
