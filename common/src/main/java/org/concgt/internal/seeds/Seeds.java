package org.concgt.internal.seeds;

import java.util.concurrent.ThreadLocalRandom;

/** Seeds for users who give none. */
public final class Seeds {
  /** Nine digits are few enough to retype, and to survive a spreadsheet. */
  private static final int BOUND = 1_000_000_000;

  public static long draw() {
    return ThreadLocalRandom.current().nextInt(BOUND);
  }
}
