package org.concgt.model;

import org.concgt.message.Setting;

/**
 * How pools go onto plates.
 *
 * @param controls how many positive control wells each plate has, and as many negative ones
 */
public record Plating(Plate plate, int controls) {
  /** Plates of 96 wells without controls. */
  public static final Plating DEFAULT = new Plating(Plate.WELLS_96, 0);

  public Plating {
    if (controls < 0 || controls > plate.rows()) {
      throw new InputException(
          "%s is %d; give 0 to %d for this plate.", Setting.CONTROLS, controls, plate.rows());
    }
  }
}
