package org.concgt.decoder.internal.judge;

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
  private static final String INHIBITORS =
      "There may be inhibitors. To look for them, use --inhibitors.";

  private NotChecked() {}

  /**
   * Sentences to stand under "Not checked"; none unless the verdict is an answer or {@code none}.
   */
  public static List<String> of(Evidence evidence, Verdict verdict) {
    Problem problem = evidence.problem();
    List<String> open = new ArrayList<>();
    if (verdict.status().isAnswer()) {
      boolean confirmed = verdict.status() == Status.CONFIRMED;
      if (!confirmed) {
        open.add(
            problem.sizes().isKnown()
                ? "There may be more sets, or larger sets, than were stated."
                : "There may be further members or sets that no result has shown yet.");
      }
      if (problem.bounds().causes() == 1) {
        if (!confirmed
            || !new Checker(evidence, verdict.leading().orElseThrow()).provesAmongAllCauses()) {
          open.add(
              "There may be further causes, or members that work with only some of their partners."
                  + " To look for them, use --causes.");
        }
      } else if (!confirmed) {
        open.add(
            problem.isCapped()
                ? "There may be further causes that take more than "
                    + Prose.count(UntestedCombinations.size(problem), "item")
                    + " together."
                : "There may be further causes whose items have not shared a pool yet.");
      }
      if (!confirmed || !Confirming.needsControl(evidence.experiment())) {
        open.add(
            problem.bounds().inhibitors() == 0 ? INHIBITORS : "There may be further inhibitors.");
      }
      open.add("Some item may block one member and leave the others working.");
    } else if (verdict.status() == Status.NONE) {
      open.add(INHIBITORS);
    } else {
      return open;
    }
    if (problem.isCapped() && problem.noise().falseNegative() == 0) {
      open.add(
          "A combination of items may have been in only one pool, and then one false negative can"
              + " hide it. To plan for that, use --false-negative.");
    } else if (problem.isCapped()
        && problem.bounds().causes() > 1
        && verdict.status() != Status.CONFIRMED) {
      open.add(
          "False negatives may have hidden a cause whose items were together in only a few pools.");
    }
    if (problem.noise().isNone()) {
      open.add("A result may be wrong: no error rates were stated.");
    }
    return open;
  }
}
