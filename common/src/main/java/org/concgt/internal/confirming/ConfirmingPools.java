package org.concgt.internal.confirming;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.internal.design.Confirming;
import org.concgt.internal.design.CoveringBound;
import org.concgt.internal.design.RuleLogic;
import org.concgt.internal.design.UntestedCombinations;
import org.concgt.internal.limits.PoolConstraint;
import org.concgt.model.Experiment;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;
import org.concgt.model.Lead;
import org.concgt.model.Problem;
import org.concgt.model.Rng;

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

  /** The tuples of the shortest cause that a pool may hold. */
  private final List<ItemSet> carriers;

  /**
   * The items that were in no positive pool and cannot be, so that any of them might be an
   * inhibitor.
   */
  private final ItemSet uncontrolled;

  private final List<ItemSet> controls;

  /** The constraint on negative pools, which are no larger than a positive one. */
  private final PoolConstraint undiluted;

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
    boolean excludes = problem.items().hasExclusions();
    List<ItemSet> shortest = claim.causes().get(claim.otherCauses().size());
    carriers = excludes ? TestableRules.tuples(shortest, constraint) : List.of(tuple(shortest, 0));
    controls = controls();
    // Without a carrier no positive pool can be read again, so one reading of it has to do.
    List<ItemSet> positives =
        carriers.isEmpty()
            ? history.settled(1).stream().filter(claim::isPositive).toList()
            : ImmutableList.copyOf(Iterables.concat(controls, settled(true)));
    uncontrolled =
        excludes ? harmless.minus(ItemSet.union(positives)).minus(claim.members()) : ItemSet.EMPTY;
    undiluted =
        excludes && !positives.isEmpty()
            ? constraint.upTo(positives.stream().mapToInt(ItemSet::size).max().orElseThrow())
            : constraint;
  }

  /** All the pools, each once, as if none had been tested. */
  public static List<ItemSet> of(Experiment experiment, Explanation claim) {
    return due(experiment, claim, PoolConstraint.of(experiment.problem()), PoolHistory.EMPTY)
        .stream()
        .distinct()
        .toList();
  }

  /** The pools that are still due, each as often as it must be read. */
  public static List<ItemSet> due(
      Experiment experiment, Explanation claim, PoolConstraint constraint, PoolHistory history) {
    ConfirmingPools pools = new ConfirmingPools(experiment, claim, constraint, history);
    if (Confirming.needsEveryTuple(experiment.problem(), claim)) {
      pools.addForSeveralCauses();
    } else if (experiment.items().hasExclusions()) {
      pools.addAroundExclusions();
    } else {
      pools.addForOneCause();
    }
    claim.inhibitors().forEach(pools::addWitnessOf);
    if (Confirming.needsControl(experiment) || !claim.isOneCause()) {
      pools.controls.forEach(pool -> pools.add(pool, true));
    }
    return pools.due;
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
        addChunksOutside(set, List.of(tuples.get(index % tuples.size()).minus(set)));
      }
    }
  }

  /**
   * Every set begins with the partners of one tuple, and takes others for the items that may not be
   * beside those.
   */
  private void addAroundExclusions() {
    ItemSet shown = ItemSet.EMPTY;
    for (ItemSet tuple : carriers) {
      // The first to hold a member differs least from the first of all.
      if (!tuple.isIn(shown)) {
        add(tuple, true);
        shown = shown.or(tuple);
      }
    }
    for (ItemSet set : claim.sets()) {
      List<ItemSet> others = claim.sets().stream().filter(other -> !other.equals(set)).toList();
      addChunksOutside(
          set,
          Stream.concat(
                  carriers.stream().map(tuple -> tuple.minus(set)),
                  TestableRules.tuples(others, constraint).stream())
              .distinct()
              .toList());
    }
  }

  private static ItemSet tuple(List<ItemSet> cause, int index) {
    return ItemSet.of(cause.stream().mapToInt(set -> set.get(index % set.size())).toArray());
  }

  private void addChunksOutside(ItemSet set, List<ItemSet> choicesOfPartners) {
    ItemSet left = harmless.minus(set);
    for (ItemSet partners : choicesOfPartners) {
      ItemSet beside = besides(partners, left);
      addChunks(beside.minus(partners), partners, set);
      left = left.minus(beside).minus(partners);
    }
  }

  private ItemSet besides(ItemSet carried, ItemSet items) {
    return ItemSet.of(
        items.stream().filter(item -> constraint.mayJoin(item, carried::contains)).toArray());
  }

  private void addChunks(ItemSet items, ItemSet partners, ItemSet set) {
    ItemSet open = items;
    // Under noise a single reading settles nothing, and the chunks must stay the same to add up.
    if (problem.noise().isNone()) {
      // Near the counting bound, round one alone may hide a wrong result, so it takes two of its
      // pools.
      ItemSet heldOnce = history.isUnchecked() && !isAfterACovering() ? ItemSet.EMPTY : open;
      for (ItemSet pool : settled(false)) {
        if (partners.isIn(pool)
            && !pool.meets(uncontrolled)
            && pool.size() <= undiluted.largestPool()) {
          open = open.minus(pool.and(heldOnce));
          heldOnce = heldOnce.or(pool);
        }
      }
    }
    open.and(uncontrolled).forEach(item -> add(partners.or(ItemSet.of(item)), false));
    int[] order = open.minus(uncontrolled).toArray();
    // Each set's chunks bring other items together, which gives a further cause more chances to
    // show.
    if (Confirming.needsSecondWitnesses(experiment)) {
      new Rng(experiment.seed(), "chunks", set.get(0)).shuffle(order);
    }
    undiluted.chunks(order, partners).forEach(pool -> add(pool, false));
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
    } else if (problem.isRestricted()) {
      List<ItemSet> negatives =
          history.settled(1).stream().filter(pool -> !claim.isPositive(pool)).toList();
      UntestedCombinations.beside(claim, problem, negatives)
          .ifPresent(
              untested ->
                  CombinationPacking.pools(
                          untested.stream().filter(this::mayBeNegative).toList(),
                          this::mayBeNegative,
                          constraint.largestPool())
                      .stream()
                      .map(constraint::completed)
                      // One wrong result leaves a pool suspect however often it is repeated.
                      .filter(pool -> history.copiesDue(pool, 1) > 0)
                      .forEach(due::add));
    }
  }

  private boolean mayBeNegative(ItemSet items) {
    ItemSet pool = constraint.completed(items);
    return !claim.isPositive(pool) && constraint.admits(pool);
  }

  private void addWitnessOf(int inhibitor) {
    ItemSet alone = ItemSet.of(inhibitor);
    if (sure(false)
        .filter(history::wasTestedAfterRoundOne)
        .noneMatch(
            pool ->
                pool.and(claim.inhibitors()).equals(alone)
                    && claim.isPositive(pool.minus(alone)))) {
      carriers.stream()
          .map(tuple -> constraint.completed(tuple.or(alone)))
          .filter(constraint::admits)
          .findFirst()
          .ifPresent(
              witness -> {
                add(witness, false);
                if (!due.contains(witness) && !history.wasTestedAfterRoundOne(witness)) {
                  due.add(witness);
                }
              });
    }
  }

  /** Puts every harmless item into a positive pool, one of them as large as any negative pool. */
  private List<ItemSet> controls() {
    if (carriers.isEmpty()) {
      return List.of();
    }
    if (constraint.admits(harmless)) {
      return List.of(harmless);
    }
    List<ItemSet> positives = problem.noise().isNone() ? settled(true) : List.of();
    ItemSet left = harmless.minus(claim.members()).minus(ItemSet.union(positives));
    List<ItemSet> pools = new ArrayList<>();
    for (ItemSet tuple : carriers) {
      pools.addAll(constraint.chunks(left.toArray(), tuple));
      left = left.minus(besides(tuple, left));
    }
    int largest = constraint.filled(carriers.get(0), harmless).size();
    if (positives.stream().noneMatch(pool -> pool.size() >= largest)) {
      pools.add(constraint.filled(pools.isEmpty() ? carriers.get(0) : pools.remove(0), harmless));
    }
    return pools;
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
    if (!pool.isEmpty()
        && !due.contains(pool)
        && (!problem.items().hasExclusions() || constraint.admits(pool))) {
      due.addAll(
          Collections.nCopies(
              history.copiesDue(pool, Confirming.readingsNeeded(problem.noise(), positive)), pool));
    }
  }
}
