package org.concgt.encoder.internal.sizing;

import java.util.Optional;
import org.concgt.encoder.Forecast;
import org.concgt.encoder.internal.followup.FollowUp;
import org.concgt.encoder.internal.matrix.MatrixShape;
import org.concgt.encoder.internal.prediction.ConfirmationCost;
import org.concgt.encoder.internal.scheme.RoundBuilder;
import org.concgt.encoder.internal.scheme.Scheme;
import org.concgt.encoder.internal.scheme.UnsuitableDesignException;
import org.concgt.model.Counting;
import org.concgt.model.Problem;
import org.concgt.model.Role;
import org.concgt.model.Round;
import org.concgt.model.TestMatrix;
import org.concgt.model.Tuning;

/**
 * The balanced design: every item in the same number of pools, and the rest left to the decoder.
 * Later rounds are the shared {@link FollowUp}.
 */
public final class BalancedScheme implements Scheme {
  private final SizedRound firstRound;
  private final Forecast forecast;

  public BalancedScheme(Problem problem, Tuning tuning) {
    if (!problem.sizes().isKnown()) {
      throw new UnsuitableDesignException("needs --sizes");
    }
    int items = problem.items().count();
    // No round has fewer pools than the bound, so this refuses a hopeless size before any search.
    double bound = Counting.bound(items, problem.sizes());
    if (!TestMatrix.fits(items, Math.max(tuning.pools(), (int) bound))) {
      throw tooLarge();
    }
    long places = (long) items * problem.limits().maxPoolsPerItem();
    if (tuning.pools() > places) {
      throw new UnsuitableDesignException(
          "can fill only %,d pools under --max-pools-per-item; lower --pools", places);
    }
    SingleRoundSizing single = new SingleRoundSizing(problem);
    FirstRoundSizing firstOfSeveral = new FirstRoundSizing(problem);
    Optional<MatrixShape> shape = Optional.empty();
    Optional<SizedRound> whole = Optional.empty();
    if (tuning.pools() > 0) {
      shape = problem.rounds() == 1 ? shape : firstOfSeveral.withPools(tuning.pools());
      whole = single.withPools(tuning.pools());
    } else if (problem.rounds() == 1) {
      whole = single.tightest();
    } else {
      // A whole round can be far larger than the first of several, and slow to size, so it is sized
      // last.
      int likelyEnough = 20 + 4 * (int) bound;
      shape = firstOfSeveral.cheapest(Math.min(Round.MAX_POOLS, likelyEnough));
      whole = single.cheapest(shape.map(MatrixShape::pools).orElse(Round.MAX_POOLS));
      if (shape.isEmpty() || whole.isPresent()) {
        shape =
            firstOfSeveral.cheapest(whole.map(each -> each.pools() - 1).orElse(Round.MAX_POOLS));
      }
    }
    firstRound =
        (shape.isPresent() ? shape.map(single::predicted) : whole)
            .orElseThrow(() -> LimitAdvice.refusal(problem, tuning));
    if (!TestMatrix.fits(items, firstRound.pools())) {
      throw tooLarge();
    }
    double later =
        problem.rounds() == 1
            ? 0
            : shape
                .map(firstOfSeveral::worstLaterPools)
                .orElse(ConfirmationCost.of(problem, problem.sizes().maxima()));
    double success = firstRound.success();
    if (shape.isPresent()) {
      // The estimate for later rounds is rough, so it promises no more than was asked for.
      success =
          Math.max(success, Math.min(problem.success(), 1 - firstOfSeveral.failure(shape.get())));
    }
    forecast =
        new Forecast(
            firstRound.pools(),
            firstRound.pools() + later,
            problem.balancedRounds(),
            problem.rounds() == 1
                ? firstRound.largestPool()
                : Math.min(items, problem.limits().maxPoolSize()),
            success,
            success == 1 ? "never wrong" : "");
  }

  private static UnsuitableDesignException tooLarge() {
    return new UnsuitableDesignException(
        "lists every pool, which is limited to %,d items times pools", TestMatrix.MAX_CELLS);
  }

  @Override
  public Forecast forecast() {
    return forecast;
  }

  @Override
  public void first(RoundBuilder round) {
    firstRound.draw().apply(round.rng("balanced")).forEach(pool -> round.add(Role.SEARCH, pool));
  }
}
