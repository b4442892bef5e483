package org.concgt.oracle.internal.command;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import org.concgt.internal.cancel.Cancellation;
import org.concgt.internal.message.Text;
import org.concgt.internal.text.Prose;
import org.concgt.message.Message;
import org.concgt.message.Setting;
import org.concgt.model.InputException;

/**
 * What ends a search before its time: a number of runs, a time limit, or a request from any thread.
 * Each reaches the search as a {@link CancellationException}. The last run that the number allows
 * is finished; the other two also end the runs and the computing that are under way.
 */
public final class Budget {
  private static final Text ON_REQUEST = Text.of("The search was stopped before its end.");

  private final int maxRuns;
  private final CompletableFuture<Message> cut = new CompletableFuture<>();
  private int runs;
  private boolean spent;

  /** The time starts now. */
  public Budget(int maxRuns, Optional<Duration> maxTime) {
    if (maxRuns < 1) {
      throw new InputException("%s is %d; give 1 or more.", Setting.MAX_RUNS, maxRuns);
    }
    this.maxRuns = maxRuns;
    if (maxTime.isPresent()) {
      CompletableFuture.delayedExecutor(
              maxTime.get().toMillis(), TimeUnit.MILLISECONDS, Runnable::run)
          .execute(
              () ->
                  cut.complete(
                      Text.of("The search has used the time that %s allows.", Setting.MAX_TIME)));
    }
  }

  public static Budget unlimited() {
    return new Budget(Integer.MAX_VALUE, Optional.empty());
  }

  public void stop() {
    cut.complete(ON_REQUEST);
  }

  /** Counts a run that is about to start, or throws. */
  public synchronized void startRun() {
    spent = runs == maxRuns;
    if (spent || cut.isDone()) {
      throw new CancellationException();
    }
    runs++;
  }

  /** Completes when the runs that are under way have to end. */
  CompletableFuture<Message> cut() {
    return cut;
  }

  /** What a search returns, or else what is made of the reason why it was stopped. */
  public <T> T spendOn(Supplier<T> search, Function<Message, T> stopped) {
    List<T> end = new ArrayList<>();
    try {
      new Cancellation(cut::isDone).during(() -> end.add(search.get()));
      return end.get(0);
    } catch (CancellationException e) {
      return stopped.apply(reason());
    }
  }

  private synchronized Message reason() {
    return cut.getNow(
        spent
            ? Text.of(
                "The search has made the %s that %s allows.",
                Prose.count(maxRuns, "run"), Setting.MAX_RUNS)
            : ON_REQUEST);
  }
}
