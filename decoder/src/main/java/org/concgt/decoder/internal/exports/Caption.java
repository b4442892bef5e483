package org.concgt.decoder.internal.exports;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.concgt.internal.table.Row;

/** What the text above a block says of it. Either part may be empty. */
public record Caption(String plate, String title) {
  static final Caption NONE = new Caption("", "");

  /** A plate's name as a layout gives it. */
  public static final Pattern PLANNED =
      Pattern.compile("(?i)(?<![a-z0-9])R[0-9]+[-_ ]plate[-_ ][0-9]+");

  private static final String KEY =
      "(?:plate(?:[ _-]?(?:number|name|id|no\\.?|barcode))?|barcode|id1)";
  private static final Pattern KEY_ALONE = Pattern.compile("(?i)" + KEY + " ?[:=]?");
  private static final Pattern KEYED = Pattern.compile("(?i)[*# ]*" + KEY + " ?[:=] ?(.+)");
  private static final Pattern NEXT_KEY = Pattern.compile("(^| )\\p{L}\\w*:( .*|$)");
  private static final Pattern NUMBERED = Pattern.compile("(?i)plate[ #_-]*[0-9]+");
  private static final Pattern PLATE_TYPE =
      Pattern.compile("(?i)(?!plate[ #_-]*[0-9]+$)(?=.*[a-z].* ).*\\b(96|384|1536)\\b.*");
  private static final Pattern LABEL = Pattern.compile("(?i)(label|group|read|name) ?:.*");

  /**
   * The caption in the rows between a block and the one before it, whose plate it shares unless
   * these name another.
   *
   * @param from the first column that belongs to the block
   * @param to the column after its last
   */
  static Caption of(List<Row> above, Row top, int from, int to, Caption before) {
    String plate = "";
    String title = "";
    String label = "";
    int pairLine = -1;
    for (Row row : above) {
      List<String> cells =
          row.filled().stream().filter(i -> i >= from && i < to).map(row::cell).toList();
      if (cells.isEmpty()) {
        continue;
      }
      // Among keys and values, a cell on its own is a key that has no value.
      boolean key = row.line() == pairLine + 1 && row.line() < top.line() - 1;
      pairLine = cells.size() == 2 || key ? row.line() : -1;
      String named = plate(cells).orElse("");
      plate =
          named.isEmpty() || (PLANNED.matcher(plate).matches() && !PLANNED.matcher(named).matches())
              ? plate
              : named;
      if (LABEL.matcher(cells.get(0)).matches()) {
        label = String.join(" ", cells.subList(0, Math.min(2, cells.size())));
      } else if (cells.size() == 1
          && !key
          && !cells.get(0).matches("(?i)~.*|temp.*|.*time ?:.*|\\*.*=.*|##.*")) {
        title =
            named.isEmpty()
                ? cells.get(0)
                : cells
                    .get(0)
                    .replace(named, "")
                    .replaceAll("(?i)^" + KEY + "|^[ :,-]+|[ :,-]+$", "");
      }
    }
    String corner = top.cell(from);
    plate = plate.isEmpty() ? plate(List.of(corner)).orElse(before.plate()) : plate;
    return new Caption(
        plate,
        label.isEmpty() ? title.isEmpty() && Signal.namesCycles(corner) ? corner : title : label);
  }

  private static Optional<String> plate(List<String> cells) {
    for (String cell : cells) {
      Matcher planned = PLANNED.matcher(cell);
      // A path may name the protocol of another plate.
      if (planned.find() && !cell.contains("\\") && !cell.contains("/")) {
        return Optional.of(planned.group());
      }
    }
    String first = cells.get(0);
    Matcher keyed = KEYED.matcher(first);
    Matcher numbered = NUMBERED.matcher(first);
    String name =
        keyed.matches()
            ? NEXT_KEY.matcher(keyed.group(1)).replaceFirst("").strip()
            : KEY_ALONE.matcher(first).matches()
                    && (cells.size() == 2 || (cells.size() > 2 && first.matches(".*[:=]")))
                ? cells.get(1)
                : numbered.lookingAt() && !PLATE_TYPE.matcher(first).matches()
                    ? numbered.group()
                    : "";
    return Optional.of(name).filter(text -> !text.isEmpty() && !PLATE_TYPE.matcher(text).matches());
  }
}
