package org.concgt.bench.internal.search;

import org.concgt.model.Findings;
import org.concgt.model.ItemSet;

/**
 * Where a search stands.
 *
 * @param smallestPositive the smallest pool that is believed positive, or no items
 * @param largestNegative the largest pool that has passed, or no items
 * @param telling the pool that shows the ending best, or no items
 */
public record SearchState(
    Ending ending,
    Findings findings,
    ItemSet smallestPositive,
    ItemSet largestNegative,
    ItemSet telling,
    OtherFailures otherFailures) {
  /** A state that names no pool. */
  public SearchState(Ending ending, Findings findings) {
    this(ending, findings, ItemSet.EMPTY, ItemSet.EMPTY, ItemSet.EMPTY, OtherFailures.NONE);
  }

  public SearchState withFindings(Findings other) {
    return new SearchState(
        ending, other, smallestPositive, largestNegative, telling, otherFailures);
  }

  SearchState withTelling(ItemSet pool) {
    return new SearchState(
        ending, findings, smallestPositive, largestNegative, pool, otherFailures);
  }

  /** What ended a search. */
  public enum Ending {
    /** The findings speak for themselves. */
    DECODED,
    /** The user, or the budget. */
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
    /** Only the number of items matters, of all or of a few. */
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
