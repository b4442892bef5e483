package org.concgt.decoder.internal.evidence;

import org.concgt.model.Problem;

/** The decoder's half of a design: how it decodes, and what the shared steps need to know of it. */
public interface DecodingMethod {
  /** The name under which benchmarks report it. */
  String label();

  /** What the results show by this method, before the shared steps review and judge that. */
  Verdict decode(Evidence evidence, SearchBudget budget);

  /**
   * Whether it weighs every pool, however that was made. Otherwise it relies on the structure of
   * its design's pools, and its verdict has yet to be held against the others.
   */
  default boolean weighsEveryPool() {
    return false;
  }

  /**
   * Whether the design has pools to spare, so that a wrong result stands out. Without them, any
   * results are one wrong result away from some answer.
   */
  default boolean hasSparePools() {
    return true;
  }

  /** Whether the design ends with pools that test the rule "one from each set" itself. */
  default boolean crossChecks() {
    return false;
  }

  /** Whether an {@code inconsistent} verdict comes with its diagnosis already. */
  default boolean explainsContradictions() {
    return false;
  }

  /** Whether the plan goes on until its answer is proven as far as the bench allows. */
  default boolean goesOnUntilProven(Problem problem) {
    return false;
  }
}
