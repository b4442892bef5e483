package org.concgt.encoder.internal.worklists;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.concgt.internal.output.CsvWriter;
import org.concgt.internal.table.Texts;

/** The five columns that an Echo reads in nanolitres and a Hamilton method in microlitres. */
final class CsvWorklist {
  private CsvWorklist() {}

  /** Returns notes for the user. */
  static List<String> write(Appendable out, Transfers transfers, String volume) throws IOException {
    CsvWriter csv = new CsvWriter(out);
    csv.row(
        "Source Plate Name",
        "Source Well",
        "Destination Plate Name",
        "Destination Well",
        "Transfer Volume");
    transfers.forEach(
        (from, to) ->
            csv.row(
                from.plate(), from.well().toString(), to.plate(), to.well().toString(), volume));
    List<String> guarded =
        Stream.concat(transfers.sourcePlates().stream(), transfers.targetPlates().stream())
            .filter(plate -> CsvWriter.cell(plate).matches("(?s)\"?'.*"))
            .toList();
    return guarded.isEmpty()
        ? List.of()
        : List.of(
            "An apostrophe keeps spreadsheets from running these plate names, and the instrument"
                + " will see it: "
                + Texts.list(guarded)
                + ".");
  }
}
