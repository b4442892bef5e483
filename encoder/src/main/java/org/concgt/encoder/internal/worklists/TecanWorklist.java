package org.concgt.encoder.internal.worklists;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.concgt.internal.table.Texts;
import org.concgt.model.InputException;
import org.concgt.model.Location;
import org.concgt.model.Plate;

/** A Tecan worklist (.gwl): for each transfer, aspirate, dispense and change the tip. */
final class TecanWorklist {
  // The format has no quoting, so what a spreadsheet would run cannot be guarded either.
  private static final Pattern LABEL =
      Pattern.compile("(?![=+@-])[\\x20-\\x7E\\xA0-\\xFF&&[^;]]{1,32}");

  private TecanWorklist() {}

  static void write(Appendable out, Transfers transfers, Volume volume) throws IOException {
    check(transfers.sourcePlates(), "the item table, and plan again with the same --seed");
    check(transfers.targetPlates(), "the round's layout.csv");
    String microlitres = volume.in(Volume.MICROLITRE);
    transfers.forEach(
        (from, to) ->
            out.append(line("A", from, transfers.sources().plate(), microlitres))
                .append(line("D", to, transfers.layout().plate(), microlitres))
                .append("W;\r\n"));
  }

  private static void check(List<String> labels, String where) {
    for (String label : labels) {
      if (!LABEL.matcher(label).matches()) {
        throw new InputException(
                "A Tecan worklist cannot name the plate %s: a label has at most 32 Latin-1"
                    + " characters, no semicolon, and none of = + - @ in front. Rename it in %s.",
                Texts.quote(label), where)
            .about("--format");
      }
    }
  }

  private static String line(String action, Location location, Plate plate, String volume) {
    int position = WellOrder.index(plate, location.well()) + 1;
    return action + ";" + location.plate() + ";;;" + position + ";;" + volume + ";;;;\r\n";
  }
}
