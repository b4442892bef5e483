package org.concgt.decoder.internal.engines.noisy;

import org.concgt.decoder.internal.evidence.DecodingMethod;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.evidence.SearchBudget;
import org.concgt.decoder.internal.evidence.Verdict;

/** Decodes any pools under stated error rates, by the posterior. It never claims proof. */
public final class NoisyMethod implements DecodingMethod {
  @Override
  public String label() {
    return "noisy";
  }

  @Override
  public Verdict decode(Evidence evidence, SearchBudget budget) {

    return NoisyDecoding.decode(evidence, budget);
  }

  @Override
  public boolean weighsEveryPool() {
    return true;
  }
}
