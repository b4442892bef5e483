package org.concgt.decoder.internal.engines.sampling;

import org.concgt.decoder.internal.evidence.DecodingMethod;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.evidence.SearchBudget;
import org.concgt.decoder.internal.evidence.Verdict;

/** Decodes the sampling designs, by {@link SeparatingSamples} and then {@link Identification}. */
public enum SamplingMethod implements DecodingMethod {
  /** The tree design's pools are the last. */
  TREE_ONLY,
  /** The items that the tree leaves open are then tested one at a time. */
  WITH_SINGLES,
  /** Likewise, and the plan draws fresh samples whenever a sampling round fails. */
  LAS_VEGAS;

  @Override
  public String label() {
    return "sampling";
  }

  @Override
  public Verdict decode(Evidence evidence, SearchBudget budget) {
    return SeparatingSamples.decode(evidence, this);
  }

  boolean testsSingles() {
    return this != TREE_ONLY;
  }

  boolean repeatsFailedRounds() {
    return this == LAS_VEGAS;
  }
}
