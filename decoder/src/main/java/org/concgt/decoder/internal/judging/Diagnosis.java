package org.concgt.decoder.internal.judging;

import java.util.List;
import org.concgt.decoder.internal.evidence.DecodingMethod;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.evidence.SearchBudget;
import org.concgt.decoder.internal.evidence.Verdict;
import org.concgt.decoder.internal.exact.ExactMethod;
import org.concgt.model.Lead;
import org.concgt.model.Status;

/** Holds a method's verdict against every result, and looks for the cause where it fails. */
public final class Diagnosis {
  /** The most items times pools that are listed for a design that would not list them itself. */
  private static final long MOST_CELLS = 1L << 27;

  private final DecodingMethod method;
  private final Evidence evidence;
  private final SearchBudget budget;

  private Diagnosis(DecodingMethod method, Evidence evidence, SearchBudget budget) {
    this.method = method;
    this.evidence = evidence;
    this.budget = budget;
  }

  /** The verdict itself if it stands against every result, or else what is known of the cause. */
  public static Verdict review(
      DecodingMethod method, Evidence evidence, Verdict verdict, SearchBudget budget) {
    if (!evidence.problem().sizes().isKnown()) {
      return verdict;
    }
    if (!evidence.problem().noise().isNone()) {
      return new NoisyDiagnosis(evidence, verdict, budget).review();
    }
    Diagnosis diagnosis = new Diagnosis(method, evidence, budget);
    if (method.weighsEveryPool()) {
      return diagnosis.explainIfInconsistent(verdict);
    }
    Verdict checked = diagnosis.holdAgainstEveryResult(verdict);
    return method.hasSparePools()
        ? diagnosis.searchExactlyIfStuck(checked)
        : diagnosis.giveUpSizesIfInconsistent(checked);
  }

  private Verdict explainIfInconsistent(Verdict verdict) {
    return verdict.status() == Status.INCONSISTENT
        ? new ExactDiagnosis(evidence, verdict, budget, method).explain()
        : verdict;
  }

  private Verdict giveUpSizesIfInconsistent(Verdict verdict) {
    return verdict.status() == Status.INCONSISTENT
        ? new ExactDiagnosis(evidence, verdict, budget, method).withoutSizes(verdict)
        : verdict;
  }

  /** The exact method reads the pools that the design's own method has no use for. */
  private Verdict searchExactlyIfStuck(Verdict verdict) {
    boolean inconsistent = verdict.status() == Status.INCONSISTENT;
    boolean stuck =
        inconsistent
            || (verdict.status() == Status.AMBIGUOUS && verdict.lead() instanceof Lead.Closed);
    if (!stuck || (long) evidence.items() * evidence.tests().size() > MOST_CELLS) {
      return verdict;
    }
    Verdict exact = new ExactMethod().decode(evidence, budget.part(0.5, Long.MAX_VALUE));
    if (exact.status() == Status.INCONSISTENT) {
      return explainIfInconsistent(inconsistent ? verdict : exact);
    }
    return exact.status().isAnswer() || exact.allListed() ? exact : verdict;
  }

  /** A design's own method reads only its own pools, so its answer is held against all of them. */
  private Verdict holdAgainstEveryResult(Verdict verdict) {
    List<String> against =
        verdict.status().isAnswer()
            ? verdict.leading().map(evidence::against).orElse(List.of())
            : List.of();
    return against.isEmpty()
        ? verdict
        : Verdict.of(
                Status.INCONSISTENT,
                "The sets that the design points to contradict other results.",
                verdict.leading().orElseThrow())
            .withSuspects(against);
  }
}
