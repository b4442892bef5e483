package org.concgt.encoder.internal.worklists;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.concgt.internal.message.Text;
import org.concgt.internal.table.Texts;
import org.concgt.message.Setting;
import org.concgt.model.InputException;
import org.concgt.model.Location;
import org.concgt.model.Plate;

/** A Tecan worklist (.gwl): aspirate, dispense, and change the tip where that is due. */
final class TecanWorklist {
  // The format has no quoting, so what a spreadsheet would run cannot be guarded either.
  private static final Pattern LABEL =
      Pattern.compile("(?![=+@-])[\\x20-\\x7E\\xA0-\\xFF&&[^;]]{1,32}");

  private static final String NEW_TIP = "W;\r\n";

  /** What the largest tips take at once. */
  static final Volume MOST = Volume.microlitres(950);

  static void write(Appendable out, Transfers transfers, List<Volume> parts) throws IOException {
    check(
        transfers.sourcePlates(),
        Text.of("the item table, and plan again with the same %s", Setting.SEED));
    check(transfers.targetPlates(), "the round's layout.csv");
    List<String> volumes = parts.stream().map(part -> part.in(Volume.MICROLITRE)).toList();
    for (Transfers.Delivery delivery : transfers.deliveries()) {
      for (Transfers.Target target : delivery.into()) {
        for (String volume : volumes) {
          out.append(line("A", delivery.from(), transfers.sources().plate(), volume))
              .append(line("D", target.location(), transfers.layout().plate(), volume))
              .append(transfers.tipPerItem() ? "" : NEW_TIP);
        }
      }
      out.append(transfers.tipPerItem() ? NEW_TIP : "");
    }
  }

  private static void check(List<String> labels, Object where) {
    for (String label : labels) {
      if (!LABEL.matcher(label).matches()) {
        throw new InputException(
            Setting.FORMAT,
            "A Tecan worklist cannot name the plate %s: a label has at most 32 Latin-1"
                + " characters, no semicolon, and none of = + - @ in front. Rename it in %s.",
            Texts.quote(label),
            where);
      }
    }
  }

  private static String line(String action, Location location, Plate plate, String volume) {
    int position = location.well().column() * plate.rows() + location.well().row() + 1;
    return action + ";" + location.plate() + ";;;" + position + ";;" + volume + ";;;;\r\n";
  }
}
