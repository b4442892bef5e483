package org.concgt.decoder.internal.noisy;

import java.util.Arrays;
import org.concgt.decoder.internal.evidence.SearchBudget;
import org.concgt.model.Explanation;
import org.concgt.model.Sizes;
import org.concgt.model.TestMatrix;

/** Looks for the sets that contradict the fewest results. It proves nothing. */
public final class NearestExplanation {
  /** Log odds so large that one result outweighs any difference in prior. */
  private static final double DECISIVE = 100_000;

  private NearestExplanation() {}

  /**
   * The nearest sets of admissible sizes that were found; among equals, those with fewer members.
   * The search ends when no result is contradicted, or more of it is unlikely to help.
   *
   * @param positives the positive pools, as bits; a pool in neither mask has no result
   */
  public static Explanation find(
      TestMatrix matrix, long[] positives, long[] negatives, Sizes sizes, SearchBudget budget) {
    double[] logOdds = new double[matrix.pools()];
    Arrays.setAll(
        logOdds,
        pool ->
            DECISIVE * ((positives[pool / 64] >>> pool & 1) - (negatives[pool / 64] >>> pool & 1)));
    LikelihoodTable table = new LikelihoodTable(matrix, logOdds, sizes);
    BestExplanations top = new BestExplanations(1, 1);
    Annealing.search(table, top, fit -> false, 0, budget);
    return table.explanation(top.best());
  }
}
