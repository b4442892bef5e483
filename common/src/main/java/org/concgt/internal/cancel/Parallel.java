package org.concgt.internal.cancel;

import com.google.common.base.Throwables;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

/** Shares independent pieces of work among threads, which heed the caller's cancellation. */
public final class Parallel {
  /**
   * Does the pieces 0 to {@code count - 1}. The first that fails ends the others, and is thrown.
   */
  public static void forEach(int count, int threads, IntConsumer piece) {
    AtomicInteger next = new AtomicInteger();
    Cancellation cancellation = Cancellation.current();
    Runnable work =
        () -> {
          try {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
              cancellation.throwIfRequested();
              piece.accept(i);
            }
          } finally {
            next.set(count);
          }
        };
    ExecutorService workers = Executors.newFixedThreadPool(threads);
    try {
      CompletableFuture.allOf(
              Stream.generate(
                      () -> CompletableFuture.runAsync(() -> cancellation.during(work), workers))
                  .limit(threads)
                  .toArray(CompletableFuture<?>[]::new))
          .join();
    } catch (CompletionException e) {
      Throwables.throwIfUnchecked(Objects.requireNonNullElse(e.getCause(), e));
      throw e;
    } finally {
      workers.shutdown();
    }
  }
}
