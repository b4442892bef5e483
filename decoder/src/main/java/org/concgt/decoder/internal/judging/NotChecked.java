package org.concgt.decoder.internal.judging;

import java.util.ArrayList;
import java.util.List;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.evidence.Verdict;
import org.concgt.internal.design.Confirming;
import org.concgt.internal.design.UntestedCombinations;
import org.concgt.internal.text.Prose;
import org.concgt.model.Problem;
import org.concgt.model.Status;

/** Names what could still make an answer wrong. */
public final class NotChecked {
  private NotChecked() {}

  /**
   * Phrases that complete "Not checked: ..."; none unless the verdict is an answer or {@code none}.
   */
  public static List<String> of(Evidence evidence, Verdict verdict) {
    Problem problem = evidence.problem();
    List<String> open = new ArrayList<>();
    if (verdict.status().isAnswer()) {
      boolean confirmed = verdict.status() == Status.CONFIRMED;
      if (!confirmed) {
        open.add(
            problem.sizes().isKnown()
                ? "more sets or larger sets than stated"
                : "further members or sets that no result has called for");
      }
      if (problem.bounds().causes() == 1) {
        if (!confirmed
            || !new Checker(evidence, verdict.leading().orElseThrow()).provesAmongAllCauses()) {
          open.add(
              "further causes, or members that work only with some of their partners (--causes"
                  + " looks for them)");
        }
      } else if (!confirmed) {
        open.add(
            problem.isCapped()
                ? "further causes that take more than "
                    + Prose.count(UntestedCombinations.size(problem), "item")
                    + " together"
                : "further causes that no pool has held");
      }
      if (!confirmed || !Confirming.needsControl(evidence.experiment())) {
        open.add(
            problem.bounds().inhibitors() == 0
                ? "inhibitors (--inhibitors looks for them)"
                : "further inhibitors");
      }
      open.add("items that mask only some of the members");
    } else if (verdict.status() == Status.NONE) {
      open.add("inhibitors (--inhibitors looks for them)");
    } else {
      return open;
    }
    if (problem.isCapped() && problem.noise().falseNegative() == 0) {
      open.add(
          "false negatives, one of which can hide a combination that was tested only once"
              + " (--false-negative plans for them)");
    } else if (problem.noise().isNone()) {
      open.add("wrong results");
    }
    return open;
  }
}
