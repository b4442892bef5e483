package org.concgt.cli.internal.terminal;

import com.google.common.base.Strings;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.DoubleConsumer;

/** Shows on standard error how far a long job is. A short job shows nothing. */
public final class Progress implements DoubleConsumer, AutoCloseable {
  private static final long SECOND = 1_000_000_000;

  private final PrintWriter err;
  private final String job;

  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal needs Java 22.
  private final boolean inPlace = System.console() != null;

  private final long start = System.nanoTime();
  private volatile long due = start + 2 * SECOND;
  private int shown;

  public Progress(PrintWriter err, String job) {
    this.err = err;
    this.job = job;
  }

  @Override
  public void accept(double share) {
    if (System.nanoTime() - due >= 0) {
      show(share);
    }
  }

  private synchronized void show(double share) {
    long now = System.nanoTime();
    if (now - due >= 0) {
      due = now + (inPlace ? SECOND / 4 : 5 * SECOND);
      String text =
          String.format(
              Locale.ROOT,
              "%s: %.0f%% after %d s",
              job,
              Math.floor(100 * share),
              (now - start) / SECOND);
      shown = Math.max(shown, text.length());
      err.print(inPlace ? "\r" + Strings.padEnd(text, shown, ' ') : text + System.lineSeparator());
      err.flush();
    }
  }

  @Override
  public synchronized void close() {
    if (inPlace && shown > 0) {
      err.print("\r" + " ".repeat(shown) + "\r");
      err.flush();
    }
  }
}
