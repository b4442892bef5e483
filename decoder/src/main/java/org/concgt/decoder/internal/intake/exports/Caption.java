package org.concgt.decoder.internal.intake.exports;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.concgt.decoder.internal.intake.signals.ValueMeaning;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Texts;

/** What the text above a block says of it. Any part may be empty. */
public record Caption(String plate, String title, String wavelength) {
  static final Caption NONE = new Caption("", "", "");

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
  private static final Pattern LABEL =
      Pattern.compile("(?i)(label|group|read|name|data ?type) ?:.*");
  private static final Pattern WAVELENGTH_KEY =
      Pattern.compile("(?i)wavelength|excitation|emission|[0-9 ]nm\\b");
  private static final Pattern NANOMETRES =
      Pattern.compile("(?<![0-9.:-])[2-9][0-9]{2}(?![0-9.:])");
  private static final Pattern LAYOUT =
      Pattern.compile(
          "\\b(plate ?map|(sample|well|pool) map|layout|template|set ?up|(sample|well)"
              + " (ids?|names?|types?)|dilution( factor)?s?)\\b");
  private static final Pattern READINGS =
      Pattern.compile("\\b(results?|data|raw|readings?|values?|counts?|od|c[tqp])\\b");
  private static final Pattern DRAWN = Pattern.compile("^[-=_*]{3,}+ *+| ?[-=_*]{3,}+$");
  private static final int SETTING_CELLS = 6;
  private static final int MOST_WAVELENGTHS = 4;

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
    List<String> wavelengths = new ArrayList<>();
    for (Row row : above) {
      List<String> cells =
          row.filled().stream()
              .filter(i -> i >= from && i < to)
              .map(i -> DRAWN.matcher(row.cell(i)).replaceAll(""))
              .filter(cell -> !cell.isEmpty())
              .toList();
      if (cells.isEmpty()) {
        continue;
      }
      wavelengths.addAll(wavelengths(cells));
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
        label.isEmpty()
            ? title.isEmpty() && ValueMeaning.namesCycles(corner) ? corner : title
            : label,
        wavelengths.isEmpty()
            ? ""
            : String.join("/", wavelengths.stream().distinct().limit(MOST_WAVELENGTHS).toList())
                + " nm");
  }

  /** The wavelengths of a setting such as "Emission Wavelength, 465, nm". */
  private static List<String> wavelengths(List<String> cells) {
    String line = String.join(" ", cells.subList(0, Math.min(cells.size(), SETTING_CELLS)));
    // SoftMax Pro gives them in a fixed field of the line that names the plate.
    String setting =
        line.startsWith("Plate:") && line.contains("Format")
            ? String.join(" ", cells.subList(Math.min(cells.size(), SETTING_CELLS), cells.size()))
                .replaceFirst(" [0-9]+ [0-9]+ (96|384|1536)( .*)?$", "")
            : WAVELENGTH_KEY.matcher(line).find()
                    && !line.toLowerCase(Locale.ROOT).contains("bandwidth")
                ? line
                : "";
    return NANOMETRES.matcher(setting).results().map(MatchResult::group).toList();
  }

  /** Whether a title says that its block shows what stands in the wells, and not what was read. */
  static boolean namesLayout(String title) {
    String words = Texts.words(title);
    // "Template: assay 3" only names a file.
    return LAYOUT.matcher(words).find()
        && !title.matches("(?i)(layout|template|set ?up)[^:]*: *\\S.*")
        && !READINGS.matcher(words).find();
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
