package org.concgt.encoder;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.concgt.model.Counting;
import org.concgt.model.Problem;
import org.concgt.model.Rng;
import org.concgt.model.Round;

/** Finds the fewest pools that give the right answer in a single round. */
final class OneRound {
  private final Problem problem;
  private final int items;
  private final ShapeSearch search;

  OneRound(Problem problem) {
    this.problem = problem;
    items = problem.items().count();
    search = new ShapeSearch(problem, shape -> new NearMisses(problem, shape, 1).failure());
  }

  /** The cheapest pooling that meets the problem's success, if its limits allow one. */
  Optional<Pooling> cheapest() {
    Optional<Pooling> sure = Combinations.of(problem);
    int most = sure.map(pooling -> pooling.pools() - 1).orElse(Round.MAX_POOLS);
    if (most == 0) {
      return sure;
    }
    double target = 1 - problem.success();
    if (!Census.isFeasible(problem)) {
      return search.fewest(target, most).map(this::predicted).or(() -> sure);
    }
    Trials trials = new Trials();
    return new ShapeSearch(problem, trials::failure)
        .fewest(target, most)
        .map(trials::pooling)
        .or(() -> sure);
  }

  /** The best pooling with this many pools, if the limits allow one. */
  Optional<Pooling> withPools(int pools) {
    if (!Census.isFeasible(problem)) {
      return search.best(pools).map(this::predicted);
    }
    Trials trials = new Trials();
    return new ShapeSearch(problem, trials::failure).best(pools).map(trials::pooling);
  }

  Pooling predicted(Shape shape) {
    return Pooling.balanced(items, shape, search.risk(shape));
  }

  /** Among few items, one matrix differs much from the next: draw several, and keep the best. */
  private final class Trials {
    private final Census census = new Census(problem);
    private final int attempts =
        (int)
            Math.max(
                1, Math.min(40, StrictMath.pow(2, 14 - Counting.bound(items, problem.sizes()))));
    private final Map<Shape, Pooling> best = new HashMap<>();

    double failure(Shape shape) {
      return 1 - pooling(shape).success();
    }

    Pooling pooling(Shape shape) {
      return best.computeIfAbsent(shape, this::attempt);
    }

    private Pooling attempt(Shape shape) {
      return IntStream.range(0, attempts)
          .mapToObj(attempt -> BalancedMatrix.draw(items, shape, new Rng(attempt, "attempt", 0)))
          .map(pools -> Pooling.shuffled(items, pools, census.failure(pools)))
          .max(Comparator.comparingDouble(Pooling::success))
          .orElseThrow();
    }
  }
}
