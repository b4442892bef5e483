package org.concgt.encoder.internal.sizing;

import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.concgt.encoder.internal.math.WorkLimit;
import org.concgt.encoder.internal.scheme.UnsuitableDesignException;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Text;
import org.concgt.message.Message;
import org.concgt.message.Setting;
import org.concgt.model.Limits;
import org.concgt.model.Problem;
import org.concgt.model.Round;
import org.concgt.model.TestMatrix;
import org.concgt.model.Tuning;

/** Says which change would make a problem feasible that the limits of the bench rule out. */
public final class LimitAdvice {
  /**
   * A limit is worth advising if it leaves at most so many pools, or so many times those without
   * limits. Larger plans are also slow to size.
   */
  private static final int BEARABLE_POOLS = 1000;

  private static final int BEARABLE_GROWTH = 4;

  /** Limits that take longer to size are not advised. */
  private static final long STEPS_FOR_A_TRY = 250_000_000;

  static UnsuitableDesignException refusal(Problem problem, Tuning tuning) {
    Limits limits = problem.limits();
    if (tuning.pools() > 0) {
      return new UnsuitableDesignException(
          "cannot put %,d items into %,d pools of at most %,d; raise %s to %,d or more",
          problem.items().count(),
          tuning.pools(),
          limits.maxPoolSize(),
          Setting.POOLS,
          IntMath.divide(problem.items().count(), limits.maxPoolSize(), RoundingMode.CEILING));
    }
    List<Message> cures = cures(problem, Round.MAX_POOLS);
    return cures.isEmpty()
        ? new UnsuitableDesignException(
            "needs more than %,d pools for this problem; lower %s or %s, or allow more %s",
            mostPools(problem), Setting.SUCCESS, Setting.SIZES, Setting.ROUNDS)
        : new UnsuitableDesignException(
            "cannot reach the stated success within these limits. It would work %s",
            Text.join(", or ", cures));
  }

  /** The least relaxations of the limits with which one round takes at most {@code most} pools. */
  public static List<Message> cures(Problem problem, int most) {
    Limits limits = problem.limits();
    List<Message> cures = new ArrayList<>();
    Optional<SizedRound> free =
        limits.equals(Limits.NONE) ? Optional.empty() : plan(problem, Limits.NONE, most);
    if (free.isEmpty()) {
      return cures;
    }
    int bearable = Math.min(most, Math.max(BEARABLE_POOLS, BEARABLE_GROWTH * free.get().pools()));
    relax(
            problem,
            bearable,
            Setting.MAX_POOL_SIZE,
            limits.maxPoolSize(),
            free.get().largestPool(),
            size -> new Limits(size, limits.maxPoolsPerItem()))
        .ifPresent(cures::add);
    relax(
            problem,
            bearable,
            Setting.MAX_POOLS_PER_ITEM,
            limits.maxPoolsPerItem(),
            free.get().pools(),
            count -> new Limits(limits.maxPoolSize(), count))
        .ifPresent(cures::add);
    List<Object> lifted = new ArrayList<>();
    if (limits.maxPoolSize() != Limits.UNLIMITED) {
      lifted.add(Advice.LEAVE_OUT.with(Setting.MAX_POOL_SIZE));
    }
    if (limits.maxPoolsPerItem() != Limits.UNLIMITED) {
      lifted.add(Advice.LEAVE_OUT.with(Setting.MAX_POOLS_PER_ITEM));
    }
    cures.add(
        Text.of(
            "if you %s (about %,d pools of %,d items in one round)",
            Text.join(" and ", lifted), free.get().pools(), free.get().largestPool()));
    return cures;
  }

  private static Optional<Message> relax(
      Problem problem, int most, Setting flag, int stated, int ample, IntFunction<Limits> limits) {
    if (stated >= ample || plan(problem, limits.apply(ample), most).isEmpty()) {
      return Optional.empty();
    }
    int low = stated;
    int high = ample;
    while (high - low > Math.max(1, high / 10)) {
      int middle = Math.max(low + 1, (int) Math.sqrt((double) low * high));
      if (plan(problem, limits.apply(middle), most).isPresent()) {
        high = middle;
      } else {
        low = middle;
      }
    }
    int pools = plan(problem, limits.apply(high), most).orElseThrow().pools();
    return Optional.of(Text.of("with %s (about %,d pools in one round)", flag.with(high), pools));
  }

  private static Optional<SizedRound> plan(Problem problem, Limits limits, int most) {
    return WorkLimit.within(
            STEPS_FOR_A_TRY,
            () ->
                new SingleRoundSizing(problem.withLimits(limits))
                    .cheapest(Math.min(most, mostPools(problem))))
        .flatMap(round -> round);
  }

  /** The most pools of a round that can be listed. */
  static int mostPools(Problem problem) {
    return (int)
        Math.min(Round.MAX_POOLS, TestMatrix.MAX_CELLS / problem.items().count() / 64 * 64);
  }
}
