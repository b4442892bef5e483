package org.concgt.model;

import java.util.Arrays;
import java.util.Locale;
import org.concgt.message.Setting;

/** Which way an effect moves an instrument's reading. */
public enum Signal {
  /** An effect raises the reading. */
  HIGH,
  /** An effect lowers it. */
  LOW,
  /** An effect lowers a qPCR cycle, and a well that did not amplify lies beyond the last one. */
  CT;

  /** The signal with this name, such as {@code high}. */
  public static Signal named(String name) {
    return Arrays.stream(values())
        .filter(signal -> signal.toString().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () -> new InputException("%s is \"%s\"; give high, low or ct.", Setting.SIGNAL, name));
  }

  /** 1 if effects raise the reading, and otherwise -1. */
  public int sign() {
    return this == HIGH ? 1 : -1;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
