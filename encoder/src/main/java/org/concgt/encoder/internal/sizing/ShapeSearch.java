package org.concgt.encoder.internal.sizing;

import com.google.common.primitives.Ints;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.concgt.encoder.internal.matrix.MatrixShape;
import org.concgt.encoder.internal.prediction.ExtremeSizes;
import org.concgt.model.Counting;
import org.concgt.model.Limits;
import org.concgt.model.Problem;

/** Searches the shapes that a problem's limits allow. */
final class ShapeSearch {
  private final Problem problem;
  private final ToDoubleFunction<MatrixShape> risk;
  private final Map<MatrixShape, Double> known = new HashMap<>();
  private double density;

  /** A search for shapes of low risk. The risk should have one valley along the weights. */
  ShapeSearch(Problem problem, ToDoubleFunction<MatrixShape> risk) {
    this.problem = problem;
    this.risk = risk;
    density = firstGuess(problem);
  }

  /**
   * The density at which a pool is likeliest to tell a member from a non-member, in the worst set.
   */
  private static double firstGuess(Problem problem) {
    List<int[]> extremes = ExtremeSizes.of(problem);
    ToDoubleFunction<MatrixShape> worst =
        shape -> extremes.stream().mapToDouble(sizes -> telling(shape, sizes)).min().orElseThrow();
    return IntStream.range(2, 475)
        .mapToObj(weight -> new MatrixShape(500, weight))
        .max(Comparator.comparingDouble(worst))
        .orElseThrow()
        .density();
  }

  private static double telling(MatrixShape shape, int[] sizes) {
    double met = shape.meets(sizes[sizes.length - 1]);
    return shape.meetsAll(sizes) / met * (1 - met) * shape.density();
  }

  double risk(MatrixShape shape) {
    return known.computeIfAbsent(shape, risk::applyAsDouble);
  }

  /** The most pools that an item can be in; 0 if so few pools cannot hold every item. */
  static int mostWeight(Problem problem, int pools) {
    Limits limits = problem.limits();
    long bySize = (long) pools * limits.maxPoolSize() / problem.items().count();
    return (int) Math.min(Math.max(1, pools - 1), Math.min(bySize, limits.maxPoolsPerItem()));
  }

  /** The best shape with this many pools, if the limits allow any. */
  Optional<MatrixShape> best(int pools) {
    int most = mostWeight(problem, pools);
    if (most == 0) {
      return Optional.empty();
    }
    MatrixShape best =
        new MatrixShape(pools, Ints.constrainToRange((int) Math.round(density * pools), 1, most));
    int step = Math.max(1, best.weight() / 25);
    for (int direction : new int[] {-step, step}) {
      while (true) {
        MatrixShape next =
            new MatrixShape(pools, Ints.constrainToRange(best.weight() + direction, 1, most));
        // Where nearly everything fails, the slope says nothing.
        if (risk(best) > 0.5 || risk(next) >= risk(best)) {
          break;
        }
        best = next;
        density = best.density();
      }
    }
    return Optional.of(best);
  }

  /** The shape with the fewest pools, up to a limit, whose risk is within a target. */
  Optional<MatrixShape> fewest(double target, int limit) {
    // With any more, the items would not give each pool a member for every set.
    long filled =
        (long) problem.items().count()
            * problem.limits().maxPoolsPerItem()
            / problem.sizes().sets();
    int most = (int) Math.min(limit, filled);
    Predicate<MatrixShape> good = shape -> risk(shape) <= target;
    // With a cap on an item's pools, too many pools keep the sets apart: do not leap over the gap.
    double growth = problem.limits().maxPoolsPerItem() == Limits.UNLIMITED ? 1.4 : 1.1;
    int low = 0;
    int high = Math.min(most, 1 + (int) Counting.bound(problem.items().count(), problem.sizes()));
    while (best(high).filter(good).isEmpty()) {
      if (high == most) {
        return Optional.empty();
      }
      low = high;
      high = Math.min(most, 1 + (int) (high * growth));
    }
    Optional<MatrixShape> found = best(high).filter(good);
    while (high - low > Math.max(1, high / 500)) {
      int middle = (low + high) / 2;
      Optional<MatrixShape> shape = best(middle).filter(good);
      if (shape.isPresent()) {
        high = middle;
        found = shape;
      } else {
        low = middle;
      }
    }
    return found;
  }
}
