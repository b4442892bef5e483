package org.concgt.oracle.internal.command;

import com.google.common.base.Throwables;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.concgt.internal.output.Disk;
import org.concgt.model.Contents;
import org.concgt.model.ItemSet;
import org.concgt.model.Measurement;
import org.concgt.model.Result;
import org.concgt.model.Round;
import org.concgt.model.TestedRound;

/**
 * Tests pools by a command, as many side by side as the experiment's width, or by asking a person.
 * Each run is saved in the folder as it comes, and a run that was saved is never made again.
 */
public final class RecordingOracle implements RunOracle, AutoCloseable {
  private final RunFolder folder;
  private final RunSettings settings;
  private final Budget budget;
  private final Consumer<Run> listener;
  private final Processes processes = new Processes();
  private final Tester tester;
  private final ExecutorService threads;

  /** Held while a run is saved, so that closing waits for that. */
  private final Object saving = new Object();

  /** Why the runs have to end at once, and no further one is to be started. */
  private final CompletableFuture<RuntimeException> failure = new CompletableFuture<>();

  /** A run that has just finished. */
  public record Run(String name, ItemSet pool, Tester.Finished finished) {}

  private record Test(String name, Contents pool) {}

  private record Outcome(Result result, OptionalDouble reading) {}

  /**
   * @param person who is asked if the settings say so
   * @param listener told of each run, from any thread
   */
  public RecordingOracle(RunFolder folder, Person person, Budget budget, Consumer<Run> listener) {
    this.budget = budget;
    this.folder = folder;
    this.settings = folder.settings();
    this.listener = listener;
    tester =
        settings.asks()
            ? new PersonTester(
                person,
                settings.command(),
                settings.judging().timeout(),
                folder.file("pool.txt"),
                processes)
            : new CommandTester(settings.command().orElseThrow(), settings.judging(), processes);
    threads = Executors.newFixedThreadPool(folder.experiment().tuning().width());
  }

  @Override
  public List<Result> testFirst(List<FirstTest> tests) {
    return Lists.transform(
        test(
            Lists.transform(tests, test -> new Test(test.name(), test.pool())),
            folder.firstTests()),
        Outcome::result);
  }

  @Override
  public List<Result> test(Round round) {
    return measure(round).results();
  }

  /**
   * {@inheritDoc}
   *
   * @throws InputException if the command cannot be started, or a run stops the search
   * @throws Person.Undo if the person takes an answer back
   * @throws CancellationException if the budget ends the search, or the person quits
   */
  @Override
  public TestedRound measure(Round round) {
    return tested(round, test(tests(round), folder.runs().output(round.number())));
  }

  @Override
  public TestedRound soFar(Round round) {
    Path output = folder.runs().output(round.number());
    return tested(
        round, tests(round).stream().map(test -> outcome(test, output, this::saved)).toList());
  }

  @Override
  public List<ItemSet> otherFailures() {
    return settings.judging().pattern().isEmpty()
        ? List.of()
        : folder.runs().all().stream()
            .filter(
                run ->
                    saved(run)
                        .filter(
                            it -> it.otherFailure() && it.meaning() == RunJudging.Meaning.NEGATIVE)
                        .isPresent())
            .map(run -> settings.listing().poolOf(run.readItems()))
            .toList();
  }

  @Override
  public boolean mayTakeNoneForAll() {
    return !settings.asks() && settings.listing().always().isEmpty();
  }

  private static List<Test> tests(Round round) {
    return Lists.transform(round.pools(), pool -> new Test(pool.name(), pool.contents()));
  }

  private static TestedRound tested(Round round, List<Outcome> outcomes) {
    List<Measurement> readings =
        IntStream.range(0, outcomes.size())
            .filter(pool -> outcomes.get(pool).reading().isPresent())
            .mapToObj(pool -> Measurement.of(pool, outcomes.get(pool).reading().getAsDouble()))
            .toList();
    return new TestedRound(round, Lists.transform(outcomes, Outcome::result), readings);
  }

  private List<Outcome> test(List<Test> tests, Path output) {
    List<CompletableFuture<Outcome>> futures =
        tests.stream()
            .map(
                test ->
                    CompletableFuture.supplyAsync(
                        () ->
                            outcome(
                                test,
                                output,
                                run ->
                                    saved(run).or(() -> Optional.of(run(test.pool().list(), run)))),
                        threads))
            .toList();
    // A run that the budget does not allow lets the others finish.
    CompletableFuture.anyOf(
            CompletableFuture.allOf(futures.toArray(CompletableFuture<?>[]::new))
                .exceptionally(e -> null),
            failure,
            budget.cut())
        .join();
    if (failure.isDone() || !futures.stream().allMatch(CompletableFuture::isDone)) {
      RuntimeException cause = failure.getNow(new CancellationException());
      close();
      throw cause;
    }
    try {
      return futures.stream().map(CompletableFuture::join).toList();
    } catch (CompletionException e) {
      Throwables.throwIfUnchecked(Throwables.getRootCause(e));
      throw e;
    }
  }

  /** A saved run that would stop the search now is made again, and does. */
  private Optional<Tester.Finished> saved(TestRun run) {
    return run.saved()
        .map(settings.judging()::again)
        .filter(saved -> saved.meaning() != RunJudging.Meaning.STOP);
  }

  /** No result if a run that it takes is not to be had. */
  private Outcome outcome(
      Test test, Path output, Function<TestRun, Optional<Tester.Finished>> source) {
    RunJudging judging = settings.judging();
    Result runs = Result.LOST;
    OptionalDouble reading = OptionalDouble.empty();
    for (int number = 1; number <= judging.repeat() && !judging.isSettled(runs); number++) {
      Optional<Tester.Finished> run =
          source.apply(new TestRun(output, test.name() + (number == 1 ? "" : "." + number)));
      if (run.isEmpty()) {
        return new Outcome(Result.LOST, reading);
      }
      reading = run.get().reading();
      if (run.get().meaning() != RunJudging.Meaning.SKIP) {
        runs = runs.plus(Result.of(run.get().meaning() == RunJudging.Meaning.POSITIVE));
      }
    }
    return new Outcome(judging.of(runs), reading);
  }

  private Tester.Finished run(ItemSet pool, TestRun run) {
    if (failure.isDone()) {
      throw failure.join();
    }
    budget.startRun();
    try {
      Tester.Finished finished = tester.test(run, settings.listing().of(pool));
      synchronized (saving) {
        processes.requireOpen();
        boolean answered = settings.asks() && finished.exit().isEmpty();
        run.save(finished, answered ? OptionalInt.of(folder.answers() + 1) : OptionalInt.empty());
        listener.accept(new Run(run.name(), pool, finished));
      }
      return finished;
    } catch (IOException e) {
      throw fail(Disk.unwritable(run.folder(), e));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw fail(new CancellationException());
    } catch (RuntimeException e) {
      throw fail(e);
    }
  }

  private RuntimeException fail(RuntimeException cause) {
    failure.complete(cause);
    return cause;
  }

  /** Ends the commands that are running, whose results are not saved. Any thread may call it. */
  @Override
  public void close() {
    threads.shutdown();
    synchronized (saving) {
      processes.close();
    }
  }
}
