package org.concgt.decoder.internal.exports;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.concgt.model.Plate;
import org.concgt.model.Well;

/** Wells and rows as instruments spell them. */
public final class WellNames {
  private static final Pattern ROW = Pattern.compile("(?i)[A-Z]|A[A-F]");
  private static final Pattern COLUMN =
      Pattern.compile("[0-9]{1,3}([.,][0-9]{1,20})?([eE]\\+?0?[01])?");
  private static final Pattern SEPARATOR =
      Pattern.compile("(?<=[A-Za-z])[:_/-](?=[0-9])|(?<=[0-9]):$");
  private static final Pattern LATE_ROW = Pattern.compile("[a-f][^A-Za-z]*");

  private WellNames() {}

  public static boolean isRow(String text) {
    return ROW.matcher(text).matches();
  }

  /** The plate column, from 1, that a label names; 0 if none. */
  static int column(String text) {
    double number = COLUMN.matcher(text).matches() ? Double.parseDouble(text.replace(',', '.')) : 0;
    return number == Math.rint(number) && number <= Plate.WELLS_1536.columns() ? (int) number : 0;
  }

  static Optional<Well> parse(String text) {
    return text.length() > 6
        ? Optional.empty()
        : Well.parse(SEPARATOR.matcher(text).replaceAll(""));
  }

  /** The wells of one block. On 1536 wells, a to f beside capitals are the rows after Z. */
  static List<Well> parseAll(List<String> names) {
    List<Well> wells = names.stream().map(name -> parse(name).orElseThrow()).toList();
    Plate smaller = Plate.WELLS_384;
    boolean large =
        wells.stream()
            .anyMatch(well -> well.row() >= smaller.rows() || well.column() >= smaller.columns());
    if (!large || names.stream().anyMatch(name -> name.matches("([g-z]|[aA][a-fA-F]).*"))) {
      return wells;
    }
    return names.stream()
        .map(name -> parse(LATE_ROW.matcher(name).matches() ? "A" + name : name).orElseThrow())
        .toList();
  }
}
