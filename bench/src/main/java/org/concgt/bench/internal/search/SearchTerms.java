package org.concgt.bench.internal.search;

import org.concgt.decoder.Effort;
import org.concgt.internal.message.Advice;
import org.concgt.message.Setting;
import org.concgt.model.InputException;
import org.concgt.model.ItemSet;
import org.concgt.model.Problem;

/**
 * What the user asks of a search.
 *
 * @param problem the experiment's problem, with the error rates and bounds that are stated now
 * @param untilConfirmed whether to go on beyond the design's own rounds, and to spare no pools on a
 *     contradiction
 * @param start a pool that is said to be positive, or no items
 */
public record SearchTerms(
    Problem problem, Caution caution, boolean untilConfirmed, ItemSet start, Effort effort) {
  /** Refuses a problem that needs readings. */
  public static void requireCalls(Problem problem) {
    if (problem.screening().signal().isPresent()) {
      throw new InputException(
          "The tests of a search say yes or no, and give no readings; %s.",
          Advice.LEAVE_OUT.with(Setting.SIGNAL));
    }
  }
}
