package org.concgt.decoder.internal.judge;

import java.util.List;
import org.concgt.decoder.internal.engines.exact.ExactMethod;
import org.concgt.decoder.internal.engines.guided.Departures;
import org.concgt.decoder.internal.engines.guided.WiderModel;
import org.concgt.decoder.internal.evidence.DecodingMethod;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.evidence.SearchBudget;
import org.concgt.decoder.internal.evidence.Verdict;
import org.concgt.internal.design.Confirming;
import org.concgt.internal.text.Prose;
import org.concgt.model.Lead;
import org.concgt.model.Noise;
import org.concgt.model.Role;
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
    Diagnosis diagnosis = new Diagnosis(method, evidence, budget);
    Verdict checked =
        method.explainsContradictions() ? verdict : diagnosis.holdAgainstConfirmingPools(verdict);
    if (!method.weighsEveryPool()) {
      checked = diagnosis.holdAgainstEveryResult(checked);
      checked = diagnosis.searchExactlyIfStuck(checked);
    }
    return diagnosis.explainIfInconsistent(checked);
  }

  /** Under noise, a confirming pool may speak against the leader beyond what errors explain. */
  private Verdict holdAgainstConfirmingPools(Verdict verdict) {
    Noise noise = evidence.problem().noise();
    boolean refuted =
        !noise.isNone()
            && verdict.status() != Status.INCONSISTENT
            && verdict.status() != Status.NONE
            && !(verdict.lead() instanceof Lead.Sampled)
            && verdict.leading().isPresent()
            && evidence.tests().stream()
                .anyMatch(
                    test ->
                        test.pool().role() == Role.CONFIRM
                            && test.contradicts(verdict.leading().orElseThrow())
                            && Confirming.isSure(noise, test.result()));
    return refuted
        ? verdict
            .withStatus(
                Status.INCONSISTENT,
                "A confirming pool contradicts the best explanation of "
                    + Prose.sizes(evidence.problem().sizes())
                    + ".")
            .withChances(List.of())
        : verdict;
  }

  private Verdict explainIfInconsistent(Verdict verdict) {
    if (verdict.status() != Status.INCONSISTENT
        || method.explainsContradictions()
        || !isListable()) {
      return verdict;
    }
    return WiderModel.of(evidence, budget).explain(verdict, method.hasSparePools());
  }

  private boolean isListable() {
    return method.weighsEveryPool()
        || (long) evidence.items() * evidence.tests().size() <= MOST_CELLS;
  }

  /** The exact method reads the pools that the design's own method has no use for. */
  private Verdict searchExactlyIfStuck(Verdict verdict) {
    boolean inconsistent = verdict.status() == Status.INCONSISTENT;
    boolean stuck =
        inconsistent
            || (verdict.status() == Status.AMBIGUOUS && verdict.lead() instanceof Lead.Closed);
    if (!stuck || !method.hasSparePools() || !isListable()) {
      return verdict;
    }
    Verdict exact = new ExactMethod().decode(evidence, budget.part(0.5, Long.MAX_VALUE));
    if (exact.status() == Status.INCONSISTENT) {
      return inconsistent ? verdict : exact;
    }
    return exact.status().isAnswer() || exact.allListed() ? exact : verdict;
  }

  /** A design's own method reads only its own pools, so its answer is held against all of them. */
  private Verdict holdAgainstEveryResult(Verdict verdict) {
    if (verdict.status().isAnswer()
        && evidence.problem().sizes().hasKinds()
        && !Departures.admitsSizes(evidence.problem(), verdict.leading().orElseThrow())) {
      return verdict.withStatus(
          Status.INCONSISTENT,
          "The sets that the design points to are not of the stated kinds and sizes.");
    }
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
