package org.concgt.decoder.internal.engines.guided;

import org.concgt.decoder.internal.evidence.DecodingMethod;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.evidence.SearchBudget;
import org.concgt.decoder.internal.evidence.Verdict;
import org.concgt.model.Problem;

/** Decodes any pools into rules by their posterior. Only the checker can then claim proof. */
public enum GuidedMethod implements DecodingMethod {
  /** For a plan with a fixed number of rounds, which is decoded with wider bounds. */
  FOR_ANY_PLAN,
  /** For a plan that takes as many rounds as its answer needs. */
  UNTIL_PROVEN;

  @Override
  public String label() {
    return "guided";
  }

  @Override
  public Verdict decode(Evidence evidence, SearchBudget budget) {
    return new GuidedDecoding(evidence, budget).decode();
  }

  @Override
  public boolean weighsEveryPool() {
    return true;
  }

  @Override
  public boolean explainsContradictions() {
    return true;
  }

  @Override
  public boolean goesOnUntilProven(Problem problem) {
    return this == UNTIL_PROVEN;
  }
}
