package org.concgt.oracle.internal.command;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.folder.FolderLock;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Text;
import org.concgt.internal.output.AtomicFile;
import org.concgt.internal.output.Disk;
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
  private final RunSettings settings;
  private final FolderLock lock;
  private Experiment experiment;
  private @Nullable ExperimentFolder folder;
  private Optional<Path> replaced = Optional.empty();
  private RuleBounds lastBounds;

  private RunFolder(Path path, Experiment experiment, RunSettings settings, FolderLock lock) {
    this.path = path;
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
    for (Path output : outputs()) {
      TestRun.endLeftovers(output);
    }
    Path staged = staging().resolve(SETTINGS);
    if (exists && !afresh) {
      resume(Files.exists(path.resolve(SETTINGS)) ? path.resolve(SETTINGS) : staged);
      return;
    }
    // With staged settings and no experiment, a run was killed while it wrote round one.
    if (afresh || Files.exists(staged)) {
      replaced = ExperimentFolder.setAside(path);
    }
    ExperimentFolder.requireFree(path);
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
    if (settings.repeatsOtherwiseThan(saved)) {
      for (int round = found.lastRound(); round > 0; round--) {
        if (!TestRun.savedIn(output(round)).isEmpty()) {
          forgetResults(found, round);
        }
      }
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
    // Wider bounds make another design the default.
    boolean sameDesign =
        before.design() == experiment.design()
            || (experiment.design().goesOnUntilProven() && !now.bounds().equals(then.bounds()));
    return sameDesign
            && then.equals(now.withNoise(then.noise()).withBounds(then.bounds()))
            && before.tuning().pools() == experiment.tuning().pools()
        ? Optional.empty()
        : Optional.of(
            Text.of(
                "other options for the plan (design %s, sizes %s; see its experiment.json)",
                before.design(), then.sizes()));
  }

  /** The search makes them again from the saved runs. */
  private static void forgetResults(ExperimentFolder folder, int round) throws IOException {
    Disk.delete(folder.file(round, "findings.json"));
    Disk.delete(folder.resultsFile(round));
  }

  private void adopt(ExperimentFolder made) throws IOException {
    folder = made;
    settings.write(path.resolve(SETTINGS));
    if (Files.exists(staging()) && Files.notExists(output(1))) {
      Files.move(staging(), output(1));
    }
    Files.deleteIfExists(output(1).resolve(SETTINGS));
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
  public void save(Findings findings) {
    if (folder != null) {
      folder.writeFindings(findings);
    }
  }

  RunSettings settings() {
    return settings;
  }

  private Path staging() {
    return path.resolve("first-tests");
  }

  /** Where the runs of all items and of no items are kept. */
  Path firstTests() {
    return hasBegun() ? output(1) : staging();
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

  /** Where a person finds the pool that is asked about. */
  Path poolFile() {
    return path.resolve("pool.txt");
  }

  /** Lists a pool in a file of the folder, as the test gets it. */
  public Path write(String name, ItemSet pool) {
    Path file = path.resolve(name);
    AtomicFile.write(file, out -> out.write(TestRun.lines(settings.listing().of(pool))));
    return file;
  }

  private List<Path> outputs() {
    List<Path> outputs = new ArrayList<>(List.of(staging()));
    while (Files.isDirectory(path.resolve("round-" + outputs.size()))) {
      outputs.add(output(outputs.size()));
    }
    return outputs;
  }

  private Optional<TestRun> lastAnswer() {
    return outputs().stream()
        .flatMap(output -> TestRun.savedIn(output).stream())
        .filter(run -> run.answer() > 0)
        .max(Comparator.comparingInt(TestRun::answer));
  }

  /** How many answers a person has given and not taken back. */
  public int answers() {
    return lastAnswer().map(TestRun::answer).orElse(0);
  }

  /**
   * Takes back a person's last answer, with the rounds that were planned on it. Says whether there
   * was one.
   */
  public boolean takeBackLastAnswer() {
    Optional<TestRun> last = lastAnswer();
    try {
      if (last.isPresent() && folder != null) {
        int round = Math.max(1, outputs().indexOf(last.get().folder()));
        for (int later = folder.lastRound();
            later > round
                && TestRun.savedIn(output(later)).stream().allMatch(run -> run.answer() == 0);
            later--) {
          forgetResults(folder, later);
          // Without its plan, the rest of a round's folder counts for nothing.
          Disk.delete(folder.file(later, "plan.json"));
          MoreFiles.deleteRecursively(folder.file(later, ""), RecursiveDeleteOption.ALLOW_INSECURE);
        }
        forgetResults(folder, round);
      }
      if (last.isPresent()) {
        last.get().forget();
      }
    } catch (IOException e) {
      throw Disk.unwritable(path, e);
    }
    return last.isPresent();
  }

  /** Where the runs of a round's pools are kept. */
  Path output(int round) {
    return path.resolve("round-" + round).resolve("output");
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
          out -> ResultsFile.write(out, tested.round(), tested.results()));
    }
  }

  /** Lets other runs have the folder. */
  @Override
  public void close() {
    lock.close();
  }
}
