package org.concgt.cli.internal.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.concgt.decoder.DecodeOptions;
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

  DecodeOptions options(List<Path> files) {
    return DecodeOptions.DEFAULT
        .withFiles(files)
        .withRound(round)
        .withTableOptions(
            reading
                .options()
                .withPlates(plates)
                .withPositives(positives)
                .withReplicates(replicates))
        .withThreshold(reading.threshold().orElse(null))
        .withForce(force);
  }
}
