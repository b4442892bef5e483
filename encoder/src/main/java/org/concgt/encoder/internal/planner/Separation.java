package org.concgt.encoder.internal.planner;

import java.util.List;
import java.util.Optional;
import org.concgt.encoder.internal.scheme.RoundBuilder;
import org.concgt.encoder.internal.separation.LongListSeparation;
import org.concgt.encoder.internal.separation.PriorDraws;
import org.concgt.encoder.internal.separation.SeparatingPools;
import org.concgt.internal.confirming.PoolHistory;
import org.concgt.internal.design.RulePrior;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Lead;
import org.concgt.model.Noise;
import org.concgt.model.Problem;
import org.concgt.model.Role;
import org.concgt.model.Round;
import org.concgt.model.TestMatrix;

/** Pools on which the explanations that remain disagree, whether those are listed or drawn. */
final class Separation implements PoolSource {
  /** The pools of a guided round for each bit that is left, and a few more: none splits evenly. */
  private static final double POOLS_PER_BIT = 1.5;

  /**
   * The chance of confusing two explanations that a round may leave to the round after it. The last
   * few bits come cheaper once it is known which they are.
   */
  private static final double CONFUSION_LEFT_FOR_LATER = 0.3;

  @Override
  public boolean addTo(LaterRound round) {
    Findings findings = round.findings();
    Problem problem = round.problem();
    RoundBuilder pools = round.pools();
    if (findings.lead() instanceof Lead.Listed) {
      separate(findings.explanations(), round);
      if (problem.isCapped()) {
        finish(findings.explanations(), round);
      }
      return pools.size() > 0;
    }
    int before = pools.size();
    if (findings.lead() instanceof Lead.Sampled sampled) {
      List<Findings.Weighted> sample = LongListSeparation.sample(sampled.draws());
      if (round.isGuided()) {
        SeparatingPools.addForDraws(
            sample,
            problem,
            Math.min(round.guidedLimit(), before + (int) (POOLS_PER_BIT * (sampled.bits() + 2))),
            pools);
      } else {
        separate(sample, round);
        finish(sampled.draws(), round);
      }
    } else if (round.isContradicted()
        && !(findings.lead() instanceof Lead.Closed)
        && TestMatrix.fits(problem.items().count(), 2 * findings.tests())) {
      // Findings of format 1 come without draws.
      SeparatingPools.addForDraws(
          PriorDraws.of(problem, RulePrior.questioning(problem), pools.rng("prior")),
          problem,
          round.guidedRoundSize(),
          pools);
    }
    return pools.size() > before;
  }

  private static void separate(List<Findings.Weighted> explanations, LaterRound round) {
    Problem problem = round.problem();
    Noise noise = problem.noise();
    double confusionPerPool =
        Math.sqrt(noise.falsePositive() * (1 - noise.falseNegative()))
            + Math.sqrt(noise.falseNegative() * (1 - noise.falsePositive()));
    if (round.roundsLeft() > 1 && !round.isGuided()) {
      SeparatingPools.add(
          explanations, confusionPerPool, CONFUSION_LEFT_FOR_LATER, Round.MAX_POOLS, round.pools());
      return;
    }
    if (noise.isNone() && !round.isGuided()) {
      addFallbacks(problem, round.findings().explanations(), round.history(), round.pools());
    }
    // One result of the experiment may be wrong all the same, and this round has about 20 pools.
    double chanceOfTheOneWrongResult = 1.0 / (round.findings().tests() + 20);
    SeparatingPools.add(
        explanations,
        Math.max(confusionPerPool, chanceOfTheOneWrongResult),
        (1 - problem.success()) / 2,
        round.isGuided() ? round.guidedLimit() : Round.MAX_POOLS,
        round.pools());
  }

  /**
   * A sample misses some rivals, and small pools each split too few to seem worth adding. A last
   * round must settle them all the same.
   */
  private static void finish(List<Findings.Weighted> explanations, LaterRound round) {
    Problem problem = round.problem();
    if (round.roundsLeft() == 1
        && problem.noise().isNone()
        && !round.isGuided()
        && !round.findings().status().isAnswer()) {
      LongListSeparation.finish(
          explanations, problem.sizes(), (1 - problem.success()) / 2, round.pools());
    }
  }

  /**
   * For each set in which the leader may well be wrong, adds the items that no rival puts into it.
   * Otherwise the rival that is left would never have been checked for members that it lacks.
   */
  private static void addFallbacks(
      Problem problem, List<Findings.Weighted> listed, PoolHistory history, RoundBuilder round) {
    if (listed.size() < 2) {
      return;
    }
    Explanation leader = listed.get(0).explanation();
    ItemSet all = ItemSet.all(problem.items().count());
    for (ItemSet set : leader.sets()) {
      ItemSet otherItems = all.minus(set);
      ItemSet partners = leader.members().minus(set);
      ItemSet versions = set;
      double unchecked = 0;
      for (Findings.Weighted rival : listed) {
        Optional<ItemSet> version =
            rival.explanation().sets().stream().filter(each -> !each.meets(partners)).findFirst();
        if (version.isPresent() && rival.explanation().isPositive(otherItems)) {
          versions = versions.or(version.get());
          unchecked += rival.probability();
        }
      }
      if (unchecked > 0.01 && !history.wasTested(all.minus(versions))) {
        round.add(Role.CONFIRM, all.minus(versions));
      }
    }
  }
}
