package org.concgt.oracle.internal.command;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Consumer;
import org.concgt.internal.output.Disk;
import org.concgt.model.Contents;
import org.concgt.model.ItemSet;
import org.concgt.model.Result;
import org.concgt.model.Round;
import org.jspecify.annotations.Nullable;

/**
 * Tests pools by a command, as many side by side as the experiment's width, or by asking a person.
 * Each run is saved in the folder as it comes, and a run that was saved is never made again.
 */
public final class RecordingOracle implements RunOracle, AutoCloseable {
  private final RunFolder folder;
  private final RunSettings settings;
  private final Consumer<Run> listener;
  private final Processes processes = new Processes();
  private final Tester tester;
  private final ExecutorService threads;

  /** Held while a run is saved, so that closing waits for that. */
  private final Object saving = new Object();

  /** Why no further run is to be started. */
  private volatile @Nullable RuntimeException stopped;

  /**
   * A run that has just finished.
   *
   * @param exit empty if the command ran out of time, or a person answered
   */
  public record Run(
      String name, ItemSet pool, RunJudging.Meaning meaning, OptionalInt exit, Duration time) {}

  private record Test(String name, Contents pool) {}

  /**
   * @param person who is asked if the settings say so
   * @param listener told of each run, from any thread
   */
  public RecordingOracle(RunFolder folder, Person person, Consumer<Run> listener) {
    this.folder = folder;
    this.settings = folder.settings();
    this.listener = listener;
    tester =
        settings.asks()
            ? new PersonTester(
                person,
                settings.command(),
                settings.judging().timeout(),
                folder.poolFile(),
                processes)
            : new CommandTester(settings.command().orElseThrow(), settings.judging(), processes);
    threads = Executors.newFixedThreadPool(folder.experiment().tuning().width());
  }

  @Override
  public List<Result> testFirst(List<FirstTest> tests) {
    return test(
        tests.stream().map(test -> new Test(test.name(), test.pool())).toList(),
        folder.firstTests());
  }

  /**
   * {@inheritDoc}
   *
   * @throws InputException if the command cannot be started, or a run stops the search
   * @throws Person.Interruption if the person takes an answer back, or quits
   * @throws CancellationException if the oracle is closed meanwhile
   */
  @Override
  public List<Result> test(Round round) {
    return test(
        round.pools().stream().map(pool -> new Test(pool.name(), pool.contents())).toList(),
        folder.output(round.number()));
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
        throw Disk.unwritable(output, cause);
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
      Optional<RunJudging.Meaning> saved = run.saved();
      RunJudging.Meaning meaning = saved.isPresent() ? saved.get() : run(test.pool().list(), run);
      if (meaning != RunJudging.Meaning.SKIP) {
        runs = runs.plus(Result.of(meaning == RunJudging.Meaning.POSITIVE));
      }
    }
    return judging.of(runs);
  }

  private RunJudging.Meaning run(ItemSet pool, TestRun run)
      throws IOException, InterruptedException {
    RuntimeException stop = stopped;
    if (stop != null) {
      throw stop;
    }
    try {
      Tester.Finished finished = tester.test(run, settings.listing().of(pool));
      synchronized (saving) {
        processes.requireOpen();
        boolean answered = settings.asks() && finished.exit().isEmpty();
        run.save(finished, answered ? OptionalInt.of(folder.answers() + 1) : OptionalInt.empty());
        listener.accept(
            new Run(run.name(), pool, finished.meaning(), finished.exit(), finished.time()));
      }
      return finished.meaning();
    } catch (RuntimeException e) {
      stopped = e;
      throw e;
    }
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
