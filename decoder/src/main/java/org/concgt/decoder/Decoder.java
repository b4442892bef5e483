package org.concgt.decoder;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import org.concgt.decoder.internal.engines.DecodingMethods;
import org.concgt.decoder.internal.evidence.DecodingMethod;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.evidence.SearchBudget;
import org.concgt.decoder.internal.evidence.Verdict;
import org.concgt.decoder.internal.judge.Claims;
import org.concgt.decoder.internal.judge.Diagnosis;
import org.concgt.decoder.internal.judge.NotChecked;
import org.concgt.model.Experiment;
import org.concgt.model.Findings;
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
    DecodingMethod method = DecodingMethods.of(experiment);
    Evidence evidence = new Evidence(experiment, rounds, method.weighsEveryPool());
    SearchBudget budget = new SearchBudget(effort);
    Verdict found = method.decode(evidence, budget);
    Verdict reviewed = Diagnosis.review(method, evidence, found, budget);
    Verdict verdict = Claims.judge(method, evidence, reviewed);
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
        verdict.lead(),
        experiment.problem().bounds(),
        NotChecked.of(evidence, verdict));
  }
}
