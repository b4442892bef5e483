package org.concgt.model;

import org.concgt.message.Setting;

/**
 * How pools go onto plates.
 *
 * @param controls how many positive control wells each plate has, and as many negative ones
 * @param wellsPerPool in how many wells each pool is made
 */
public record Plating(Plate plate, int controls, int wellsPerPool) {
  private static final int MOST_WELLS_PER_POOL = 8;

  /** Plates of 96 wells without controls. */
  public static final Plating DEFAULT = new Plating(Plate.WELLS_96, 0);

  public Plating {
    if (controls < 0 || controls > plate.rows()) {
      throw new InputException(
          "%s is %d; give 0 to %d for this plate.", Setting.CONTROLS, controls, plate.rows());
    }
    if (wellsPerPool < 1 || wellsPerPool > MOST_WELLS_PER_POOL) {
      throw new InputException(
          "%s is %d; give 1 to %d.", Setting.WELLS_PER_POOL, wellsPerPool, MOST_WELLS_PER_POOL);
    }
  }

  /** One well for each pool. */
  public Plating(Plate plate, int controls) {
    this(plate, controls, 1);
  }
}
