package org.concgt.encoder.internal.planner;

import com.google.common.base.Suppliers;
import com.google.common.primitives.Ints;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.concgt.encoder.internal.scheme.RoundBuilder;
import org.concgt.internal.confirming.PoolHistory;
import org.concgt.internal.design.ChangedItems;
import org.concgt.internal.limits.PoolConstraint;
import org.concgt.model.Experiment;
import org.concgt.model.Findings;
import org.concgt.model.Items;
import org.concgt.model.Problem;
import org.concgt.model.Round;
import org.concgt.model.Status;
import org.jspecify.annotations.Nullable;

/** A round after the first while it is planned, with all that its sources may know. */
public final class LaterRound {
  /** A search that recovers from wrong sizes takes rounds as large as its first, up to this. */
  private static final int LARGEST_RECOVERY_ROUND = 48;

  /**
   * A rule's confirming pools are tested ahead of time as if a round were worth this share of its
   * size.
   */
  static final double WORTH_OF_A_ROUND = 0.5;

  private final Experiment planned;
  private final List<Round> earlier;
  private final Supplier<Findings> decoding;
  private @Nullable Findings findings;
  private final Supplier<PoolHistory> history;
  private final RoundBuilder pools;

  /**
   * The probability that one of the explanations whose confirming pools are in this round is right.
   */
  private double beingConfirmed;

  /** The pools for added items, which come on top of a guided round. */
  private int forAddedItems;

  /**
   * @param decoding asked once at most, and not before a source needs the findings
   * @param suspects gives the pools whose results are to be tested again before they count
   */
  public LaterRound(
      Experiment planned,
      PoolConstraint constraint,
      List<Round> earlier,
      Supplier<Findings> decoding,
      Function<Findings, List<String>> suspects) {
    this.planned = ChangedItems.goingOn(planned);
    this.earlier = earlier;
    this.decoding = decoding;
    history =
        Suppliers.memoize(
            () ->
                new PoolHistory(
                    earlier,
                    Set.copyOf(suspects.apply(findings())),
                    Set.copyOf(findings().lostPools()),
                    earlier.size() == 1 && experiment().checksRoundOne()));
    pools = new RoundBuilder(earlier.size() + 1, planned.seed(), constraint);
  }

  public RoundBuilder pools() {
    return pools;
  }

  public Findings findings() {
    if (findings == null) {
      findings = decoding.get();
    }
    return findings;
  }

  public Optional<Findings> findingsIfAsked() {
    return Optional.ofNullable(findings);
  }

  PoolHistory history() {
    return history.get();
  }

  /** The problem with the error rates, bounds and signal that the findings assume. */
  Problem problem() {
    return findings().termsFor(planned.problem());
  }

  Experiment experiment() {
    return planned.withProblem(problem());
  }

  Items items() {
    return planned.items();
  }

  List<Round> earlier() {
    return earlier;
  }

  int firstRoundPools() {
    return earlier.get(0).pools().size();
  }

  /** The rounds that the plan still has, this one included; at least 1. */
  int roundsLeft() {
    return planned.design().takesStatedRounds()
        ? Math.max(1, planned.problem().balancedRounds() - earlier.size())
        : 1;
  }

  boolean isContradicted() {
    return findings().status() == Status.INCONSISTENT;
  }

  /** Whether the rounds go on until a rule is proven, rather than end with the plan. */
  boolean isGuided() {
    return isContradicted() || !problem().sizesSayAll() || planned.design().goesOnUntilProven();
  }

  int guidedRoundSize() {
    return isContradicted()
            && planned.design().takesStatedRounds()
            && planned.tuning().poolsPerRound() == 0
        ? Ints.constrainToRange(firstRoundPools(), planned.poolsPerRound(), LARGEST_RECOVERY_ROUND)
        : planned.poolsPerRound();
  }

  /** Notes that the pools so far are for added items. */
  void testsAddedItems() {
    forAddedItems = pools.size();
  }

  /** Notes that the round tests an explanation of this probability. */
  void confirms(double probability) {
    beingConfirmed += probability;
  }

  /**
   * The size of a guided round. Pools beside the confirming ones are wasted if those succeed, and
   * may save a round if they fail.
   */
  int guidedLimit() {
    double hedge = WORTH_OF_A_ROUND * guidedRoundSize() * (1 - beingConfirmed) / beingConfirmed;
    return (int) Math.min(forAddedItems + guidedRoundSize(), pools.size() + Math.max(0, hedge));
  }

  Optional<Round> toRound() {
    return pools.size() == 0 ? Optional.empty() : Optional.of(pools.toRound(earlier));
  }
}
