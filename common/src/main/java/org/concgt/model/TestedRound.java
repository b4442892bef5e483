package org.concgt.model;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A round with a result for each pool, in the same order.
 *
 * @param measurements the wells' numbers, which count in place of the results if the problem has a
 *     {@link Signal}. A pool may have several, or none.
 */
public record TestedRound(Round round, List<Result> results, List<Measurement> measurements) {
  public TestedRound {
    results = List.copyOf(results);
    measurements = List.copyOf(measurements);
    checkArgument(results.size() == round.pools().size(), "one result for each pool");
    for (Measurement each : measurements) {
      checkArgument(each.pool() < results.size(), "the round has no pool %s", each.pool());
    }
  }

  /** A round with calls alone. */
  public TestedRound(Round round, List<Result> results) {
    this(round, results, List.of());
  }

  /** A round with numbers alone. */
  public static TestedRound measured(Round round, List<Measurement> measurements) {
    return new TestedRound(
        round, Collections.nCopies(round.pools().size(), Result.LOST), measurements);
  }

  /** The names of the pools whose results are not these. */
  public List<String> poolsUnlike(List<Result> others) {
    return IntStream.range(0, results.size())
        .filter(i -> !results.get(i).equals(others.get(i)))
        .mapToObj(i -> round.pools().get(i).name())
        .toList();
  }
}
