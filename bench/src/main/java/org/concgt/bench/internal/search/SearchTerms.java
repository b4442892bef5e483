package org.concgt.bench.internal.search;

import org.concgt.decoder.Effort;
import org.concgt.model.ItemSet;
import org.concgt.model.Problem;
import org.concgt.oracle.internal.command.Budget;

/**
 * What the user asks of a search.
 *
 * @param problem the experiment's problem, with the error rates and bounds that are stated now
 * @param untilConfirmed whether to go on beyond the design's own rounds, and to spare no pools on a
 *     contradiction
 * @param start a pool that is said to be positive, or no items
 * @param minimal whether one positive pool will do, from which no item can be dropped
 */
public record SearchTerms(
    Problem problem,
    Caution caution,
    boolean untilConfirmed,
    ItemSet start,
    Effort effort,
    boolean minimal,
    Budget budget) {

  /** Those of a whole search, without a budget. */
  public SearchTerms(
      Problem problem, Caution caution, boolean untilConfirmed, ItemSet start, Effort effort) {
    this(problem, caution, untilConfirmed, start, effort, false, Budget.unlimited());
  }
}
