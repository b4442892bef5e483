package org.concgt.bench.internal.search;

import java.util.List;
import java.util.Optional;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Problem;
import org.concgt.model.Status;

/**
 * Where a search stands.
 *
 * @param smallestPositive the smallest pool that is believed positive, or no items
 * @param telling the pool that shows the ending best, or no items
 */
public record Outcome(Ending ending, Findings findings, ItemSet smallestPositive, ItemSet telling) {
  /** A search that the user has stopped, with its last findings if it has any. */
  public static Outcome stopped(
      Optional<Findings> last, ItemSet smallestPositive, Problem problem) {
    String reason = "The search was stopped before its end.";
    return new Outcome(
        Ending.STOPPED,
        last.map(findings -> Restated.unfinished(findings, reason))
            .orElse(Restated.bare(Status.INCOMPLETE, reason, 0, 0, List.of(), problem)),
        smallestPositive,
        ItemSet.EMPTY);
  }

  /** The same, with text added to the reason. */
  public Outcome withAdvice(String text) {
    return new Outcome(
        ending, Restated.withReason(findings, findings.reason() + text), smallestPositive, telling);
  }

  /** What ended a search. */
  public enum Ending {
    /** The findings speak for themselves. */
    DECODED,
    /** The user. */
    STOPPED,
    /**
     * The design's own rounds are done, or the pools for a contradiction spent, and further pools
     * would help.
     */
    CUT_SHORT,
    /** All items gave no result. */
    NO_RESULT,
    /** All items were negative, and so were none. */
    NEVER_POSITIVE,
    /** No items were positive, and all items were not negative. */
    ALWAYS_POSITIVE,
    /** No items were positive, and all items negative. */
    INVERTED,
    /** The pool to start from was not positive. */
    FALSE_START,
    /** The test no longer fails, or fails too seldom or too freely to be weighed. */
    UNRELIABLE,
    /** Only the number of items matters. */
    COUNT,
    /** The telling pool is positive, and lies in a negative pool that lies in a positive one. */
    PARTIAL_MASK;

    /** Whether the first tests made a search pointless. */
    public boolean isBeforeSearch() {
      return this == NO_RESULT
          || this == NEVER_POSITIVE
          || this == ALWAYS_POSITIVE
          || this == INVERTED;
    }
  }
}
