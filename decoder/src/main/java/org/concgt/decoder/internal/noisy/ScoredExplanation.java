package org.concgt.decoder.internal.noisy;

import java.util.Comparator;

/**
 * An explanation as a point of a {@link LikelihoodTable}.
 *
 * @param sets the members, by rank; never written to
 * @param key a hash that ignores the order of sets and of members, and stands for the explanation
 */
@SuppressWarnings("ArrayRecordComponent") // They are compared by key.
record ScoredExplanation(int[][] sets, long key, long score, double logPrior) {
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
