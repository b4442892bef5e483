package org.concgt.oracle.internal.command;

import java.util.List;
import org.concgt.model.ItemSet;
import org.concgt.model.Result;
import org.concgt.model.Round;
import org.concgt.model.TestedRound;
import org.concgt.oracle.Oracle;

/** An oracle that answers at once, and that can be asked before there is a round. */
public interface RunOracle extends Oracle {
  /** The name of the first test of all items. A repeat has a dash and its number after it. */
  String ALL = "all-items";

  /** Likewise of no items. */
  String NONE = "no-items";

  /** Likewise of one item, in place of no items. */
  String ONE = "one-item";

  /** Likewise of a run whose reading does not count. It is negative if it gives one. */
  String WARM_UP = "warm-up";

  /** A pool that is in no round, and may be empty. */
  record FirstTest(String name, ItemSet pool) {}

  /** A result for each, in order. */
  List<Result> testFirst(List<FirstTest> tests);

  /** What the runs have given of a round that was stopped. The other pools have no result. */
  default TestedRound soFar(Round round) {
    return TestedRound.measured(round, List.of());
  }

  /** The pool of each run that counts as negative, though it failed for another reason. */
  default List<ItemSet> otherFailures() {
    return List.of();
  }

  /** Whether the test may take an empty list for all items, as test runners do. */
  default boolean mayTakeNoneForAll() {
    return false;
  }
}
