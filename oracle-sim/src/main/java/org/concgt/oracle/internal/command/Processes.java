package org.concgt.oracle.internal.command;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.concgt.model.InputException;
import org.concgt.oracle.internal.process.CommandTemplate;
import org.concgt.oracle.internal.process.ProcessTree;

/** The commands that are under way, so that any thread can end them and all that they started. */
final class Processes implements AutoCloseable {
  /** The exit codes of death by SIGHUP, SIGINT, SIGKILL and SIGTERM. */
  private static final Set<Integer> ENDED = Set.of(129, 130, 137, 143);

  private static final Duration SIGNAL_DELAY = Duration.ofMillis(100);

  /**
   * Without sessions, a command's descendants can be found only while it lives. They are noted this
   * often.
   */
  private static final Duration LOOK = Duration.ofMillis(100);

  /** By run: the command first, and then the descendants that were noted. */
  private final Map<TestRun, Set<ProcessHandle>> running = new HashMap<>();

  private boolean closed;

  /**
   * Runs a command, and leaves what it started running until {@link #end}.
   *
   * @return its exit code; empty if it ran out of time
   * @throws CancellationException if this is closed meanwhile
   */
  OptionalInt run(List<String> line, TestRun run, Optional<Duration> timeout)
      throws IOException, InterruptedException {
    Process process = start(line, run);
    run.started(process.toHandle());
    long left = timeout.map(Duration::toMillis).orElse(Long.MAX_VALUE);
    long step = ProcessTree.isShielded() ? left : LOOK.toMillis();
    while (left > 0 && !process.waitFor(Math.min(left, step), TimeUnit.MILLISECONDS)) {
      left -= step;
      List<ProcessHandle> descendants = process.descendants().toList();
      synchronized (this) {
        running.getOrDefault(run, new HashSet<>()).addAll(descendants);
      }
    }
    OptionalInt exit = left > 0 ? OptionalInt.of(process.exitValue()) : OptionalInt.empty();
    if (exit.isPresent() && (!ProcessTree.isShielded() || ENDED.contains(exit.getAsInt()))) {
      // A signal that is on its way to this process too must not pass for the command's result.
      Uninterruptibles.sleepUninterruptibly(SIGNAL_DELAY);
    }
    requireOpen();
    return exit;
  }

  private synchronized Process start(List<String> line, TestRun run) {
    requireOpen();
    try {
      Process process =
          ProcessTree.start(line, Map.of(CommandTemplate.RUN_NAME, run.name()), run.log());
      running.put(run, new LinkedHashSet<>(List.of(process.toHandle())));
      return process;
    } catch (IOException e) {
      String cause = String.valueOf(Throwables.getRootCause(e).getMessage());
      throw new InputException(
          "Cannot start %s (%s); %s.",
          line.get(0),
          cause,
          cause.contains("too long")
              ? "pass the items in a file, with {}"
              : "no shell is involved, so give the program and each argument as a word of its own,"
                  + " and a script in this folder as ./NAME");
    }
  }

  /** Ends a run's command and what it left running, which could disturb the next run. */
  void end(TestRun run) throws IOException {
    List<ProcessHandle> left;
    synchronized (this) {
      left = List.copyOf(running.getOrDefault(run, Set.of()));
    }
    ProcessTree.end(left);
    synchronized (this) {
      running.remove(run);
    }
    run.ended();
  }

  synchronized void requireOpen() {
    if (closed) {
      throw new CancellationException();
    }
  }

  @Override
  public void close() {
    List<ProcessHandle> left;
    synchronized (this) {
      closed = true;
      left = running.values().stream().flatMap(Set::stream).toList();
    }
    ProcessTree.end(left);
  }
}
