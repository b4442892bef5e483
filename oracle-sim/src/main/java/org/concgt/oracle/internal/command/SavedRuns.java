package org.concgt.oracle.internal.command;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.output.Disk;
import org.jspecify.annotations.Nullable;

/** The runs that the folder of a search holds, round by round. */
record SavedRuns(Path path) {
  /** Where the first tests are kept until there is an experiment. */
  Path staging() {
    return path.resolve("first-tests");
  }

  /** Where the runs of a round's pools are kept. */
  Path output(int round) {
    return path.resolve("round-" + round).resolve("output");
  }

  /** The staging folder, and then that of each round. */
  List<Path> outputs() {
    List<Path> outputs = new ArrayList<>(List.of(staging()));
    while (Files.isDirectory(path.resolve("round-" + outputs.size()))) {
      outputs.add(output(outputs.size()));
    }
    return outputs;
  }

  List<TestRun> all() {
    return outputs().stream().flatMap(output -> TestRun.savedIn(output).stream()).toList();
  }

  Optional<TestRun> lastAnswer() {
    return all().stream()
        .filter(run -> run.answer() > 0)
        .max(Comparator.comparingInt(TestRun::answer));
  }

  /** Takes back a person's last answer, with the rounds that were planned on it. */
  boolean takeBackLastAnswer(@Nullable ExperimentFolder folder) throws IOException {
    Optional<TestRun> last = lastAnswer();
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
    return last.isPresent();
  }

  /** Drops the results that were made from saved runs, which count for others now. */
  void forgetResults(ExperimentFolder folder) throws IOException {
    for (int round = folder.lastRound(); round > 0; round--) {
      if (!TestRun.savedIn(output(round)).isEmpty()) {
        forgetResults(folder, round);
      }
    }
  }

  /** The search makes them again from the saved runs. */
  private static void forgetResults(ExperimentFolder folder, int round) throws IOException {
    Disk.delete(folder.file(round, "findings.json"));
    Disk.delete(folder.resultsFile(round));
  }
}
