package org.concgt.model;

import java.util.Locale;

/** How far the results carry an answer. */
public enum Status {
  /** Confirming pools agree. This holds whatever sizes were stated. */
  CONFIRMED,
  /** Proven: no other sets of the stated sizes fit the results. */
  UNIQUE,
  /** The best explanation, not proven to be the only one. */
  LIKELY,
  /** No pool was positive. */
  NONE,
  /** The plan has another round. */
  INCOMPLETE,
  /** Several explanations fit about equally. */
  AMBIGUOUS,
  /** Nothing within the stated model fits. */
  INCONSISTENT;

  /** Whether an explanation with this probability is far enough ahead to be called likely. */
  public static boolean isLikely(double probability, double runnerUp) {
    return probability >= 0.5 && probability >= 2 * runnerUp;
  }

  /** Whether the status claims proof. */
  public boolean isProven() {
    return this == CONFIRMED || this == UNIQUE;
  }

  /** Whether the status comes with sets to act on. */
  public boolean isAnswer() {
    return isProven() || this == LIKELY;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
