package org.concgt.encoder.internal.worklists;

import static org.concgt.internal.output.HtmlPage.escape;

import java.io.IOException;
import java.util.Map;
import java.util.stream.IntStream;
import org.concgt.model.Plate;
import org.concgt.model.Well;

/** A plate as HTML tables of twelve columns each, so that names stay legible on paper. */
final class PlateMap {
  private static final int WIDTH = 12;

  /** A well's text, and its class in the style sheet. */
  record Cell(String text, String style) {}

  /**
   * A table that runs over pages has the plate's name and its columns' numbers on each. The rows of
   * large plates that hold nothing are left out.
   */
  static void write(Appendable out, String name, Plate plate, Map<Well, Cell> cells)
      throws IOException {
    int[] parts =
        cells.keySet().stream().mapToInt(w -> w.column() / WIDTH).distinct().sorted().toArray();
    for (int part : parts) {
      out.append(
          "<table class=\"map%s\">\n<col><thead>"
              .formatted(plate == Plate.WELLS_96 ? "" : " long"));
      if (plate != Plate.WELLS_96) {
        out.append(
            "<tr><th class=\"name\" colspan=\"%s\">%s</th></tr>\n"
                .formatted(WIDTH + 1, escape(name)));
      }
      out.append("<tr><th></th>");
      for (int column = 0; column < WIDTH; column++) {
        out.append("<th>" + (part * WIDTH + column + 1) + "</th>");
      }
      out.append("</tr></thead>\n");
      int[] rows =
          plate == Plate.WELLS_96
              ? IntStream.range(0, plate.rows()).toArray()
              : cells.keySet().stream()
                  .filter(well -> well.column() / WIDTH == part)
                  .mapToInt(Well::row)
                  .distinct()
                  .sorted()
                  .toArray();
      for (int row : rows) {
        out.append("<tr><th>" + new Well(row, 0).rowName() + "</th>");
        for (int column = 0; column < WIDTH; column++) {
          Cell cell = cells.get(new Well(row, part * WIDTH + column));
          out.append(
              cell == null
                  ? "<td></td>"
                  : "<td class=\"%s\">%s</td>".formatted(cell.style(), escape(cell.text())));
        }
        out.append("</tr>\n");
      }
      out.append("</table>\n");
    }
  }
}
