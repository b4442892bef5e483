package org.concgt.encoder.internal.guided;

import static com.google.common.collect.ImmutableMap.toImmutableMap;
import static java.util.Collections.nCopies;

import com.google.common.primitives.Ints;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.concgt.encoder.Forecast;
import org.concgt.encoder.internal.prediction.ExtremeSizes;
import org.concgt.encoder.internal.scheme.RoundBuilder;
import org.concgt.encoder.internal.scheme.Scheme;
import org.concgt.encoder.internal.scheme.UnsuitableDesignException;
import org.concgt.encoder.internal.separation.PriorDraws;
import org.concgt.encoder.internal.separation.SeparatingPools;
import org.concgt.encoder.internal.sizing.CoveringRound;
import org.concgt.encoder.internal.sizing.SizedRound;
import org.concgt.internal.design.RulePrior;
import org.concgt.internal.design.UntestedCombinations;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.message.Text;
import org.concgt.internal.text.Prose;
import org.concgt.model.ItemSet;
import org.concgt.model.Problem;
import org.concgt.model.Role;
import org.concgt.model.Sizes;
import org.concgt.model.Tuning;

/**
 * The {@code guided} design, which is not in the paper.
 *
 * <p><b>Precondition:</b> none. Whatever is stated saves pools.
 *
 * <p><b>Guarantee:</b> it goes on until a rule is confirmed, or as nearly so as the bench allows.
 *
 * <p><b>Idea:</b> draw rules that fit the results so far, and test the pools on which they
 * disagree. Before round one, the rules are drawn from the prior. Where pools are so small that few
 * would be positive, round one is a covering instead.
 */
public final class GuidedScheme implements Scheme {
  /** A covering takes at least 20 pools from here on, and random pools are seldom positive. */
  private static final int SMALL_POOLS_PER_ALL_ITEMS = 4;

  /** Beyond this, drawing rules and pools takes minutes a round. */
  public static final int MOST_ITEMS = 1_000_000;

  private final Problem problem;
  private final int poolsPerRound;
  private final int firstPools;
  private final Optional<SizedRound> covering;

  public GuidedScheme(Problem problem, Tuning tuning, int poolsPerRound) {
    this.problem = problem;
    this.poolsPerRound = poolsPerRound;
    int items = problem.items().count();
    if (items > MOST_ITEMS) {
      throw new UnsuitableDesignException("is for up to %,d items", MOST_ITEMS);
    }
    boolean small =
        problem.isCapped()
            && (long) problem.limits().maxPoolSize() * SMALL_POOLS_PER_ALL_ITEMS <= items;
    covering =
        small && tuning.pools() == 0
            ? CoveringRound.againstFalseNegatives(problem)
            : Optional.empty();
    firstPools =
        covering
            .map(SizedRound::pools)
            .orElse(tuning.pools() > 0 ? tuning.pools() : Math.min(poolsPerRound, 2 * items));
  }

  @Override
  public Forecast forecast() {
    return forecast(
        problem.sizes().isKnown() && problem.bounds().isOneCause()
            ? cost(problem.sizes().maxima())
            : new GuidedCost(Double.NaN, Double.NaN));
  }

  private Forecast forecast(GuidedCost cost) {
    return new Forecast(
        firstPools,
        cost.pools(),
        cost.rounds(),
        Math.min(problem.items().count(), problem.limits().maxPoolSize()),
        problem.success(),
        "goes on until proven",
        covering.isPresent() ? "covering" : "");
  }

  private GuidedCost cost(int... sizes) {
    return GuidedCost.of(problem, sizes, firstPools, covering.isPresent(), poolsPerRound);
  }

  @Override
  public Map<Sizes, Forecast> typicalForecasts() {
    return typicalSizes().stream()
        .filter(sizes -> IntStream.of(sizes).sum() <= problem.items().count())
        .filter(sizes -> covering.isEmpty() || sizes.length <= UntestedCombinations.size(problem))
        .collect(toImmutableMap(Sizes::exactly, sizes -> forecast(cost(sizes))));
  }

  private List<int[]> typicalSizes() {
    if (problem.sizes().isKnown()) {
      return ExtremeSizes.of(problem);
    }
    return problem.sizes().hasKinds()
        ? IntStream.of(1, 2, 4)
            .mapToObj(size -> Ints.toArray(nCopies(problem.sizes().kinds().size(), size)))
            .toList()
        : List.of(new int[] {1, 1}, new int[] {2, 2}, new int[] {3}, new int[] {2, 2, 2});
  }

  @Override
  public List<String> remarks() {
    Remarks remarks = new Remarks();
    remarks.add(
        Text.of(
            "%s%s takes fewer rounds, and more pools.",
            problem.bounds().isOneCause()
                ? ""
                : "Each further cause or inhibitor adds about a round. ",
            Advice.LARGER_ROUNDS.with()));
    Function<Problem, Optional<String>> price =
        noisy ->
            CoveringRound.againstFalseNegatives(noisy)
                .filter(safer -> safer.pools() > firstPools)
                .map(safer -> Prose.count(safer.pools(), "pool") + " in round one");
    covering.ifPresent(round -> remarks.add(CoveringRound.describe(problem, firstPools, price)));
    return remarks;
  }

  @Override
  public void first(RoundBuilder round) {
    if (covering.isPresent()) {
      covering.get().addTo(round, "covering");
      return;
    }
    // It shows whether there is anything to find, and is the control that a confirmation needs.
    round.add(Role.SEARCH, ItemSet.all(problem.items().count()));
    SeparatingPools.addForDraws(
        PriorDraws.of(problem, RulePrior.stated(problem), round.rng("prior")),
        problem,
        firstPools,
        round);
  }
}
