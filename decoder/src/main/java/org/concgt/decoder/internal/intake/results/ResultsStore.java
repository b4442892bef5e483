package org.concgt.decoder.internal.intake.results;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.folder.ReadingsFile;
import org.concgt.internal.folder.SavedResults;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Text;
import org.concgt.internal.output.FolderChange;
import org.concgt.internal.pools.ReadingsTable;
import org.concgt.internal.table.TableFile;
import org.concgt.lab.Readings;
import org.concgt.lab.Readings.Threshold;
import org.concgt.lab.TableOptions;
import org.concgt.message.Setting;
import org.concgt.model.InputException;
import org.concgt.model.Pool;
import org.concgt.model.Result;
import org.concgt.model.Role;
import org.concgt.model.Round;
import org.concgt.model.Signal;
import org.concgt.model.TestedRound;

/**
 * A round's results in its folder. Whatever the lab brings becomes plain calls in results.csv,
 * which need no flags to be read again, or a plain table of numbers if those are the evidence. The
 * original and its readings are kept beside them, and what they replace is set aside, never
 * deleted.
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
  public record Accepted(LabResults read, TestedRound tested, Optional<Path> replaced) {}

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

  /** The results as they were saved, unless results.csv has yet to be read as a lab's file. */
  public Optional<TestedRound> tested(Optional<Signal> signal) {
    Optional<List<Result>> calls = calls();
    if (signal.isEmpty()) {
      return calls.map(results -> new TestedRound(round, results));
    }
    Optional<Readings> readings = readings().filter(Readings::hasNumbers);
    if (calls.isPresent() && readings.isEmpty() && originals().isEmpty()) {
      throw new InputException(
              Setting.SIGNAL,
              "Round %d has calls and no readings, which %s needs; %s.",
              round.number(),
              Setting.SIGNAL,
              Advice.REPLACE_RESULTS.with())
          .at(callsFile);
    }
    Set<String> struckOut =
        IntStream.range(0, round.pools().size())
            .filter(pool -> calls.isPresent() && calls.get().get(pool).equals(Result.LOST))
            .mapToObj(pool -> round.pools().get(pool).name())
            .collect(toSet());
    return readings
        .filter(kept -> calls.isPresent() || isTableOf(kept))
        .map(kept -> new MeasuredReadings(signal.get()).tested(round, kept, struckOut));
  }

  /** Whether results.csv holds the numbers of the lab's files, as they were read. */
  public boolean holdsNumbers() {
    return readings().filter(this::isTableOf).isPresent();
  }

  private boolean isTableOf(Readings readings) {
    return saved.holds(ReadingsTable.of(readings));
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
      List<Path> paths,
      TableOptions options,
      Optional<Threshold> threshold,
      Optional<Signal> signal,
      boolean force) {
    RoundReader reader = RoundReader.of(folder, round, signal);
    LabResults read = reader.read(paths, options, threshold);
    TestedRound tested = reader.tested(read);
    Optional<List<Result>> before = calls();
    Optional<String> table = signal.flatMap(stated -> read.readings()).map(ReadingsTable::of);
    boolean same =
        table.map(saved::holds).orElseGet(() -> before.equals(Optional.of(read.results())));
    boolean inPlace = paths.stream().anyMatch(this::isCallsFile);
    if (same && inPlace && read.readings().isEmpty()) {
      return new Accepted(read, tested, Optional.empty());
    }
    // Numbers can be called, and calls taken back to their numbers, with nothing lost.
    boolean sameNumbers =
        (table.isPresent()
                ? before.isPresent() && before.equals(readings().map(old -> old.results(round)))
                : holdsNumbers())
            && originals.are(read.files());
    boolean replaces = !same && !inPlace && !sameNumbers && Files.exists(callsFile);
    if (!force && replaces && !onlyAddsOwnPools(before, read)) {
      throw saved.otherResults(table.isPresent() ? Optional.empty() : before, read.results());
    }
    if (!force && !same && read.readings().isPresent()) {
      read.files().forEach(this::checkUnused);
    }
    if (!folder.isWritable(round.number())) {
      return new Accepted(read, tested, Optional.empty());
    }
    try (FolderChange change = folder.beginChange()) {
      boolean copied = !replaces && originals.are(read.files());
      Optional<Path> aside = copied ? Optional.empty() : saved.setAside(change, replaces);
      if (!copied) {
        originals.write(change, read.files());
      }
      read.readings().ifPresent(readings -> ReadingsFile.write(change, readingsFile, readings));
      if (!same) {
        table.ifPresentOrElse(
            text -> saved.write(change, text), () -> saved.write(change, read.results()));
      }
      change.commit();
      return new Accepted(read, tested, aside.filter(path -> replaces));
    }
  }

  /**
   * Whether the new results differ only by those of the user's own pools, which were recorded after
   * the old ones.
   */
  private boolean onlyAddsOwnPools(Optional<List<Result>> before, LabResults read) {
    Set<String> own =
        round.pools().stream()
            .filter(pool -> pool.role() == Role.OWN)
            .map(Pool::name)
            .collect(toSet());
    if (own.isEmpty()) {
      return false;
    }
    return before
        .map(
            old ->
                IntStream.range(0, old.size())
                    .allMatch(
                        pool ->
                            old.get(pool).equals(read.results().get(pool))
                                || (old.get(pool).equals(Result.LOST)
                                    && own.contains(round.pools().get(pool).name()))))
        .orElseGet(
            () ->
                holdsNumbers()
                    && read.readings()
                        .map(Readings::readings)
                        .orElse(List.of())
                        .containsAll(readings().orElseThrow().readings()));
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
