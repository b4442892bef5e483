package org.concgt.model;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;

/** A round with a result for each pool, in the same order. */
public record TestedRound(Round round, List<Result> results) {
  public TestedRound {
    results = List.copyOf(results);
    checkArgument(results.size() == round.pools().size(), "one result for each pool");
  }
}
