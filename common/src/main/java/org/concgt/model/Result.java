package org.concgt.model;

import static com.google.common.base.Preconditions.checkArgument;

/** How often a pool read positive and negative. Without replicates the two add up to at most 1. */
public record Result(int positives, int negatives) {
  /** One positive reading. */
  public static final Result POSITIVE = new Result(1, 0);

  /** One negative reading. */
  public static final Result NEGATIVE = new Result(0, 1);

  /** No reading: the test failed or was left out. */
  public static final Result LOST = new Result(0, 0);

  public Result {
    checkArgument(positives >= 0 && negatives >= 0, "counts cannot be negative");
  }

  /** One reading. */
  public static Result of(boolean positive) {
    return positive ? POSITIVE : NEGATIVE;
  }

  /** The readings of both. */
  public Result plus(Result other) {
    return new Result(positives + other.positives, negatives + other.negatives);
  }

  /** Whether most readings were positive. */
  public boolean isPositive() {
    return positives > negatives;
  }

  /** Whether most readings were negative. */
  public boolean isNegative() {
    return negatives > positives;
  }
}
