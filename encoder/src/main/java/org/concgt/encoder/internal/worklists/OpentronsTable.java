package org.concgt.encoder.internal.worklists;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.concgt.encoder.export.Pipetting;
import org.concgt.message.Setting;
import org.concgt.model.InputException;
import org.concgt.model.Location;

/** The table of the OT-2 cherrypicking protocol. It names slots, so no user's text is in it. */
final class OpentronsTable {
  private static final String HEIGHT_MM = "1";
  private static final String HEADER =
      "Source Labware,Source Slot,Source Well,Source Aspiration Height Above Bottom (in mm),"
          + "Dest Labware,Dest Slot,Dest Well,Volume (in ul)\n";

  /** Returns notes for the user. */
  static List<String> write(
      Appendable out, Transfers transfers, TransferVolume checked, Pipetting pipetting)
      throws IOException {
    if (transfers.tipPerItem() || OpentronsRobot.of(pipetting) != OpentronsRobot.OT_2) {
      throw new InputException(
          "The cherrypicking table is for an OT-2 with a new tip for each transfer; use %s.",
          Setting.FORMAT.with("opentrons-py"));
    }
    OpentronsDeck deck = new OpentronsDeck(OpentronsRobot.OT_2, transfers, checked, pipetting);
    String microlitres = checked.volume().in(Volume.MICROLITRE);
    out.append(HEADER);
    Function<Location, String> cells = place -> deck.slot(place.plate()) + "," + place.well();
    transfers.forEach(
        (from, to) -> {
          out.append(String.join(",", deck.sourceLabware(), cells.apply(from), HEIGHT_MM, ""));
          out.append(String.join(",", deck.destLabware(), cells.apply(to), microlitres + "\n"));
        });
    return deck.notes("the other slots");
  }
}
