package org.concgt.encoder.internal.worklists.hits;

import org.concgt.model.ItemSet;

/** An item or a combination in the table. A number that the findings do not give is NaN. */
record HitRow(
    ItemSet items, Verdict verdict, double probability, double effect, double low, double high) {
  enum Verdict {
    HIT,
    POSSIBLE,
    CLEARED,
    UNTESTED
  }

  /** Calls have no sizes, so an effect of -1 is all that tells an inhibitor. */
  static HitRow unsized(ItemSet items, Verdict verdict, double probability, boolean inhibits) {
    return new HitRow(
        items, verdict, probability, inhibits ? -1 : Double.NaN, Double.NaN, Double.NaN);
  }
}
