package org.concgt.cli.internal.planning;

import org.concgt.encoder.export.Pipetting;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags for volumes and labware. */
final class PipettingOptions {
  @Option(
      names = "--volume",
      paramLabel = "VOLUME",
      description = "One transfer. Default: 100nL for echo, else 5uL, lowered until it fits.")
  private @Nullable String volume;

  @Option(
      names = "--increment",
      paramLabel = "VOLUME",
      description =
          "The instrument's step. Default: 2.5nL for echo (give 25nL for an Echo 525), else 0.1uL.")
  private @Nullable String increment;

  @Option(
      names = "--well-capacity",
      paramLabel = "VOLUME",
      description =
          "What a pool's well may receive. Default: 200uL, 50uL or 8uL on 96, 384 or 1536 wells.")
  private @Nullable String wellCapacity;

  @Option(
      names = "--source-volume",
      paramLabel = "VOLUME",
      description =
          "What this round may draw of each item, without the dead volume. Default: as above, by"
              + " the source plate.")
  private @Nullable String sourceVolume;

  @Option(
      names = "--source-plate",
      paramLabel = "WELLS",
      description =
          "96, 384 or 1536: the plates that hold the items. Default: the smallest with the wells of"
              + " the item table, or else the size of the pools' plates.")
  private @Nullable Integer sourcePlate;

  @Option(
      names = "--source-labware",
      paramLabel = "NAME",
      description = "For opentrons, the load name of the items' plates. Default: Corning's flat.")
  private @Nullable String sourceLabware;

  @Option(
      names = "--dest-labware",
      paramLabel = "NAME",
      description = "For opentrons, the load name of the pools' plates. Default: Corning's flat.")
  private @Nullable String destLabware;

  Pipetting pipetting() {
    return Pipetting.DEFAULT
        .withVolume(volume)
        .withIncrement(increment)
        .withWellCapacity(wellCapacity)
        .withSourceVolume(sourceVolume)
        .withSourcePlate(sourcePlate)
        .withSourceLabware(sourceLabware)
        .withDestLabware(destLabware);
  }
}
