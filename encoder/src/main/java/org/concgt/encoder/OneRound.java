package org.concgt.encoder;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.concgt.model.Counting;
import org.concgt.model.Problem;
import org.concgt.model.Rng;
import org.concgt.model.Round;

/** Finds the fewest pools that give the right answer in a single round. */
final class OneRound {
  /** The share of the allowed failures that a prediction may use; the rest covers its errors. */
  private static final double TRUST = 0.85;

  private final Problem problem;
  private final int items;
  private final ShapeSearch search;

  OneRound(Problem problem) {
    this.problem = problem;
    items = problem.items().count();
    search = new ShapeSearch(problem, shape -> NearMisses.failure(problem, shape, 1));
  }

  /** A cheap pooling that meets the problem's success, if its limits allow one. */
  Optional<Pooling> cheapest() {
    return cheapest(Round.MAX_POOLS);
  }

  /** Like {@link #cheapest()}, with at most this many pools. */
  Optional<Pooling> cheapest(int most) {
    return cheapest(most, this::predicted);
  }

  /**
   * The cheapest pooling. Finding it takes longer, since it judges matrices and not just shapes.
   */
  Optional<Pooling> tightest() {
    return cheapest(Round.MAX_POOLS, this::tightened);
  }

  private Optional<Pooling> cheapest(int limit, Function<Shape, Pooling> fromShape) {
    Optional<Pooling> sure = Combinations.of(problem).filter(pooling -> pooling.pools() <= limit);
    int most = sure.map(pooling -> pooling.pools() - 1).orElse(limit);
    if (most == 0) {
      return sure;
    }
    double target = 1 - problem.success();
    if (!Census.isFeasible(problem)) {
      return search
          .fewest(TRUST * target, most)
          .map(this::provable)
          .filter(shape -> shape.pools() <= most)
          .map(fromShape)
          .or(() -> sure);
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
      return search
          .best(pools)
          .map(shape -> problem.rounds() == 1 ? judged(shape) : predicted(shape));
    }
    Trials trials = new Trials();
    return new ShapeSearch(problem, trials::failure).best(pools).map(trials::pooling);
  }

  /** Adds pools, up to four fifths more, if that lets the decoder finish its proof. */
  private Shape provable(Shape shape) {
    if (!problem.noise().isNone()) {
      return shape;
    }
    for (int pools = shape.pools();
        pools <= Math.min(Round.MAX_POOLS, 1.8 * shape.pools());
        pools += 1 + pools / 100) {
      int weight = (int) Math.round(shape.density() * pools);
      Shape larger = new Shape(pools, Math.min(weight, ShapeSearch.mostWeight(problem, pools)));
      if (SearchWork.isBearable(problem, larger)
          && search.risk(larger) <= TRUST * (1 - problem.success())) {
        return larger;
      }
    }
    return shape;
  }

  /** Spends what a good matrix gains over a random one of this shape on fewer pools. */
  private Pooling tightened(Shape shape) {
    Pooling best = predicted(shape);
    if (!canJudge(shape)) {
      return best;
    }
    double target = TRUST * TRUST * (1 - problem.success());
    // Drawing a matrix is slow, so each one's gain guides the guess at the next.
    Shape last = shape;
    Pooling same = judged(shape);
    double failure = 1 - same.success();
    best = failure <= target ? same : best;
    int failed = shape.pools() * 3 / 4;
    for (int draws = 0; draws < 4; draws++) {
      double allowed = target * search.risk(last) / Math.max(failure, 1e-12);
      int least = failed + 1;
      Optional<Shape> next =
          search
              .fewest(allowed, best.pools() - 1)
              .flatMap(each -> search.best(Math.max(least, each.pools())))
              .filter(each -> SearchWork.isBearable(problem, each));
      if (next.isEmpty() || next.get().pools() >= best.pools()) {
        break;
      }
      last = next.get();
      Pooling tried = judged(last);
      failure = 1 - tried.success();
      if (failure <= target) {
        best = tried;
      } else {
        failed = last.pools();
      }
    }
    return best;
  }

  private boolean canJudge(Shape shape) {
    return problem.noise().isNone()
        && Repulsion.pays(items, shape)
        && Crowding.worth(problem, shape).equals(Optional.of(shape));
  }

  /** One matrix for all seeds, which only shuffle its items, so that its own figures hold. */
  private Pooling judged(Shape shape) {
    if (!canJudge(shape)) {
      return predicted(shape);
    }
    Repulsion.Pools matrix = Repulsion.draw(items, shape, new Rng(0, "attempt", 0));
    double failure = new NearMisses(problem, shape, 1, matrix.overlaps()).failure();
    return Pooling.shuffled(items, matrix.pools(), Math.min(1, failure));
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
