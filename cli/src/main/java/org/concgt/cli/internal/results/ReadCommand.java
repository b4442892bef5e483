package org.concgt.cli.internal.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.concgt.cli.internal.terminal.ExitCode;
import org.concgt.cli.internal.terminal.Terminal;
import org.concgt.decoder.internal.results.InstrumentExport;
import org.concgt.internal.text.ReadingsWording;
import org.concgt.internal.wells.Readings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "read",
    header = "Print what an instrument's export holds, as plate,well,value.",
    description =
        "decode reads the file in the same way. With a threshold, the calls are counted on standard"
            + " error.",
    footer = {
      "",
      "A file with several reads or targets gets a numbered list to choose from.",
      "",
      "Examples:",
      "  concgt read plate.xlsx --block 2 --positive-above 0.5",
      "  concgt read run.txt --column CT --where 'Target Name=N1'"
    })
public final class ReadCommand implements Callable<Integer> {
  @Mixin private Terminal terminal;

  @Parameters(
      paramLabel = "FILE",
      description = "A plate grid or a table of wells, as text or a workbook.")
  private Path path;

  @Mixin private ReadingOptions reading;

  @Override
  public Integer call() throws IOException {
    Optional<Readings.Threshold> threshold = reading.threshold();
    InstrumentExport export = InstrumentExport.read(path, reading.options());
    Optional<Readings> called = threshold.map(export::call);
    export.write(terminal.out());
    terminal.out().flush();
    called.ifPresent(
        readings -> {
          terminal.aside(
              ReadingsWording.summary(
                  readings.source(),
                  readings.readings().stream().map(Readings.Reading::call).toList(),
                  threshold));
          new ReadingsWording(readings).doubts().forEach(terminal::aside);
        });
    return ExitCode.DONE;
  }
}
