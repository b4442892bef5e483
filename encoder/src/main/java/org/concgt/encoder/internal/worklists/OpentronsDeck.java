package org.concgt.encoder.internal.worklists;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableMap;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.concgt.encoder.export.Pipetting;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.message.Text;
import org.concgt.internal.table.Texts;
import org.concgt.internal.text.Prose;
import org.concgt.message.Setting;
import org.concgt.model.InputException;
import org.concgt.model.Location;
import org.concgt.model.Plate;

/**
 * Which plate stands in which slot of an Opentrons robot, and as what labware. Tips get the rest.
 */
final class OpentronsDeck {
  private static final int ROWS_WITH_ONE_LETTER = 26;

  /** Load names state a well's volume to the brim, as in nest_96_wellplate_100ul_pcr_full_skirt. */
  private static final Pattern BRIM =
      Pattern.compile("_([0-9]{1,5}(?:\\.[0-9]{1,3})?)([um])l(?:_|$)");

  /** They also state the number of wells, and what kind of labware it is. */
  private static final Pattern WELLS =
      Pattern.compile(
          "_([0-9]{1,4})_(wellplate|tuberack|reservoir|aluminumblock|well|pcr|deep|flat)");

  private static final ImmutableMap<Integer, Integer> ROWS_OF_A_RACK =
      ImmutableMap.of(6, 2, 12, 3, 15, 3, 24, 4, 48, 6, 96, 8, 384, 16);

  private static final Volume DEEP = Volume.microlitres(1000);

  private final List<String> slots;
  private final List<String> plates;
  private final String sourceLabware;
  private final String destLabware;

  OpentronsDeck(
      OpentronsRobot robot, Transfers transfers, TransferVolume checked, Pipetting pipetting) {
    SourceWells sources = transfers.sources();
    checkRows(transfers.used().stream().mapToObj(sources::locate), "keep the items on plates of");
    checkRows(
        transfers.targets().stream().map(Transfers.Target::location),
        Advice.PLAN_WITH_PLATES_OF.with());
    slots = robot.slots();
    plates = transfers.plates();
    if (plates.size() >= slots.size()) {
      throw new InputException(
          Setting.FORMAT,
          "The %s has room for %d plates beside its tips, and this round needs %,d for items and %d"
              + " for pools; use denser plates (%s for items, %s for pools), or another %s.",
          robot,
          slots.size() - 1,
          transfers.sourcePlates().size(),
          transfers.targetPlates().size(),
          sources.areGiven() ? "a new item table" : Setting.SOURCE_PLATE.with(384),
          Advice.PLAN_WITH_PLATE.with(384),
          Setting.FORMAT);
    }
    sourceLabware =
        pipetting.sourceLabware().orElseGet(() -> labware(sources.plate(), Setting.SOURCE_LABWARE));
    destLabware =
        pipetting
            .destLabware()
            .orElseGet(() -> labware(transfers.layout().plate(), Setting.DEST_LABWARE));
    requireWells(
        sourceLabware,
        sources.plate(),
        sources.areGiven(),
        transfers.used().stream().mapToObj(sources::locate),
        Setting.SOURCE_LABWARE);
    requireWells(destLabware, transfers.layout().plate(), false, Stream.of(), Setting.DEST_LABWARE);
    requireHolds(sourceLabware, checked.mostDrawn(), Setting.SOURCE_LABWARE);
    requireHolds(destLabware, checked.fullest(), Setting.DEST_LABWARE);
  }

  /** A working volume, kept to four fifths of what the labware holds. */
  static Volume fitted(Volume working, Optional<String> labware) {
    return labware
        .flatMap(OpentronsDeck::brim)
        .map(brim -> new Volume(brim.picolitres() / 5 * 4).atMost(working))
        .orElse(working);
  }

  /** The same for a pool's well, which may take more if it is deep. */
  static Volume capacity(Volume working, Optional<String> labware) {
    return fitted(
        labware.flatMap(OpentronsDeck::brim).filter(brim -> !DEEP.exceeds(brim)).orElse(working),
        labware);
  }

  private static Optional<Volume> brim(String labware) {
    Optional<MatchResult> stated = BRIM.matcher(labware).results().findFirst();
    return stated
        .map(it -> new BigDecimal(it.group(1)).movePointRight(it.group(2).equals("m") ? 9 : 6))
        .map(picolitres -> new Volume(picolitres.longValueExact()));
  }

  /**
   * @param given whether the user named the wells, which may then lie in any rack that has them
   */
  private static void requireWells(
      String labware, Plate plate, boolean given, Stream<Location> used, Setting flag) {
    Matcher stated = WELLS.matcher(labware);
    if (!stated.find()) {
      return;
    }
    int wells = Integer.parseInt(stated.group(1));
    int rows = stated.group(2).equals("reservoir") ? 1 : ROWS_OF_A_RACK.getOrDefault(wells, 1);
    if (wells != plate.wells()
        && !(given
            && used.map(Location::well)
                .allMatch(well -> well.row() < rows && well.column() < wells / rows))) {
      throw new InputException(
          flag,
          "%s has %s, and the worklist is for plates of %d; give %s the load name of such a plate.",
          labware,
          Prose.count(wells, "well"),
          plate.wells(),
          flag);
    }
  }

  private static void requireHolds(String labware, Volume needed, Setting flag) {
    if (brim(labware).filter(needed::exceeds).isPresent()) {
      throw new InputException(
          flag,
          "A well must hold %s, and one of %s does not; give %s with deeper wells, such as"
              + " nest_96_wellplate_2ml_deep, or a smaller %s.",
          needed,
          labware,
          flag,
          Setting.VOLUME);
    }
  }

  String slot(String plate) {
    return slots.get(plates.indexOf(plate));
  }

  List<String> freeSlots() {
    return slots.subList(plates.size(), slots.size());
  }

  String sourceLabware() {
    return sourceLabware;
  }

  String destLabware() {
    return destLabware;
  }

  /** How to set the deck up, with the tips in these slots. */
  List<String> notes(String tipSlots) {
    Remarks notes = new Remarks();
    notes.add(
        plates.stream()
            .map(plate -> Texts.quote(plate) + " in slot " + slot(plate))
            .collect(joining(", ", "Put ", ", and tips in " + tipSlots + ".")));
    notes.add(
        Text.of(
            "The labware is %s for items and %s for pools; %s and %s change that.",
            sourceLabware, destLabware, Setting.SOURCE_LABWARE, Setting.DEST_LABWARE));
    return notes;
  }

  private static void checkRows(Stream<Location> locations, Object cure) {
    locations
        .filter(location -> location.well().row() >= ROWS_WITH_ONE_LETTER)
        .findFirst()
        .ifPresent(
            location -> {
              throw new InputException(
                  "An Opentrons worklist cannot name well %s of %s, since its row has two letters;"
                      + " %s 96 or 384 wells, or use another %s.",
                  location.well(), Texts.quote(location.plate()), cure, Setting.FORMAT);
            });
  }

  private static String labware(Plate plate, Setting flag) {
    return switch (plate) {
      case WELLS_96 -> "corning_96_wellplate_360ul_flat";
      case WELLS_384 -> "corning_384_wellplate_112ul_flat";
      case WELLS_1536 ->
          throw new InputException(
              "There is no default Opentrons labware of 1536 wells; give %s a load name.", flag);
    };
  }
}
