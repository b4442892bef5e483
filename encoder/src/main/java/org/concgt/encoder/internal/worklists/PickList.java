package org.concgt.encoder.internal.worklists;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.output.CsvWriter;
import org.concgt.internal.table.Texts;
import org.concgt.model.Location;

/**
 * The five columns that an Echo reads in nanolitres, and a Hamilton or Biomek method in
 * microlitres.
 */
final class PickList {
  private static final String[] HEADS = {
    "Source Plate Name",
    "Source Well",
    "Destination Plate Name",
    "Destination Well",
    "Transfer Volume"
  };

  /** A Biomek's file has no byte-order mark to tell its encoding, and no quotes. */
  private static final Pattern PLAIN_NAME = Pattern.compile("\\w([\\w .-]*\\w)?");

  /** Writes a row for each part of each transfer, and returns notes for the user. */
  static List<String> write(Appendable out, Transfers transfers, List<Volume> parts, long unit)
      throws IOException {
    CsvWriter csv = new CsvWriter(out);
    List<String> volumes = parts.stream().map(part -> part.in(unit)).toList();
    csv.row(HEADS);
    transfers.forEach(
        (from, to) -> {
          for (String volume : volumes) {
            csv.row(from.plate(), from.well().toString(), to.plate(), to.well().toString(), volume);
          }
        });
    List<String> guarded =
        transfers.plates().stream()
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

  /** The same with CRLF and plain names for the plates. */
  static List<String> writeForBiomek(Appendable out, Transfers transfers, Volume volume)
      throws IOException {
    Map<String, String> names = plainNames(transfers.plates());
    String microlitres = volume.in(Volume.MICROLITRE);
    out.append(String.join(",", HEADS)).append("\r\n");
    Function<Location, String> cells = place -> names.get(place.plate()) + "," + place.well() + ",";
    transfers.forEach(
        (from, to) -> out.append(cells.apply(from) + cells.apply(to) + microlitres + "\r\n"));
    Remarks notes = new Remarks();
    notes.add(
        "Map the five columns in the step \"Transfer From File\". The labware on the method's deck"
            + " must have the names in the file, with one type for the items' plates and one for"
            + " the pools'.");
    String renamed =
        names.entrySet().stream()
            .filter(name -> !name.getKey().equals(name.getValue()))
            .map(name -> Texts.quote(name.getKey()) + " is " + name.getValue())
            .collect(joining(", "));
    if (!renamed.isEmpty()) {
      notes.add("A Biomek needs plain names, so in the file " + renamed + ".");
    }
    return notes;
  }

  private static Map<String, String> plainNames(List<String> plates) {
    List<String> taken = plates.stream().map(Texts::fold).toList();
    Iterator<String> spare =
        Stream.iterate(1, k -> k + 1)
            .map(k -> "Plate" + k)
            .filter(name -> !taken.contains(Texts.fold(name)))
            .iterator();
    Map<String, String> names = new LinkedHashMap<>();
    plates.forEach(
        plate -> names.put(plate, PLAIN_NAME.matcher(plate).matches() ? plate : spare.next()));
    return names;
  }
}
