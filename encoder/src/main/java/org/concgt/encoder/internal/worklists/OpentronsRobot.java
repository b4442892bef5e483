package org.concgt.encoder.internal.worklists;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import org.concgt.encoder.export.Pipetting;
import org.concgt.internal.message.Text;
import org.concgt.internal.table.Texts;
import org.concgt.message.Setting;
import org.concgt.model.InputException;

/**
 * The robots for which a whole protocol is written, with their slots and their pipettes of one
 * channel.
 */
enum OpentronsRobot {
  OT_2("OT-2", "1 2 3 4 5 6 7 8 9 10 11"),
  /** Slot A3 is left for the trash bin. */
  FLEX("Flex", "D1 D2 D3 C1 C2 C3 B1 B2 B3 A1 A2");

  /**
   * A pipette with one size of tips, and the microlitres that the two move.
   *
   * @param hasModes whether it must be configured for the volume
   */
  record Pipette(
      OpentronsRobot robot, String name, String tips, int least, int most, boolean hasModes) {}

  private static final List<Pipette> PIPETTES =
      List.of(
          new Pipette(OT_2, "p20_single_gen2", "opentrons_96_tiprack_20ul", 1, 20, false),
          new Pipette(OT_2, "p300_single_gen2", "opentrons_96_tiprack_300ul", 20, 300, false),
          new Pipette(OT_2, "p1000_single_gen2", "opentrons_96_tiprack_1000ul", 100, 1000, false),
          new Pipette(FLEX, "flex_1channel_50", "opentrons_flex_96_tiprack_50ul", 1, 50, true),
          new Pipette(FLEX, "flex_1channel_1000", "opentrons_flex_96_tiprack_50ul", 5, 50, false),
          new Pipette(FLEX, "flex_1channel_1000", "opentrons_flex_96_tiprack_200ul", 5, 200, false),
          new Pipette(
              FLEX, "flex_1channel_1000", "opentrons_flex_96_tiprack_1000ul", 5, 1000, false));

  private final String type;
  private final String slots;

  OpentronsRobot(String type, String slots) {
    this.type = type;
    this.slots = slots;
  }

  /** The stated robot, or that of the stated pipette, or else the OT-2. */
  static OpentronsRobot of(Pipetting pipetting) {
    return candidates(pipetting).get(0).robot();
  }

  /** The smallest pipette that the options allow. */
  static Dispenser dispenser(Pipetting pipetting) {
    Pipette smallest = candidates(pipetting).get(0);
    return Dispenser.pipette("the " + smallest.name(), Volume.microlitres(smallest.least()), true);
  }

  /** The smallest that takes this volume. */
  static Pipette pipette(Pipetting pipetting, Volume volume) {
    List<Pipette> candidates = candidates(pipetting);
    return candidates.stream()
        .filter(
            pipette ->
                !Volume.microlitres(pipette.least()).exceeds(volume)
                    && !volume.exceeds(Volume.microlitres(pipette.most())))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "The %s moves %duL to %duL, and not %s; give another %s%s.",
                    pipetting.pipette().orElse(of(pipetting).type),
                    candidates.get(0).least(),
                    candidates.get(candidates.size() - 1).most(),
                    volume,
                    Setting.VOLUME,
                    pipetting.pipette().isPresent() ? Text.of(" or %s", Setting.PIPETTE) : ""));
  }

  private static List<Pipette> candidates(Pipetting pipetting) {
    Optional<String> type =
        pipetting
            .robot()
            .or(() -> pipetting.pipette().isPresent() ? Optional.empty() : Optional.of(OT_2.type));
    List<Pipette> fitting =
        PIPETTES.stream()
            .filter(pipette -> type.map(pipette.robot().type::equalsIgnoreCase).orElse(true))
            .toList();
    List<Pipette> named =
        fitting.stream()
            .filter(pipette -> pipetting.pipette().map(pipette.name()::equals).orElse(true))
            .toList();
    if (named.isEmpty()) {
      throw new InputException(
          "%s is %s; %schoose from %s.",
          Setting.PIPETTE,
          Texts.quote(pipetting.pipette().orElseThrow()),
          type.isPresent() ? "for the " + fitting.get(0).robot() + ", " : "",
          fitting.stream().map(Pipette::name).distinct().collect(joining(", ")));
    }
    return named;
  }

  /** The slots that may hold labware, from the front. */
  List<String> slots() {
    return List.of(slots.split(" "));
  }

  /** The robot's type as a protocol states it. */
  @Override
  public String toString() {
    return type;
  }
}
