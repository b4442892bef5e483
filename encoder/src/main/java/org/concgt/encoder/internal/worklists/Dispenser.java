package org.concgt.encoder.internal.worklists;

import static org.concgt.encoder.internal.worklists.Volume.MICROLITRE;
import static org.concgt.encoder.internal.worklists.Volume.NANOLITRE;

import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Text;
import org.concgt.message.Message;
import org.concgt.message.Setting;
import org.concgt.model.Plate;

/**
 * A way to move liquid, with the defaults that suit it.
 *
 * @param name what sentences call it
 * @param usual the volume of a transfer, where there is room for it
 * @param least the smallest volume that it can be trusted with
 * @param isKnown whether the very instrument is known, so that no user's does better
 */
record Dispenser(String name, Volume usual, Volume increment, Volume least, boolean isKnown) {
  static final Dispenser ECHO =
      new Dispenser(
          "an Echo", new Volume(100 * NANOLITRE), new Volume(2500), new Volume(2500), true);

  /** A hand, or a robot with tips. */
  static final Dispenser PIPETTE = pipette("a pipette", Volume.microlitres(1), false);

  /** What a well of an Echo's low-volume plate, 384LDV, holds. */
  static final Volume ECHO_LOW_VOLUME_WELL = Volume.microlitres(12);

  /** What it gives above its dead volume. */
  static final Volume ECHO_LOW_VOLUME_SUPPLY = Volume.microlitres(9);

  static Dispenser pipette(String name, Volume least, boolean isKnown) {
    return new Dispenser(
        name, Volume.microlitres(5).atLeast(least), new Volume(MICROLITRE / 10), least, isKnown);
  }

  /** Why the volume is not lowered to the one that would fit. */
  Message whyNot(Volume fitting) {
    return Text.of(
        "Only %s would fit, and %s is not accurate below %s%s.",
        fitting,
        name,
        least,
        isKnown
            ? ""
            : Text.of("; if yours is, %s %s", Advice.SET_TO.with(Setting.VOLUME), fitting));
  }

  boolean takesTips() {
    return !equals(ECHO);
  }

  /** What a source well gives above its dead volume. An Echo's plates are 384PP and 1536LDV. */
  Volume supply(Plate plate) {
    return takesTips()
        ? workingVolume(plate)
        : Volume.microlitres(plate == Plate.WELLS_1536 ? 4 : 45);
  }

  /** What a well usually holds, well below the brim. */
  static Volume workingVolume(Plate plate) {
    return Volume.microlitres(
        switch (plate) {
          case WELLS_96 -> 200;
          case WELLS_384 -> 50;
          case WELLS_1536 -> 8;
        });
  }
}
