package org.concgt.cli.internal.web.view;

import java.math.BigDecimal;
import java.util.Objects;
import org.concgt.cli.internal.web.server.Fields;
import org.concgt.model.Noise;
import org.jspecify.annotations.Nullable;

/** The page speaks of chances in percent, and the modules in fractions. */
public final class Percentages {
  /** A field's percentage as a fraction, or null if it is empty. */
  public static @Nullable Double read(Fields fields, String name, int least, int below) {
    Double percent = fields.with(name, fields.text(name).replace("%", "")).number(name);
    if (percent == null) {
      return null;
    }
    if (percent < least || percent >= below) {
      throw Fields.error(name, "Give a percentage from " + least + " to below " + below + ".");
    }
    return BigDecimal.valueOf(percent).movePointLeft(2).doubleValue();
  }

  public static Noise noise(Fields fields) {
    return new Noise(
        Objects.requireNonNullElse(read(fields, "false-positive", 0, 50), 0.0),
        Objects.requireNonNullElse(read(fields, "false-negative", 0, 50), 0.0));
  }

  public static String text(double fraction) {
    return BigDecimal.valueOf(fraction).movePointRight(2).stripTrailingZeros().toPlainString();
  }
}
