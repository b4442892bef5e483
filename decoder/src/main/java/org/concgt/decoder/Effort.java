package org.concgt.decoder;

import static com.google.common.base.Preconditions.checkArgument;

import java.time.Duration;
import java.util.function.DoubleConsumer;

/**
 * How hard a decoder may search before it settles for its best explanation.
 *
 * @param timeLimit the longest that a search may take
 * @param maxSteps the most work, in steps of roughly a nanosecond; unlike a time limit, it gives
 *     the same findings on every machine
 * @param progress told now and then, from any thread, which share of a long search is done
 */
public record Effort(Duration timeLimit, long maxSteps, int threads, DoubleConsumer progress) {
  /** One thread and some seconds of work, with the same findings everywhere. */
  public static final Effort REPEATABLE =
      new Effort(Duration.ofDays(365), 10_000_000_000L, 1, share -> {});

  public Effort {
    checkArgument(!timeLimit.isNegative() && maxSteps > 0 && threads > 0, "no effort allowed");
  }

  /** The same limits on another number of threads. */
  public Effort withThreads(int threads) {
    return new Effort(timeLimit, maxSteps, threads, progress);
  }

  /** All cores, for at most this long. */
  public static Effort within(Duration timeLimit, DoubleConsumer progress) {
    return new Effort(
        timeLimit, Long.MAX_VALUE, Runtime.getRuntime().availableProcessors(), progress);
  }
}
