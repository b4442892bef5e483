package org.concgt.encoder.internal.plates;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.concgt.internal.folder.PoolsCsv;
import org.concgt.internal.pools.LayoutFile;
import org.concgt.internal.table.Texts;
import org.concgt.internal.wells.Layout;
import org.concgt.model.Experiment;
import org.concgt.model.InputException;
import org.concgt.model.Plate;
import org.concgt.model.Round;

/** What {@code export --format} writes. No worklist was tried on an instrument. */
public enum ExportFormat {
  /** An Echo pick list, in nanolitres. */
  ECHO("csv"),
  /** A Tecan worklist. */
  TECAN("gwl"),
  /** The table of the Opentrons OT-2 cherrypicking protocol. */
  OPENTRONS("csv"),
  /** A pick list in microlitres, for a Hamilton method to map. */
  HAMILTON("csv"),
  /** A page to print, for pipetting by hand. */
  SHEET("html"),
  /** A 0/1 table with a row for each item and a column for each pool. */
  MATRIX("csv"),
  /** The plate and well from which the worklists take each item. */
  SOURCES("csv"),
  /** Each plate of pools as a grid. */
  MAP("csv"),
  /** A round's pools.csv, however long. */
  POOLS("csv"),
  /** A round's layout.csv as planned. */
  LAYOUT("csv"),
  /** A results file to fill in. */
  TEMPLATE("csv");

  private final String extension;

  ExportFormat(String extension) {
    this.extension = extension;
  }

  /** The format with this name, such as {@code echo}. */
  public static ExportFormat named(String name) {
    return Arrays.stream(values())
        .filter(format -> format.toString().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                        "There is no format %s; choose from %s.",
                        Texts.quote(name),
                        Arrays.stream(values()).map(ExportFormat::toString).collect(joining(", ")))
                    .about("--format"));
  }

  /** The default name of the file, such as {@code tecan.gwl}. */
  public String fileName() {
    return this + "." + extension;
  }

  /** The encoding that the file must have. */
  public Charset charset() {
    return this == TECAN ? ISO_8859_1 : UTF_8;
  }

  /** Whether it names the pools' wells. The other formats serve rounds of any size. */
  public boolean needsLayout() {
    return this != MATRIX && this != SOURCES && this != POOLS;
  }

  /** About the least room that the file takes; 0 where the need for a layout keeps it small. */
  public double leastBytes(Experiment experiment, Round round) {
    double items = experiment.items().count();
    return switch (this) {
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
  public List<String> write(
      Appendable out,
      Experiment experiment,
      Round round,
      Optional<Layout> layout,
      Pipetting pipetting)
      throws IOException {
    if (needsLayout() && layout.isEmpty()) {
      throw new InputException(
              "Round %d has no plate layout; only rounds of up to %d plates and %,d transfers get"
                  + " one. Plan with a denser --plate or fewer items, or use --format pools or"
                  + " matrix.",
              round.number(), Layouts.MAX_PLATES, Layouts.MAX_TRANSFERS)
          .about("--format");
    }
    switch (this) {
      case MATRIX -> PlanTables.matrix(out, experiment.items(), round);
      case SOURCES -> PlanTables.sources(out, SourceWells.of(experiment, pipetting));
      case POOLS -> PoolsCsv.write(out, experiment.items(), round);
      case MAP -> PlanTables.map(out, layout.orElseThrow());
      case LAYOUT -> LayoutFile.write(out, layout.orElseThrow());
      case TEMPLATE -> LayoutFile.writeTemplate(out, layout.orElseThrow());
      default -> {
        return worklist(out, experiment, round, layout.orElseThrow(), pipetting);
      }
    }
    return List.of();
  }

  private List<String> worklist(
      Appendable out, Experiment experiment, Round round, Layout layout, Pipetting pipetting)
      throws IOException {
    Transfers transfers = new Transfers(SourceWells.of(experiment, pipetting), round, layout);
    TransferVolume dose =
        TransferVolume.check(
            transfers, this == ECHO ? Dispenser.ACOUSTIC : Dispenser.TIPS, pipetting);
    Volume volume = dose.volume();
    List<String> notes = new ArrayList<>(dose.notes());
    notes.add(transfers.sources().note());
    switch (this) {
      case ECHO -> notes.addAll(CsvWorklist.write(out, transfers, volume.in(Volume.NANOLITRE)));
      case HAMILTON ->
          notes.addAll(CsvWorklist.write(out, transfers, volume.in(Volume.MICROLITRE)));
      case TECAN -> TecanWorklist.write(out, transfers, volume);
      case OPENTRONS -> notes.addAll(OpentronsWorklist.write(out, transfers, volume, pipetting));
      case SHEET -> PipettingSheet.write(out, experiment.seed(), round.number(), transfers, volume);
      default -> throw new AssertionError(this);
    }
    if (this == ECHO && transfers.sources().plate() == Plate.WELLS_96) {
      notes.add("An Echo usually draws from plates of 384 or 1536 wells; see --source-plate.");
    }
    if (this != SHEET && layout.spots().size() > round.pools().size()) {
      notes.add("The worklist leaves the control wells empty; fill them as layout.csv says.");
    }
    return List.copyOf(notes);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
