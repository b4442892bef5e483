package org.concgt.encoder.internal.worklists;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import com.google.common.math.LongMath;
import java.io.IOException;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.IntFunction;
import org.concgt.encoder.export.Pipetting;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.message.Text;
import org.concgt.internal.text.Prose;
import org.concgt.message.Setting;
import org.concgt.model.Location;

/**
 * A whole protocol in Python. The round is data at its top, in which users' names are escaped
 * strings.
 */
final class OpentronsProtocol {
  static final int TIPS_IN_A_RACK = 96;

  private static final int WELLS_IN_A_LINE = 6;

  /** An OT-2's trash overflows with the tips of more racks. */
  private static final long RACKS_IN_A_FIXED_TRASH = 2;

  private static final String SETTINGS =
      """
      # Written by concgt. Check it in the Opentrons App, and run it with water first.
      from opentrons import protocol_api

      metadata = {"protocolName": "%s", "description": "%s"}
      requirements = {"robotType": "%s", "apiLevel": "2.16"}

      PIPETTE = "%s"
      MOUNT = "left"
      VOLUME = %s  # microlitres
      TIP_RACK = "%s"
      TIP_SLOTS = [%s]
      TIPS_IN_THE_TRASH = %d  # at most
      """;

  private static final String RUN =
      """


      def run(protocol: protocol_api.ProtocolContext):
      %s    plates = {
              slot: protocol.load_labware(labware, slot, label=name)
              for slot, labware, name in PLATES
          }
          racks = [protocol.load_labware(TIP_RACK, slot) for slot in TIP_SLOTS]
          pipette = protocol.load_instrument(PIPETTE, MOUNT, tip_racks=racks)
          tips_left = 96 * len(racks)
          tips_dropped = 0

          def take_tip():
              nonlocal tips_left, tips_dropped
              if tips_left == 0:
                  protocol.pause("Replace all tip racks with full ones, empty the trash, and resume.")
                  pipette.reset_tipracks()
                  tips_left = 96 * len(racks)
                  tips_dropped = 0
              elif tips_dropped == TIPS_IN_THE_TRASH:
                  protocol.pause("Empty the trash, and resume.")
                  tips_dropped = 0
      %s        pipette.pick_up_tip()
              tips_left -= 1
              tips_dropped += 1

          for name, (source_slot, source_well), pools in ITEMS:
              protocol.comment("Item " + name)
              source = plates[source_slot][source_well]
      """;

  private static final String TIP_PER_TRANSFER =
      """
              for slot, well in pools:
                  take_tip()
                  pipette.aspirate(VOLUME, source)
                  pipette.dispense(VOLUME, plates[slot][well])
                  pipette.blow_out(plates[slot][well].top(-1))
                  pipette.drop_tip()
      """;

  private static final String TIP_PER_ITEM =
      """
              take_tip()
              for slot, well in pools:
                  # The tip goes back into the source, so it must touch no pool and no wall.
                  above = plates[slot][well].top(-1)
                  pipette.aspirate(VOLUME, source)
                  pipette.dispense(VOLUME, above)
                  pipette.blow_out(above)
              pipette.drop_tip()
      """;

  /** Returns notes for the user. The seed tells the protocols of two plans apart. */
  static List<String> write(
      Appendable out,
      long seed,
      int round,
      Transfers transfers,
      TransferVolume checked,
      Pipetting pipetting)
      throws IOException {
    Volume volume = checked.volume();
    OpentronsRobot.Pipette pipette = OpentronsRobot.pipette(pipetting, volume);
    OpentronsDeck deck = new OpentronsDeck(pipette.robot(), transfers, checked, pipetting);
    long racks = LongMath.divide(transfers.tips(1), TIPS_IN_A_RACK, RoundingMode.UP);
    List<String> tipSlots = deck.freeSlots().stream().limit(racks).toList();
    boolean hasTrash = pipette.robot() == OpentronsRobot.OT_2;
    long onTheDeck = (long) TIPS_IN_A_RACK * tipSlots.size();
    long inTheTrash = hasTrash ? RACKS_IN_A_FIXED_TRASH * TIPS_IN_A_RACK : onTheDeck;

    out.append(
        SETTINGS.formatted(
            "Pools of round " + round,
            "Pools: %s. Transfers: %s. Tips: %s. Seed of the plan: %s."
                .formatted(transfers.targets().size(), transfers.count(), transfers.tips(1), seed),
            pipette.robot(),
            pipette.name(),
            volume.in(Volume.MICROLITRE),
            pipette.tips(),
            tipSlots.stream().map(OpentronsProtocol::string).collect(joining(", ")),
            inTheTrash));
    plates(out, transfers, deck);
    items(out, transfers, deck);
    out.append(
        RUN.formatted(
            hasTrash ? "" : "    protocol.load_trash_bin(\"A3\")\n",
            pipette.hasModes() ? "        pipette.configure_for_volume(VOLUME)\n" : ""));
    out.append(transfers.tipPerItem() ? TIP_PER_ITEM : TIP_PER_TRANSFER);

    Remarks notes = new Remarks();
    notes.add(
        Text.of(
            "The protocol is for the %s with a %s on the left mount%s; %s and %s change that.",
            pipette.robot(),
            pipette.name(),
            hasTrash ? "" : " and a trash bin in slot A3",
            Setting.ROBOT,
            Setting.PIPETTE));
    notes.addAll(
        deck.notes(
            (tipSlots.size() == 1 ? "slot " : "slots ")
                + String.join(", ", tipSlots)
                + " ("
                + pipette.tips()
                + ")"));
    long beforeTheLastTip = transfers.tips(1) - 1;
    long pauses =
        beforeTheLastTip / onTheDeck * LongMath.divide(onTheDeck, inTheTrash, RoundingMode.UP)
            + beforeTheLastTip % onTheDeck / inTheTrash;
    if (pauses > 0) {
      notes.add(
          "It pauses "
              + Prose.count((double) pauses, "time")
              + " for an empty trash, or for full racks of tips.");
    }
    return notes;
  }

  private static void plates(Appendable out, Transfers transfers, OpentronsDeck deck)
      throws IOException {
    out.append("\n# Each plate's slot, labware and name.\nPLATES = [\n");
    for (String plate : transfers.plates()) {
      String labware =
          transfers.sourcePlates().contains(plate) ? deck.sourceLabware() : deck.destLabware();
      out.append(
          "    (%s, %s, %s),\n"
              .formatted(string(deck.slot(plate)), string(labware), string(plate)));
    }
    out.append("]\n");
  }

  private static void items(Appendable out, Transfers transfers, OpentronsDeck deck)
      throws IOException {
    out.append(
        "\n"
            + "# Each item's name, its slot and well, and the slot and well of each pool that gets"
            + " it.\n"
            + "ITEMS = [\n");
    for (Transfers.Delivery delivery : transfers.deliveries()) {
      out.append(
          "    (%s, %s, [\n"
              .formatted(
                  string(transfers.sources().items().name(delivery.item())),
                  place(deck, delivery.from())));
      for (List<Transfers.Target> line : Lists.partition(delivery.into(), WELLS_IN_A_LINE)) {
        out.append(
            line.stream()
                .map(target -> place(deck, target.location()))
                .collect(joining(", ", "        ", ",\n")));
      }
      out.append("    ]),\n");
    }
    out.append("]\n");
  }

  private static String place(OpentronsDeck deck, Location location) {
    return "(\"" + deck.slot(location.plate()) + "\", \"" + location.well() + "\")";
  }

  /** A string in printable ASCII, which no name can end and no editor can garble. */
  private static String string(String text) {
    IntFunction<String> escaped = c -> (c > 0xFFFF ? "\\U%08x" : "\\u%04x").formatted(c);
    return text.replace("\\", "\\\\")
        .replace("\"", "\\\"")
        .codePoints()
        .mapToObj(c -> c >= ' ' && c <= '~' ? Character.toString(c) : escaped.apply(c))
        .collect(joining("", "\"", "\""));
  }
}
