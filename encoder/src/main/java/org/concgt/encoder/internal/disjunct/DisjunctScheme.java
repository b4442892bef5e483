package org.concgt.encoder.internal.disjunct;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.function.Supplier;
import org.concgt.encoder.Forecast;
import org.concgt.encoder.internal.scheme.RoundBuilder;
import org.concgt.encoder.internal.scheme.Scheme;
import org.concgt.encoder.internal.scheme.UnsuitableDesignException;
import org.concgt.model.ItemSet;
import org.concgt.model.Problem;
import org.concgt.model.Role;
import org.concgt.model.Round;
import org.concgt.model.TestMatrix;
import org.concgt.model.Tuning;

/**
 * The pools of the paper's Algorithm 1 (Theorem 3): one round, a {@link DisjunctMatrix} for the
 * larger of two sets.
 */
public final class DisjunctScheme implements Scheme {
  private final Problem problem;
  private final DisjunctMatrix matrix;
  private final Supplier<List<ItemSet>> provenPools;

  public DisjunctScheme(Problem problem, Tuning tuning) {
    UnsuitableDesignException.requirePaperModel(problem, tuning);
    UnsuitableDesignException.requireTwoSets(problem);
    this.problem = problem;
    // The seed changes neither the construction nor its size.
    matrix = matrix(problem, 0);
    provenPools = Suppliers.memoize(matrix::build);
    if (matrix.pools() > Round.MAX_POOLS) {
      throw new UnsuitableDesignException(
          "would need more than %,d pools in one round", Round.MAX_POOLS);
    }
    if (!TestMatrix.fits(problem.items().count(), matrix.pools())) {
      throw new UnsuitableDesignException(
          "would have to list %,d items in %,d pools, which is too many",
          problem.items().count(), matrix.pools());
    }
  }

  private static DisjunctMatrix matrix(Problem problem, long seed) {
    return DisjunctMatrix.smallest(
        problem.items().count(), problem.sizes().largest(), 1 - problem.success(), seed);
  }

  @Override
  public Forecast forecast() {
    return new Forecast(
        matrix.pools(),
        matrix.pools(),
        1,
        matrix.largestPool(),
        1 - matrix.failure(),
        isProven() ? "never wrong" : "with random pools");
  }

  @Override
  public List<String> remarks() {
    return List.of(matrix.description());
  }

  @Override
  public void first(RoundBuilder round) {
    List<ItemSet> pools = isProven() ? provenPools.get() : matrix(problem, round.seed()).build();
    pools.forEach(pool -> round.add(Role.SEARCH, pool));
  }

  private boolean isProven() {
    return matrix.failure() == 0;
  }
}
