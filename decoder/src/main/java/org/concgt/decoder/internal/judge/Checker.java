package org.concgt.decoder.internal.judge;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.concgt.decoder.internal.assay.CertainCalls;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.internal.design.Confirming;
import org.concgt.internal.design.RuleLogic;
import org.concgt.internal.design.RuleUnderNeeds;
import org.concgt.internal.limits.PoolConstraint;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Needs;
import org.concgt.model.RuleBounds;

/**
 * Decides whether pools prove a rule, whatever the number and the sizes of the true sets. It shares
 * no code with any search. A tuple is a pool with one member of each set of a cause, and nothing
 * else.
 *
 * <p><b>Controls.</b> An item that was in a positive pool is no inhibitor. Once every item but the
 * claimed inhibitors was in one, a negative pool without those lacks a cause, provided that it is
 * no larger, and so no more dilute, than some positive pool. Only such negative pools count below.
 *
 * <p><b>One cause.</b> If a tuple is positive, every true set meets it. A negative pool that holds
 * the whole tuple but for one item then misses that item's true set. If such pools cover all items
 * outside a claimed set, a true set lies inside the claimed one. With that shown for each claimed
 * set, a positive tuple leaves no room for a further set, and each of its items is a true member.
 *
 * <p><b>Several causes.</b> If every tuple is positive, so is every pool that the claim makes
 * positive. Any other pool misses a set of each cause. So if, for each such choice of sets, a
 * negative pool holds all other items, the claim gives the result of every pool.
 *
 * <p><b>Inhibitors.</b> With the causes proven, a negative pool that holds a cause and just one
 * claimed inhibitor proves that inhibitor. It must be from a later round, since a first round whose
 * results have slipped looks much like inhibitors.
 *
 * <p><b>Exclusions.</b> Where items are withdrawn or kept apart, {@link MembersByDeduction} proves
 * one cause, and nothing proves several.
 *
 * <p><b>Needs.</b> The proof for several causes holds among the pools that can be tested, if each
 * tuple has what it needs, and each large pool lacks what needs the missing sets.
 */
final class Checker {
  private final Evidence evidence;
  private final Explanation claim;
  private final Needs needs;
  private final boolean needsControl;
  private final List<ItemSet> positives = new ArrayList<>();
  private final List<ItemSet> negatives = new ArrayList<>();

  Checker(Evidence evidence, Explanation claim) {
    this.evidence = evidence;
    this.claim = claim;
    needs = evidence.problem().items().needs();
    needsControl = Confirming.needsControl(evidence.experiment());

    for (Evidence.Test test : evidence.tests()) {
      if (test.contents() instanceof ItemSet pool
          && (test.isPositive() || test.isNegative())
          && evidence.assay().isSure(test.result())) {
        (test.isPositive() ? positives : negatives).add(pool);
      }
    }
  }

  /** Whether the results prove the claim among all rules that the problem's bounds allow. */
  static boolean confirms(Evidence evidence, Explanation claim) {
    // Most decodings have no tuple at all, and are spared the rest. A stream is slower here.
    int longest =
        evidence.problem().items().needs().isNone() ? claim.sets().size() : evidence.items();
    for (Evidence.Test test : evidence.tests()) {
      if (test.contents().expectedSize() <= longest) {
        return new Checker(evidence, claim).confirms();
      }
    }
    return false;
  }

  private boolean confirms() {
    RuleBounds bounds = evidence.problem().bounds();
    if (claim.causes().size() > bounds.causes()
        || claim.inhibitors().size() > bounds.inhibitors()) {
      return false;
    }
    return claim.equals(RuleUnderNeeds.reduced(claim, needs))
        && (Confirming.needsEveryTuple(evidence.problem(), claim)
            ? provesAmongAllCauses()
            : provesOneCause())
        && (!needsControl || provesInhibitors())
        && fitsEveryResult();
  }

  private boolean fitsEveryResult() {
    return !(evidence.assay() instanceof CertainCalls) || evidence.against(claim).isEmpty();
  }

  /** Whether all that the claim names is shown, though there may be further causes. */
  boolean provesWhatIsNamed() {
    return fitsEveryResult() && isEveryTuplePositive() && provesInhibitors();
  }

  /** Whether no rule of any number of causes differs from the claim, given its inhibitors. */
  boolean provesAmongAllCauses() {
    return !evidence.problem().items().hasExclusions()
        && isEveryTuplePositive()
        && isEveryChoiceNegative(usableNegatives(), harmlessItems(), 0);
  }

  /** Whether the claimed inhibitors are all there are, given the causes. */
  boolean provesInhibitors() {
    Explanation causes = Explanation.of(claim.causes(), ItemSet.EMPTY);
    int largest = largestPositive();
    Set<ItemSet> shown =
        negatives.stream()
            .filter(pool -> pool.size() <= largest + 1 && causes.isPositive(pool))
            .filter(this::mayWitnessAnInhibitor)
            .map(claim.inhibitors()::and)
            .collect(toSet());
    return ItemSet.union(positives).or(beyondControl()).equals(harmlessItems())
        && claim.inhibitors().stream().mapToObj(ItemSet::of).allMatch(shown::contains);
  }

  /** The items that no positive pool may hold, and that therefore need no control. */
  private ItemSet beyondControl() {
    Items items = evidence.problem().items();
    if (!items.hasExclusions()) {
      return ItemSet.EMPTY;
    }
    PoolConstraint pairs = PoolConstraint.ofPairs(items);
    ItemSet idle =
        ItemSet.of(
            ItemSet.union(items.apart()).stream()
                .filter(
                    item ->
                        claim.causes().stream()
                            .flatMap(RuleLogic::tuples)
                            .noneMatch(tuple -> pairs.admits(tuple.or(ItemSet.of(item)))))
                .toArray());
    // Where inhibitors are sought, the answer would claim that a withdrawn item is none.
    return idle.or(
            evidence.problem().bounds().inhibitors() == 0 ? items.withdrawn() : ItemSet.EMPTY)
        .and(harmlessItems());
  }

  private boolean mayWitnessAnInhibitor(ItemSet pool) {
    return !Confirming.needsSecondWitnesses(evidence.experiment())
        || evidence.tests().stream()
            .anyMatch(test -> test.round() > 1 && test.contents().equals(pool));
  }

  private ItemSet harmlessItems() {
    return needs.interior(ItemSet.all(evidence.items()).minus(claim.inhibitors()));
  }

  private int largestPositive() {
    return positives.stream().mapToInt(ItemSet::size).max().orElse(0);
  }

  private List<ItemSet> usableNegatives() {
    int largest = needsControl ? largestPositive() : Integer.MAX_VALUE;
    return negatives.stream()
        .filter(pool -> pool.size() <= largest && !pool.meets(claim.inhibitors()))
        .toList();
  }

  private boolean provesOneCause() {
    List<ItemSet> tuples =
        positives.stream()
            .filter(pool -> pool.size() == claim.sets().size() && claim.isPositive(pool))
            .toList();
    if (evidence.problem().items().hasExclusions()) {
      MembersByDeduction deduction =
          new MembersByDeduction(
              evidence.problem().items(),
              claim,
              positives,
              usableNegatives(),
              harmlessItems().minus(ItemSet.union(positives)));
      return tuples.stream().anyMatch(deduction::provesFrom);
    }
    if (!ItemSet.union(tuples).equals(claim.members())) {
      return false;
    }
    List<ItemSet> usable = usableNegatives();
    return claim.sets().stream()
        .allMatch(
            set ->
                tuples.stream()
                    .anyMatch(tuple -> isEveryOtherItemRuledOut(usable, set, tuple.minus(set))));
  }

  private boolean isEveryOtherItemRuledOut(List<ItemSet> usable, ItemSet set, ItemSet partners) {
    return harmlessItems()
        .isIn(set.or(ItemSet.union(usable.stream().filter(partners::isIn).toList())));
  }

  private boolean isEveryTuplePositive() {
    return claim.causes().stream().allMatch(cause -> holdsPositivePools(cause, 0, ItemSet.EMPTY));
  }

  /** Whether each way to complete a tuple holds a positive pool. */
  private boolean holdsPositivePools(List<ItemSet> cause, int set, ItemSet chosen) {
    return set == cause.size()
        ? (evidence.problem().items().hasExclusions()
                && !PoolConstraint.ofPairs(evidence.problem().items())
                    .admits(needs.closure(chosen)))
            || positives.stream().anyMatch(pool -> pool.isIn(needs.closure(chosen)))
        : cause.get(set).stream()
            .allMatch(item -> holdsPositivePools(cause, set + 1, chosen.or(ItemSet.of(item))));
  }

  /**
   * Whether a negative pool holds what is left, however a set of each further cause is taken out.
   */
  private boolean isEveryChoiceNegative(List<ItemSet> usable, ItemSet left, int cause) {
    if (left.isEmpty() || usable.stream().anyMatch(left::isIn)) {
      return true;
    }
    if (cause == claim.causes().size()) {
      return false;
    }
    List<ItemSet> sets = claim.causes().get(cause);
    return sets.stream().allMatch(left::meets)
        ? sets.stream()
            .allMatch(
                set -> isEveryChoiceNegative(usable, needs.interior(left.minus(set)), cause + 1))
        : isEveryChoiceNegative(usable, left, cause + 1);
  }
}
