package org.concgt.model;

import org.concgt.message.Setting;

/** What the bench can do. Both limits apply to each round. */
public record Limits(int maxPoolSize, int maxPoolsPerItem) {
  /** The value of a limit that was not set. */
  public static final int UNLIMITED = Integer.MAX_VALUE;

  /** No limits. */
  public static final Limits NONE = new Limits(UNLIMITED, UNLIMITED);

  public Limits {
    if (maxPoolSize < 1 || maxPoolsPerItem < 1) {
      Setting option = maxPoolSize < 1 ? Setting.MAX_POOL_SIZE : Setting.MAX_POOLS_PER_ITEM;
      throw new InputException("%s must be at least 1.", option);
    }
  }
}
