package org.concgt.cli.internal.planning;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.concgt.cli.internal.terminal.ExitCode;
import org.concgt.cli.internal.terminal.Output;
import org.concgt.cli.internal.terminal.Terminal;
import org.concgt.encoder.internal.plates.ExportFormat;
import org.concgt.encoder.internal.plates.Layouts;
import org.concgt.encoder.internal.plates.Pipetting;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.output.AtomicFile;
import org.concgt.internal.text.Prose;
import org.concgt.internal.wells.Layout;
import org.concgt.model.InputException;
import org.concgt.model.Round;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "export",
    header = "Write a round as a worklist, a page to print or a table.",
    description = {
      "No worklist was tried on an instrument: run it in a simulator or with water first. Volumes"
          + " need a unit, as in 25nL, 2.5uL or 1mL, and are checked against the wells, the sources"
          + " and the increment.",
      ""
    },
    footer = {
      "",
      "Formats:",
      "  sheet      a page to print, for pipetting by hand",
      "  echo       an Echo pick list, in nL",
      "  hamilton   a pick list in uL, for a Hamilton method to map",
      "  tecan      a Tecan .gwl worklist",
      "  opentrons  the table of the OT-2 cherrypicking protocol",
      "  map        each plate of pools as a grid",
      "  sources    the plate and well from which each item is taken",
      "  matrix     0 and 1, a row for each item and a column for each pool",
      "  pools      pools.csv as planned, also above ten million rows",
      "  layout     layout.csv as planned",
      "  template   the results template, following your edits of layout.csv",
      "",
      "Examples:",
      "  concgt export screen --format sheet",
      "  concgt export screen --format echo --volume 50nL --source-plate 384",
      "  concgt export screen --format pools | gzip > pools.csv.gz",
      "",
      "To restore a pools.csv that was edited or lost:",
      "  concgt export screen --format pools --round 1 --output screen/round-1/pools.csv --force"
    })
public final class ExportCommand implements Callable<Integer> {
  @Mixin private Terminal terminal;

  @Parameters(paramLabel = "DIR", description = "The experiment's folder.")
  private Path path;

  @Option(
      names = "--format",
      required = true,
      paramLabel = "NAME",
      completionCandidates = Formats.class,
      description = "One of the formats below.")
  private String formatName;

  @Option(names = "--round", paramLabel = "K", description = "The round. Default: the last.")
  private @Nullable Integer given;

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description =
          "Where to write; - is standard output. Default: a file in DIR/round-K named after the"
              + " format, but standard output for pools, layout and template.")
  private @Nullable Path output;

  @Option(names = "--force", description = "Replace a file that has other content.")
  private boolean force;

  @Mixin private PipettingOptions options;

  @Override
  public Integer call() {
    ExportFormat format = ExportFormat.named(formatName);
    Pipetting pipetting = options.pipetting();
    ExperimentFolder folder = ExperimentFolder.open(path);
    int number = given == null ? folder.lastRound() : given;
    if (number < 1 || number > folder.lastRound()) {
      throw new InputException(
              "%s has no round %d; its last is round %d.", path, number, folder.lastRound())
          .about("--round");
    }
    // An edited pools.csv stops every export but the one that restores it.
    Round round =
        format == ExportFormat.POOLS
            ? folder.plannedRound(number)
            : folder.rounds().get(number - 1);
    Optional<Layout> layout = layout(format, folder, round);
    List<String> notes = new ArrayList<>();
    AtomicFile.Text text =
        out -> {
          notes.clear();
          notes.addAll(format.write(out, folder.experiment(), round, layout, pipetting));
        };
    Optional<Path> file = file(format, folder, number);
    if (file.isEmpty()) {
      Output.print(terminal.out(), format.charset(), text);
      notes.forEach(note -> terminal.err().println(Prose.printable(note)));
      return ExitCode.DONE;
    }
    Output.requireRoom(file.get(), format.leastBytes(folder.experiment(), round));
    Output.save(file.get(), format.charset(), text, force);
    terminal.line("Wrote round %d to %s.", number, file.get());
    notes.forEach(terminal::paragraph);
    if (format == ExportFormat.SHEET) {
      terminal.line("Open it in a browser to print it.");
    }
    return ExitCode.DONE;
  }

  private Optional<Layout> layout(ExportFormat format, ExperimentFolder folder, Round round) {
    if (!format.needsLayout()) {
      return Optional.empty();
    }
    Optional<Layout> planned = Layouts.of(folder.experiment(), round);
    if (format == ExportFormat.LAYOUT) {
      return planned;
    }
    Optional<Layout> kept = folder.layout(round.number());
    if (kept.isEmpty() && planned.isPresent()) {
      Path lost = folder.layoutFile(round.number());
      throw new InputException(
              "%s is missing; if the wells are as planned, restore it with `concgt export %s"
                  + " --format layout --round %d --output %s`.",
              lost, Prose.typed(path), round.number(), Prose.typed(lost))
          .at(lost);
    }
    return kept;
  }

  /** The file to write, or none for standard output. */
  private Optional<Path> file(ExportFormat format, ExperimentFolder folder, int round) {
    if (output == null) {
      return switch (format) {
        case POOLS, LAYOUT, TEMPLATE -> Optional.empty();
        default -> Optional.of(folder.file(round, format.fileName()));
      };
    }
    if (List.of("experiment.json", "plan.json").contains(String.valueOf(output.getFileName()))) {
      throw new InputException(
              "%s is the name of a plan's own file, which nothing restores; choose another"
                  + " --output.",
              output)
          .about("--output")
          .at(output);
    }
    return output.toString().equals("-") ? Optional.empty() : Optional.of(output);
  }

  static final class Formats implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(ExportFormat.values()).map(ExportFormat::toString).iterator();
    }
  }
}
