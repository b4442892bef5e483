package org.concgt.oracle.internal.command;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.folder.FolderLock;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Text;
import org.concgt.internal.output.AtomicFile;
import org.concgt.internal.output.Disk;
import org.concgt.internal.pools.ReadingsTable;
import org.concgt.internal.pools.ResultsFile;
import org.concgt.lab.TableOptions;
import org.concgt.message.Message;
import org.concgt.message.Setting;
import org.concgt.model.Experiment;
import org.concgt.model.Findings;
import org.concgt.model.InputException;
import org.concgt.model.ItemSet;
import org.concgt.model.Noise;
import org.concgt.model.Problem;
import org.concgt.model.Result;
import org.concgt.model.Round;
import org.concgt.model.RuleBounds;
import org.concgt.model.TestedRound;
import org.jspecify.annotations.Nullable;

/**
 * An experiment folder that a command is tested in, held by one process at a time.
 *
 * <p>Until all items and no items have given the results that a search needs, there is no
 * experiment, and their runs are kept in {@code first-tests}. So a command that fails there can be
 * mended and tried again in the same folder.
 */
public final class RunFolder implements Journal, AutoCloseable {
  private static final String SETTINGS = ExperimentFolder.RUN_SETTINGS;
  private static final Message AFRESH =
      Text.of(
          "choose another folder, or add %s to set the old files aside and start again",
          Setting.FORCE);

  private final Path path;
  private final SavedRuns runs;
  private final FolderLock lock;
  private RunSettings settings;
  private Experiment experiment;
  private @Nullable ExperimentFolder folder;
  private Optional<Path> replaced = Optional.empty();
  private RuleBounds lastBounds;

  private RunFolder(Path path, Experiment experiment, RunSettings settings, FolderLock lock) {
    this.path = path;
    runs = new SavedRuns(path);
    this.experiment = experiment;
    this.settings = settings;
    this.lock = lock;
    lastBounds = experiment.problem().bounds();
  }

  /**
   * Starts a run in a folder, or resumes the one that is there. That one keeps its experiment,
   * which may differ in its seed, error rates and bounds.
   *
   * @param afresh whether to set aside what the folder holds
   * @throws InputException if another run has the folder, or if it holds results of other settings
   */
  public static RunFolder open(
      Path path, Experiment experiment, RunSettings settings, boolean afresh) {
    if (File.separatorChar == '\\') {
      settings
          .command()
          .ifPresent(command -> command.requireSafeOnWindows(settings.listing().names(), path));
    }
    RunFolder run = new RunFolder(path, experiment, settings, FolderLock.take(path));
    try {
      run.prepare(afresh);
      if (settings.judging().meter().isPresent()) {
        run.forgetFirstTests(); // Each start is cold.
      }
      return run;
    } catch (IOException e) {
      run.close();
      throw Disk.unwritable(path, e);
    } catch (RuntimeException e) {
      run.close();
      throw e;
    }
  }

  private void prepare(boolean afresh) throws IOException {
    boolean exists = ExperimentFolder.exists(path);
    for (Path output : runs.outputs()) {
      TestRun.endLeftovers(output);
    }
    Path staged = runs.staging().resolve(SETTINGS);
    if (exists && !afresh) {
      resume(Files.exists(path.resolve(SETTINGS)) ? path.resolve(SETTINGS) : staged);
      return;
    }
    // With staged settings and no experiment, a run was killed while it wrote round one.
    if (afresh || Files.exists(staged)) {
      replaced = ExperimentFolder.setAside(path);
    }
    ExperimentFolder.requireFree(path);
    if (!afresh && Files.exists(staged) && !TestRun.savedIn(runs.staging()).isEmpty()) {
      settings = settings.inTheOrderOf(staged);
    }
    if (afresh || Files.notExists(staged) || settings.difference(staged).isPresent()) {
      forgetFirstTests();
    }
    settings.write(staged);
  }

  private void resume(Path saved) throws IOException {
    if (Files.notExists(saved)) {
      throw new InputException(
          Setting.FORCE,
          "%s holds a plan that %s did not make; %s.",
          path,
          Advice.BY_A_SEARCH.with(),
          AFRESH);
    }
    settings = settings.inTheOrderOf(saved);
    ExperimentFolder found = ExperimentFolder.open(path);
    Experiment before = found.experiment();
    Optional<Message> difference = settings.difference(saved).or(() -> difference(before));

    if (difference.isPresent()) {
      throw new InputException(
          Setting.FORCE,
          "%s holds a run with %s. To resume it, repeat its command line; otherwise %s.",
          path,
          difference.get(),
          AFRESH);
    }
    experiment = before.withTuning(experiment.tuning());
    lastBounds = found.plannedProblem().bounds();
    if (settings.countsOtherwiseThan(saved)) {
      runs.forgetResults(found);
    }
    adopt(found);
  }

  private Optional<Message> difference(Experiment before) {
    Problem now = experiment.problem();
    Problem then = before.problem();
    if (!then.items().needs().equals(now.items().needs())) {
      return Optional.of(
          Text.of("%s %s", then.items().needs().isNone() ? "no" : "other", Setting.NEEDS));
    }
    if (!then.items().apart().equals(now.items().apart())) {
      return Optional.of(
          Text.of("%s %s", then.items().apart().isEmpty() ? "no" : "other", Setting.APART));
    }
    // Wider bounds make another design the default.
    boolean sameDesign =
        before.design() == experiment.design()
            || (experiment.design().goesOnUntilProven() && !now.bounds().equals(then.bounds()));
    return sameDesign
            && then.equals(
                now.withNoise(then.noise())
                    .withBounds(then.bounds())
                    .withScreening(then.screening()))
            && then.screening().signal().equals(now.screening().signal())
            && then.screening().hitRate().equals(now.screening().hitRate())
            && before.tuning().pools() == experiment.tuning().pools()
        ? Optional.empty()
        : Optional.of(
            Text.of(
                "other options for the plan (design %s, sizes %s; see its experiment.json)",
                before.design(), then.sizes()));
  }

  private void adopt(ExperimentFolder made) throws IOException {
    folder = made;
    settings.write(path.resolve(SETTINGS));
    if (Files.exists(runs.staging()) && Files.notExists(runs.output(1))) {
      Files.move(runs.staging(), runs.output(1));
    }
    Files.deleteIfExists(runs.output(1).resolve(SETTINGS));
  }

  /** The experiment, which is the saved one if a run is resumed. */
  public Experiment experiment() {
    return experiment;
  }

  /** The causes and inhibitors that the search allowed for last. */
  public RuleBounds lastBounds() {
    return lastBounds;
  }

  @Override
  public Noise lastNoise() {
    return folder == null ? Noise.NONE : folder.plannedProblem().noise();
  }

  /** Whether the search has begun, which it does once the first tests have passed. */
  public boolean hasBegun() {
    return folder != null;
  }

  @Override
  public List<Round> rounds() {
    return folder == null ? List.of() : folder.rounds();
  }

  /** Where the files of an earlier experiment were moved, if they were. */
  public Optional<Path> replaced() {
    return replaced;
  }

  @Override
  public Optional<List<Result>> results(Round round) {
    return Optional.ofNullable(folder)
        .map(made -> made.resultsFile(round.number()))
        .filter(Files::exists)
        .map(file -> ResultsFile.read(file, round, TableOptions.DEFAULT));
  }

  @Override
  public boolean isTested(Round round) {
    return folder != null && Files.exists(folder.resultsFile(round.number()));
  }

  @Override
  public void save(Findings findings) {
    if (folder != null) {
      folder.writeFindings(findings);
    }
  }

  public RunSettings settings() {
    return settings;
  }

  /**
   * Before the search has begun, moves the names that go into every pool from the front to the end.
   * Says whether there were any.
   */
  public boolean putAlwaysLast() {
    if (!settings.putsAlwaysFirst()) {
      return false;
    }
    forgetFirstTests();
    settings = settings.withAlwaysLast();
    settings.write(runs.staging().resolve(SETTINGS));
    return true;
  }

  SavedRuns runs() {
    return runs;
  }

  /** Where the runs of all items and of no items are kept. */
  Path firstTests() {
    return hasBegun() ? runs.output(1) : runs.staging();
  }

  /** The output of a first test. */
  public Path log(String firstTest) {
    return new TestRun(firstTests(), firstTest).log();
  }

  /** Drops the results of the first tests, so that a mended command makes them again. */
  public void forgetFirstTests() {
    try {
      for (TestRun run : TestRun.savedIn(firstTests())) {
        if (run.isFirstTest()) {
          run.forget();
        }
      }
    } catch (IOException e) {
      throw Disk.unwritable(firstTests(), e);
    }
  }

  /** Lists a pool in a file of the folder, as the test gets it. Without items, there is no file. */
  @CanIgnoreReturnValue
  public Path list(String name, ItemSet pool) {
    Path file = file(name);
    try {
      if (pool.isEmpty()) {
        Files.deleteIfExists(file);
      } else {
        AtomicFile.write(file, out -> out.write(TestRun.lines(settings.listing().of(pool))));
      }
    } catch (IOException e) {
      throw Disk.unwritable(file, e);
    }
    return file;
  }

  /** How many answers a person has given and not taken back. */
  public int answers() {
    return runs.lastAnswer().map(TestRun::answer).orElse(0);
  }

  /**
   * Takes back a person's last answer, with the rounds that were planned on it. Says whether there
   * was one.
   */
  public boolean takeBackLastAnswer() {
    try {
      return runs.takeBackLastAnswer(folder);
    } catch (IOException e) {
      throw Disk.unwritable(path, e);
    }
  }

  /** A file of the folder. */
  public Path file(String name) {
    return path.resolve(name);
  }

  @Override
  public void plan(Round round) {
    if (folder == null) {
      try {
        adopt(ExperimentFolder.create(path, experiment, round, Optional.empty()));
      } catch (IOException e) {
        throw Disk.unwritable(path, e);
      }
    } else if (Files.notExists(folder.file(round.number(), "plan.json"))) {
      folder.addRound(round, Optional.empty());
    }
  }

  @Override
  public void save(TestedRound tested) {
    if (folder != null) {
      AtomicFile.write(
          folder.resultsFile(tested.round().number()),
          out -> {
            if (settings.judging().meter().isPresent()) {
              out.write(ReadingsTable.of(tested));
            } else {
              ResultsFile.write(out, tested.round(), tested.results());
            }
          });
    }
  }

  /** Lets other runs have the folder. */
  @Override
  public void close() {
    lock.close();
  }
}
