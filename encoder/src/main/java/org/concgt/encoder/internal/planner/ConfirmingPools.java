package org.concgt.encoder.internal.planner;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.encoder.internal.scheme.PoolHistory;
import org.concgt.encoder.internal.scheme.RoundBuilder;
import org.concgt.internal.design.Confirming;
import org.concgt.internal.design.CoveringBound;
import org.concgt.internal.design.RuleLogic;
import org.concgt.internal.design.UntestedCombinations;
import org.concgt.internal.limits.PoolConstraint;
import org.concgt.model.Experiment;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Lead;
import org.concgt.model.Problem;
import org.concgt.model.Rng;
import org.concgt.model.Role;

/**
 * The pools that prove a rule.
 *
 * <ul>
 *   <li>Tuples, with one member of each set of a cause, must be positive.
 *   <li>All items but one set of each cause, and but the inhibitors, must be negative.
 *   <li>Each inhibitor must make a tuple negative.
 *   <li>As a control for the large negative pools, all items but the inhibitors must be positive.
 * </ul>
 *
 * <p>Where the constraint forbids them, the large pools are cut into chunks that each carry the
 * members that they need. Items that an earlier pool has settled are left out.
 */
public final class ConfirmingPools {

  private final Experiment experiment;
  private final Problem problem;
  private final Explanation claim;
  private final PoolHistory history;
  private final PoolConstraint constraint;
  private final ItemSet harmless;
  private final List<ItemSet> due = new ArrayList<>();

  private ConfirmingPools(
      Experiment experiment, Explanation claim, PoolConstraint constraint, PoolHistory history) {

    this.experiment = experiment;
    this.problem = experiment.problem();
    this.claim = claim;
    this.history = history;
    this.constraint = constraint;
    harmless =
        problem
            .items()
            .needs()
            .interior(ItemSet.all(problem.items().count()).minus(claim.inhibitors()));
  }

  /** All the pools, each once, as if none had been tested. */
  public static List<ItemSet> of(Experiment experiment, Explanation claim) {
    return due(experiment, claim, PoolConstraint.of(experiment.problem()), PoolHistory.EMPTY)
        .stream()
        .distinct()
        .toList();
  }

  /** The pools that are still due, each as often as it must be read. */
  static List<ItemSet> due(
      Experiment experiment, Explanation claim, PoolConstraint constraint, PoolHistory history) {
    ConfirmingPools pools = new ConfirmingPools(experiment, claim, constraint, history);
    if (Confirming.needsEveryTuple(experiment.problem(), claim)) {
      pools.addForSeveralCauses();
    } else {
      pools.addForOneCause();
    }
    claim.inhibitors().forEach(pools::addWitnessOf);
    if (Confirming.needsControl(experiment) || !claim.isOneCause()) {
      pools.addControls();
    }
    return pools.due;
  }

  /**
   * For each set in which the leader may well be wrong, adds the items that no rival puts into it.
   * Otherwise the rival that is left would never have been checked for members that it lacks.
   */
  static void addFallbacks(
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

  private void addForOneCause() {
    List<ItemSet> tuples =
        IntStream.range(0, Ints.max(claim.sizes()))
            .mapToObj(index -> tuple(claim.sets(), index))
            .toList();
    tuples.forEach(tuple -> add(tuple, true));
    for (int index = 0; index < claim.sets().size(); index++) {
      ItemSet set = claim.sets().get(index);
      if (constraint.admits(harmless.minus(set))) {
        add(harmless.minus(set), false);
      } else {
        addChunksOutside(set, tuples.get(index % tuples.size()).minus(set));
      }
    }
  }

  private static ItemSet tuple(List<ItemSet> cause, int index) {
    return ItemSet.of(cause.stream().mapToInt(set -> set.get(index % set.size())).toArray());
  }

  private void addChunksOutside(ItemSet set, ItemSet partners) {
    ItemSet open = harmless.minus(set).minus(partners);
    // Under noise a single reading settles nothing, and the chunks must stay the same to add up.
    if (problem.noise().isNone()) {
      // Near the counting bound, round one alone may hide a wrong result, so it takes two of its
      // pools.
      ItemSet heldOnce = history.isUnchecked() && !isAfterACovering() ? ItemSet.EMPTY : open;
      for (ItemSet pool : settled(false)) {
        if (partners.isIn(pool)) {
          open = open.minus(pool.and(heldOnce));
          heldOnce = heldOnce.or(pool);
        }
      }
    }
    int[] order = open.toArray();
    // Each set's chunks bring other items together, which gives a further cause more chances to
    // show.
    if (Confirming.needsSecondWitnesses(experiment)) {
      new Rng(experiment.seed(), "chunks", set.get(0)).shuffle(order);
    }
    constraint.chunks(order, partners).forEach(pool -> add(pool, false));
  }

  /**
   * Whether the pools so far are about as few as hold each combination once. That risk was
   * announced.
   */
  private boolean isAfterACovering() {
    return history.pools().size() < 2 * CoveringBound.of(problem)
        && UntestedCombinations.areNone(problem, history.settled(1));
  }

  private void addForSeveralCauses() {
    RuleLogic.smallestTuples(claim).orElse(List.of()).stream()
        .flatMap(tuple -> problem.items().needs().closures(tuple).limit(Lead.Checks.TUPLES))
        .forEach(tuple -> add(tuple, true));
    Optional<List<ItemSet>> large = Confirming.largePoolsWithinLimits(problem, claim);
    if (large.isPresent()) {
      large.get().forEach(pool -> add(constraint.completePart(pool), false));
    } else if (problem.isCapped()) {
      List<ItemSet> negatives =
          history.settled(1).stream().filter(pool -> !claim.isPositive(pool)).toList();
      UntestedCombinations.beside(claim, problem, negatives)
          .ifPresent(
              untested ->
                  due.addAll(
                      CombinationPacking.negativePools(untested, claim, constraint.largestPool())));
    }
  }

  private void addWitnessOf(int inhibitor) {
    ItemSet alone = ItemSet.of(inhibitor);
    if (sure(false)
        .filter(history::wasTestedAfterRoundOne)
        .noneMatch(
            pool ->
                pool.and(claim.inhibitors()).equals(alone)
                    && claim.isPositive(pool.minus(alone)))) {
      ItemSet witness = constraint.completed(shortestTuple().or(alone));
      add(witness, false);
      if (!due.contains(witness) && !history.wasTestedAfterRoundOne(witness)) {
        due.add(witness);
      }
    }
  }

  private ItemSet shortestTuple() {
    return tuple(claim.causes().get(claim.otherCauses().size()), 0);
  }

  /** Puts every harmless item into a positive pool, one of them as large as any negative pool. */
  private void addControls() {
    if (constraint.admits(harmless)) {
      add(harmless, true);
      return;
    }
    List<ItemSet> positives = problem.noise().isNone() ? settled(true) : List.of();
    ItemSet tuple = shortestTuple();
    List<ItemSet> controls =
        new ArrayList<>(
            constraint.chunks(
                harmless.minus(claim.members()).minus(ItemSet.union(positives)).toArray(), tuple));
    int cap = constraint.largestPool();
    if (cap < harmless.size() && positives.stream().noneMatch(pool -> pool.size() == cap)) {
      ItemSet first = controls.isEmpty() ? tuple : controls.remove(0);
      controls.add(first.or(harmless.minus(first).slice(0, Math.max(0, cap - first.size()))));
    }
    controls.forEach(pool -> add(pool, true));
  }

  /** The earlier pools without an inhibitor that have this result, and surely so. */
  private List<ItemSet> settled(boolean positive) {
    return sure(positive).filter(pool -> !pool.meets(claim.inhibitors())).toList();
  }

  private Stream<ItemSet> sure(boolean positive) {
    return history.settled(Confirming.readingsNeeded(problem.noise(), positive)).stream()
        .filter(pool -> claim.isPositive(pool) == positive);
  }

  private void add(ItemSet items, boolean positive) {
    ItemSet pool = constraint.completed(items);
    if (!pool.isEmpty() && !due.contains(pool)) {
      due.addAll(
          Collections.nCopies(
              history.copiesDue(pool, Confirming.readingsNeeded(problem.noise(), positive)), pool));
    }
  }
}
