package org.concgt.decoder.internal.evidence;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.concgt.internal.design.RulePrior;
import org.concgt.internal.design.WeightedLists;
import org.concgt.model.Counting;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.Status;

/** Lists of explanations with their probabilities. */
public final class Ranking {
  /** Explanations that all fit, with their shares of the prior, the likeliest first. */
  public static List<Findings.Weighted> byPrior(List<Explanation> explanations, RulePrior prior) {
    Map<List<Integer>, Double> bySizes = new HashMap<>();
    double[] logs =
        explanations.stream()
            .mapToDouble(
                each ->
                    prior.kinds().isEmpty()
                        ? bySizes.computeIfAbsent(
                            Ints.asList(each.sizes()), sizes -> prior.logProbability(each))
                        : prior.logProbability(each))
            .toArray();
    double total = Arrays.stream(logs).reduce(Double.NEGATIVE_INFINITY, Counting::logSum);
    return WeightedLists.likeliestFirst(
        IntStream.range(0, logs.length)
            .mapToObj(
                i -> new Findings.Weighted(explanations.get(i), StrictMath.exp(logs[i] - total))));
  }

  /** Whether the first is far enough ahead to be called likely. */
  public static boolean hasLeader(List<Findings.Weighted> ranked) {
    return Status.isLikely(
        ranked.get(0).probability(), ranked.size() > 1 ? ranked.get(1).probability() : 0);
  }
}
