package org.concgt.cli.internal.web.work;

import com.google.common.base.Stopwatch;
import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.concgt.internal.cancel.Cancellation;
import org.concgt.model.InputException;
import org.jspecify.annotations.Nullable;

/** One piece of work on a thread of its own. It ends with a value or an error, or is cancelled. */
public final class Job<T> {
  /** What a job does. It may tell which share of it is done. */
  @FunctionalInterface
  public interface Work<T> {
    T run(DoubleConsumer progress);
  }

  private final Stopwatch watch = Stopwatch.createStarted();
  private final CountDownLatch ended = new CountDownLatch(1);
  private final Duration patience;
  private volatile long lastAwaited = System.nanoTime();
  private volatile boolean cancelled;
  private volatile double share;
  private volatile @Nullable T value;
  private volatile @Nullable InputException error;

  private Job(Duration patience) {
    this.patience = patience;
  }

  /**
   * Starts work.
   *
   * @param patience how long it goes on while nobody waits for it
   * @param defects told of an exception that is not the fault of the input
   */
  static <T> Job<T> start(Work<T> work, Duration patience, Consumer<Throwable> defects) {
    Job<T> job = new Job<>(patience);
    Thread thread = new Thread(() -> job.run(work, defects), "concgt-job");
    thread.setDaemon(true);
    thread.start();
    return job;
  }

  private void run(Work<T> work, Consumer<Throwable> defects) {
    try {
      new Cancellation(this::isUnwanted).during(() -> value = work.run(done -> share = done));
    } catch (InputException e) {
      error = e;
    } catch (OutOfMemoryError e) {
      error =
          new InputException(
              "There is not enough memory for this; use fewer items, or start concgt with more, for"
                  + " example with JAVA_OPTS=-Xmx8g.");
    } catch (RuntimeException | Error e) {
      // A cache wraps what its loader throws.
      if (!(Throwables.getRootCause(e) instanceof CancellationException)) {
        defects.accept(e);
        error =
            new InputException(
                "concgt failed here, through no fault of yours; its terminal has the details.");
      }
    } finally {
      ended.countDown();
    }
  }

  private boolean isUnwanted() {
    return cancelled || System.nanoTime() - lastAwaited > patience.toNanos();
  }

  /** Asks the work to stop. Work that has begun to write its files finishes instead. */
  public void cancel() {
    cancelled = true;
  }

  /** Waits for at most this long, and says whether the job has ended. */
  @CanIgnoreReturnValue
  public boolean await(Duration time) {
    lastAwaited = System.nanoTime();
    return Uninterruptibles.awaitUninterruptibly(ended, time);
  }

  public boolean hasEnded() {
    return ended.getCount() == 0;
  }

  /** Whether it ended with neither a value nor an error. */
  public boolean wasCancelled() {
    return hasEnded() && value == null && error == null;
  }

  public Optional<T> value() {
    return Optional.ofNullable(value);
  }

  public Optional<InputException> error() {
    return Optional.ofNullable(error);
  }

  /** The share that is done, or 0 if the work cannot tell. */
  public double share() {
    return share;
  }

  public Duration elapsed() {
    return watch.elapsed();
  }
}
