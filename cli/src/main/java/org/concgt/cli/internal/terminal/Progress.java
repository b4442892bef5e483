package org.concgt.cli.internal.terminal;

import com.google.common.base.Strings;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.concgt.internal.text.Prose;

/**
 * Shows on standard error that a long job is running and, if the job says so, how far it is. A
 * short job shows nothing.
 */
public final class Progress implements DoubleConsumer, AutoCloseable {
  private static final Duration QUIET = Duration.ofSeconds(2);
  private static final Duration PAUSE_IN_PLACE = Duration.ofMillis(250);
  private static final Duration PAUSE_BETWEEN_LINES = Duration.ofSeconds(5);

  private final PrintWriter err;
  private final String job;

  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal needs Java 22.
  private final boolean inPlace = System.console() != null;

  private final long start = System.nanoTime();
  private final Timer timer = new Timer("progress", true);
  private volatile double share = Double.NaN;
  private int shown;
  private boolean closed;

  public Progress(PrintWriter err, String job) {
    this(err, job, QUIET);
  }

  Progress(PrintWriter err, String job, Duration quiet) {
    this.err = err;
    this.job = job;
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            show();
          }
        },
        quiet.toMillis(),
        (inPlace ? PAUSE_IN_PLACE : PAUSE_BETWEEN_LINES).toMillis());
  }

  /** Does a job that cannot tell how far it is. */
  public static <T> T during(PrintWriter err, String job, Supplier<T> work) {
    Progress progress = new Progress(err, job);
    try (progress) {
      return work.get();
    }
  }

  @Override
  public void accept(double share) {
    this.share = share;
  }

  private synchronized void show() {
    if (closed) {
      return;
    }
    // A job that goes on after 100% is in a further step, of unknown length.
    double done = share;
    String text =
        Prose.format(
            "%s: %s%d s",
            job,
            done < 1 ? (int) (100 * done) + "% after " : "",
            Duration.ofNanos(System.nanoTime() - start).toSeconds());
    shown = Math.max(shown, text.length());
    err.print(inPlace ? "\r" + Strings.padEnd(text, shown, ' ') : text + System.lineSeparator());
    err.flush();
  }

  @Override
  public synchronized void close() {
    closed = true;
    timer.cancel();
    if (inPlace && shown > 0) {
      err.print("\r" + " ".repeat(shown) + "\r");
      err.flush();
    }
  }
}
