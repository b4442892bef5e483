package org.concgt.model;

/**
 * An item, or a few items together, that may move the reading.
 *
 * @param probability that the effect is real, and at least the least effect
 * @param size if it is real: how far from the baseline a pool of just these items reads, in the
 *     signal's direction. It is negative if they work against the signal. Calls give only 1 or -1.
 * @param low with {@code high}, a 90% interval for the size
 * @param testedAlone whether a pool of just these items has a result
 */
public record Effect(
    ItemSet items, double probability, double size, double low, double high, boolean testedAlone) {
  /** The probability from which an effect is a hit. */
  public static final double HIT = 0.9;

  /** The probability down to which effects are listed. */
  public static final double LISTED = 0.01;

  /** Whether its probability makes it a hit. */
  public boolean isHit() {
    return probability >= HIT;
  }

  /** Whether it works against the signal. */
  public boolean lowers() {
    return size < 0;
  }
}
