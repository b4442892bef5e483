package org.concgt.internal.cancel;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/**
 * Ends a long computation at its next check, with a {@link CancellationException}. Only searches
 * check, and no code that writes files does, so a folder stays whole. A thread's interrupt would
 * not do: it closes any file channel that is in use.
 */
public final class Cancellation {
  private static final Cancellation NEVER = new Cancellation(() -> false);
  private static final ThreadLocal<Cancellation> CURRENT = ThreadLocal.withInitial(() -> NEVER);

  private final BooleanSupplier requested;

  /** A cancellation that takes effect once the condition holds. Any thread may ask it. */
  public Cancellation(BooleanSupplier requested) {
    this.requested = requested;
  }

  /** The one that this thread works under, to be handed to the threads that help it. */
  public static Cancellation current() {
    return CURRENT.get();
  }

  /** Throws if this thread's work was cancelled. It takes some tens of nanoseconds. */
  public static void check() {
    current().throwIfRequested();
  }

  public void throwIfRequested() {
    if (requested.getAsBoolean()) {
      throw new CancellationException();
    }
  }

  /** Does work on this thread, under this cancellation. */
  public void during(Runnable work) {
    Cancellation outer = current();
    CURRENT.set(this);
    try {
      work.run();
    } finally {
      CURRENT.set(outer);
    }
  }
}
