package org.concgt.model;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Counts of explanations, as logarithms, since the counts outgrow a double. */
public final class Counting {
  private static final double[] LOG_FACTORIALS = new double[4096];

  static {
    for (int i = 2; i < LOG_FACTORIALS.length; i++) {
      LOG_FACTORIALS[i] = LOG_FACTORIALS[i - 1] + StrictMath.log(i);
    }
  }

  private Counting() {}

  /**
   * The counting bound: log2 of the number of explanations. No design can always be right with
   * fewer pools.
   *
   * <p>This is the paper's Theorem 1, but the sets are unordered and all admissible sizes count.
   */
  public static double bound(int items, Sizes sizes) {
    checkArgument(sizes.isKnown(), "the bound needs sizes");
    // Sizes are dealt in rising order, each to the open range that ends first, so that every
    // multiset of sizes is met once. A state is (ranges taken, members dealt).
    List<SizeRange> ranges =
        sizes.ranges().stream()
            .sorted(Comparator.comparingInt(SizeRange::max).thenComparingInt(SizeRange::min))
            .toList();
    int all = (1 << ranges.size()) - 1;
    Map<Integer, Double> ways = Map.of(0, 0.0);
    for (int size = 1; size <= sizes.largest(); size++) {
      Map<Integer, Double> next = new TreeMap<>();
      for (Map.Entry<Integer, Double> state : ways.entrySet()) {
        int taken = state.getKey() & all;
        int members = state.getKey() >> ranges.size();
        double log = state.getValue();
        int equal = 0;
        for (int range = 0; range <= ranges.size() && members <= items; range++) {
          boolean end = range == ranges.size();
          if (!end && ((taken >> range & 1) != 0 || !ranges.get(range).contains(size))) {
            continue;
          }
          if (end || ranges.get(range).max() > size) {
            next.merge(members << ranges.size() | taken, log, Counting::logSum);
          }
          if (!end) {
            log += logChoose(items - members, size) - StrictMath.log(++equal);
            taken |= 1 << range;
            members += size;
          }
        }
      }
      ways = next;
    }
    return ways.values().stream().reduce(Double.NEGATIVE_INFINITY, Counting::logSum)
        / StrictMath.log(2);
  }

  /** The counting bound for one cause of the problem's sizes, which is lower if kinds are known. */
  public static double bound(Problem problem) {
    Sizes sizes = problem.sizes();
    if (!sizes.hasKinds() || !sizes.isKnown()) {
      return bound(problem.items().count(), sizes);
    }
    return IntStream.range(0, sizes.sets())
        .mapToDouble(
            set ->
                bound(
                    problem.items().ofKind(sizes.kinds().get(set)).size(),
                    new Sizes(List.of(sizes.ranges().get(set)))))
        .sum();
  }

  /** The natural log of the number of ordered, disjoint sets of these sizes. */
  public static double logPlacements(int items, int... sizes) {
    double log = 0;
    int left = items;
    for (int size : sizes) {
      log += logChoose(left, size);
      left -= size;
    }
    return log;
  }

  /** The natural log of {@code n} choose {@code k}; minus infinity where that is zero. */
  public static double logChoose(int n, int k) {
    if (k < 0 || k > n) {
      return Double.NEGATIVE_INFINITY;
    }
    return logFactorial(n) - logFactorial(k) - logFactorial(n - k);
  }

  /** The natural log of the sum of two numbers, given by their logs. */
  public static double logSum(double a, double b) {
    double high = Math.max(a, b);
    return Double.isInfinite(high)
        ? high
        : high + StrictMath.log1p(StrictMath.exp(-Math.abs(a - b)));
  }

  private static double logFactorial(int n) {
    // Stirling's series is exact to a double beyond the table.
    return n < LOG_FACTORIALS.length
        ? LOG_FACTORIALS[n]
        : (n + 0.5) * StrictMath.log(n) - n + 0.9189385332046727 + 1 / (12.0 * n);
  }
}
