package org.concgt.internal.design;

/**
 * When the decoder counts a set as pinned down: few enough ways are left in which it can meet every
 * positive pool. The encoder sizes round one by the same rule.
 */
public final class Pinning {
  /** How many members of larger sets may be expected among the extra candidates of a pinned set. */
  public static final double MOST_RISK = 0.004;

  /** Up to so many explanations are handed to the encoder, which then needs no pinned set. */
  public static final int LONGEST_LIST = 60_000;

  private Pinning() {}
}
