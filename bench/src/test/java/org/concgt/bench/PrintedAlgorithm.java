package org.concgt.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.concgt.model.Explanation;
import org.concgt.model.Result;
import org.concgt.model.Round;

/**
 * A baseline: the paper's Algorithm 1 as printed, a pair and a pool at a time.
 *
 * <p>To be fair to it, the matrix is unpacked beforehand, only negative pools are visited, and a
 * pair is dropped at the first that holds it, where the paper counts them all.
 */
final class PrintedAlgorithm {
  /** By item, then by pool. */
  private final boolean[][] isIn;

  private record Pair(int first, int second) {}

  PrintedAlgorithm(int items, Round round) {
    isIn = new boolean[items][round.pools().size()];
    for (int pool = 0; pool < round.pools().size(); pool++) {
      for (int item : round.pools().get(pool).contents().list().toArray()) {
        isIn[item][pool] = true;
      }
    }
  }

  Explanation decode(List<Result> results) {
    int[] negatives =
        IntStream.range(0, results.size()).filter(pool -> results.get(pool).isNegative()).toArray();
    List<Pair> pairs = new ArrayList<>();
    for (int first = 0; first < isIn.length; first++) {
      for (int second = first + 1; second < isIn.length; second++) {
        if (!sharePool(isIn[first], isIn[second], negatives)) {
          pairs.add(new Pair(first, second));
        }
      }
    }
    Pair any = pairs.get(0);
    return Explanation.of(partners(any.second(), pairs), partners(any.first(), pairs));
  }

  @SuppressWarnings("ShortCircuitBoolean") // One predictable branch, where && would make two.
  private static boolean sharePool(boolean[] first, boolean[] second, int[] pools) {
    for (int pool : pools) {
      if (first[pool] & second[pool]) {
        return true;
      }
    }
    return false;
  }

  private static int[] partners(int item, List<Pair> pairs) {
    return pairs.stream()
        .filter(pair -> pair.first() == item || pair.second() == item)
        .mapToInt(pair -> pair.first() == item ? pair.second() : pair.first())
        .toArray();
  }
}
