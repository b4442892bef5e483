package org.concgt.encoder.internal.worklists;

import com.google.common.math.LongMath;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.LongStream;

/** A volume in whole picolitres, so that sums and multiples are exact. */
record Volume(long picolitres) {
  static final long NANOLITRE = 1000;
  static final long MICROLITRE = 1000 * NANOLITRE;

  static Volume microlitres(long count) {
    return new Volume(MICROLITRE).times(count);
  }

  Volume atMost(Volume other) {
    return exceeds(other) ? other : this;
  }

  Volume atLeast(Volume other) {
    return exceeds(other) ? this : other;
  }

  /** The smallest multiple of {@code step} that is no less. */
  Volume roundedUp(Volume step) {
    return step.times(LongMath.divide(picolitres, step.picolitres, RoundingMode.UP));
  }

  /** This multiple of {@code step} in the fewest even parts of up to {@code most}. */
  List<Volume> parts(Volume most, Volume step) {
    long steps = picolitres / step.picolitres;
    long parts =
        LongMath.divide(steps, Math.max(1, most.picolitres / step.picolitres), RoundingMode.UP);
    return LongStream.range(0, parts).mapToObj(part -> step.times((steps + part) / parts)).toList();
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
