package org.concgt.oracle.internal.command;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.concgt.model.Contents;
import org.concgt.model.Findings;
import org.concgt.model.InputException;
import org.concgt.model.ItemSet;
import org.concgt.model.Lead;
import org.concgt.model.Noise;
import org.concgt.model.Pool;
import org.concgt.model.Result;
import org.concgt.model.Round;
import org.concgt.model.Status;
import org.concgt.oracle.Oracle;
import org.concgt.oracle.internal.command.RunJudging.Meaning;
import org.jspecify.annotations.Nullable;

/**
 * Tests pools by running a command, as many side by side as the experiment's width. Each round and
 * each run is saved in the folder as it comes, and a run that was saved is never repeated.
 */
public final class CommandOracle implements Oracle, AutoCloseable {
  private static final String ALL = "all-items";
  private static final String NONE = "no-items";

  /** The exit codes of death by SIGHUP, SIGINT, SIGKILL and SIGTERM. */
  private static final Set<Integer> ENDED = Set.of(129, 130, 137, 143);

  private static final Duration SIGNAL_DELAY = Duration.ofMillis(100);

  private final RunFolder folder;
  private final RunSettings settings;
  private final Consumer<Run> listener;
  private final ItemSet all;
  private final ExecutorService threads;
  private final Set<Process> running = new HashSet<>();
  private boolean closed;
  private ItemSet smallestPositive;

  /** Why no further command is to be started. */
  private volatile @Nullable InputException stopped;

  /**
   * A run of the command that has just finished.
   *
   * @param exit empty if it ran out of time
   */
  public record Run(String name, int items, Meaning meaning, OptionalInt exit, Duration time) {}

  private record Test(String name, Contents pool) {}

  /** An oracle that tells the listener of each run, from any thread. */
  public CommandOracle(RunFolder folder, Consumer<Run> listener) {
    this.folder = folder;
    this.settings = folder.settings();
    this.listener = listener;
    all = ItemSet.all(folder.experiment().items().count());
    smallestPositive = all;
    threads = Executors.newFixedThreadPool(folder.experiment().tuning().width());
  }

  /**
   * Tests all items and no items, and returns the findings if those make a search pointless. The
   * next call then tests them again. A command may well give no result for no items.
   *
   * @throws InputException if all items give no result
   */
  public Optional<Findings> firstTests() {
    Path output = folder.hasBegun() ? folder.output(1) : folder.firstTests();
    List<Result> results = test(List.of(new Test(ALL, all), new Test(NONE, ItemSet.EMPTY)), output);
    if (results.get(0).isPositive() && !results.get(1).isPositive()) {
      return Optional.empty();
    }
    folder.forgetFirstTests();
    if (results.get(1).isPositive()) {
      return noSearch(
          Status.INCONSISTENT,
          results.get(0).isNegative()
              ? "The command is positive with no items and negative with all, so there is nothing"
                  + " to search for. To look for the items that change that, %s --invert."
                      .formatted(settings.judging().invert() ? "leave out" : "add")
              : "The command is positive with no items at all, so the items are not the cause."
                  + " Check that it copes with an empty pool; --pattern can narrow what counts.",
          new TestRun(output, NONE));
    }
    if (results.get(0).isNegative()) {
      return noSearch(
          Status.NONE,
          "The command is negative with all items, so there are no sets to find, unless an item"
              + " masks them. If it fails only sometimes, use --repeat.",
          new TestRun(output, ALL));
    }
    Path log = new TestRun(output, ALL).log();
    throw new InputException(
            "With all items the command gave no result (it exited with 125, or was skipped after a"
                + " time-out or a crash), and a search must start from a positive pool; see %s.",
            log)
        .at(log);
  }

  private static Optional<Findings> noSearch(Status status, String reason, TestRun run) {
    return Optional.of(
        new Findings(
            status,
            reason + " Its output is in " + run.log() + ".",
            List.of(),
            false,
            ItemSet.EMPTY,
            List.of(),
            status == Status.NONE ? List.of() : List.of(run.name()),
            List.of(),
            2,
            1,
            Noise.NONE,
            new Lead.Closed()));
  }

  /**
   * {@inheritDoc}
   *
   * @throws InputException if the command cannot be started, or a run means {@link Meaning#STOP}
   * @throws CancellationException if the oracle is closed meanwhile
   */
  @Override
  public List<Result> test(Round round) {
    List<Result> results = folder.results(round).orElseGet(() -> testAndSave(round));
    for (int i = 0; i < results.size(); i++) {
      Contents pool = round.pools().get(i).contents();
      if (results.get(i).isPositive() && pool.expectedSize() < smallestPositive.size()) {
        smallestPositive = pool.list();
      }
    }
    return results;
  }

  /** The smallest positive pool so far, once the first tests have passed. */
  public ItemSet smallestPositive() {
    return smallestPositive;
  }

  private List<Result> testAndSave(Round round) {
    folder.plan(round);
    List<Test> tests = new ArrayList<>();
    for (Pool pool : round.pools()) {
      // A design that opens with all items gets the result of the first tests.
      boolean opening = round.number() == 1 && tests.isEmpty() && pool.contents().equals(all);
      tests.add(new Test(opening ? ALL : pool.name(), pool.contents()));
    }
    List<Result> results = test(tests, folder.output(round.number()));
    folder.save(round, results);
    return results;
  }

  private List<Result> test(List<Test> tests, Path output) {
    CompletionService<Result> service = new ExecutorCompletionService<>(threads);
    try {
      List<Future<Result>> futures =
          tests.stream().map(test -> service.submit(() -> test(test, output))).toList();
      // In the order in which they finish, so that one that stops the search does so at once.
      for (int i = 0; i < futures.size(); i++) {
        service.take().get();
      }
      List<Result> results = new ArrayList<>();
      for (Future<Result> future : futures) {
        results.add(future.get());
      }
      return results;
    } catch (ExecutionException e) {
      close();
      if (e.getCause() instanceof IOException cause) {
        throw RunFolder.unwritable(output, cause);
      }
      Throwables.throwIfUnchecked(Throwables.getRootCause(e));
      throw new IllegalStateException(e);
    } catch (RejectedExecutionException e) {
      throw new CancellationException();
    } catch (InterruptedException e) {
      close();
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  private Result test(Test test, Path output) throws IOException, InterruptedException {
    RunJudging judging = settings.judging();
    Result runs = Result.LOST;
    for (int number = 1; number <= judging.repeat() && !judging.isSettled(runs); number++) {
      TestRun run = new TestRun(output, test.name() + (number == 1 ? "" : "." + number));
      Optional<Meaning> saved = run.saved();
      Meaning meaning = saved.isPresent() ? saved.get() : run(test, run);
      if (meaning != Meaning.SKIP) {
        runs = runs.plus(Result.of(meaning == Meaning.POSITIVE));
      }
    }
    return judging.of(runs);
  }

  private Meaning run(Test test, TestRun run) throws IOException, InterruptedException {
    RunJudging judging = settings.judging();
    List<String> names = settings.listing().of(test.pool());
    List<String> line = settings.command().expand(names, run.writeItems(names));
    long start = System.nanoTime();
    Process process = start(line, run);
    run.started(process.toHandle());
    long limit = judging.timeout().map(Duration::toMillis).orElse(Long.MAX_VALUE);
    boolean inTime = process.waitFor(limit, TimeUnit.MILLISECONDS);
    Duration time = Duration.ofNanos(System.nanoTime() - start);
    OptionalInt exit = inTime ? OptionalInt.of(process.exitValue()) : OptionalInt.empty();
    if (!inTime) {
      ProcessTree.end(List.of(process.toHandle()));
    } else if (!ProcessTree.isShielded() || ENDED.contains(process.exitValue())) {
      // A signal that is on its way to this process too must not pass for the command's result.
      Uninterruptibles.sleepUninterruptibly(SIGNAL_DELAY);
    }
    synchronized (running) {
      requireOpen();
      running.remove(process);
    }
    run.ended();

    Meaning meaning = judging.of(exit, run.log());
    if (meaning == Meaning.STOP) {
      InputException stop = stop(run, exit);
      stopped = stop;
      throw stop;
    }
    run.save(meaning, exit, time);
    listener.accept(
        new Run(
            run.name(), names.size() - settings.listing().always().size(), meaning, exit, time));
    return meaning;
  }

  private Process start(List<String> line, TestRun run) {
    InputException stop = stopped;
    if (stop != null) {
      throw stop;
    }
    synchronized (running) {
      requireOpen();
      try {
        Process process = ProcessTree.start(line, Map.of("CONCGT_POOL", run.name()), run.log());
        running.add(process);
        return process;
      } catch (IOException e) {
        String cause = String.valueOf(Throwables.getRootCause(e).getMessage());
        throw new InputException(
            "Cannot start %s (%s); %s.",
            line.get(0),
            cause,
            cause.contains("too long")
                ? "pass the items in a file, with {}"
                : "no shell is involved, so give the program and each argument as a word of its"
                    + " own, and a script in this folder as ./NAME");
      }
    }
  }

  private void requireOpen() {
    if (closed) {
      throw new CancellationException();
    }
  }

  private static InputException stop(TestRun run, OptionalInt exit) {
    String option = exit.isEmpty() ? "--on-timeout" : "--on-crash";
    int code = exit.orElse(0);
    return new InputException(
            "For %s the command %s; its output is in %s. Mend that, or say what it means with %s"
                + " positive, negative or skip. The results so far are kept.",
            run.name(),
            exit.isEmpty()
                ? "ran out of time"
                : "exited with "
                    + code
                    + (code == 126
                        ? " (something could not be executed)"
                        : code == 127
                            ? " (something was not found)"
                            : code > 128 && code < 160 ? " (signal " + (code - 128) + ")" : ""),
            run.log(),
            option)
        .about(option)
        .at(run.log());
  }

  /** Ends the commands that are running, whose results are not saved. Any thread may call it. */
  @Override
  public void close() {
    List<Process> left;
    synchronized (running) {
      closed = true;
      left = List.copyOf(running);
    }
    threads.shutdown();
    ProcessTree.end(left.stream().map(Process::toHandle).toList());
    // A result that is being saved gets the time for it.
    boolean unused =
        Uninterruptibles.awaitTerminationUninterruptibly(threads, Duration.ofSeconds(10));
    synchronized (running) {
      running.clear();
    }
  }
}
