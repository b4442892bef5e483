package org.concgt.encoder.internal.worklists;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.concgt.encoder.export.ExportFormat;
import org.concgt.encoder.export.Pipetting;
import org.concgt.encoder.internal.bench.BenchFile.Instrument;
import org.concgt.encoder.internal.bench.BenchTerms;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.message.Text;
import org.concgt.internal.text.Prose;
import org.concgt.lab.Layout;
import org.concgt.message.Message;
import org.concgt.message.Setting;
import org.concgt.model.Experiment;
import org.concgt.model.InputException;
import org.concgt.model.ItemSet;
import org.concgt.model.Plate;
import org.concgt.model.Round;

/** Writes the transfers of a round for an instrument or a hand, and says what they take. */
final class Worklist {
  /**
   * A volume that the experiment keeps for an Echo is passed over where tips cannot move it, and
   * the other way round.
   */
  static RoundWriter.Written write(
      ExportFormat format,
      Appendable out,
      Experiment experiment,
      Round round,
      Layout layout,
      BenchTerms bench)
      throws IOException {
    Pipetting settings = bench.settings();
    try {
      return write(format, out, experiment, round, layout, bench, settings);
    } catch (InputException refused) {
      if (!bench.hasOthersVolume()) {
        throw refused;
      }
      RoundWriter.Written written =
          write(
              format,
              out,
              experiment,
              round,
              layout,
              bench,
              settings.withVolume(null).withIncrement(null));
      Text passedOver =
          Text.of(
              "The experiment's volume, %s, is for another instrument, so this worklist has %s.",
              settings.stated().get(Setting.VOLUME), written.volume().orElseThrow());
      return new RoundWriter.Written(
          Remarks.copyOf(Remarks.of(List.of(passedOver)), written.notes()), written.volume());
    }
  }

  private static RoundWriter.Written write(
      ExportFormat format,
      Appendable out,
      Experiment experiment,
      Round round,
      Layout layout,
      BenchTerms bench,
      Pipetting pipetting)
      throws IOException {
    Dispenser dispenser =
        switch (format) {
          case ECHO -> Dispenser.ECHO;
          case OPENTRONS_PY -> OpentronsRobot.dispenser(pipetting);
          default -> bench.instrument() == Instrument.ECHO ? Dispenser.ECHO : Dispenser.PIPETTE;
        };
    Transfers transfers =
        new Transfers(
            SourceWells.of(experiment, pipetting),
            round,
            layout,
            dispenser.takesTips() && pipetting.tipPerItem());
    TransferVolume checked =
        TransferVolume.check(transfers, dispenser, pipetting, bench.earlier().get());
    Volume volume = checked.volume();
    List<Volume> parts =
        switch (format) {
          // The plates that give little also take smaller transfers.
          case ECHO ->
              checked.parts(
                  Volume.microlitres(
                      checked.supply().exceeds(Dispenser.ECHO_LOW_VOLUME_WELL) ? 10 : 5));
          case TECAN -> checked.parts(TecanWorklist.MOST);
          default -> List.of(volume);
        };

    Remarks notes = new Remarks(Remarks.copyOf(checked.notes(), bench.notes()));
    ItemSet withdrawn = transfers.used().and(experiment.items().withdrawn());
    if (!withdrawn.isEmpty()) {
      notes.add(
          "This round was planned before these of its items were withdrawn: "
              + Prose.some(experiment.items().names(withdrawn))
              + ".");
    }
    if (parts.size() > 1) {
      notes.add(
          "Each transfer is made in "
              + parts.size()
              + " parts, since the instrument moves no more at once.");
    }
    notes.add(
        dispenser.takesTips()
            ? tipsNote(format, transfers, parts.size())
            : Text.of("It takes no tips."));
    if (transfers.tipPerItem()) {
      notes.add(
          "Small drops can stay on a tip that touches nothing, so try this volume with dyed water,"
              + " and spin the plates down afterwards.");
    }
    notes.add(transfers.sources().note());
    switch (format) {
      case ECHO -> notes.addAll(PickList.write(out, transfers, parts, Volume.NANOLITRE));
      case HAMILTON -> notes.addAll(PickList.write(out, transfers, parts, Volume.MICROLITRE));
      case BIOMEK -> notes.addAll(PickList.writeForBiomek(out, transfers, volume));
      case TECAN -> TecanWorklist.write(out, transfers, parts);
      case OPENTRONS -> notes.addAll(OpentronsTable.write(out, transfers, checked, pipetting));
      case OPENTRONS_PY ->
          notes.addAll(
              OpentronsProtocol.write(
                  out, experiment.seed(), round.number(), transfers, checked, pipetting));
      case SHEET ->
          PipettingSheet.write(
              out, bench.experimentName(), experiment.seed(), round.number(), transfers, volume);
      default -> throw new AssertionError(format);
    }
    if (format == ExportFormat.ECHO && transfers.sources().plate() == Plate.WELLS_96) {
      notes.add(
          Text.of(
              "An Echo usually draws from plates of 384 or 1536 wells; see %s.",
              Setting.SOURCE_PLATE));
    }
    if (format != ExportFormat.SHEET
        && layout.spots().stream().anyMatch(spot -> spot.kind() != Layout.Kind.POOL)) {
      notes.add(
          "The worklist leaves the control wells empty; layout.csv shows where they are. Put the"
              + " diluent alone in a negative control, and a mixture that is known to test positive"
              + " in a positive one.");
    }
    return new RoundWriter.Written(Remarks.copyOf(notes), Optional.of(volume.toString()));
  }

  private static Message tipsNote(ExportFormat format, Transfers transfers, int parts) {
    long tips = transfers.tips(parts);
    double racks = Math.ceil((double) tips / OpentronsProtocol.TIPS_IN_A_RACK);
    String count =
        "It takes %s (%s of 96), "
            .formatted(Prose.count((double) tips, "tip"), Prose.count(racks, "rack"));
    if (transfers.tipPerItem()) {
      return Text.literal(
          count
              + "one for each item, which is dispensed from above."
              + switch (format) {
                case TECAN ->
                    " Choose a liquid class that dispenses free of the liquid, or the tip carries"
                        + " pools back into the source.";
                case HAMILTON, BIOMEK ->
                    " The file cannot say that: set your method to change tips when the source"
                        + " changes, and to dispense above the liquid, or the tip carries pools"
                        + " back into the source.";
                default -> "";
              });
    }
    int items = transfers.used().size();
    Message perItem = Setting.TIPS.with("item");
    return Text.sentences(
        count + (parts == 1 ? "one for each transfer." : "one for each part."),
        items == tips
            ? ""
            : Text.of(
                "With %s it takes %s, one for each item, dispensing from above.",
                format == ExportFormat.OPENTRONS
                    ? Advice.BOTH.with(Setting.FORMAT.with("opentrons-py"), perItem)
                    : perItem,
                Prose.number(items)));
  }
}
