package org.concgt.decoder;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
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
    Verdict verdict = byDesign(evidence, new Budget(effort));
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

  @SuppressWarnings("unused")
  private static Verdict byDesign(Evidence evidence, Budget budget) {
    throw new InputException("No design is available.");
  }
}
