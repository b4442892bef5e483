package org.concgt.cli.internal.options;

import java.nio.file.Path;
import org.concgt.model.Limits;
import org.concgt.model.Plate;
import org.concgt.model.Plating;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the bench can do, and the plates that it uses. */
public final class LabOptions {
  @Option(names = "--max-pool-size", paramLabel = "K", description = "The most items in a pool.")
  private int maxPoolSize = Limits.UNLIMITED;

  @Option(
      names = "--max-pools-per-item",
      paramLabel = "K",
      description = "The most pools that an item is in, in each round.")
  private int maxPoolsPerItem = Limits.UNLIMITED;

  @Option(
      names = "--plate",
      paramLabel = "96|384|1536",
      description = "The plates that hold the pools. Default: 96.")
  private int plate = 96;

  @Option(
      names = "--controls",
      paramLabel = "K",
      description = "Positive control wells on each plate, and as many negative ones. Default: 0.")
  private int controls;

  @Option(
      names = "--apart",
      paramLabel = "FILE",
      description = "A table with the heads item,apart: the two items of a row never share a pool.")
  private @Nullable Path apart;

  @Option(
      names = "--wells-per-pool",
      paramLabel = "K",
      description = "Make each pool in K wells, apart from each other. Default: 1.")
  private int wellsPerPool = 1;

  public @Nullable Path apart() {
    return apart;
  }

  public Limits limits() {
    return new Limits(maxPoolSize, maxPoolsPerItem);
  }

  public Plating plating() {
    return new Plating(Plate.of(plate), controls, wellsPerPool);
  }
}
