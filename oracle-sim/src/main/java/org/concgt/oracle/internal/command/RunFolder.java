package org.concgt.oracle.internal.command;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.folder.FolderLock;
import org.concgt.internal.output.AtomicFile;
import org.concgt.internal.pools.ResultsFile;
import org.concgt.lab.TableOptions;
import org.concgt.model.Experiment;
import org.concgt.model.Findings;
import org.concgt.model.InputException;
import org.concgt.model.Result;
import org.concgt.model.Round;
import org.jspecify.annotations.Nullable;

/**
 * An experiment folder that a command is tested in, held by one process at a time.
 *
 * <p>Until all items and no items have given the results that a search needs, there is no
 * experiment, and their runs are kept in {@code first-tests}. So a command that fails there can be
 * mended and tried again in the same folder.
 */
public final class RunFolder implements AutoCloseable {
  private static final String SETTINGS = ExperimentFolder.RUN_SETTINGS;
  private static final String AFRESH =
      "choose another folder, or add --force to set the old files aside and start again";

  private final Path path;
  private final RunSettings settings;
  private final FolderLock lock;
  private Experiment experiment;
  private @Nullable ExperimentFolder folder;
  private Optional<Path> replaced = Optional.empty();

  private RunFolder(Path path, Experiment experiment, RunSettings settings, FolderLock lock) {
    this.path = path;
    this.experiment = experiment;
    this.settings = settings;
    this.lock = lock;
  }

  /**
   * Starts a run in a folder, or resumes the one that is there, with that one's seed.
   *
   * @param afresh whether to set aside what the folder holds
   * @throws InputException if another run has the folder, or if it holds results of other settings
   */
  public static RunFolder open(
      Path path, Experiment experiment, RunSettings settings, boolean afresh) {
    RunFolder run = new RunFolder(path, experiment, settings, FolderLock.take(path));
    try {
      run.prepare(afresh);
      return run;
    } catch (IOException e) {
      run.close();
      throw unwritable(path, e);
    } catch (RuntimeException e) {
      run.close();
      throw e;
    }
  }

  static InputException unwritable(Path path, IOException cause) {
    return new InputException(
            "Cannot write to %s (%s); check that it is a folder you may write to, with room on the"
                + " disk.",
            path,
            cause instanceof FileAlreadyExistsException
                ? "a file is in the way"
                : cause.getMessage())
        .at(path);
  }

  private void prepare(boolean afresh) throws IOException {
    boolean exists = ExperimentFolder.exists(path);
    TestRun.endLeftovers(firstTests());
    if (exists) {
      for (int round = 1; Files.isDirectory(path.resolve("round-" + round)); round++) {
        TestRun.endLeftovers(output(round));
      }
    }
    Path staged = firstTests().resolve(SETTINGS);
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
      throw new InputException("%s holds a plan that `concgt run` did not make; %s.", path, AFRESH)
          .about("--force")
          .at(path);
    }
    ExperimentFolder found = ExperimentFolder.open(path);
    Experiment before = found.experiment();
    Optional<String> difference = settings.difference(saved);
    if (difference.isEmpty()
        && !(before.problem().equals(experiment.problem())
            && before.design() == experiment.design()
            && before.tuning().pools() == experiment.tuning().pools())) {
      difference =
          Optional.of(
              "other options for the plan (design "
                  + before.design()
                  + ", sizes "
                  + before.problem().sizes()
                  + "; see its experiment.json)");
    }
    if (difference.isPresent()) {
      throw new InputException(
              "%s holds a run with %s. To resume it, repeat its command line; otherwise %s.",
              path, difference.get(), AFRESH)
          .about("--force")
          .at(path);
    }
    experiment = experiment.withSeed(before.seed());
    adopt(found);
  }

  private void adopt(ExperimentFolder made) throws IOException {
    folder = made;
    settings.write(path.resolve(SETTINGS));
    if (Files.exists(firstTests()) && Files.notExists(output(1))) {
      Files.move(firstTests(), output(1));
    }
    Files.deleteIfExists(output(1).resolve(SETTINGS));
  }

  /** The experiment, with the seed of the run that is resumed. */
  public Experiment experiment() {
    return experiment;
  }

  /** Whether the search has begun, which it does once the first tests have passed. */
  boolean hasBegun() {
    return folder != null;
  }

  /** The rounds that were planned so far. */
  public List<Round> rounds() {
    return folder == null ? List.of() : folder.rounds();
  }

  /** Where the files of an earlier experiment were moved, if they were. */
  public Optional<Path> replaced() {
    return replaced;
  }

  /** A round's results, if it has them all. */
  Optional<List<Result>> results(Round round) {
    return Optional.ofNullable(folder)
        .map(made -> made.resultsFile(round.number()))
        .filter(Files::exists)
        .map(file -> ResultsFile.read(file, round, TableOptions.DEFAULT));
  }

  /** Keeps the findings, as {@code decode} does. */
  public void save(Findings findings) {
    if (folder != null) {
      folder.writeFindings(findings);
    }
  }

  RunSettings settings() {
    return settings;
  }

  /** Where the runs of all items and of no items are kept until the search begins. */
  Path firstTests() {
    return path.resolve("first-tests");
  }

  /** Drops the results of the first tests, and keeps their output. */
  void forgetFirstTests() {
    if (Files.isDirectory(firstTests())) {
      try (DirectoryStream<Path> saved = Files.newDirectoryStream(firstTests(), "*-items*.json")) {
        for (Path file : saved) {
          Files.delete(file);
        }
      } catch (IOException e) {
        throw unwritable(firstTests(), e);
      }
    }
  }

  /** Where the runs of a round's pools are kept. */
  Path output(int round) {
    return path.resolve("round-" + round).resolve("output");
  }

  /** Writes a round's plan, unless an earlier run did. */
  void plan(Round round) {
    if (folder == null) {
      try {
        adopt(ExperimentFolder.create(path, experiment, round, Optional.empty()));
      } catch (IOException e) {
        throw unwritable(path, e);
      }
    } else if (Files.notExists(folder.file(round.number(), "plan.json"))) {
      folder.addRound(round, Optional.empty());
    }
  }

  void save(Round round, List<Result> results) {
    if (folder != null) {
      AtomicFile.write(
          folder.resultsFile(round.number()), out -> ResultsFile.write(out, round, results));
    }
  }

  /** Lets other runs have the folder. */
  @Override
  public void close() {
    lock.close();
  }
}
