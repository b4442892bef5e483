package org.concgt.encoder.internal.math;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * Ends a sizing that would take too long. It counts steps of about a nanosecond and not time, so
 * that every machine plans or refuses alike.
 */
public final class WorkLimit {
  private static final ThreadLocal<long[]> LEFT =
      ThreadLocal.withInitial(() -> new long[] {Long.MAX_VALUE});

  private static final class Exceeded extends RuntimeException {}

  private WorkLimit() {}

  /** The result, or empty if it takes more steps. They do not count against any limit around it. */
  public static <T> Optional<T> within(long steps, Supplier<T> work) {
    long[] left = LEFT.get();
    long outer = left[0];
    left[0] = steps;
    try {
      return Optional.of(work.get());
    } catch (Exceeded e) {
      return Optional.empty();
    } finally {
      left[0] = outer;
    }
  }

  public static void spend(long steps) {
    if ((LEFT.get()[0] -= steps) < 0) {
      throw new Exceeded();
    }
  }
}
