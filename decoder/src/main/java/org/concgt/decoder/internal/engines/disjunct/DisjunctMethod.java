package org.concgt.decoder.internal.engines.disjunct;

import org.concgt.decoder.internal.evidence.DecodingMethod;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.evidence.SearchBudget;
import org.concgt.decoder.internal.evidence.Verdict;

/** Decodes the {@code disjunct} design, by {@link PartnerElimination}. */
public final class DisjunctMethod implements DecodingMethod {
  @Override
  public String label() {
    return "disjunct";
  }

  @Override
  public Verdict decode(Evidence evidence, SearchBudget budget) {
    return PartnerElimination.decode(evidence, budget);
  }
}
