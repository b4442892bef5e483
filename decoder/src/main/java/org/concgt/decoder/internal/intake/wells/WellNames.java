package org.concgt.decoder.internal.intake.wells;

import com.google.common.base.Strings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.concgt.model.Plate;
import org.concgt.model.Well;

/** Wells and rows as instruments spell them. */
public final class WellNames {
  private static final Pattern ROW = Pattern.compile("(?i:[A-Z]|A[A-F])|[B-H][a-d]");
  private static final Pattern COLUMN =
      Pattern.compile("[0-9]{1,3}([.,][0-9]{1,20})?([eE]\\+?0?[01])?");
  private static final Pattern SEPARATOR =
      Pattern.compile("(?<=[A-Za-z]) ?[:_/-] ?(?=[0-9])|(?<=[0-9]):$");

  /** A well by the numbers of its row and its column, such as r01c01. */
  private static final Pattern NUMBERED =
      Pattern.compile(
          "(?i)(?<![a-z])r(?:ow)? ?0{0,2}([1-9]|[12][0-9]|3[0-2])[ _-]?c(?:ol(?:umn)?)?"
              + " ?0{0,2}([1-9][0-9]?)(?![0-9])");

  private static final int LONGEST_NAME = 20;
  private static final Pattern LATE_ROW = Pattern.compile("[a-f][^A-Za-z]*");

  /**
   * A 1536-well plate's rows as four under each row of 96 wells: Aa to Ad, then Ba, and on to Hd.
   */
  private static final Pattern QUARTER_ROW =
      Pattern.compile("([A-H])([a-d])[-_:/ ]?(0?[1-9][0-9]?)");

  /** The wells as most files spell them. A file of many targets has each thousands of times. */
  private static final Map<String, Optional<Well>> USUAL = usualNames();

  private static Map<String, Optional<Well>> usualNames() {
    Map<String, Optional<Well>> names = new HashMap<>();
    for (int i = 0; i < Plate.WELLS_384.wells(); i++) {
      Well well = new Well(i % Plate.WELLS_384.rows(), i / Plate.WELLS_384.rows());
      names.put(well.toString(), Optional.of(well));
      names.put(
          well.rowName() + Strings.padStart(Integer.toString(well.column() + 1), 2, '0'),
          Optional.of(well));
    }
    return names;
  }

  public static boolean isRow(String text) {
    return text.length() <= 2 && ROW.matcher(text).matches();
  }

  /** The plate column, from 1, that a label names; 0 if none. */
  public static int column(String text) {
    if (text.isEmpty() || !Character.isDigit(text.charAt(0))) {
      return 0;
    }
    double number = COLUMN.matcher(text).matches() ? Double.parseDouble(text.replace(',', '.')) : 0;
    return number == Math.rint(number) && number <= Plate.WELLS_1536.columns() ? (int) number : 0;
  }

  public static Optional<Well> parse(String text) {
    Optional<Well> usual = USUAL.get(text);
    if (usual != null) {
      return usual;
    }
    if (text.length() < 2
        || text.length() > LONGEST_NAME
        || !Character.isLetter(text.charAt(0))
        || Character.isLetter(text.charAt(text.length() - 1))) {
      return Optional.empty();
    }
    return Well.parse(SEPARATOR.matcher(lettered(text).strip()).replaceAll(""))
        .or(() -> inQuarterRow(text));
  }

  /** A label with a well's name, set apart, in place of the numbers of a row and a column. */
  static String lettered(String label) {
    return NUMBERED
        .matcher(label)
        .replaceAll(
            found ->
                new Well(Integer.parseInt(found.group(1)) - 1, 0).rowName() + found.group(2) + " ");
  }

  /** Whether a well is named as only plates with the rows Aa to Hd name one; so are some genes. */
  public static boolean isInLateQuarterRow(String text) {
    return text.length() > 2
        && Character.isLowerCase(text.charAt(1))
        && !text.startsWith("A")
        && inQuarterRow(text).isPresent();
  }

  private static Optional<Well> inQuarterRow(String text) {
    Matcher name = QUARTER_ROW.matcher(text);
    return name.matches()
        ? Well.parse(
            new Well(4 * (name.group(1).charAt(0) - 'A') + name.group(2).charAt(0) - 'a', 0)
                    .rowName()
                + name.group(3))
        : Optional.empty();
  }

  /** The wells of one block. On 1536 wells, a to f beside capitals are the rows after Z. */
  public static List<Well> parseAll(List<String> names) {
    if (names.stream().allMatch(QUARTER_ROW.asMatchPredicate())
        || names.stream().anyMatch(WellNames::isInLateQuarterRow)) {
      return names.stream()
          .map(name -> inQuarterRow(name).or(() -> parse(name)).orElseThrow())
          .toList();
    }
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
