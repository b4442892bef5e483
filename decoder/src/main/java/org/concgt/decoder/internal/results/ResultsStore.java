package org.concgt.decoder.internal.results;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.json.Json;
import org.concgt.internal.output.AtomicFile;
import org.concgt.internal.pools.LayoutFile;
import org.concgt.internal.pools.ResultsFile;
import org.concgt.internal.table.TableFile;
import org.concgt.internal.table.TableOptions;
import org.concgt.internal.table.Texts;
import org.concgt.internal.wells.Layout;
import org.concgt.internal.wells.Readings;
import org.concgt.internal.wells.Readings.Threshold;
import org.concgt.model.InputException;
import org.concgt.model.Result;
import org.concgt.model.Round;
import org.concgt.model.TestedRound;

/**
 * A round's results in its folder. Whatever the lab brings becomes plain calls in results.csv,
 * which need no flags to be read again. The original and its readings are kept beside them, and
 * what they replace is set aside, never deleted.
 */
public final class ResultsStore {
  private static final String EMPTY_POOLS = "empty-pools.json";

  private final ExperimentFolder folder;
  private final Round round;
  private final Path callsFile;
  private final Path readingsFile;
  private final OriginalFiles originals;

  /**
   * What reading the lab's files came to.
   *
   * @param replaced where earlier results were set aside, if they differed
   */
  public record Accepted(LabResults read, Optional<Path> replaced) {}

  /** The results of one of a folder's rounds. */
  public ResultsStore(ExperimentFolder folder, Round round) {
    this.folder = folder;
    this.round = round;
    callsFile = folder.resultsFile(round.number());
    readingsFile = folder.file(round.number(), ReadingsFile.NAME);
    originals = OriginalFiles.of(folder, round.number());
  }

  /** Records the pools of an imported plan that hold nothing, so that results may list them. */
  public void allowEmptyPools(List<String> names) {
    if (!names.isEmpty()) {
      AtomicFile.write(folder.file(round.number(), EMPTY_POOLS), out -> Json.write(out, names));
    }
  }

  /** The results, if results.csv exists and holds plain calls. */
  public Optional<List<Result>> calls() {
    try {
      return Optional.of(ResultsFile.read(callsFile, round, TableOptions.DEFAULT));
    } catch (InputException e) {
      // It may hold readings or controls. If it is faulty, accepting it will say how.
      return Optional.empty();
    }
  }

  /** The readings that the calls were made from, if there were any. */
  public Optional<Readings> readings() {
    return ReadingsFile.read(readingsFile);
  }

  /** The copies of the files that were last accepted, in their order. */
  public List<Path> originals() {
    return originals.list();
  }

  /**
   * Reads the lab's files and keeps what they say. They may be results.csv itself.
   *
   * @param force whether to replace other results, and to take a file that another round has used
   */
  public Accepted accept(
      List<Path> paths, TableOptions options, Optional<Threshold> threshold, boolean force) {
    LabResults read =
        LabResults.read(paths, options.withIgnoredPools(emptyPools()), round, layout(), threshold);
    Optional<List<Result>> before = calls();
    boolean same = before.equals(Optional.of(read.results()));
    boolean inPlace = paths.stream().anyMatch(this::isCallsFile);
    if (same && inPlace && read.readings().isEmpty()) {
      return new Accepted(read, Optional.empty());
    }
    boolean replaces = !same && !inPlace && Files.exists(callsFile);
    if (!force && replaces) {
      throw otherResults(before, read.results());
    }
    if (!force && !same && read.readings().isPresent()) {
      read.files().forEach(this::checkUnused);
    }
    boolean copied = !replaces && originals.are(read.files());
    Optional<Path> aside = copied ? Optional.empty() : setAside(replaces);
    if (!copied) {
      originals.write(read.files());
    }
    read.readings().ifPresent(readings -> ReadingsFile.write(readingsFile, readings));
    if (!same) {
      write(read.results());
    }
    return new Accepted(read, aside.filter(path -> replaces));
  }

  /** Keeps results that no file stands behind, such as a simulation's. */
  public void put(List<Result> results, boolean force) {
    Optional<List<Result>> before = calls();
    if (before.equals(Optional.of(results))) {
      return;
    }
    if (!force && Files.exists(callsFile)) {
      throw otherResults(before, results);
    }
    setAside(true);
    write(results);
  }

  private void write(List<Result> results) {
    AtomicFile.write(callsFile, out -> ResultsFile.write(out, round, results));
  }

  private List<String> emptyPools() {
    Path file = folder.file(round.number(), EMPTY_POOLS);
    return Files.exists(file) ? Json.read(file, "delete it").list(Json::text) : List.of();
  }

  private Optional<Layout> layout() {
    return Optional.of(folder.layoutFile(round.number()))
        .filter(Files::exists)
        .map(file -> LayoutFile.read(file, round, folder.experiment().plating().plate()));
  }

  private boolean isCallsFile(Path path) {
    try {
      return Files.isSameFile(path, callsFile);
    } catch (IOException e) {
      return false;
    }
  }

  private InputException otherResults(Optional<List<Result>> before, List<Result> now) {
    String difference =
        before
            .map(old -> " for " + Texts.list(new TestedRound(round, old).poolsUnlike(now)))
            .orElse("");
    return new InputException(
            "%s already holds other results%s; add --force to set them aside. If these are of a"
                + " later round, run `concgt next` first.",
            callsFile, difference)
        .about("--force")
        .at(callsFile);
  }

  /** Every round uses the same wells, so last round's export would be read without complaint. */
  private void checkUnused(TableFile file) {
    for (int other = folder.lastRound(); other > 0; other--) {
      if (other != round.number() && OriginalFiles.of(folder, other).include(file)) {
        throw new InputException(
                "%s was already read for round %d; give the file of round %d, or add --force if it"
                    + " holds both.",
                file, other, round.number())
            .about("--force")
            .at(file.path());
      }
    }
  }

  @CanIgnoreReturnValue
  private Optional<Path> setAside(boolean callsToo) {
    return ExperimentFolder.setAside(
        folder.file(round.number(), ""),
        Stream.of(callsFile, readingsFile, originals.path())
            .skip(callsToo ? 0 : 1)
            .filter(Files::exists)
            .toList());
  }
}
