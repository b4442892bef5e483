package org.concgt.bench.internal.search;

import java.util.List;
import java.util.Optional;
import org.concgt.decoder.internal.evidence.Facts;
import org.concgt.decoder.internal.judge.Judge;
import org.concgt.internal.message.Text;
import org.concgt.message.Message;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Problem;

/**
 * Where a search stands.
 *
 * @param smallestPositive the smallest pool that is believed positive, or no items
 * @param telling the pool that shows the ending best, or no items
 */
public record SearchState(
    Ending ending, Findings findings, ItemSet smallestPositive, ItemSet telling) {
  /** A search that the user has stopped, with its last findings if it has any. */
  public static SearchState stopped(
      Optional<Findings> last, ItemSet smallestPositive, Problem problem) {
    Text reason = Text.of("The search was stopped before its end.");
    return new SearchState(
        Ending.STOPPED,
        last.map(findings -> Judge.pending(findings, reason))
            .orElse(Judge.judge(Facts.of(Facts.Kind.STEPS_LEFT, reason), List.of(), 0, 0, problem)),
        smallestPositive,
        ItemSet.EMPTY);
  }

  public SearchState withAdvice(Message advice) {
    return new SearchState(
        ending,
        Judge.withReason(findings, Text.sentences(findings.reasonMessage(), advice)),
        smallestPositive,
        telling);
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
