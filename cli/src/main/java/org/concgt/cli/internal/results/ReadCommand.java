package org.concgt.cli.internal.results;

import static org.concgt.cli.internal.terminal.TerminalWording.WORDS;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.concgt.cli.internal.terminal.ExitCode;
import org.concgt.cli.internal.terminal.Terminal;
import org.concgt.decoder.FolderDecoder;
import org.concgt.decoder.InstrumentValues;
import org.concgt.internal.output.CsvWriter;
import org.concgt.internal.table.Numbers;
import org.concgt.internal.text.ReadingsWording;
import org.concgt.lab.Readings;
import org.concgt.lab.WellValue;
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
  public Integer call() {
    Optional<Readings.Threshold> threshold = reading.threshold();
    InstrumentValues read =
        threshold.isEmpty()
            ? FolderDecoder.read(path, reading.options())
            : FolderDecoder.read(path, reading.options(), threshold.get());
    terminal.out().print("plate,well,value\n");
    read.values().forEach(each -> terminal.out().print(row(each)));
    terminal.out().flush();
    if (read.calls().isEmpty()) {
      terminal.aside("Read " + read.source() + ".");
    }
    read.calls()
        .ifPresent(
            readings -> {
              terminal.aside(
                  ReadingsWording.summary(
                      readings.source(),
                      readings.readings().stream().map(Readings.Reading::call).toList(),
                      threshold));
              WORDS.of(new ReadingsWording(readings).warnings()).forEach(terminal::aside);
            });
    WORDS.of(read.notes()).forEach(terminal::aside);
    return ExitCode.DONE;
  }

  /** Numbers and bare signs are no formulas, so they stay as they are. */
  private static String row(WellValue well) {
    String value = well.value();
    boolean plain = Numbers.isNumber(value) || value.matches("\\+|-+");
    return CsvWriter.cell(well.plate())
        + ","
        + well.well()
        + ","
        + (plain ? value : CsvWriter.cell(value))
        + "\n";
  }
}
