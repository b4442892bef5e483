package org.concgt.cli.internal.terminal;

import com.google.common.base.Ascii;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.internal.design.CoveringBound;
import org.concgt.internal.text.Prose;
import org.concgt.model.Counting;
import org.concgt.model.Problem;
import org.concgt.model.Sizes;

/**
 * A number of pools that no design can always stay below.
 *
 * @param name which bound it is, in lower case
 */
public record PoolBound(String name, double pools) {

  /** The higher of the counting and the covering bound; empty if neither can be told. */
  public static Optional<PoolBound> of(Problem problem) {
    Optional<PoolBound> counting =
        problem.sizes().isKnown() && !problem.isScreen()
            ? Optional.of(new PoolBound("counting bound", Counting.bound(problem)))
            : Optional.empty();
    return Stream.concat(counting.stream(), covering(problem).stream())
        .max(Comparator.comparingDouble(PoolBound::pools));
  }

  /** Under a cap, the pools that it takes to be sure of one positive pool. */
  public static Optional<PoolBound> covering(Problem problem) {
    if (!problem.isCapped() || problem.screening().hitRate().isPresent()) {
      return Optional.empty();
    }
    Sizes sizes = problem.sizes();
    double tuples = IntStream.of(sizes.minima()).asDoubleStream().reduce(1, (a, b) -> a * b);
    double pools = CoveringBound.of(problem);
    if (tuples > 1) {
      // Any one of the truth's tuples will do, so pools need hold only that share of all tuples.
      double toHoldAll =
          sizes.hasKinds()
              ? pools - 1
              : Math.exp(
                  Counting.logChoose(problem.items().count(), sizes.sets())
                      - Counting.logChoose(problem.limits().maxPoolSize(), sizes.sets()));
      pools = Math.ceil(toHoldAll / tuples - 1e-9);
    }
    return Optional.of(new PoolBound("covering bound", pools))
        .filter(bound -> Double.isFinite(bound.pools()));
  }

  /** A row for a table of facts. */
  public List<String> row() {
    return List.of(
        Ascii.toUpperCase(name.charAt(0)) + name.substring(1),
        figure() + " pools; no design can always do with fewer");
  }

  /** The number, with a decimal only if it has one. */
  public String figure() {
    return pools == Math.rint(pools) ? Prose.number(pools) : CommandWording.decimal(pools);
  }
}
