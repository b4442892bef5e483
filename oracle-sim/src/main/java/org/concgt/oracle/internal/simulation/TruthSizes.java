package org.concgt.oracle.internal.simulation;

import org.concgt.model.InputException;
import org.concgt.model.Sizes;

/** The value of {@code --truth-sizes}. */
public final class TruthSizes {
  private TruthSizes() {}

  /** Reads it as {@code --sizes} is read, but plain numbers are exact. */
  public static Sizes parse(String text) {
    try {
      return Sizes.parse(text, true);
    } catch (InputException e) {
      throw e.about("--truth-sizes");
    }
  }
}
