package org.concgt.encoder.internal.planner;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.concgt.encoder.internal.scheme.RoundBuilder;
import org.concgt.encoder.internal.screening.CandidatePacking;
import org.concgt.internal.design.EffectsSought;
import org.concgt.model.Contents;
import org.concgt.model.Effect;
import org.concgt.model.Effects;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Lead;
import org.concgt.model.Problem;
import org.concgt.model.Role;

/** The whole of a screen's later round: what is in doubt, or else each hit alone. */
final class ScreenPools implements PoolSource {
  /** Each plate has a baseline of its own, and so many of its wells should show it. */
  private static final int QUIET_WELLS = 3;

  /** An item that works alone with this probability is no use for that. */
  private static final double LEAST_SUSPECTED = 0.02;

  @Override
  public boolean addTo(LaterRound round) {
    Findings findings = round.findings();
    if (!round.problem().isScreen()) {
      return false;
    }
    if (findings.lead() instanceof Lead.Sampled) {
      round.history().pools().stream()
          .filter(
              pool ->
                  findings.suspectPools().contains(pool.name())
                      && !round.history().wasRepeated(pool.contents()))
          .forEach(pool -> round.pools().add(Role.RETEST, pool.contents()));
      new Separation().addTo(round);
      // Where no rule shows yet, nearly all pools may be positive, and only quiet wells can tell.
      double expected = findings.effects().ranked().stream().mapToDouble(Effect::probability).sum();
      addQuietWells(
          expected < 1 ? 2 * QUIET_WELLS : QUIET_WELLS - round.pools().size() / 4.0,
          List.of(),
          round);
    } else if (findings.lead() instanceof Lead.Candidates lead) {
      addCandidates(lead, round);
    }
    return true;
  }

  private static void addCandidates(Lead.Candidates lead, LaterRound round) {
    Problem problem = round.problem();
    RoundBuilder pools = round.pools();
    boolean measured = problem.screening().signal().isPresent();
    boolean last = problem.rounds() == 2 && pools.number() == 2;
    CandidatePacking.Haste haste =
        last && !measured && problem.noise().isNone()
            ? CandidatePacking.Haste.EACH_ALONE
            : pools.number() >= problem.rounds()
                ? CandidatePacking.Haste.LAST_ROUND
                : CandidatePacking.Haste.ROUNDS_LEFT;
    lead.retests().forEach(pool -> pools.add(Role.RETEST, pool));
    double quiet = lead.retests().size() / 2.0;
    List<ItemSet> hits =
        round.findings().effects().hits().stream()
            .filter(hit -> !hit.lowers())
            .map(Effect::items)
            .toList();
    quiet +=
        new CandidatePacking(
                lead.doubtful(), hits, EffectsSought.of(problem).poolSize(problem), haste, pools)
            .addPools();
    if (round.findings().status().isAnswer() || pools.size() == 0 || last) {
      Set<Contents> planned = Set.copyOf(pools.contents());
      lead.checks().stream()
          .filter(pool -> !planned.contains(pool))
          .forEach(pool -> pools.add(Role.CONFIRM, pool));
    }
    if (measured) {
      addQuietWells(QUIET_WELLS - quiet, lead.checks(), round);
    }
  }

  /** Items that nothing speaks for, each alone like the hits that they are held against. */
  private static void addQuietWells(double wanted, List<ItemSet> checks, LaterRound round) {
    int count =
        round.pools().size() == 0
            ? 0
            : (int) Math.ceil(wanted - round.experiment().plating().controls());
    Effects effects = round.findings().effects();
    ItemSet suspected =
        ItemSet.union(
            effects.ranked().stream()
                .filter(
                    effect -> effect.items().size() == 1 && effect.probability() >= LEAST_SUSPECTED)
                .map(Effect::items)
                .toList());
    int[] cleared =
        ItemSet.all(round.problem().items().count())
            .minus(effects.untested())
            .minus(suspected)
            .minus(ItemSet.union(checks))
            .toArray();
    round.pools().rng("baseline").shuffle(cleared);
    IntStream.of(cleared)
        .filter(round.pools()::isFree)
        .limit(Math.max(0, count))
        .forEach(item -> round.pools().add(Role.BASELINE, ItemSet.of(item)));
  }
}
