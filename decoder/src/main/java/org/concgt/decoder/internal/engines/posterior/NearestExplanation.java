package org.concgt.decoder.internal.engines.posterior;

import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.evidence.SearchBudget;
import org.concgt.internal.design.RulePrior;
import org.concgt.model.Explanation;

/** Looks for the sets that contradict the fewest results. It proves nothing. */
public final class NearestExplanation {
  /** Log odds so large that one result outweighs any difference in prior. */
  private static final double DECISIVE = 100_000;

  /**
   * The nearest sets of admissible sizes that were found; among equals, those with fewer members.
   * The search ends when no result is contradicted, or more of it is unlikely to help.
   */
  public static Explanation find(Evidence evidence, SearchBudget budget) {
    double[] logOdds =
        evidence.tests().stream()
            .mapToDouble(test -> test.isPositive() ? DECISIVE : test.isNegative() ? -DECISIVE : 0)
            .toArray();
    LikelihoodTable table =
        new LikelihoodTable(evidence.matrix(), logOdds, RulePrior.stated(evidence.problem()));
    BestExplanations top = new BestExplanations(1, 1);
    Annealing.search(table, top, fit -> false, 0, budget);
    return table.explanation(top.best());
  }
}
