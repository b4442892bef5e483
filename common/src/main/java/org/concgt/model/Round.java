package org.concgt.model;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.Objects;
import org.concgt.internal.message.Advice;
import org.jspecify.annotations.Nullable;

/** The pools that are tested side by side. */
public final class Round {
  /** The most pools of one round. */
  public static final int MAX_POOLS = 100_000;

  private final int number;
  private final ImmutableList<Pool> pools;
  private volatile @Nullable TestMatrix matrix;

  /** Round {@code number}, counted from 1. */
  public Round(int number, List<Pool> pools) {
    checkArgument(number >= 1 && !pools.isEmpty(), "a round has a number and pools");
    if (pools.size() > MAX_POOLS) {
      throw new InputException(
          "Round %d would have %,d pools, and the limit is %,d; %s.",
          number, pools.size(), MAX_POOLS, Advice.COMPARE_FOR_COST.with());
    }
    this.number = number;
    this.pools = ImmutableList.copyOf(pools);
  }

  /** The round's number, from 1. */
  public int number() {
    return number;
  }

  /** The pools, in the order of the plan. */
  public List<Pool> pools() {
    return pools;
  }

  /** The sum of the pools' sizes; an estimate where rules define them. */
  public double transfers() {
    return pools.stream().mapToDouble(pool -> pool.contents().expectedSize()).sum();
  }

  /** The pools as bits. The matrix is kept, since one round is often decoded many times. */
  public TestMatrix matrix(int items) {
    TestMatrix known = matrix;
    if (known == null || known.items() != items) {
      known = TestMatrix.of(items, Lists.transform(pools, pool -> pool.contents().list()));
      matrix = known;
    }
    return known;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Round that && number == that.number && pools.equals(that.pools);
  }

  @Override
  public int hashCode() {
    return Objects.hash(number, pools);
  }

  @Override
  public String toString() {
    return "round " + number + " of " + pools.size() + " pools";
  }
}
