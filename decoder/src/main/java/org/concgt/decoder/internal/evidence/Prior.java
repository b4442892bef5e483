package org.concgt.decoder.internal.evidence;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.concgt.model.Counting;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.Sizes;

/**
 * The belief before any result: each admissible size equally likely, then each choice of members.
 */
public final class Prior {
  private Prior() {}

  /** The natural log of an explanation's probability, up to a constant. */
  public static double logWeight(Explanation explanation, int items, Sizes sizes) {
    int[] actual = explanation.sizes();
    return StrictMath.log((double) sizes.assignments(actual))
        - Counting.logPlacements(items, actual);
  }

  /** Explanations with probabilities in proportion to their weights, the likeliest first. */
  public static List<Findings.Weighted> rank(
      List<Explanation> explanations, ToDoubleFunction<Explanation> logWeight) {
    if (explanations.size() == 1) {
      return List.of(new Findings.Weighted(explanations.get(0), 1));
    }
    double[] logs = explanations.stream().mapToDouble(logWeight).toArray();
    double total = Arrays.stream(logs).reduce(Double.NEGATIVE_INFINITY, Counting::logSum);
    return IntStream.range(0, logs.length)
        .mapToObj(i -> new Findings.Weighted(explanations.get(i), StrictMath.exp(logs[i] - total)))
        .sorted(Comparator.comparingDouble(each -> -each.probability()))
        .toList();
  }
}
