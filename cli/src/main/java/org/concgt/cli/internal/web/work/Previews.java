package org.concgt.cli.internal.web.work;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.time.Duration;
import java.util.function.Consumer;

/**
 * The work that fills a part of a screen, such as a plan's cost, and changes nothing. Each part of
 * each tab has a slot. A new question in a slot cancels the last, and so does closing the tab.
 */
public final class Previews<T> {
  /** A tab that is open asks again about every second. */
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  private static final int MOST_SLOTS = 64;

  private record Asked<T>(String question, Job<T> job) {}

  private final Cache<String, Asked<T>> slots =
      CacheBuilder.newBuilder()
          .maximumSize(MOST_SLOTS)
          .expireAfterAccess(Duration.ofMinutes(1))
          .build();
  private final Consumer<Throwable> defects;

  public Previews(Consumer<Throwable> defects) {
    this.defects = defects;
  }

  /** The job that answers a question: the one that is at it already, or a new one. */
  public synchronized Job<T> ask(String slot, String question, Job.Work<T> work) {
    Asked<T> last = slots.getIfPresent(slot);
    if (last != null && last.question().equals(question) && !last.job().wasCancelled()) {
      return last.job();
    }
    cancel(slot);
    Job<T> job = Job.start(work, PATIENCE, defects);
    slots.put(slot, new Asked<>(question, job));
    return job;
  }

  public synchronized void cancel(String slot) {
    Asked<T> last = slots.asMap().remove(slot);
    if (last != null) {
      last.job().cancel();
    }
  }
}
