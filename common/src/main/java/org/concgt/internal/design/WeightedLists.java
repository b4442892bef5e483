package org.concgt.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;

/** Sorts, merges and shortens lists of explanations with their probabilities. */
public final class WeightedLists {
  /** The list with those that come more than once added up. */
  public static List<Findings.Weighted> merged(Stream<Findings.Weighted> weighted) {
    Map<Explanation, Double> sums = new LinkedHashMap<>();
    weighted.forEach(each -> sums.merge(each.explanation(), each.probability(), Double::sum));
    return likeliestFirst(
        sums.entrySet().stream().map(sum -> new Findings.Weighted(sum.getKey(), sum.getValue())));
  }

  /**
   * At most {@code count} explanations that stand for many. The likely ones keep their shares, and
   * the others are taken at even steps along their sum.
   */
  public static List<Findings.Weighted> thinned(
      double[] shares, IntFunction<Explanation> explanation, int count) {
    double[] rising = Arrays.stream(shares).sorted().toArray();
    double rest = Arrays.stream(rising).sum();
    int whole = 0;
    while (whole < Math.min(rising.length, count - 1)
        && rising[rising.length - 1 - whole] * (count - whole) >= rest) {
      rest -= rising[rising.length - 1 - whole++];
    }
    double step = rest / (count - whole);
    List<Findings.Weighted> kept = new ArrayList<>();
    double due = step / 2;
    for (int i = 0; i < shares.length; i++) {
      if (shares[i] >= step) {
        kept.add(new Findings.Weighted(explanation.apply(i), shares[i]));
      } else if ((due -= shares[i]) < 0) {
        kept.add(new Findings.Weighted(explanation.apply(i), step));
        due += step;
      }
    }
    return merged(kept.stream());
  }

  public static List<Findings.Weighted> likeliestFirst(Stream<Findings.Weighted> weighted) {
    return weighted.sorted(Comparator.comparingDouble(each -> -each.probability())).toList();
  }
}
