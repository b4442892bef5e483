package org.concgt.encoder.plates;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.concgt.model.Experiment;
import org.concgt.model.InputException;
import org.concgt.model.Layout;
import org.concgt.model.Plate;
import org.concgt.model.Round;
import org.concgt.table.Texts;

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
  SOURCES("csv");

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
                    Arrays.stream(values()).map(ExportFormat::toString).collect(joining(", "))));
  }

  /** The default name of the file, such as {@code tecan.gwl}. */
  public String fileName() {
    return this + "." + extension;
  }

  /**
   * Streams a round to {@code out}, which it flushes and leaves open.
   *
   * @param layout the round's layout, if it has one; {@link #MATRIX} and {@link #SOURCES} need none
   * @return sentences to show the user: the volumes, what was assumed, and what is left to do
   * @throws InputException before any byte is written, if the volumes do not fit or the format
   *     cannot express the round
   */
  public List<String> write(
      OutputStream out,
      Experiment experiment,
      Round round,
      Optional<Layout> layout,
      Pipetting pipetting)
      throws IOException {
    Writer text =
        new BufferedWriter(new OutputStreamWriter(out, this == TECAN ? ISO_8859_1 : UTF_8));
    List<String> notes = List.of();
    if (this == MATRIX) {
      PlanTables.matrix(text, experiment.items(), round);
    } else if (this == SOURCES) {
      PlanTables.sources(text, Sources.of(experiment, pipetting));
    } else {
      Transfers transfers =
          new Transfers(
              Sources.of(experiment, pipetting), round, layout.orElseThrow(() -> tooLarge(round)));
      notes = worklist(text, round, transfers, pipetting);
    }
    text.flush();
    return notes;
  }

  private List<String> worklist(Writer out, Round round, Transfers transfers, Pipetting pipetting)
      throws IOException {
    Dose dose =
        Dose.check(transfers, this == ECHO ? Dispenser.ACOUSTIC : Dispenser.TIPS, pipetting);
    Volume volume = dose.volume();
    List<String> notes = new ArrayList<>(dose.notes());
    notes.add(transfers.sources().note());
    switch (this) {
      case ECHO -> notes.addAll(CsvWorklist.write(out, transfers, volume.in(Volume.NANOLITRE)));
      case HAMILTON ->
          notes.addAll(CsvWorklist.write(out, transfers, volume.in(Volume.MICROLITRE)));
      case TECAN -> TecanWorklist.write(out, transfers, volume);
      case OPENTRONS -> notes.addAll(OpentronsWorklist.write(out, transfers, volume, pipetting));
      case SHEET -> Sheet.write(out, round.number(), transfers, volume);
      case MATRIX, SOURCES -> throw new AssertionError(this);
    }
    if (this == ECHO && transfers.sources().plate() == Plate.WELLS_96) {
      notes.add("An Echo usually draws from plates of 384 or 1536 wells; see --source-plate.");
    }
    if (this != SHEET && transfers.layout().spots().size() > round.pools().size()) {
      notes.add("The worklist leaves the control wells empty; fill them as layout.csv says.");
    }
    return List.copyOf(notes);
  }

  private static InputException tooLarge(Round round) {
    return new InputException(
        "Round %d has no plate layout; only rounds of up to %d plates and %,d transfers get one."
            + " Plan with a denser --plate or fewer items, or use --format matrix.",
        round.number(), Layouts.MAX_PLATES, Layouts.MAX_TRANSFERS);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
