package org.concgt.encoder.internal.worklists;

import static org.concgt.internal.output.HtmlPage.escape;

import java.io.IOException;
import java.util.Map;
import org.concgt.model.Plate;
import org.concgt.model.Well;

/** A plate as HTML tables of twelve columns each, so that names stay legible on paper. */
final class PlateMap {
  private static final int WIDTH = 12;

  /** A well's text, and its class in the style sheet. */
  record Cell(String text, String style) {}

  static void write(Appendable out, Plate plate, Map<Well, Cell> cells) throws IOException {
    int[] parts =
        cells.keySet().stream().mapToInt(w -> w.column() / WIDTH).distinct().sorted().toArray();
    for (int part : parts) {
      out.append("<table class=\"map\">\n<tr><th></th>");
      for (int column = 0; column < WIDTH; column++) {
        out.append("<th>" + (part * WIDTH + column + 1) + "</th>");
      }
      for (int row = 0; row < plate.rows(); row++) {
        out.append("</tr>\n<tr><th>" + new Well(row, 0).rowName() + "</th>");
        for (int column = 0; column < WIDTH; column++) {
          Cell cell = cells.get(new Well(row, part * WIDTH + column));
          out.append(
              cell == null
                  ? "<td></td>"
                  : "<td class=\"%s\">%s</td>".formatted(cell.style(), escape(cell.text())));
        }
      }
      out.append("</tr>\n</table>\n");
    }
  }
}
