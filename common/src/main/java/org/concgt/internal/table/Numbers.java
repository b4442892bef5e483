package org.concgt.internal.table;

import com.google.common.base.CharMatcher;
import java.util.Collection;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.concgt.lab.TableOptions;
import org.concgt.message.Setting;
import org.jspecify.annotations.Nullable;

/** Reads numbers whose decimal mark is told from the texts that stand together. */
public final class Numbers {
  private static final Pattern POINT = pattern("\\.", ",");
  private static final Pattern COMMA = pattern(",", "\\.");
  private static final Pattern HUNDREDS = Pattern.compile("-?[1-9][0-9]{2}");
  private static final int LONGEST_NUMBER = 400;

  private final Table table;
  private final @Nullable Character mark;

  private Numbers(Table table, @Nullable Character mark) {
    this.table = table;
    this.mark = mark;
  }

  private static Pattern pattern(String mark, String group) {
    return Pattern.compile(
        "[+-]?(([0-9]+|[1-9][0-9]{0,2}([G' ][0-9]{3})+)(M[0-9]*)?|M[0-9]+)([eE][+-]?[0-9]{1,3})?"
            .replace("M", mark)
            .replace("G", group));
  }

  /** The way to read these texts of a table. */
  public static Numbers of(Table table, Collection<String> texts, TableOptions options) {
    if (options.decimal().isPresent()) {
      return new Numbers(table, options.decimal().get());
    }
    boolean points = false;
    boolean commas = false;
    boolean hundreds = false;
    boolean dotted = false;
    for (String raw : texts) {
      if (isSimple(raw)) {
        int at = raw.indexOf('.');
        boolean grouped = at >= 1 && at <= 3 && raw.length() == at + 4 && raw.charAt(0) != '0';
        points |= at >= 0 && !grouped;
        dotted |= grouped;
        hundreds |= at < 0 && raw.length() == 3 && raw.charAt(0) != '0';
        continue;
      }
      if (raw.isEmpty() || Character.isLetter(raw.charAt(0))) {
        continue;
      }
      String text = tidy(raw);
      boolean point = POINT.matcher(text).matches();
      boolean comma = COMMA.matcher(text).matches();
      points |= point && !comma;
      commas |= comma && !point;
      dotted |= point && comma && text.contains(".");
      hundreds |= HUNDREDS.matcher(text).matches();
    }
    if (points || commas) {
      // A sheet's true numbers have points, whatever its text cells have.
      boolean mixed = (points && commas) || (commas && dotted && !table.sheet().isEmpty());
      return new Numbers(table, mixed ? null : points ? '.' : ',');
    }
    // 1.234 is a fraction, unless semicolons or a neighbour such as 987 suggest thousands.
    boolean maybeThousands =
        table.delimiter() == ';'
            || (hundreds && table.sheet().isEmpty() && table.delimiter() != ',');
    return new Numbers(table, dotted && !maybeThousands ? '.' : null);
  }

  /**
   * A typed number with a point in place of its decimal comma, unless that could set off thousands.
   */
  public static String withPoint(String typed) {
    return typed.matches("(?s)[+-]?[1-9][0-9]{0,2},[0-9]{3}(\\D.*)?")
        ? typed
        : typed.replaceFirst("^([+-]?[0-9]+),(?=[0-9]+(?![0-9,.]))", "$1.");
  }

  /** What to add to the refusal of a typed number that has a comma. */
  public static String commaAdvice(String typed) {
    return typed.contains(",") ? ", without the comma" : "";
  }

  /** Whether a number is a percentage. It is read as it stands: 85% is 85. */
  public static boolean isPercentage(String text) {
    return text.endsWith("%");
  }

  /**
   * Whether a text is digits with at most a point among them, as most of a file's millions of cells
   * are.
   */
  private static boolean isSimple(String text) {
    int point = text.indexOf('.');
    for (int i = 0; i < text.length(); i++) {
      if (i != point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
        return false;
      }
    }
    return text.length() > (point < 0 ? 0 : 1) && text.length() <= LONGEST_NUMBER;
  }

  /** Whether a text is a number under either mark. */
  public static boolean isNumber(String text) {
    if (isSimple(text)) {
      return true;
    }
    if (text.isEmpty() || Character.isLetter(text.charAt(0))) {
      return false;
    }
    String tidy = tidy(text);
    return POINT.matcher(tidy).matches() || COMMA.matcher(tidy).matches();
  }

  /** A cell's number with the same digits, a decimal point and no grouping; empty for a word. */
  public Optional<String> plain(Row row, String cell) {
    if (isSimple(cell) && (cell.indexOf('.') < 0 || Objects.equals(mark, '.'))) {
      return Optional.of(cell);
    }
    if (!isNumber(cell)) {
      return Optional.empty();
    }
    String text = tidy(cell);
    Optional<String> point = read(POINT, text, ",' +");
    Optional<String> comma = read(COMMA, text, ".' +");
    if (mark != null && (point.isPresent() || comma.isPresent())) {
      return Optional.of(
          (mark == '.' ? point : comma)
              .orElseThrow(
                  () ->
                      table.error(
                          row,
                          "%s is not a number with a decimal %s; check %s.",
                          Texts.quote(cell),
                          mark == '.' ? "point" : "comma",
                          Setting.DECIMAL)));
    }
    if (point.isPresent() && comma.isPresent() && !point.equals(comma)) {
      throw table.error(
          row,
          "%s is %s with %s and %s with %s; give one of the two.",
          Texts.quote(cell),
          point.get(),
          Setting.DECIMAL.with("point"),
          comma.get(),
          Setting.DECIMAL.with("comma"));
    }
    return point.or(() -> comma);
  }

  private static Optional<String> read(Pattern form, String text, String dropped) {
    return form.matcher(text).matches()
        ? Optional.of(CharMatcher.anyOf(dropped).removeFrom(text).replace(',', '.'))
        : Optional.empty();
  }

  private static String tidy(String text) {
    if (text.length() > LONGEST_NUMBER) {
      return "";
    }
    String digits =
        isPercentage(text) ? Texts.SPACE.trimFrom(text.substring(0, text.length() - 1)) : text;
    return Texts.SPACE.replaceFrom(digits, ' ').replace('−', '-').replace('’', '\'');
  }
}
