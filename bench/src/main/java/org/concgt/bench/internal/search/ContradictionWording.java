package org.concgt.bench.internal.search;

import java.util.List;
import org.concgt.internal.text.FindingsWording;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Problem;
import org.concgt.model.RuleBounds;

/** Why a search ends without an answer, once repeats have borne out a contradiction. */
final class ContradictionWording {
  private static final String RULE_FOUND = " It seems that ";

  private ContradictionWording() {}

  /** The reason ends with the flag that lets the search go on, where one would. */
  static String of(Findings findings, ResultLog log, Problem problem) {
    String opening =
        (problem.bounds().isOneCause()
                ? "The behaviour is not \"one from each set\""
                : "The results need more than --causes and --inhibitors allow")
            + (problem.sizes().isKnown() ? ", or the stated sizes are wrong." : ".");
    int rule = findings.reason().indexOf(RULE_FOUND);
    if (rule >= 0 && new FindingsWording(findings).flagsToGoOn().isPresent()) {
      return opening + findings.reason().substring(rule);
    }
    if (!findings.noise().isNone()) {
      return findings.reason();
    }
    List<ItemSet> negatives = log.negatives();
    boolean masked =
        log.positives().stream().anyMatch(pool -> negatives.stream().anyMatch(pool::isIn));
    RuleBounds bounds = problem.bounds();
    String flags =
        masked && bounds.inhibitors() == 0
            ? FindingsWording.LOOK_FOR_INHIBITORS
            : bounds.causes() != RuleBounds.ANY_CAUSES
                ? "--causes any"
                : masked ? "--inhibitors " + Math.min(100, 2 * bounds.inhibitors()) : "";
    return opening
        + FoundCauses.sentence(log, problem.items())
        + (flags.isEmpty() ? "" : FindingsWording.goOnWith(flags));
  }
}
