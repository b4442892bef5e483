package org.concgt.decoder.internal.intake.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.folder.SavedResults;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Text;
import org.concgt.internal.output.FolderChange;
import org.concgt.internal.table.TableFile;
import org.concgt.lab.Readings;
import org.concgt.lab.Readings.Threshold;
import org.concgt.lab.TableOptions;
import org.concgt.message.Setting;
import org.concgt.model.InputException;
import org.concgt.model.Result;
import org.concgt.model.Round;

/**
 * A round's results in its folder. Whatever the lab brings becomes plain calls in results.csv,
 * which need no flags to be read again. The original and its readings are kept beside them, and
 * what they replace is set aside, never deleted.
 */
public final class ResultsStore {

  private final ExperimentFolder folder;
  private final Round round;
  private final SavedResults saved;
  private final Path callsFile;
  private final Path readingsFile;
  private final OriginalFiles originals;

  /**
   * What reading the lab's files came to.
   *
   * @param replaced where earlier results were set aside, if they differed
   */
  public record Accepted(LabResults read, Optional<Path> replaced) {}

  public ResultsStore(ExperimentFolder folder, Round round) {
    this.folder = folder;
    this.round = round;
    callsFile = folder.resultsFile(round.number());
    saved = new SavedResults(folder, round);
    readingsFile = folder.readingsFile(round.number());
    originals = OriginalFiles.of(folder, round.number());
  }

  /** The results, if results.csv exists and holds plain calls. */
  public Optional<List<Result>> calls() {
    return saved.calls();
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
    LabResults read = RoundReader.of(folder, round).read(paths, options, threshold);
    Optional<List<Result>> before = calls();
    boolean same = before.equals(Optional.of(read.results()));
    boolean inPlace = paths.stream().anyMatch(this::isCallsFile);
    if (same && inPlace && read.readings().isEmpty()) {
      return new Accepted(read, Optional.empty());
    }
    boolean replaces = !same && !inPlace && Files.exists(callsFile);
    if (!force && replaces) {
      throw saved.otherResults(before, read.results());
    }
    if (!force && !same && read.readings().isPresent()) {
      read.files().forEach(this::checkUnused);
    }
    if (!folder.isWritable(round.number())) {
      return new Accepted(read, Optional.empty());
    }
    try (FolderChange change = folder.beginChange()) {
      boolean copied = !replaces && originals.are(read.files());
      Optional<Path> aside = copied ? Optional.empty() : saved.setAside(change, replaces);
      if (!copied) {
        originals.write(change, read.files());
      }
      read.readings().ifPresent(readings -> ReadingsFile.write(change, readingsFile, readings));
      if (!same) {
        saved.write(change, read.results());
      }
      change.commit();
      return new Accepted(read, aside.filter(path -> replaces));
    }
  }

  private boolean isCallsFile(Path path) {
    try {
      return Files.isSameFile(path, callsFile);
    } catch (IOException e) {
      return false;
    }
  }

  /** Every round uses the same wells, so last round's export would be read without complaint. */
  private void checkUnused(TableFile file) {
    for (int other = folder.lastRound(); other > 0; other--) {
      if (other != round.number() && OriginalFiles.of(folder, other).include(file)) {
        throw new InputException(
            Setting.FORCE,
            "%s was already read for round %d%s.",
            file.path(),
            other,
            Advice.HOW_TO_FORCE.with(
                Text.of(
                    "; give the file of round %d, or add %s if it holds both",
                    round.number(), Setting.FORCE)));
      }
    }
  }
}
