package org.concgt.decoder.internal.engines.adaptive;

import org.concgt.decoder.internal.evidence.DecodingMethod;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.evidence.SearchBudget;
import org.concgt.decoder.internal.evidence.Verdict;
import org.concgt.model.Problem;

/** Decodes by {@link Deduction}, with more or less taken on trust. */
public enum AdaptiveMethod implements DecodingMethod {
  /** As in the paper, a positive pool with as many items as there are sets has one of each. */
  TRUSTING_THE_NUMBER_OF_SETS,
  /**
   * Each item of that pool must be shown to be needed, and the answer must then pass its {@link
   * CrossChecks}.
   */
  WITH_CROSS_CHECKS;

  @Override
  public String label() {
    return "sequential";
  }

  @Override
  public Verdict decode(Evidence evidence, SearchBudget budget) {
    return Deduction.decode(evidence, evidence.problem().sizes(), this);
  }

  @Override
  public boolean hasSparePools() {
    return false;
  }

  @Override
  public boolean crossChecks() {
    return this == WITH_CROSS_CHECKS;
  }

  /** The large cross-checks do not fit under a cap, and the usual confirming pools stand in. */
  @Override
  public boolean goesOnUntilProven(Problem problem) {
    return crossChecks() && problem.isCapped();
  }

  boolean trustsTheNumberOfSets() {
    return this == TRUSTING_THE_NUMBER_OF_SETS;
  }
}
