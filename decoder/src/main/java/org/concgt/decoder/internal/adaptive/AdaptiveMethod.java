package org.concgt.decoder.internal.adaptive;

import org.concgt.decoder.internal.evidence.DecodingMethod;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.evidence.SearchBudget;
import org.concgt.decoder.internal.evidence.Verdict;
import org.concgt.model.Sizes;

/** Decodes by {@link Deduction}, with more or less taken on trust. */
public enum AdaptiveMethod implements DecodingMethod {
  /** As in the paper, a positive pool with as many items as there are sets has one of each. */
  TRUSTING_THE_NUMBER_OF_SETS,
  /** Each item of that pool must be shown to be needed. */
  SHOWING_EACH_SET,
  /** Likewise, and the answer must then pass its {@link CrossChecks}. */
  WITH_CROSS_CHECKS;

  @Override
  public String label() {
    return "sequential";
  }

  @Override
  public Verdict decode(Evidence evidence, SearchBudget budget) {
    return Deduction.decode(evidence, evidence.problem().sizes(), this);
  }

  /** What follows from the results if the stated sizes are set aside. */
  public Verdict decodeWithoutSizes(Evidence evidence) {
    return Deduction.decode(evidence, Sizes.UNKNOWN, this);
  }

  @Override
  public boolean hasSparePools() {
    return false;
  }

  @Override
  public boolean crossChecks() {
    return this == WITH_CROSS_CHECKS;
  }

  boolean trustsTheNumberOfSets() {
    return this == TRUSTING_THE_NUMBER_OF_SETS;
  }
}
