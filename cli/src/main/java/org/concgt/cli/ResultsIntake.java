package org.concgt.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.concgt.files.ResultsFile;
import org.concgt.folder.ExperimentFolder;
import org.concgt.model.InputException;
import org.concgt.model.Result;
import org.concgt.model.Round;
import org.concgt.model.TestedRound;
import org.concgt.table.AtomicFile;
import org.concgt.table.TableOptions;
import org.jspecify.annotations.Nullable;

/** Brings each round's results in, and keeps them in the experiment's folder. */
final class ResultsIntake {
  private ResultsIntake() {}

  /** Every round with its results. A given file holds those of the last round. */
  static List<TestedRound> read(
      ExperimentFolder folder, @Nullable Path given, TableOptions options, boolean force) {
    List<Round> rounds = folder.rounds();
    List<TestedRound> tested = new ArrayList<>();
    for (Round round : rounds) {
      boolean last = round.number() == rounds.size();
      Path file = last && given != null ? given : folder.resultsFile(round.number());
      if (!file.equals(given) && Files.notExists(file)) {
        throw new InputException(
            "Round %d has no results yet; save them as %s, or give their file: concgt decode %s"
                + " FILE",
            round.number(), file, Words.typed(folder.path()));
      }
      List<Result> results = ResultsFile.read(file, round, last ? options : TableOptions.DEFAULT);
      if (file.equals(given)) {
        save(folder, round, results, force);
      }
      tested.add(new TestedRound(round, results));
    }
    return tested;
  }

  /** Writes a round's results.csv, unless it holds the same results already. */
  static void save(ExperimentFolder folder, Round round, List<Result> results, boolean force) {
    Path file = folder.resultsFile(round.number());
    if (Files.exists(file) && holds(file, round, results)) {
      return;
    }
    if (Files.exists(file) && !force) {
      throw new InputException("%s holds other results; add --force to replace them.", file);
    }
    AtomicFile.write(file, out -> ResultsFile.write(out, round, results));
  }

  private static boolean holds(Path file, Round round, List<Result> results) {
    try {
      return ResultsFile.read(file, round, TableOptions.DEFAULT).equals(results);
    } catch (InputException unreadable) {
      return false;
    }
  }
}
