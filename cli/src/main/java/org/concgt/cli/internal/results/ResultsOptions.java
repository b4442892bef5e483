package org.concgt.cli.internal.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.table.TableOptions;
import org.concgt.internal.text.Prose;
import org.concgt.model.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the user says about a round's results. */
final class ResultsOptions {
  @Mixin private ReadingOptions reading;

  @Option(
      names = "--plates",
      paramLabel = "NAME",
      split = ",",
      description = "What the export calls the round's plates, in the layout's order.")
  private List<String> plates = new ArrayList<>();

  @Option(
      names = "--positives",
      description = "RESULTS lists the positive pools; all others are negative.")
  private boolean positives;

  @Option(
      names = "--replicates",
      description = "A pool that comes several times was tested several times.")
  private boolean replicates;

  @Option(
      names = "--round",
      paramLabel = "K",
      description = "The round that RESULTS belongs to. Default: the last.")
  private @Nullable Integer round;

  @Option(
      names = "--force",
      description = "Let RESULTS replace different results, which are set aside.")
  private boolean force;

  /** Empty if there is neither a file nor anything on how to read one. */
  Optional<ResultsIntake.Delivery> delivery(ExperimentFolder folder, List<Path> files) {
    TableOptions options =
        reading.options().withPlates(plates).withPositives(positives).withReplicates(replicates);
    int last = folder.lastRound();
    if (round != null && (round < 1 || round > last)) {
      throw new InputException(
              "--round is %d, and %s has %s.", round, folder.path(), Prose.count(last, "round"))
          .about("--round");
    }
    if (files.isEmpty() && options.isDefault() && reading.threshold().isEmpty()) {
      if (round != null) {
        throw new InputException(
                "--round says which round a file belongs to; name the file, or leave --round out:"
                    + " decode always uses all rounds.")
            .about("--round");
      }
      return Optional.empty();
    }
    return Optional.of(
        new ResultsIntake.Delivery(
            round == null ? last : round, files, options, reading.threshold(), force));
  }
}
