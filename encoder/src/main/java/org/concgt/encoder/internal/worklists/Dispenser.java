package org.concgt.encoder.internal.worklists;

import static org.concgt.encoder.internal.plates.Volume.MICROLITRE;
import static org.concgt.encoder.internal.plates.Volume.NANOLITRE;

/** A way to move liquid, with the defaults that suit it. */
enum Dispenser {
  ACOUSTIC(100 * NANOLITRE, 2500),
  TIPS(5 * MICROLITRE, 100 * NANOLITRE);

  private final long usual;
  private final long increment;

  Dispenser(long usual, long increment) {
    this.usual = usual;
    this.increment = increment;
  }

  /** The volume of a transfer, where there is room for it. */
  Volume usual() {
    return new Volume(usual);
  }

  Volume increment() {
    return new Volume(increment);
  }
}
