package org.concgt.encoder.internal.worklists;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.concgt.encoder.export.ExportFormat;
import org.concgt.encoder.export.Pipetting;
import org.concgt.internal.folder.PoolsCsv;
import org.concgt.internal.pools.LayoutFile;
import org.concgt.lab.Layout;
import org.concgt.model.Experiment;
import org.concgt.model.InputException;
import org.concgt.model.Plate;
import org.concgt.model.Round;

/** Writes a round in any of the export formats. */
public final class RoundWriter {
  private RoundWriter() {}

  /** Whether a format names the pools' wells. The other formats serve rounds of any size. */
  public static boolean needsLayout(ExportFormat format) {
    return format != ExportFormat.MATRIX
        && format != ExportFormat.SOURCES
        && format != ExportFormat.POOLS;
  }

  /** About the least room that the file takes; 0 where the need for a layout keeps it small. */
  public static double leastBytes(ExportFormat format, Experiment experiment, Round round) {
    double items = experiment.items().count();
    return switch (format) {
      case MATRIX -> items * 2 * round.pools().size();
      case SOURCES -> items * "1,p,A1\n".length();
      case POOLS -> round.transfers() * (round.pools().get(0).name().length() + ",1\n".length());
      default -> 0;
    };
  }

  /**
   * Streams a round to {@code out}.
   *
   * @param layout the round's layout, if it has one
   * @return sentences to show the user: the volumes, what was assumed, and what is left to do
   * @throws InputException before anything is written, if the volumes do not fit or the format
   *     cannot express the round
   */
  public static List<String> write(
      ExportFormat format,
      Appendable out,
      Experiment experiment,
      Round round,
      Optional<Layout> layout,
      Pipetting pipetting)
      throws IOException {
    if (needsLayout(format) && layout.isEmpty()) {
      throw new InputException(
              "Round %d has no plate layout; only rounds of up to %d plates and %,d transfers get"
                  + " one. Plan with a denser --plate or fewer items, or use --format pools or"
                  + " matrix.",
              round.number(), Layouts.MAX_PLATES, Layouts.MAX_TRANSFERS)
          .about("--format");
    }
    switch (format) {
      case MATRIX -> PlanTables.matrix(out, experiment.items(), round);
      case SOURCES -> PlanTables.sources(out, SourceWells.of(experiment, pipetting));
      case POOLS -> PoolsCsv.write(out, experiment.items(), round);
      case MAP -> PlanTables.map(out, layout.orElseThrow());
      case LAYOUT -> LayoutFile.write(out, layout.orElseThrow());
      case TEMPLATE -> LayoutFile.writeTemplate(out, layout.orElseThrow());
      default -> {
        return worklist(format, out, experiment, round, layout.orElseThrow(), pipetting);
      }
    }
    return List.of();
  }

  private static List<String> worklist(
      ExportFormat format,
      Appendable out,
      Experiment experiment,
      Round round,
      Layout layout,
      Pipetting pipetting)
      throws IOException {
    Transfers transfers = new Transfers(SourceWells.of(experiment, pipetting), round, layout);
    TransferVolume checked =
        TransferVolume.check(
            transfers,
            format == ExportFormat.ECHO ? Dispenser.ACOUSTIC : Dispenser.TIPS,
            pipetting);
    Volume volume = checked.volume();
    List<String> notes = new ArrayList<>(checked.notes());
    notes.add(transfers.sources().note());
    switch (format) {
      case ECHO -> notes.addAll(CsvWorklist.write(out, transfers, volume.in(Volume.NANOLITRE)));
      case HAMILTON ->
          notes.addAll(CsvWorklist.write(out, transfers, volume.in(Volume.MICROLITRE)));
      case TECAN -> TecanWorklist.write(out, transfers, volume);
      case OPENTRONS -> notes.addAll(OpentronsWorklist.write(out, transfers, volume, pipetting));
      case SHEET -> PipettingSheet.write(out, experiment.seed(), round.number(), transfers, volume);
      default -> throw new AssertionError(format);
    }
    if (format == ExportFormat.ECHO && transfers.sources().plate() == Plate.WELLS_96) {
      notes.add("An Echo usually draws from plates of 384 or 1536 wells; see --source-plate.");
    }
    if (format != ExportFormat.SHEET && layout.spots().size() > round.pools().size()) {
      notes.add("The worklist leaves the control wells empty; fill them as layout.csv says.");
    }
    return List.copyOf(notes);
  }
}
