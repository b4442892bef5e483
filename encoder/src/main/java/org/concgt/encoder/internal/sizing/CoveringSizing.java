package org.concgt.encoder.internal.sizing;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.concgt.encoder.internal.prediction.AfterCovering;
import org.concgt.encoder.internal.prediction.CoveringFailure;
import org.concgt.internal.design.CoveringBound;
import org.concgt.internal.text.Prose;
import org.concgt.message.Message;
import org.concgt.model.ItemSet;
import org.concgt.model.Problem;
import org.concgt.model.Round;
import org.concgt.model.Tuning;

/**
 * Sizes a covering as round one. Once is enough where a later round can look inside the positive
 * pools and no result is wrong. Otherwise it is repeated with the items shuffled.
 */
final class CoveringSizing {
  static final String NAME = "covering";

  /** Beyond this many copies, a balanced matrix does as well. */
  private static final int MOST_COPIES = 12;

  /** The share of the allowed failures that round one of several may spend on missed members. */
  private static final double SHARE_FOR_MISSES = 0.6;

  /** The share that a single round's prediction may use; the rest covers its errors. */
  private static final double SHARE_FOR_PREDICTION = 0.85;

  /** Empty if pools may be large, or if the limits or the tuning allow no covering. */
  static Optional<FirstRoundChoice> of(Problem problem, Tuning tuning) {
    if (!problem.isCapped()
        || (tuning.pools() > 0
            && (problem.rounds() == 1 || tuning.pools() < CoveringBound.of(problem)))) {
      return Optional.empty();
    }
    return CoveringRound.pools(problem)
        .flatMap(
            covering ->
                problem.rounds() == 1
                    ? wholePlan(problem, covering)
                    : firstOfSeveral(problem, covering, tuning.pools()))
        .filter(choice -> choice.round().pools() <= Round.MAX_POOLS);
  }

  private static Optional<FirstRoundChoice> firstOfSeveral(
      Problem problem, List<ItemSet> covering, int fixedPools) {
    int copies = 1;
    while (fixedPools > 0
        ? copies * covering.size() < fixedPools
        : CoveringFailure.missed(problem, copies) > SHARE_FOR_MISSES * (1 - problem.success())
            || !new AfterCovering(problem, covering.size(), copies).isWorkable()) {
      if (++copies > MOST_COPIES || copies * covering.size() > Round.MAX_POOLS) {
        return Optional.empty();
      }
    }
    if (fixedPools == 0
        && (copies + 1.0) * covering.size() <= Round.MAX_POOLS
        && covering.size() + laterPools(problem, covering, copies + 1)
            < laterPools(problem, covering, copies)) {
      copies++;
    }
    // Fixed pools that make several coverings are more than the matrix needs.
    if (fixedPools > 0 && (fixedPools < covering.size() || copies > 2)) {
      return Optional.empty();
    }
    List<ItemSet> all = CoveringCopies.shuffled(covering, copies, CoveringRound.kinds(problem));
    List<ItemSet> pools = fixedPools > 0 ? all.subList(0, fixedPools) : all;
    double success =
        Math.min(
            problem.success(),
            1 - CoveringFailure.missed(problem, pools.size() / covering.size()) / SHARE_FOR_MISSES);
    return choice(
        problem,
        pools,
        Optional.of(new AfterCovering(problem, covering.size(), pools.size() / covering.size())),
        Math.max(0, success));
  }

  private static Optional<FirstRoundChoice> wholePlan(Problem problem, List<ItemSet> covering) {
    double allowed = SHARE_FOR_PREDICTION * (1 - problem.success());
    // For one set, repeated partitions are just a balanced matrix.
    for (int copies = 1;
        copies <= MOST_COPIES
            && copies * covering.size() <= Round.MAX_POOLS
            && problem.sizes().sets() > 1;
        copies++) {
      if (CoveringFailure.inOneRound(problem, covering, copies, 0) <= allowed) {
        CoveringCopies.Separated separated =
            CoveringCopies.separated(
                covering, copies, CoveringRound.kinds(problem), problem.sizes().sets());
        double failure =
            CoveringFailure.inOneRound(problem, covering, copies, separated.shareNeverApart());
        if (failure <= allowed) {
          return choice(problem, separated.pools(), Optional.empty(), 1 - failure);
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<FirstRoundChoice> choice(
      Problem problem, List<ItemSet> pools, Optional<AfterCovering> later, double success) {
    return CoveringApart.of(problem, pools, 1 - success)
        .map(
            round ->
                new FirstRoundChoice(
                    round,
                    later.map(AfterCovering::laterPools).orElse(0.0),
                    sizes ->
                        later
                            .map(after -> after.laterPools(IntStream.of(sizes).sorted().toArray()))
                            .orElse(0.0),
                    success,
                    NAME));
  }

  /** Sentences on how often combinations are tested and, if only once, on the price of more. */
  static Message describe(Problem problem, FirstRoundChoice choice) {
    return CoveringRound.describe(
        problem,
        choice.round().pools(),
        noisy ->
            of(noisy, Tuning.DEFAULT)
                .map(safer -> "about " + Prose.count(safer.meanPools(), "pool")));
  }

  private static double laterPools(Problem problem, List<ItemSet> covering, int copies) {
    return new AfterCovering(problem, covering.size(), copies).laterPools();
  }
}
