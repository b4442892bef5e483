package org.concgt.internal.folder;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.concgt.internal.json.Json;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Text;
import org.concgt.internal.output.Disk;
import org.concgt.internal.output.FolderChange;
import org.concgt.internal.output.OutdatedReport;
import org.concgt.internal.pools.ReadingsTable;
import org.concgt.internal.pools.ResultsFile;
import org.concgt.internal.text.Prose;
import org.concgt.lab.TableOptions;
import org.concgt.message.Setting;
import org.concgt.model.InputException;
import org.concgt.model.Result;
import org.concgt.model.Round;
import org.concgt.model.TestedRound;

/**
 * A round's results.csv, and the places beside it for the lab's files and their readings. Results
 * that are replaced are set aside, never deleted.
 */
public final class SavedResults {
  private static final String EMPTY_POOLS = "empty-pools.json";

  private final ExperimentFolder folder;
  private final Round round;
  private final Path callsFile;

  public SavedResults(ExperimentFolder folder, Round round) {
    this.folder = folder;
    this.round = round;
    callsFile = folder.resultsFile(round.number());
  }

  /** Records the pools of an imported plan that hold nothing, so that results may list them. */
  public void allowEmptyPools(FolderChange change, List<String> names) {
    if (!names.isEmpty()) {
      change.write(folder.file(round.number(), EMPTY_POOLS), out -> Json.write(out, names));
    }
  }

  /** The results, if results.csv exists and holds plain calls. */
  public Optional<List<Result>> calls() {
    if (ReadingsTable.read(callsFile).isPresent()) {
      return Optional.empty();
    }
    try {
      return Optional.of(ResultsFile.read(callsFile, round, TableOptions.DEFAULT));
    } catch (InputException e) {
      // It may hold readings or controls. If it is faulty, accepting it will say how.
      return Optional.empty();
    }
  }

  /** Keeps results that no file stands behind, such as a simulation's. */
  public void put(FolderChange change, List<Result> results, boolean force) {
    Optional<List<Result>> before = calls();
    if (before.equals(Optional.of(results))) {
      return;
    }
    if (!force && Files.exists(callsFile)) {
      throw otherResults(before, results);
    }
    setAside(change, true);
    write(change, results);
  }

  /** Likewise for a {@link ReadingsTable}. */
  public void put(FolderChange change, String table, boolean force) {
    if (holds(table)) {
      return;
    }
    if (!force && Files.exists(callsFile)) {
      throw otherResults(Optional.empty(), List.of());
    }
    setAside(change, true);
    write(change, table);
  }

  public boolean holds(String table) {
    return ReadingsTable.read(callsFile).equals(Optional.of(table));
  }

  public void write(FolderChange change, String table) {
    OutdatedReport.mark(change, folder.reportFile());
    change.write(callsFile, out -> out.write(table));
  }

  /** Writes results.csv, whatever it held. */
  public void write(FolderChange change, List<Result> results) {
    OutdatedReport.mark(change, folder.reportFile());
    change.write(callsFile, out -> ResultsFile.write(out, round, results));
  }

  /** The pools of an imported plan that hold nothing. */
  public List<String> emptyPools() {
    Path file = folder.file(round.number(), EMPTY_POOLS);
    return Files.exists(file) ? Json.read(file, "delete it").list(Json::text) : List.of();
  }

  /**
   * The copies of the lab's files in the order in which they were given, without editors' hidden
   * and lock files.
   */
  public List<Path> originals() {
    return originalsIn(folder.originalsFolder(round.number()));
  }

  public static List<Path> originalsIn(Path copies) {
    return Disk.list(copies).stream()
        .filter(file -> !String.valueOf(file.getFileName()).matches("(?s)(\\.|~\\$).*"))
        .filter(Files::isRegularFile)
        .toList();
  }

  /** The refusal to replace the results {@code before} with those of {@code now}. */
  public InputException otherResults(Optional<List<Result>> before, List<Result> now) {
    return new InputException(
        Setting.FORCE,
        "Round %d already holds other results%s%s.",
        round.number(),
        before
            .map(
                old ->
                    Text.of(
                        " for %s", Prose.somePools(new TestedRound(round, old).poolsUnlike(now))))
            .orElse(Text.literal("")),
        Advice.HOW_TO_FORCE.with(
            Text.of(
                ", in %s; add %s to set them aside. If these are of a later round, %s first",
                callsFile, Setting.FORCE, Advice.PLAN_NEXT_ROUND.with())));
  }

  /** Moves the readings and the lab's files, and perhaps results.csv, to a new subfolder. */
  @CanIgnoreReturnValue
  public Optional<Path> setAside(FolderChange change, boolean callsToo) {
    return change.setAside(
        folder.file(round.number(), ""),
        Stream.of(
                callsFile,
                folder.readingsFile(round.number()),
                folder.originalsFolder(round.number()))
            .skip(callsToo ? 0 : 1)
            .filter(Files::exists)
            .toList());
  }
}
