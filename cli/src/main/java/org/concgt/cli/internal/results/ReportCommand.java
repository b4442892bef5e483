package org.concgt.cli.internal.results;

import static org.concgt.cli.internal.terminal.TerminalWording.WORDS;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.concgt.cli.internal.terminal.ExitCode;
import org.concgt.cli.internal.terminal.Progress;
import org.concgt.cli.internal.terminal.Terminal;
import org.concgt.decoder.Decoder;
import org.concgt.decoder.internal.report.Report;
import org.concgt.encoder.Encoder;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.folder.FolderLock;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "report",
    header = "Write the last findings as a page to read, print or forward.",
    description =
        "DIR/report.html holds the answer and what it assumes, the plates, the readings, the"
            + " evidence for each member or effect, and what to do next. It is one file and needs"
            + " no network. An earlier report is replaced.")
public final class ReportCommand implements Callable<Integer> {
  @Mixin private Terminal terminal;

  @Parameters(paramLabel = "DIR", description = "The experiment's folder.")
  private Path path;

  @Override
  public Integer call() {
    Function<ExperimentFolder, Path> writing =
        folder ->
            Report.write(
                folder,
                Optional.of(Encoder.resuming(folder.experiment())::next),
                Decoder::decode,
                WORDS);
    Path page =
        Progress.during(terminal.err(), "Writing", () -> FolderLock.withExperiment(path, writing));
    terminal.line("Wrote %s; open it in a browser.", page);
    return ExitCode.DONE;
  }
}
