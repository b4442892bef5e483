package org.concgt.encoder.internal.sizing;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.concgt.encoder.internal.matrix.BalancedMatrix;
import org.concgt.encoder.internal.matrix.MatrixShape;
import org.concgt.encoder.internal.matrix.OverlapReduction;
import org.concgt.encoder.internal.prediction.DecodingWork;
import org.concgt.encoder.internal.prediction.ExactFailureRate;
import org.concgt.encoder.internal.prediction.FailurePrediction;
import org.concgt.encoder.internal.prediction.SmallPoolCorrection;
import org.concgt.model.Counting;
import org.concgt.model.Problem;
import org.concgt.model.Rng;
import org.concgt.model.Round;

/** Finds the fewest pools that give the right answer in a single round. */
public final class SingleRoundSizing {
  /** The share of the allowed failures that a prediction may use; the rest covers its errors. */
  private static final double SHARE_OF_FAILURES = 0.85;

  /**
   * A round may grow by this factor to let the proof end; beyond it, {@code likely} is the better
   * buy.
   */
  private static final double MOST_GROWTH = 1.8;

  private final Problem problem;
  private final int items;
  private final ShapeSearch search;

  public SingleRoundSizing(Problem problem) {
    this.problem = problem;
    items = problem.items().count();
    search = new ShapeSearch(problem, shape -> FailurePrediction.failure(problem, shape, 1));
  }

  /** A cheap round that meets the problem's success, if its limits allow one. */
  public Optional<SizedRound> cheapest() {
    return cheapest(Round.MAX_POOLS);
  }

  /** Like {@link #cheapest()}, with at most this many pools. */
  Optional<SizedRound> cheapest(int most) {
    return cheapest(most, this::predicted);
  }

  /** The cheapest round. Finding it takes longer, since it judges matrices and not just shapes. */
  Optional<SizedRound> tightest(int most) {
    return cheapest(most, this::tightened);
  }

  private Optional<SizedRound> cheapest(int limit, Function<MatrixShape, SizedRound> fromShape) {
    Optional<SizedRound> sure = AllCombinations.of(problem).filter(round -> round.pools() <= limit);
    int most = sure.map(round -> round.pools() - 1).orElse(limit);
    if (most == 0) {
      return sure;
    }
    double target = 1 - problem.success();
    if (!ExactFailureRate.isFeasible(problem)) {
      return search
          .fewest(SHARE_OF_FAILURES * target, most)
          .map(this::provable)
          .filter(shape -> shape.pools() <= most)
          .map(fromShape)
          .or(() -> sure);
    }
    BestOfSeveralDraws draws = new BestOfSeveralDraws();
    return new ShapeSearch(problem, draws::failure)
        .fewest(target, most)
        .map(draws::round)
        .or(() -> sure);
  }

  /** The best round with this many pools, if the limits allow one. */
  public Optional<SizedRound> withPools(int pools) {
    if (!ExactFailureRate.isFeasible(problem)) {
      return search
          .best(pools)
          .map(shape -> problem.rounds() == 1 ? judged(shape) : predicted(shape));
    }
    BestOfSeveralDraws draws = new BestOfSeveralDraws();
    return new ShapeSearch(problem, draws::failure).best(pools).map(draws::round);
  }

  /** Adds pools if that lets the decoder finish its proof. */
  private MatrixShape provable(MatrixShape shape) {
    if (!problem.noise().isNone()) {
      return shape;
    }
    for (int pools = shape.pools();
        pools <= Math.min(Round.MAX_POOLS, MOST_GROWTH * shape.pools());
        pools += 1 + pools / 100) {
      int weight = (int) Math.round(shape.density() * pools);
      MatrixShape larger =
          new MatrixShape(pools, Math.min(weight, ShapeSearch.mostWeight(problem, pools)));
      if (DecodingWork.isBearable(problem, larger)
          && search.risk(larger) <= SHARE_OF_FAILURES * (1 - problem.success())) {
        return larger;
      }
    }
    return shape;
  }

  /** Spends what a good matrix gains over a random one of this shape on fewer pools. */
  private SizedRound tightened(MatrixShape shape) {
    SizedRound best = predicted(shape);
    if (!canJudge(shape)) {
      return best;
    }
    double target = SHARE_OF_FAILURES * SHARE_OF_FAILURES * (1 - problem.success());
    // Drawing a matrix is slow, so each one's gain guides the guess at the next.
    MatrixShape last = shape;
    SizedRound same = judged(shape);
    double failure = 1 - same.success();
    best = failure <= target ? same : best;
    int failed = shape.pools() * 3 / 4;
    for (int draws = 0; draws < 4; draws++) {
      double allowed = target * search.risk(last) / Math.max(failure, 1e-12);
      int least = failed + 1;
      Optional<MatrixShape> next =
          search
              .fewest(allowed, best.pools() - 1)
              .flatMap(each -> search.best(Math.max(least, each.pools())))
              .filter(each -> DecodingWork.isBearable(problem, each));
      if (next.isEmpty() || next.get().pools() >= best.pools()) {
        break;
      }
      last = next.get();
      SizedRound tried = judged(last);
      failure = 1 - tried.success();
      if (failure <= target) {
        best = tried;
      } else {
        failed = last.pools();
      }
    }
    return best;
  }

  private boolean canJudge(MatrixShape shape) {
    return problem.noise().isNone()
        && OverlapReduction.isAffordable(items, shape)
        && SmallPoolCorrection.equivalentShape(problem, shape).equals(Optional.of(shape));
  }

  /** One matrix for all seeds, which only shuffle its items, so that its own figures hold. */
  private SizedRound judged(MatrixShape shape) {
    if (!canJudge(shape)) {
      return predicted(shape);
    }
    OverlapReduction.Pools matrix = OverlapReduction.draw(items, shape, new Rng(0, "attempt", 0));
    double failure = new FailurePrediction(problem, shape, 1, matrix.overlaps()).failure();
    return SizedRound.shuffled(items, matrix.pools(), Math.min(1, failure));
  }

  SizedRound predicted(MatrixShape shape) {
    return SizedRound.balanced(items, shape, search.risk(shape));
  }

  /** Among few items, one matrix differs much from the next: draw several, and keep the best. */
  private final class BestOfSeveralDraws {
    private final ExactFailureRate exact = new ExactFailureRate(problem);
    private final int attempts =
        (int)
            Math.max(
                1, Math.min(40, StrictMath.pow(2, 14 - Counting.bound(items, problem.sizes()))));
    private final Map<MatrixShape, SizedRound> best = new HashMap<>();

    double failure(MatrixShape shape) {
      return 1 - round(shape).success();
    }

    SizedRound round(MatrixShape shape) {
      return best.computeIfAbsent(shape, this::attempt);
    }

    private SizedRound attempt(MatrixShape shape) {
      return IntStream.range(0, attempts)
          .mapToObj(attempt -> BalancedMatrix.draw(items, shape, new Rng(attempt, "attempt", 0)))
          .map(pools -> SizedRound.shuffled(items, pools, exact.failure(pools)))
          .max(Comparator.comparingDouble(SizedRound::success))
          .orElseThrow();
    }
  }
}
