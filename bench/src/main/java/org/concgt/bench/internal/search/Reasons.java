package org.concgt.bench.internal.search;

import java.util.List;
import java.util.stream.Collectors;
import org.concgt.internal.text.FindingsWording;
import org.concgt.internal.text.RuleWording;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Problem;
import org.concgt.model.RuleBounds;
import org.concgt.model.Status;

/** The words with which a search ends. */
final class Reasons {
  private static final String RULE_FOUND = " It seems that ";

  private Reasons() {}

  /**
   * The last findings, with what the search knows beyond the decoder.
   *
   * @param checked whether the search was free to add its checks
   */
  static Findings of(
      Findings findings, ResultLog log, Weighing weighing, SearchTerms terms, boolean checked) {
    String reason = findings.reason();
    if (findings.status() == Status.INCONSISTENT && checked) {
      reason = contradiction(findings, log, terms.problem());
    } else if (weighing.isEstimating() && !findings.noise().equals(terms.problem().noise())) {
      reason =
          "The test is flaky: it "
              + weighing.rates().describe()
              + ". "
              + reason.replace("stated error rates", "estimated error rates");
    } else if (findings.status().isAnswer()
        && weighing.isTrusting()
        && checked
        && terms.caution().repeats > 0) {
      reason += " The results that the answer rests on were repeated, and agreed.";
    }
    return Restated.withReason(findings, reason);
  }

  /** The reason ends with the flag that lets the search go on, where one would. */
  private static String contradiction(Findings findings, ResultLog log, Problem problem) {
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
        + foundCauses(log, problem.items())
        + (flags.isEmpty() ? "" : FindingsWording.goOnWith(flags));
  }

  /**
   * A sentence with each positive pool that needs all its items, and says whether there is more;
   * empty if there is no such pool.
   */
  static String foundCauses(ResultLog log, Items items) {
    List<ItemSet> negatives = log.negatives();
    List<ItemSet> causes =
        log.positives().stream()
            .filter(
                pool ->
                    !pool.isEmpty()
                        && items.needs().closure(ResultLog.needed(pool, negatives)).equals(pool))
            .toList();
    if (causes.isEmpty()) {
      return "";
    }
    boolean more =
        log.positives().stream()
            .anyMatch(pool -> causes.stream().noneMatch(cause -> cause.isIn(pool)));
    return " Shown to be enough for the failure: "
        + causes.stream()
            .map(
                pool ->
                    RuleWording.sentence(
                        new Explanation(
                            ResultLog.needed(pool, negatives).stream()
                                .mapToObj(ItemSet::of)
                                .toList()),
                        items))
            .collect(Collectors.joining("; "))
        + (more ? ". Some pool is positive without any of these." : ".");
  }
}
