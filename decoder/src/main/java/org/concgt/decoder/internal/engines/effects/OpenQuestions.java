package org.concgt.decoder.internal.engines.effects;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.concgt.decoder.internal.assay.ErrorCount;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.internal.design.Confirming;
import org.concgt.internal.design.EffectsSought;
import org.concgt.internal.design.RuleLogic;
import org.concgt.internal.limits.PoolConstraint;
import org.concgt.model.Contents;
import org.concgt.model.Counting;
import org.concgt.model.Effect;
import org.concgt.model.ItemSet;
import org.concgt.model.Lead;
import org.concgt.model.Problem;

/** What a screen's effects leave in doubt, and whether another round would help. */
final class OpenQuestions {
  /** From this probability on, one effect is in real doubt, whatever the others are. */
  private static final double REAL_DOUBT = 0.15;

  /**
   * An effect is worth a place if a pool of its like would hold a real one with this probability.
   */
  private static final double WORTH_A_POOL = 0.025;

  /** A few more wells would not settle an effect of fewer standard deviations. */
  private static final double WEAKEST_TO_TEST = 2;

  /**
   * Beside the hits, an unlikely effect of fewer gets one later round, or such rounds would trickle
   * on.
   */
  private static final double WEAKEST_TO_PURSUE = 3;

  /**
   * In a larger pool, the pairs are too many to look into before a retest has shown its signal
   * again.
   */
  private static final int LARGEST_LOOKED_INTO = 12;

  /** A round beyond those that were planned takes this much more doubt. */
  private static final double LENIENCY_AFTER_THE_PLAN = 3;

  static final double USUAL_STRAYS = 0.015;

  /**
   * The hits that may be missed are the share that the stated success leaves, of at least so many.
   */
  private static final int FEWEST_HITS = 10;

  private final Evidence evidence;
  private final Problem problem;
  private final Multiset<Contents> tries;
  private final List<Effect> hits;
  private final List<Lead.Candidate> doubtful = new ArrayList<>();
  private final List<Effect> givenUp = new ArrayList<>();

  /**
   * @param all the effects that are not negligible, the likeliest first
   * @param noise at the baseline; 0 for calls
   */
  OpenQuestions(Evidence evidence, List<Effect> all, double noise) {
    this.evidence = evidence;
    problem = evidence.problem();
    tries = HashMultiset.create(Lists.transform(evidence.tests(), Evidence.Test::contents));
    hits = all.stream().filter(Effect::isHit).toList();
    int poolSize = EffectsSought.of(problem).poolSize(problem);
    Optional<ItemSet> strongest =
        hits.stream()
            .filter(hit -> !hit.lowers())
            .max(Comparator.comparingDouble(Effect::size))
            .map(Effect::items);
    PoolConstraint constraint = PoolConstraint.of(problem);
    for (Effect effect : all) {
      double alike =
          effect.lowers()
              ? 0
              : Math.max(1, StrictMath.exp(Counting.logChoose(poolSize, effect.items().size())));
      if (!effect.isHit()
          && (effect.probability() >= REAL_DOUBT || effect.probability() * alike >= WORTH_A_POOL)) {
        // What only cancels a signal shows beside one.
        ItemSet pool =
            effect.lowers()
                ? strongest
                    .map(effect.items()::or)
                    .filter(constraint::admits)
                    .orElse(effect.items())
                : effect.items();
        boolean marginal =
            evidence.rounds().size() > 1 && !hits.isEmpty() && effect.probability() < 0.5;
        if (mayTry(pool)
            && constraint.admits(pool)
            && Math.abs(effect.size())
                >= (marginal ? WEAKEST_TO_PURSUE : WEAKEST_TO_TEST) * noise) {
          doubtful.add(new Lead.Candidate(pool, effect.lowers() ? 0.5 : effect.probability()));
        } else if (effect.probability() >= REAL_DOUBT) {
          givenUp.add(effect);
        }
      }
    }
  }

  private boolean mayTry(ItemSet pool) {
    return tries.count(pool)
        < Confirming.MOST_TRIES * Confirming.readingsNeeded(problem.noise(), true);
  }

  List<Effect> hits() {
    return hits;
  }

  /** The effects that stay in doubt, since more pools of their own would not settle them. */
  List<Effect> givenUp() {
    return givenUp;
  }

  /** How many of the effects that are no hits may be expected to be real. */
  double hitsAtStake() {
    return doubtful.stream().mapToDouble(Lead.Candidate::probability).sum();
  }

  /** Those to test; none if they are too unlikely to be worth a round. */
  List<Lead.Candidate> doubtful() {
    // Calls that are all right can settle every item.
    boolean certain = problem.screening().signal().isEmpty() && problem.noise().isNone();
    double leniency =
        !certain && evidence.rounds().size() >= Math.max(2, problem.rounds())
            ? LENIENCY_AFTER_THE_PLAN
            : 1;
    double tolerated =
        leniency * (1 - problem.success()) * (certain ? 1 : Math.max(FEWEST_HITS, hits.size()));
    return hitsAtStake() > tolerated
            || doubtful.stream().anyMatch(each -> each.probability() >= leniency * REAL_DOUBT)
        ? doubtful
        : List.of();
  }

  /** Those of these pools that have not been tested again, without their withdrawn items. */
  List<ItemSet> retests(List<Evidence.Test> unexplained) {
    ItemSet withdrawn = problem.items().withdrawn();
    return unexplained.stream()
        .map(test -> test.contents().list())
        .filter(
            pool ->
                pool.meets(withdrawn)
                    ? !pool.isIn(withdrawn) && !tries.contains(pool.minus(withdrawn))
                    : tries.count(pool) == 1)
        .map(pool -> pool.minus(withdrawn))
        .toList();
  }

  /** Two strays in one pool are rare, but not so rare as to end on them. */
  Lead lastTries(List<Evidence.Test> repeated) {
    List<ItemSet> pools =
        repeated.stream()
            .map(test -> test.contents().list())
            .distinct()
            .filter(this::mayTry)
            .toList();
    return pools.isEmpty() ? new Lead.Closed() : new Lead.Candidates(List.of(), pools, List.of());
  }

  /**
   * Whether these retests are worth a round of their own. A stray or two are to be expected, unless
   * a pair that only one well holds looks the same.
   */
  boolean cannotWait(List<ItemSet> retests) {
    return problem.screening().signal().isEmpty()
        ? !retests.isEmpty()
        : ErrorCount.isBeyondChance(retests.size(), evidence.tests().size(), USUAL_STRAYS)
            || retests.stream().anyMatch(this::mayHoldAnUnseenPair);
  }

  /** The pairs of a later pool have been seen before. */
  private boolean mayHoldAnUnseenPair(ItemSet pool) {
    return EffectsSought.of(problem).form() == EffectsSought.Form.ITEMS_AND_PAIRS
        && pool.size() > 1
        && evidence.rounds().get(0).round().pools().stream()
            .anyMatch(
                first -> first.contents().list().minus(problem.items().withdrawn()).equals(pool));
  }

  /**
   * The candidates, with every pair of each of these pools among them. A signal that only one well
   * has shown is more often a stray than a pair, but to look into it at once saves a round.
   */
  List<Lead.Candidate> withPairsOf(List<ItemSet> unexplained, List<Lead.Candidate> candidates) {

    Map<ItemSet, Double> all = new LinkedHashMap<>();
    candidates.forEach(each -> all.merge(each.items(), each.probability(), Math::max));
    for (ItemSet pool : unexplained) {
      if (mayHoldAnUnseenPair(pool) && pool.size() > 2 && pool.size() <= LARGEST_LOOKED_INTO) {
        List<ItemSet> pairs =
            RuleLogic.tuples(List.of(pool, pool))
                .filter(pair -> pair.size() == 2)
                .distinct()
                .filter(this::isSought)
                .toList();
        pairs.forEach(pair -> all.merge(pair, 1.0 / pairs.size(), Math::max));
      }
    }
    return all.entrySet().stream()
        .map(each -> new Lead.Candidate(each.getKey(), each.getValue()))
        .toList();
  }

  private boolean isSought(ItemSet pair) {
    return !problem.sizes().hasKinds() || problem.items().sharedKind(pair).isEmpty();
  }

  /** Each item that no result speaks of, as likely as any was beforehand. */
  List<Lead.Candidate> untested(ItemSet items) {
    double probability =
        Math.min(0.5, EffectsSought.of(problem).expectedHits().orElse(1) / evidence.items());
    return items.minus(problem.items().withdrawn()).stream()
        .mapToObj(ItemSet::of)
        .filter(item -> evidence.rounds().size() < Confirming.MOST_TRIES)
        .map(item -> new Lead.Candidate(item, probability))
        .toList();
  }
}
