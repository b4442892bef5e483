package org.concgt.encoder.internal.sizing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.concgt.encoder.internal.scheme.UnsuitableDesignException;
import org.concgt.internal.design.CoveringBound;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Text;
import org.concgt.message.Message;
import org.concgt.message.Setting;
import org.concgt.model.ItemSet;
import org.concgt.model.Limits;
import org.concgt.model.Problem;

/** Says what would make a problem feasible whose limits allow no covering. */
public final class CoveringAdvice {
  /** A covering is worth advising up to about this many pools. */
  private static final int BEARABLE_POOLS = 5000;

  private CoveringAdvice() {}

  /**
   * The refusal, with the limits that would do.
   *
   * @param needsNoCovering whether the design does without one for a problem with larger pools
   */
  public static UnsuitableDesignException refusal(
      Problem problem, Predicate<Problem> needsNoCovering) {
    Limits limits = problem.limits();
    List<Message> cures = new ArrayList<>();
    Optional<List<ItemSet>> covering = CoveringRound.pools(problem);
    covering.ifPresent(
        pools ->
            cures.add(
                Text.of(
                    "with %s (%,d pools)",
                    Setting.MAX_POOLS_PER_ITEM.with(CoveringRound.mostUses(problem, pools)),
                    pools.size())));
    Problem larger = problem;
    do {
      larger =
          problem.withLimits(
              new Limits(
                  Math.min(problem.items().count(), 2 * larger.limits().maxPoolSize()),
                  limits.maxPoolsPerItem()));
    } while (larger.isCapped()
        && !needsNoCovering.test(larger)
        && (CoveringBound.of(larger) > BEARABLE_POOLS || CoveringRound.once(larger).isEmpty()));
    cures.add(Text.of("with %s", Setting.MAX_POOL_SIZE.with(larger.limits().maxPoolSize())));
    int sets = Math.max(problem.sizes().sets(), problem.sizes().kinds().size());
    if (sets > limits.maxPoolSize()) {
      return new UnsuitableDesignException(
          "cannot put one item of each of %d sets into a pool. It would work %s",
          sets, Text.join(", or ", cures));
    }
    return new UnsuitableDesignException(
        "must see that %s in some pool, which takes %,.0f pools or more, and %s. It would work"
            + " %s%s",
        CoveringRound.combinations(problem),
        CoveringBound.of(problem),
        covering.isPresent()
            ? Text.of("more of each item than %s allows", Setting.MAX_POOLS_PER_ITEM)
            : "that is too many to plan",
        Text.join(", or ", cures),
        sets == 0
            ? Text.of(
                ". If the items work alone, say about which share of them do, %s",
                Advice.SUCH_AS.with(Setting.HIT_RATE, "0.01"))
            : "");
  }
}
