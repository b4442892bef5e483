package org.concgt.encoder.internal.sizing;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.concgt.encoder.internal.matrix.MatrixShape;
import org.concgt.encoder.internal.prediction.ConfirmationCost;
import org.concgt.model.Counting;
import org.concgt.model.Problem;
import org.concgt.model.Tuning;

/** Sizes a balanced matrix as round one: a whole plan, or the first of several rounds. */
final class MatrixSizing {
  /**
   * The cheapest matrix of at most so many pools, or the best with the pools that the tuning fixes.
   */
  static Optional<FirstRoundChoice> of(Problem problem, Tuning tuning, int most) {
    double bound = Counting.bound(problem.items().count(), problem.sizes());
    SingleRoundSizing single = new SingleRoundSizing(problem);
    FirstRoundSizing firstOfSeveral = new FirstRoundSizing(problem);
    Optional<MatrixShape> shape = Optional.empty();
    Optional<SizedRound> whole = Optional.empty();
    if (tuning.pools() > 0) {
      shape = problem.rounds() == 1 ? shape : firstOfSeveral.withPools(tuning.pools());
      whole = single.withPools(tuning.pools());
    } else if (problem.rounds() == 1) {
      whole = single.tightest(most);
    } else {
      // A whole round can be far larger than the first of several, and slow to size, so it is sized
      // last.
      int likelyEnough = 20 + 4 * (int) bound;
      shape = firstOfSeveral.cheapest(Math.min(most, likelyEnough));
      whole = single.cheapest(shape.map(MatrixShape::pools).orElse(most));
      if (shape.isEmpty() || whole.isPresent()) {
        shape = firstOfSeveral.cheapest(whole.map(each -> each.pools() - 1).orElse(most));
      }
    }

    if (shape.isPresent()) {
      SizedRound round = single.predicted(shape.get());
      // The estimate for later rounds is rough, so it promises no more than was asked for.
      double success =
          Math.max(
              round.success(),
              Math.min(problem.success(), 1 - firstOfSeveral.failure(shape.get())));
      MatrixShape chosen = shape.get();
      return Optional.of(
          new FirstRoundChoice(
              round,
              firstOfSeveral.worstLaterPools(chosen),
              sizes -> firstOfSeveral.laterPools(chosen, IntStream.of(sizes).sorted().toArray()),
              success,
              ""));
    }
    ToDoubleFunction<int[]> later =
        sizes -> problem.rounds() == 1 ? 0 : ConfirmationCost.of(problem, sizes);
    return whole.map(
        round ->
            new FirstRoundChoice(
                round, later.applyAsDouble(problem.sizes().maxima()), later, round.success(), ""));
  }
}
