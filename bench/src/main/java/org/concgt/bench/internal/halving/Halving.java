package org.concgt.bench.internal.halving;

import com.google.common.math.IntMath;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Predicate;
import org.concgt.model.ItemSet;
import org.concgt.model.Result;

/**
 * Cuts items down to those that a property needs. It bisects for the shortest prefix that has the
 * property, keeps the last item of that, and goes on among the items before it. Each item that is
 * kept takes about log2 n runs, less those that earlier results spare.
 */
record Halving(PoolTests tests, String purpose) {
  /** A positive part of a positive pool, with the kept items. It gives up beyond so many others. */
  ItemSet positivePart(ItemSet pool, ItemSet kept, int most) {
    return needed(pool, kept, most, this::isPositive);
  }

  /** The part of these items that a pool of all items has to lack in order to pass. */
  @CanIgnoreReturnValue
  ItemSet toLeaveOut(ItemSet items) {
    ItemSet all = ItemSet.all(tests.items().count());
    return needed(items, ItemSet.EMPTY, items.size(), out -> isNegative(all.minus(out)));
  }

  private ItemSet needed(ItemSet items, ItemSet kept, int most, Predicate<ItemSet> holds) {
    ItemSet needed = kept;
    ItemSet open = items.minus(kept);
    while (!open.isEmpty() && needed.size() - kept.size() <= most) {
      int bisection = IntMath.log2(open.size(), RoundingMode.CEILING);
      tests.expect(purpose, (needed.isEmpty() ? 2 * bisection : bisection) + needed.size() + 1);
      if (!needed.isEmpty() && holds.test(needed)) {
        break;
      }
      int tooFew = 0;
      int enough = open.size();
      while (enough - tooFew > 1) {
        int length = (tooFew + enough) / 2;
        if (holds.test(needed.or(open.slice(0, length)))) {
          enough = length;
        } else {
          tooFew = length;
        }
      }
      needed = needed.or(open.slice(enough - 1, enough));
      open = open.slice(0, enough - 1);
    }
    return needed;
  }

  boolean isPositive(ItemSet items) {
    return implied(items).isPositive();
  }

  boolean isNegative(ItemSet items) {
    return implied(items).isNegative();
  }

  /**
   * The result of the part that can be tested, without a run if more items could only add to it.
   */
  private Result implied(ItemSet items) {
    ItemSet pool = tests.constraint().completePart(items);
    if (pool.isEmpty()) {
      return Result.NEGATIVE;
    }
    if (tests.wasTested(pool)) {
      return tests.resultOf(pool);
    }
    List<ItemSet> positives = tests.positives();
    if (positives.stream().anyMatch(other -> other.isIn(pool))) {
      return Result.POSITIVE;
    }
    // A negative pool around a positive one has a mask, and says nothing of its parts.
    return tests.negatives().stream()
            .anyMatch(
                other -> pool.isIn(other) && positives.stream().noneMatch(each -> each.isIn(other)))
        ? Result.NEGATIVE
        : tests.resultOf(pool);
  }
}
