package org.concgt.bench.internal.halving;

import com.google.common.collect.Streams;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.concgt.internal.design.RuleLogic;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;

/** Tests the largest pool that should pass, for whoever wants to keep all the items that work. */
public final class LargestPool {
  private static final String PURPOSE = "The largest pool that passes is sought.";

  /** Where the largest pools of a rule do not pass, its smaller ones are not worth the runs. */
  private static final int MOST_TRIES = 3;

  private LargestPool() {}

  /**
   * Tries the pools that a rule calls negative. The proof of an answer has tested those already.
   *
   * @param mayHalve whether to add to the largest negative pool all that it can take, if none
   *     passes
   */
  public static void seek(PoolTests tests, Optional<Explanation> rule, boolean mayHalve) {
    int count = tests.items().count();
    tests.expect(PURPOSE, 1);
    boolean found =
        rule.flatMap(known -> RuleLogic.largestNegativePools(known, count)).stream()
            .flatMap(List::stream)
            .flatMap(
                pool ->
                    tests.constraint().largestPools(tests.constraint().completePart(pool)).stream())
            .sorted(Comparator.comparingInt(pool -> -pool.size()))
            .limit(MOST_TRIES)
            .anyMatch(
                pool ->
                    pool.isEmpty()
                        || (tests.resultOf(pool).isNegative() && tests.passed().contains(pool)));
    if (!found && mayHalve) {
      new Halving(tests, PURPOSE)
          .toLeaveOut(
              ItemSet.all(count)
                  .minus(Streams.findLast(tests.passed().stream()).orElse(ItemSet.EMPTY)));
    }
  }
}
