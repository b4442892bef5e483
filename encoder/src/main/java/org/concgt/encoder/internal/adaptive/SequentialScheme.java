package org.concgt.encoder.internal.adaptive;

import java.util.Arrays;
import java.util.List;
import org.concgt.encoder.Forecast;
import org.concgt.encoder.internal.scheme.PoolHistory;
import org.concgt.encoder.internal.scheme.RoundBuilder;
import org.concgt.encoder.internal.scheme.Scheme;
import org.concgt.encoder.internal.scheme.UnsuitableDesignException;
import org.concgt.model.Counting;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Lead;
import org.concgt.model.Problem;
import org.concgt.model.Role;
import org.concgt.model.Round;
import org.concgt.model.Sizes;
import org.concgt.model.Tuning;

/**
 * The {@code sequential} design, which is not in the paper.
 *
 * <p><b>Precondition:</b> results are right. Neither the number of sets nor their sizes need be
 * known; if stated, they save pools.
 *
 * <p><b>Guarantee:</b> it ends with a confirmed answer, or with results that no sets explain.
 *
 * <p><b>Idea:</b> test all items, cut that pool down to one member of each set, and search each set
 * with the others of those in every pool ({@link Bisection}). A last round checks that any one
 * member of each set will do, and that nothing else will.
 *
 * <p><b>Cost:</b> about the counting bound, plus the checks. A round has {@link Tuning#width} pools
 * at most, except the last, whose pools do not depend on each other. Wider rounds are fewer, and
 * take more pools in all.
 */
public final class SequentialScheme implements Scheme {
  private final Problem problem;
  private final int width;

  public SequentialScheme(Problem problem, Tuning tuning) {
    if (!problem.noise().isNone()) {
      throw new UnsuitableDesignException("does not allow for wrong results");
    }
    UnsuitableDesignException.requireNoLimits(problem);
    UnsuitableDesignException.requireNoPoolCount(tuning);
    this.problem = problem;
    this.width = tuning.width();
  }

  @Override
  public Forecast forecast() {
    int items = problem.items().count();
    Sizes sizes = problem.sizes();
    double pools = Double.NaN;
    double rounds = Double.NaN;
    if (sizes.isKnown()) {
      int members = Arrays.stream(sizes.maxima()).sum();
      int[] maxima = Arrays.stream(sizes.maxima()).sorted().toArray();
      int pairs = sizes.largest() * (maxima.length > 1 ? maxima[maxima.length - 2] : 1);
      int tuples = Math.max(members - sizes.sets() + 1, Math.min(Lead.Checks.TUPLES, pairs));
      // The prior gives every size the same weight, so the largest cost more than their share.
      double bits = Counting.bound(items, sizes);
      bits += sizes.ranges().stream().mapToDouble(each -> log2(each.max() - each.min() + 1)).sum();
      // Sets are searched side by side, and a set's w pools tell w + 1 cases apart.
      double sides = Math.min(width, sizes.sets());
      double first = Math.min(bits, sizes.sets() * log2(items));
      double steps = first / log2(width + 1) + (bits - first) / sides / log2(width / sides + 1);
      // The search comes upon about every second member by a pool that is a check too.
      pools = 1 + steps * width + 1.5 * sizes.sets() + tuples - (members - sizes.sets()) / 2.0;
      rounds = steps + 3;
    }
    return new Forecast(1, pools, rounds, items, 1, "never wrong");
  }

  @Override
  public boolean isNearCountingBound() {
    return true;
  }

  private static double log2(double value) {
    return StrictMath.log(value) / StrictMath.log(2);
  }

  @Override
  public void first(RoundBuilder round) {
    round.add(Role.SEARCH, ItemSet.all(problem.items().count()));
  }

  @Override
  public void next(List<Round> earlier, Findings findings, RoundBuilder round) {
    if (findings.lead() instanceof Lead.Fresh) {
      first(round);
    } else {
      new Bisection(problem, round, new PoolHistory(earlier, findings).withoutResult(), true)
          .add(findings.lead(), width);
    }
  }
}
