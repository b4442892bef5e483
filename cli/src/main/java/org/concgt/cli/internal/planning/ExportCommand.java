package org.concgt.cli.internal.planning;

import static org.concgt.cli.internal.terminal.TerminalWording.WORDS;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.concgt.cli.internal.terminal.ExitCode;
import org.concgt.cli.internal.terminal.Output;
import org.concgt.cli.internal.terminal.Terminal;
import org.concgt.encoder.FolderEncoder;
import org.concgt.encoder.RoundExport;
import org.concgt.encoder.export.ExportFormat;
import org.concgt.encoder.export.Pipetting;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.message.Remarks;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "export",
    header = "Write a round as a worklist, a page to print or a table, or its hits.",
    description = {
      "No worklist was tried on an instrument: run it in a simulator or with water first. Volumes"
          + " need a unit, as in 25nL, 2.5uL or 1mL, and are checked against the wells, the sources"
          + " and the increment. Volumes and labware are kept in DIR, and hold until others are"
          + " given; the value `default` takes one back.",
      ""
    },
    footer = {
      "",
      "Formats:",
      "  sheet         a page to print, for pipetting by hand",
      "  echo          an Echo pick list, in nL",
      "  hamilton      a pick list in uL, for a Hamilton method to map",
      "  biomek        a pick list in uL, for the Biomek step Transfer From File",
      "  tecan         a Tecan .gwl worklist",
      "  opentrons-py  a whole protocol for an Opentrons OT-2 or Flex",
      "  opentrons     the table of the OT-2 cherrypicking protocol",
      "  map           each plate of pools as a grid",
      "  wells         the items of each well",
      "  sources       the plate and well from which each item is taken",
      "  matrix        0 and 1, a row for each item and a column for each pool",
      "  pools         pools.csv as planned, also above ten million rows",
      "  layout        layout.csv with your edits, or as planned if it is lost",
      "  template      the results template, following your edits of layout.csv",
      "  hits          the findings: every item, ranked, with its verdict and effect",
      "",
      "Examples:",
      "  concgt export screen --format sheet",
      "  concgt export screen --format echo --volume 50nL --source-plate 384",
      "  concgt export screen --format opentrons-py --robot flex --tips item",
      "  concgt export screen --format hits",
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

  @Option(
      names = "--round",
      paramLabel = "K",
      description = "The round. Default: the last; for hits, the last with results.")
  private @Nullable Integer round;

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
    RoundExport export =
        round == null
            ? FolderEncoder.export(path, format, pipetting)
            : FolderEncoder.export(path, round, format, pipetting);
    if (round != null && export.round() != round) {
      // The hits of the round before are not what was asked for.
      throw ExperimentFolder.open(path).notDecoded(round);
    }

    Optional<Path> file = file(format, export);
    if (file.isEmpty()) {
      Remarks notes = new Remarks();
      Output.print(terminal.out(), format.charset(), out -> notes.addAll(export.writeTo(out)));
      WORDS.of(notes).forEach(terminal::aside);
      return ExitCode.DONE;
    }
    List<String> notes = export.save(file.get(), force);
    String what = format == ExportFormat.HITS ? "the hits after round" : "round";
    terminal.line("Wrote %s %d to %s.", what, export.round(), file.get());
    WORDS.of(notes).forEach(terminal::paragraph);
    if (format == ExportFormat.SHEET) {
      terminal.line("Open it in a browser to print it.");
    }
    return ExitCode.DONE;
  }

  /** The file to write, or none for standard output. */
  private Optional<Path> file(ExportFormat format, RoundExport export) {
    if (output == null) {
      return switch (format) {
        case POOLS, LAYOUT, TEMPLATE -> Optional.empty();
        default -> Optional.of(export.defaultFile());
      };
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
