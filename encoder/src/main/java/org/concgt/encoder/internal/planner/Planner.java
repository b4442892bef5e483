package org.concgt.encoder.internal.planner;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.concgt.encoder.internal.scheme.Scheme;
import org.concgt.internal.design.ChangedItems;
import org.concgt.model.Findings;
import org.concgt.model.Round;
import org.concgt.model.Status;

/**
 * Plans a later round by asking its sources in order, until one says that the round is complete.
 */
public record Planner(List<PoolSource> sources) {
  /** Contradictions that so many pools beyond round one have not explained are given up. */
  private static final int MOST_POOLS_TO_EXPLAIN = 250;

  /** The sources of an experiment. Its design is sized only if a round needs that. */
  public static Planner of(Supplier<Scheme> design) {
    return new Planner(
        List.of(
            round -> round.findings().status() == Status.CONFIRMED,
            new AddedItemPools(),
            new ScreenPools(),
            round -> addStepsOf(design, round),
            new RequestedChecks(),
            Planner::isHopeless,
            new Retests(),
            new Confirmation(),
            new CheckOfNone(),
            new Separation(),
            new SearchWithPartners(),
            new FreshPools()));
  }

  /** The same planner with other sources before and after its own. */
  public Planner between(List<PoolSource> first, List<PoolSource> last) {
    return new Planner(ImmutableList.copyOf(Iterables.concat(first, sources, last)));
  }

  /** Empty if no pools would help. */
  public Optional<Round> plan(LaterRound round) {
    for (PoolSource source : sources) {
      if (source.addTo(round)) {
        break;
      }
    }
    return round.toRound();
  }

  /** A design's own steps take its model on trust: the stated sizes, and no wrong results. */
  private static boolean addStepsOf(Supplier<Scheme> design, LaterRound round) {
    int before = round.pools().size();
    Findings findings = round.findings();
    if (ChangedItems.takesItsOwnSteps(round.experiment())
        && !round.isContradicted()
        && findings.noise().isNone()
        && findings.bounds().isOneCause()) {
      design.get().next(round.history(), findings, round.pools());
    }
    return round.pools().size() > before;
  }

  private static boolean isHopeless(LaterRound round) {
    return round.isContradicted()
        && round.findings().rounds() >= FreshPools.MOST_ROUNDS
        && round.findings().tests() - round.firstRoundPools() >= MOST_POOLS_TO_EXPLAIN;
  }
}
