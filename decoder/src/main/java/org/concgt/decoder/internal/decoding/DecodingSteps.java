package org.concgt.decoder.internal.decoding;

import java.util.List;
import org.concgt.decoder.Effort;
import org.concgt.decoder.internal.assay.Assay;
import org.concgt.decoder.internal.engines.Engine;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.evidence.SearchBudget;
import org.concgt.decoder.internal.judge.Judge;
import org.concgt.model.Experiment;
import org.concgt.model.Findings;
import org.concgt.model.TestedRound;

/** From results to findings: an engine finds the facts, and the judge grants the status. */
public final class DecodingSteps {
  /** The assay has the error rates of the experiment's problem. */
  public static Findings decode(
      Experiment experiment, Assay assay, List<TestedRound> rounds, Effort effort) {
    Engine engine = Engine.of(experiment);
    Evidence evidence = new Evidence(experiment, assay, rounds, engine.weighsEveryPool());
    // A deduction ends with checks of its own, unless those are too large for the bench.
    boolean untilProven =
        experiment.design().goesOnUntilProven()
            && (engine.weighsEveryPool() || experiment.problem().isCapped());
    return Judge.judge(evidence, engine.facts(evidence, new SearchBudget(effort)), untilProven);
  }
}
