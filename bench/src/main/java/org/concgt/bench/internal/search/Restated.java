package org.concgt.bench.internal.search;

import java.util.List;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Lead;
import org.concgt.model.Problem;
import org.concgt.model.Status;

/** Findings as a search passes them on. It takes claims back, and never adds one. */
final class Restated {
  private Restated() {}

  /** Findings without any explanation. */
  static Findings bare(
      Status status, String reason, int tests, int rounds, List<String> lost, Problem problem) {
    return new Findings(
        status,
        reason,
        List.of(),
        false,
        ItemSet.EMPTY,
        List.of(),
        List.of(),
        lost,
        tests,
        rounds,
        problem.noise(),
        new Lead.Closed(),
        problem.bounds(),
        List.of());
  }

  /** The findings while further pools are due, whatever the decoder would make of them. */
  static Findings unfinished(Findings findings, String reason) {
    return copy(findings, Status.INCOMPLETE, reason, findings.suspectPools(), List.of());
  }

  static Findings withReason(Findings findings, String reason) {
    return copy(
        findings, findings.status(), reason, findings.suspectPools(), findings.notChecked());
  }

  /** The encoder would retest suspects, which a search does by itself. */
  static Findings withoutSuspects(Findings findings) {
    return copy(findings, findings.status(), findings.reason(), List.of(), findings.notChecked());
  }

  private static Findings copy(
      Findings findings,
      Status status,
      String reason,
      List<String> suspects,
      List<String> notChecked) {
    return new Findings(
        status,
        reason,
        findings.explanations(),
        findings.allListed(),
        findings.certain(),
        findings.chances(),
        suspects,
        findings.lostPools(),
        findings.tests(),
        findings.rounds(),
        findings.noise(),
        findings.lead(),
        findings.bounds(),
        notChecked);
  }
}
