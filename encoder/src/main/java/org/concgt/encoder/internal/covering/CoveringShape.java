package org.concgt.encoder.internal.covering;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.math.LongMath;
import org.concgt.internal.design.CoveringBound;

/** What is asked of a covering; in the literature's C(n, k, t), these are n, k and t. */
record CoveringShape(int items, int poolSize, int strength) {
  CoveringShape {
    checkArgument(items >= 0, "the number of items is negative: %s", items);
    checkArgument(
        1 <= strength && strength <= poolSize,
        "the strength must be from 1 to the pool size %s, not %s",
        poolSize,
        strength);
  }

  CoveringShape withItems(int count) {
    return new CoveringShape(count, poolSize, strength);
  }

  /** The number of tuples to cover, saturated. */
  long tuples() {
    return items < strength ? 0 : LongMath.binomial(items, strength);
  }

  long lowerBound() {
    return CoveringBound.schonheim(items, poolSize, strength);
  }
}
