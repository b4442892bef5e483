package org.concgt.model;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.stream.IntStream;

/** A round with a result for each pool, in the same order. */
public record TestedRound(Round round, List<Result> results) {
  public TestedRound {
    results = List.copyOf(results);
    checkArgument(results.size() == round.pools().size(), "one result for each pool");
  }

  /** The names of the pools whose results are not these. */
  public List<String> poolsUnlike(List<Result> others) {
    return IntStream.range(0, results.size())
        .filter(i -> !results.get(i).equals(others.get(i)))
        .mapToObj(i -> round.pools().get(i).name())
        .toList();
  }
}
