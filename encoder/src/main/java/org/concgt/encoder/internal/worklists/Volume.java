package org.concgt.encoder.internal.worklists;

import java.math.BigDecimal;

/** A volume in whole picolitres, so that sums and multiples are exact. */
record Volume(long picolitres) {
  static final long NANOLITRE = 1000;
  static final long MICROLITRE = 1000 * NANOLITRE;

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
