package org.concgt.model;

import static com.google.common.base.Preconditions.checkArgument;

/**
 * The number that an instrument gave for one well.
 *
 * @param pool the pool's index in its round, or {@link #BLANK}
 * @param plate any name; the wells of one plate and round share a baseline
 * @param value for a reading beyond the instrument's range, the end of that range, or an infinity
 *     if that is not known
 */
public record Measurement(int pool, String plate, double value, Range range) {
  /** In place of a pool: a negative control, which holds no item. */
  public static final int BLANK = -1;

  /** Where the true reading lies. A well that did not amplify is {@link #ABOVE}. */
  public enum Range {
    WITHIN,
    BELOW,
    ABOVE
  }

  public Measurement {
    checkArgument(pool >= BLANK, "no such pool");
    checkArgument(
        range == Range.WITHIN ? Double.isFinite(value) : !Double.isNaN(value),
        "a reading is no number");
  }

  /** A plain reading, on a round's only plate. */
  public static Measurement of(int pool, double value) {
    return new Measurement(pool, "", value, Range.WITHIN);
  }
}
