package org.concgt.encoder.internal.adaptive;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.concgt.model.Counting;
import org.concgt.model.Lead;
import org.concgt.model.SizeRange;
import org.concgt.model.Sizes;

/**
 * Where to cut a list of items so that all outcomes of a round are about equally likely.
 *
 * <p>Members are taken to lie anywhere alike. Every stated size is equally likely; without a bound
 * a size s has weight 1/(s + 4)^3, which expects a few members and allows for very many. Each
 * further set halves the weight. These guesses decide how many pools a search takes, and never what
 * it finds.
 */
final class BisectionPoints {
  private static final SizeRange ANY_SIZE = new SizeRange(1, SizeRange.MAX_MEMBERS);

  /**
   * A pool that is due anyway costs only if it is positive, with chance p, and tells H(p) bits. Up
   * to about this p, that gains more than an even cut with the same pool after it.
   */
  private static final double WORTH_ASKING = 2.0 / 3;

  /**
   * Up to {@code count} rising lengths, each below {@code group}. The pool without the group is
   * negative, and a pool keeps so many of the group's items.
   */
  static int[] ofCore(Lead.Core core, int group, int items, Sizes sizes, int count) {
    int kept = core.pool().size() - core.needed().size() - group;
    int found = core.needed().size();
    IntToDoubleFunction positive =
        length -> {
          double share = (double) (kept + length) / items;
          if (found >= sizes.sets()) {
            // The sum over the number r of further sets of C(found + r, r) (met / 2)^r.
            return StrictMath.pow(1 - meets(ANY_SIZE, share) / 2, -(found + 1));
          }
          double met = sizes.ranges().stream().mapToDouble(range -> meets(range, share)).sum();
          return StrictMath.pow(met / sizes.sets(), sizes.sets() - found);
        };
    double none = positive.applyAsDouble(0);
    double all = positive.applyAsDouble(group);
    return quantiles(
        length -> (positive.applyAsDouble(length) - none) / (all - none), group - 1, count);
  }

  /** The chance that this share of all items meets a set. */
  private static double meets(SizeRange range, double share) {
    double total = 0;
    double missed = 0;
    double power = StrictMath.pow(1 - share, range.min());
    for (int size = range.min(); size <= range.max(); size++, power *= 1 - share) {
      total += weight(range, size);
      missed += weight(range, size) * power;
    }
    return 1 - missed / total;
  }

  private static double weight(SizeRange range, int size) {
    return range.max() == SizeRange.MAX_MEMBERS ? 1 / ((size + 4.0) * (size + 4) * (size + 4)) : 1;
  }

  /**
   * Up to {@code count} rising lengths within the set's group, which is known to hold a member, or
   * else within its candidates.
   *
   * @param lastIsDue whether a negative pool of all candidates is needed in the end anyway
   */
  static int[] ofSet(Lead.OpenSet set, int items, int count, boolean lastIsDue) {
    int found = set.members().size();
    int candidates = set.candidates().size();
    SizeRange range = set.size();
    // Without a bound, a large set may well be several times as large as its known part.
    int most = range.max() == SizeRange.MAX_MEMBERS ? range.max() + 2 * found : range.max() - found;
    double[] weights = new double[Math.max(1, Math.min(most, candidates)) + 1];
    double logTotal = Double.NEGATIVE_INFINITY;
    for (int more = 0; more < weights.length; more++) {
      int size = found + more;
      weights[more] =
          size < range.min()
              ? Double.NEGATIVE_INFINITY
              : StrictMath.log(weight(range, size))
                  + Counting.logChoose(candidates, more)
                  - Counting.logChoose(items, size);
      logTotal = Counting.logSum(logTotal, weights[more]);
    }
    for (int more = 0; more < weights.length; more++) {
      weights[more] = StrictMath.exp(weights[more] - logTotal);
    }
    IntToDoubleFunction positive =
        length -> {
          double chance = 0;
          double missed = 1;
          for (int more = 1; more < weights.length; more++) {
            missed *= Math.max(0, 1 - (double) length / (candidates - more + 1));
            chance += weights[more] * (1 - missed);
          }
          return chance;
        };
    int group = set.group().size();
    if (group == 0) {
      return lastIsDue && count == 1 && positive.applyAsDouble(candidates) < WORTH_ASKING
          ? new int[] {candidates}
          : quantiles(positive, candidates, count);
    }
    double all = positive.applyAsDouble(group);
    return quantiles(length -> positive.applyAsDouble(length) / all, Math.max(1, group - 1), count);
  }

  /** Lengths from 1 to {@code most} that divide a rising chance into {@code count + 1} shares. */
  private static int[] quantiles(IntToDoubleFunction chance, int most, int count) {
    if (count >= most) {
      return IntStream.rangeClosed(1, most).toArray();
    }
    IntStream.Builder lengths = IntStream.builder();
    int last = 0;
    for (int cut = 1; cut <= count && last < most; cut++) {
      double target = cut / (count + 1.0);
      int low = last + 1;
      int high = most;
      while (low < high) {
        int middle = (low + high) >>> 1;
        // Stop at the length whose chance is nearest.
        if (chance.applyAsDouble(middle) + chance.applyAsDouble(middle + 1) < 2 * target) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      last = low;
      lengths.add(last);
    }
    return lengths.build().toArray();
  }
}
