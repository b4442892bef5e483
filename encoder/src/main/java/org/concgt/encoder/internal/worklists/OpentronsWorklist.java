package org.concgt.encoder.internal.worklists;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.concgt.encoder.export.Pipetting;
import org.concgt.encoder.internal.plates.Transfers.Target;
import org.concgt.internal.table.Texts;
import org.concgt.model.InputException;
import org.concgt.model.Location;
import org.concgt.model.Plate;

/** The table of the OT-2 cherrypicking protocol. It names slots, so no user's text is in it. */
final class OpentronsWorklist {
  /** The deck has 11 slots, and tips need one. */
  private static final int MAX_PLATES = 10;

  private static final int ROWS_WITH_ONE_LETTER = 26;
  private static final String HEIGHT_MM = "1";
  private static final String HEADER =
      "Source Labware,Source Slot,Source Well,Source Aspiration Height Above Bottom (in mm),"
          + "Dest Labware,Dest Slot,Dest Well,Volume (in ul)\n";

  private OpentronsWorklist() {}

  /** Returns notes for the user. */
  static List<String> write(Appendable out, Transfers transfers, Volume volume, Pipetting pipetting)
      throws IOException {
    SourceWells sources = transfers.sources();
    checkRows(transfers.used().stream().mapToObj(sources::locate), "keep the items on plates of");
    checkRows(transfers.targets().stream().map(Target::location), "plan with a --plate of");
    List<String> deck = new ArrayList<>(transfers.sourcePlates());
    deck.addAll(transfers.targetPlates());
    if (deck.size() > MAX_PLATES) {
      throw new InputException(
              "An OT-2 has room for %d plates beside its tips, and this round needs %,d for items"
                  + " and %d for pools; use denser plates (%s for items, `plan --plate 384` for"
                  + " pools), or another --format.",
              MAX_PLATES,
              transfers.sourcePlates().size(),
              transfers.targetPlates().size(),
              sources.areGiven() ? "a new item table" : "--source-plate 384")
          .about("--format");
    }
    String sourceLabware =
        pipetting.sourceLabware().orElseGet(() -> labware(sources.plate(), "--source-labware"));
    String destLabware =
        pipetting
            .destLabware()
            .orElseGet(() -> labware(transfers.layout().plate(), "--dest-labware"));
    String microlitres = volume.in(Volume.MICROLITRE);

    out.append(HEADER);
    transfers.forEach(
        (from, to) ->
            out.append(
                    String.join(
                        ",",
                        sourceLabware,
                        slot(deck, from.plate()),
                        from.well().toString(),
                        HEIGHT_MM,
                        destLabware,
                        slot(deck, to.plate()),
                        to.well().toString(),
                        microlitres))
                .append('\n'));
    return List.of(
        deck.stream()
            .map(plate -> Texts.quote(plate) + " in slot " + slot(deck, plate))
            .collect(joining(", ", "Put ", ", and tips in the other slots.")),
        "The labware is %s for items and %s for pools; --source-labware and --dest-labware change that."
            .formatted(sourceLabware, destLabware));
  }

  private static String slot(List<String> deck, String plate) {
    return Integer.toString(deck.indexOf(plate) + 1);
  }

  private static void checkRows(Stream<Location> locations, String cure) {
    locations
        .filter(location -> location.well().row() >= ROWS_WITH_ONE_LETTER)
        .findFirst()
        .ifPresent(
            location -> {
              throw new InputException(
                      "An Opentrons worklist cannot name well %s of %s, since its row has two"
                          + " letters; %s 96 or 384 wells, or use another --format.",
                      location.well(), Texts.quote(location.plate()), cure)
                  .about("--format");
            });
  }

  private static String labware(Plate plate, String flag) {
    return switch (plate) {
      case WELLS_96 -> "corning_96_wellplate_360ul_flat";
      case WELLS_384 -> "corning_384_wellplate_112ul_flat";
      case WELLS_1536 ->
          throw new InputException(
                  "There is no default Opentrons labware of 1536 wells; give %s a load name.", flag)
              .about(flag);
    };
  }
}
