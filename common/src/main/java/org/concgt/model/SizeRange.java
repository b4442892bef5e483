package org.concgt.model;

import org.concgt.internal.message.Advice;
import org.concgt.message.Setting;

/** The fewest and the most members that one set may have. */
public record SizeRange(int min, int max) {
  /**
   * The most members that can be stated for one of several sets. Items that work alone may be more.
   */
  public static final int MAX_MEMBERS = 100;

  public SizeRange {
    if (min < 1 || max < min) {
      throw outOfRange(min, max);
    }
  }

  static InputException outOfRange(int min, int max) {
    return new InputException(
        "A set cannot have %s members; %s from 1 to %d, the smaller end of a range first. Only a"
            + " single set may have more.",
        min == max || (min == 1 && max > 1) || max == 0 ? max : min + "-" + max,
        Advice.SET_TO.with(Setting.SIZES),
        MAX_MEMBERS);
  }

  /** Whether a set may have this size. */
  public boolean contains(int size) {
    return min <= size && size <= max;
  }

  @Override
  public String toString() {
    return min + "-" + max;
  }
}
