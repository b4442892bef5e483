package org.concgt.encoder.internal.prediction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.concgt.model.Counting;
import org.concgt.model.Problem;

/** The true sizes to plan for. Sizes are arrays in rising order. */
public final class ExtremeSizes {
  /**
   * The extremes of the ranges: all sets smallest, all largest, and one largest among the smallest.
   * A large set is hardest to see when its partners are rare.
   */
  public static List<int[]> of(Problem problem) {
    int[] minima = problem.sizes().minima();
    int[] maxima = problem.sizes().maxima();
    List<int[]> extremes = new ArrayList<>();
    for (int only = -2; only < minima.length; only++) {
      int[] sizes = minima.clone();
      int spare = problem.items().count() - IntStream.of(minima).sum();
      for (int set = 0; set < sizes.length; set++) {
        int extra = only == -1 || only == set ? Math.min(spare, maxima[set] - minima[set]) : 0;
        sizes[set] += extra;
        spare -= extra;
      }
      Arrays.sort(sizes);
      if (extremes.stream().noneMatch(known -> Arrays.equals(known, sizes))) {
        extremes.add(sizes);
      }
    }
    return extremes;
  }

  public static int[] without(int[] sizes, int set) {
    return IntStream.range(0, sizes.length)
        .filter(other -> other != set)
        .map(other -> sizes[other])
        .toArray();
  }

  /** The natural log of the number of explanations of these sizes. */
  public static double logExplanations(int items, int[] sizes) {
    double log = Counting.logPlacements(items, sizes);
    int equal = 1;
    for (int set = 1; set < sizes.length; set++) {
      equal = sizes[set] == sizes[set - 1] ? equal + 1 : 1;
      log -= StrictMath.log(equal);
    }
    return log;
  }
}
