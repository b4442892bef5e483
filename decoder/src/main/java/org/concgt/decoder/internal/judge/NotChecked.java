package org.concgt.decoder.internal.judge;

import java.util.Optional;
import org.concgt.decoder.internal.assay.CertainCalls;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.internal.design.Confirming;
import org.concgt.internal.design.EffectsSought;
import org.concgt.internal.design.UntestedCombinations;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.message.Text;
import org.concgt.internal.text.Prose;
import org.concgt.message.Setting;
import org.concgt.model.Effects;
import org.concgt.model.Explanation;
import org.concgt.model.Problem;
import org.concgt.model.Status;

/** Names what could still make an answer wrong. */
final class NotChecked {
  private static final Text INHIBITORS =
      Text.of(
          "There may be inhibitors. To look for them, %s.", Advice.USE.with(Setting.INHIBITORS));

  /**
   * Sentences to stand under "Not checked"; none unless the status is an answer or {@code none}.
   */
  static Remarks of(Evidence evidence, Status status, Optional<Explanation> leader) {
    Problem problem = evidence.problem();
    Remarks open = new Remarks();
    if (status.isAnswer()) {
      boolean confirmed = status == Status.CONFIRMED;
      if (!confirmed) {
        open.add(
            problem.sizes().isKnown()
                ? "There may be more sets, or larger sets, than were stated."
                : "There may be further members or sets that no result has shown yet.");
      }
      if (problem.bounds().causes() == 1) {
        if (!confirmed || !new Checker(evidence, leader.orElseThrow()).provesAmongAllCauses()) {
          open.add(
              Text.of(
                  "There may be further causes, or members that work with only some of their"
                      + " partners. To look for them, %s.",
                  Advice.USE.with(Setting.CAUSES)));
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
            problem.bounds().inhibitors() == 0
                ? INHIBITORS
                : Text.of("There may be further inhibitors."));
      }
      open.add("Some item may block one member and leave the others working.");
    } else if (status == Status.NONE) {
      open.add(INHIBITORS);
    } else {
      return open;
    }
    new Exclusions(evidence).untested(leader).forEach(open::add);
    if (status == Status.NONE || problem.isCapped()) {
      SharedPools.describe(evidence).ifPresent(open::add);
    }
    if (problem.isCapped() && problem.noise().falseNegative() == 0) {
      open.add(
          Text.of(
              "A combination of items may have been in only one pool, and then one false negative"
                  + " can hide it. To plan for that, %s.",
              Advice.USE.with(Setting.FALSE_NEGATIVE)));
    } else if (problem.isCapped() && problem.bounds().causes() > 1 && status != Status.CONFIRMED) {
      open.add(
          "False negatives may have hidden a cause whose items were together in only a few pools.");
    }
    if (evidence.assay() instanceof CertainCalls) {
      open.add("A result may be wrong: no error rates were stated.");
    }
    return open;
  }

  /** The same for a screen. */
  static Remarks ofScreen(Evidence evidence, Status status, Effects effects) {
    Remarks open = new Remarks();
    if (!status.isAnswer() && status != Status.NONE) {
      return open;
    }
    if (status == Status.LIKELY
        && effects.fit().isPresent()
        && effects.hits().stream().anyMatch(hit -> !hit.testedAlone())) {
      open.add(
          "The size of a hit that was not measured alone is inferred from larger pools. If signals"
              + " fade in those, it is larger.");
    }
    if (effects.fit().isPresent()) {
      open.add(
          "Effects below the least effect may be there, and so may a weak one whose every pool"
              + " holds a stronger one.");
    }
    new Exclusions(evidence).untested(Optional.empty()).forEach(open::add);
    if (!effects.untested().isEmpty()) {
      open.add(
          "These items are in no pool with a result: "
              + Prose.some(evidence.problem().items().names(effects.untested()))
              + ".");
    }
    if (EffectsSought.of(evidence.problem()).form() == EffectsSought.Form.ITEMS) {
      open.add("Items that act only together were not looked for.");
    } else {
      SharedPools.describe(evidence).ifPresent(open::add);
    }
    if (effects.fit().isEmpty() && evidence.assay() instanceof CertainCalls) {
      open.add("A result may be wrong: no error rates were stated.");
    }
    return open;
  }
}
