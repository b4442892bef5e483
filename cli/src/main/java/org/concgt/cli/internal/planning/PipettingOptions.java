package org.concgt.cli.internal.planning;

import org.concgt.encoder.export.Pipetting;
import org.concgt.message.Setting;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags for volumes and labware. */
final class PipettingOptions {
  @Option(
      names = "--volume",
      paramLabel = "VOLUME",
      description =
          "One transfer. Default: 100nL for echo, else 5uL; lowered until it fits, but with tips"
              + " not below 1uL.")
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
          "What all rounds together may draw of each item, without the dead volume. Default: as"
              + " above, by the source plate; for echo 45uL, or 4uL on 1536 wells.")
  private @Nullable String sourceVolume;

  @Option(
      names = "--source-plate",
      paramLabel = "WELLS",
      description =
          "96, 384 or 1536: the plates that hold the items. Default: the smallest with the wells of"
              + " the item table, or else the size of the pools' plates.")
  private @Nullable String sourcePlate;

  @Option(
      names = "--source-labware",
      paramLabel = "NAME",
      description = "For Opentrons, the load name of the items' plates. Default: Corning's flat.")
  private @Nullable String sourceLabware;

  @Option(
      names = "--dest-labware",
      paramLabel = "NAME",
      description = "For Opentrons, the load name of the pools' plates. Default: Corning's flat.")
  private @Nullable String destLabware;

  @Option(
      names = "--tips",
      paramLabel = "transfer|item",
      description =
          "Take a new tip for each transfer (the default), or for each item, which is then"
              + " dispensed from above.")
  private @Nullable String tips;

  @Option(
      names = "--robot",
      paramLabel = "ot-2|flex",
      description = "For opentrons-py, the robot. Default: that of --pipette, or else ot-2.")
  private @Nullable String robot;

  @Option(
      names = "--pipette",
      paramLabel = "NAME",
      description =
          "For opentrons-py, the load name of a pipette with one channel. Default: the smallest"
              + " that takes the volume.")
  private @Nullable String pipette;

  Pipetting pipetting() {
    return Pipetting.DEFAULT
        .withVolume(volume)
        .withIncrement(increment)
        .withWellCapacity(wellCapacity)
        .withSourceVolume(sourceVolume)
        .with(Setting.SOURCE_PLATE, sourcePlate)
        .withSourceLabware(sourceLabware)
        .withDestLabware(destLabware)
        .withTips(tips)
        .withRobot(robot)
        .withPipette(pipette);
  }
}
