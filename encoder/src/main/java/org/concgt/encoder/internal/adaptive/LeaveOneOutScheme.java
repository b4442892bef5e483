package org.concgt.encoder.internal.adaptive;

import java.util.List;
import java.util.stream.IntStream;
import org.concgt.model.ItemSet;
import org.concgt.model.Problem;
import org.concgt.model.Tuning;

/**
 * The {@code leave-one-out} design: the paper's Algorithm 3.
 *
 * <p><b>Precondition:</b> a known number m of sets of bounded sizes, and right results. The paper
 * asks for two sets or more; one works as well.
 *
 * <p><b>Guarantee:</b> never wrong.
 *
 * <p><b>Idea:</b> cut a positive pool into m + 1 parts. One member of each set takes up m of them
 * at most, so the pool stays positive without some part. Repeat until m items are left.
 *
 * <p><b>Cost:</b> at most m ln n / (1 - ln 2) + 1 rounds of m + 1 pools for the tuple, and two more
 * rounds for all sets ({@link TupleScheme}).
 */
public final class LeaveOneOutScheme extends TupleScheme {
  public LeaveOneOutScheme(Problem problem, Tuning tuning) {
    super(problem, tuning);
  }

  @Override
  List<ItemSet> split(ItemSet pool, int sets) {
    return IntStream.rangeClosed(0, sets)
        .mapToObj(left -> pool.minus(pool.part(left, sets + 1)))
        .toList();
  }
}
