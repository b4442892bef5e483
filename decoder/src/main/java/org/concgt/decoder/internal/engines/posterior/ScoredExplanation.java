package org.concgt.decoder.internal.engines.posterior;

import java.util.Comparator;

/**
 * An explanation as a point of a {@link LikelihoodTable}. The arrays are never written to.
 *
 * @param ranks its members and inhibitors
 * @param slots for each of those, its {@linkplain RuleState slot}
 * @param key a hash that ignores the order of causes, sets and members, and stands for the
 *     explanation
 */
@SuppressWarnings("ArrayRecordComponent") // They are compared by key.
record ScoredExplanation(int[] ranks, int[] slots, long key, long score, double logPrior) {
  static final Comparator<ScoredExplanation> BEST_FIRST =
      (a, b) -> {
        int order = Double.compare(b.logMass(), a.logMass());
        return order != 0 ? order : Long.compare(a.key, b.key);
      };

  /** The log of prior times likelihood. */
  double logMass() {
    return logMass(score, logPrior);
  }

  static double logMass(long score, double logPrior) {
    return (double) score / LikelihoodTable.UNIT + logPrior;
  }
}
