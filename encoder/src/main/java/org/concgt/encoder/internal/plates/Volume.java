package org.concgt.encoder.internal.plates;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.concgt.internal.table.Texts;
import org.concgt.model.InputException;

/** A volume in whole picolitres, so that sums and multiples are exact. */
record Volume(long picolitres) {
  static final long NANOLITRE = 1000;
  static final long MICROLITRE = 1000 * NANOLITRE;

  /** It keeps a volume times any number of transfers within a long. */
  private static final BigDecimal MOST = BigDecimal.valueOf(100_000 * MICROLITRE);

  private static final Pattern TYPED =
      Pattern.compile("([0-9]{1,12}(?:\\.[0-9]{1,12})?|\\.[0-9]{1,12}) ?([nuµμm])l");

  /** Reads a flag's value. The unit is required, since instruments differ a thousandfold. */
  static Volume parse(String flag, String text) {
    Matcher typed = TYPED.matcher(Texts.fold(text));
    if (!typed.matches()) {
      throw new InputException(
              "%s %s is not a volume; give a number and a unit, such as 25nL, 2.5uL or 1mL.",
              flag, Texts.quote(text))
          .about(flag);
    }
    int digits =
        switch (typed.group(2)) {
          case "n" -> 3;
          case "m" -> 9;
          default -> 6;
        };
    BigDecimal value = new BigDecimal(typed.group(1)).movePointRight(digits).stripTrailingZeros();
    if (value.signum() == 0 || value.scale() > 0 || value.compareTo(MOST) > 0) {
      throw new InputException(
              "%s is %s; give a multiple of 0.001nL, above zero and up to 100mL.", flag, text)
          .about(flag);
    }
    return new Volume(value.longValueExact());
  }

  Volume times(long count) {
    return new Volume(Math.multiplyExact(picolitres, count));
  }

  boolean exceeds(Volume other) {
    return picolitres > other.picolitres;
  }

  /** The largest multiple of {@code step} that this volume holds {@code count} times. */
  Volume share(int count, Volume step) {
    return step.times(picolitres / count / step.picolitres);
  }

  /** The bare number in a unit, without exponent or trailing zeros. */
  String in(long unit) {
    return BigDecimal.valueOf(picolitres).divide(BigDecimal.valueOf(unit)).toPlainString();
  }

  /** The volume as a flag takes it. It is ASCII, which every terminal shows. */
  @Override
  public String toString() {
    return picolitres < MICROLITRE ? in(NANOLITRE) + "nL" : in(MICROLITRE) + "uL";
  }
}
