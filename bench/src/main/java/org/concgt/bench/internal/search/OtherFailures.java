package org.concgt.bench.internal.search;

import java.util.List;
import java.util.function.Predicate;
import org.concgt.decoder.internal.evidence.Facts;
import org.concgt.decoder.internal.judge.Judge;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Text;
import org.concgt.internal.text.Prose;
import org.concgt.message.Setting;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Problem;
import org.concgt.model.Status;

/**
 * The runs that count as negative, though they failed without matching the pattern.
 *
 * @param resting the members that only such runs show to be needed
 */
public record OtherFailures(int runs, ItemSet resting) {
  public static final OtherFailures NONE = new OtherFailures(0, ItemSet.EMPTY);

  /**
   * The state with what these runs take away from its claim.
   *
   * @param failed the pool of each such run
   * @param passed the other negative pools
   */
  static SearchState noted(
      SearchState state, List<ItemSet> failed, List<ItemSet> passed, Problem problem) {
    if (failed.isEmpty()) {
      return state;
    }
    Findings findings = state.findings();
    ItemSet resting =
        findings
            .leading()
            .filter(rule -> state.findings().status().isAnswer())
            .map(rule -> resting(rule, failed, passed))
            .orElse(ItemSet.EMPTY);
    Text count =
        Text.of(
            "%s failed without matching %s, and counted as negative.",
            Prose.count(failed.size(), "run"), Setting.PATTERN);
    if (findings.status() == Status.NONE && failed.stream().anyMatch(pool -> !pool.isEmpty())) {
      Facts facts =
          Facts.of(
              Facts.Kind.UNDECIDED,
              Text.sentences(
                  "No run was positive, but that is no pass.",
                  count,
                  "Check the pattern, or mend that other failure."));
      findings =
          Judge.judge(facts, findings.lostPools(), findings.tests(), findings.rounds(), problem);
    } else {
      findings =
          Judge.withReason(
              findings,
              Text.sentences(
                  findings.reasonMessage(),
                  count,
                  resting.isEmpty()
                      ? ""
                      : Text.of(
                          "Only such runs put these into the answer, so they may just be needed to"
                              + " get as far as the failure: %s. To count those runs for nothing,"
                              + " %s; the runs so far are kept.",
                          Prose.some(problem.items().names(resting)),
                          Advice.ADD.with(Setting.ON_OTHER_FAILURE.with("skip")))));
    }
    return new SearchState(
        state.ending(),
        findings,
        state.smallestPositive(),
        state.largestNegative(),
        state.telling(),
        new OtherFailures(failed.size(), resting));
  }

  /** A set is shown to be needed by a negative pool that meets the other sets of its cause. */
  private static ItemSet resting(Explanation rule, List<ItemSet> failed, List<ItemSet> passed) {
    ItemSet resting = ItemSet.EMPTY;
    for (List<ItemSet> cause : rule.causes()) {
      for (ItemSet set : cause) {
        Predicate<ItemSet> shows =
            pool ->
                !pool.meets(rule.inhibitors())
                    && cause.stream().allMatch(other -> other.meets(pool) != other.equals(set));
        if (failed.stream().anyMatch(shows) && passed.stream().noneMatch(shows)) {
          resting = resting.or(set);
        }
      }
    }
    return resting;
  }
}
