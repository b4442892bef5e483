package org.concgt.decoder.internal.engines.exact;

import org.concgt.decoder.internal.evidence.DecodingMethod;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.evidence.SearchBudget;
import org.concgt.decoder.internal.evidence.Verdict;

/** Decodes any pools whose results are all right, by listing the explanations that fit. */
public final class ExactMethod implements DecodingMethod {
  @Override
  public String label() {
    return "exact";
  }

  @Override
  public Verdict decode(Evidence evidence, SearchBudget budget) {
    return ExactDecoding.decode(evidence, budget);
  }

  @Override
  public boolean weighsEveryPool() {
    return true;
  }
}
