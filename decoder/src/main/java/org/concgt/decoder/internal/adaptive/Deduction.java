package org.concgt.decoder.internal.adaptive;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.errorprone.annotations.FormatMethod;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.evidence.Verdict;
import org.concgt.internal.design.UntestedCombinations;
import org.concgt.internal.text.Prose;
import org.concgt.model.Contents;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;
import org.concgt.model.Lead;
import org.concgt.model.Sizes;
import org.concgt.model.Status;
import org.jspecify.annotations.Nullable;

/**
 * Deduces the sets from any pools and results, without search. It is the decoder of the adaptive
 * designs: the paper's Algorithms 2 and 3, and {@code sequential}.
 *
 * <p><b>Precondition:</b> none. A pool without a result is left out.
 *
 * <p><b>Guarantee:</b> if the results are right, every member that it names is one, and an
 * explanation that it gives fits every result and is the only one of the stated sizes that does.
 *
 * <p><b>Idea:</b> the smallest positive pool is cut down until it holds one member of each set
 * ({@link NeededItems}; step 1 of both algorithms). With the others of those in a pool, each set is
 * standard group testing ({@link KnownMembers}; step 2). Nothing is kept between calls.
 *
 * <p><b>Cost:</b> a few operations on item sets for each pool and set.
 *
 * <p><b>Departures from the paper:</b> it searches for the i-th set with the i-th bound, but
 * nothing tells which set is which, so a set here has every bound that is not ruled out ({@link
 * SizeMatching}). Results that contradict the model end the search with the reason.
 */
final class Deduction {
  /** The search ends after so many rounds in a row without a new result. */
  private static final int MOST_IDLE_ROUNDS = 10;

  /** A check without a result is asked for this often. */
  private static final int ATTEMPTS = 2;

  /** Pools that rules define are left out beyond this many items, as listing them takes long. */
  private static final int MOST_LISTED = 1 << 20;

  /**
   * One wrong result can make every item look needed, or look like a member. With so many sets or
   * members, a method with cross-checks tests what they rest on before it lists more.
   */
  private static final int SUSPICIOUSLY_MANY = 6;

  private static final int MOST_NAMES = 20;

  private final Evidence evidence;
  private final Sizes sizes;
  private final AdaptiveMethod method;
  private final List<KnownPool> positives = new ArrayList<>();
  private final List<KnownPool> negatives = new ArrayList<>();
  private int lastRoundWithResult;

  private Deduction(Evidence evidence, Sizes sizes, AdaptiveMethod method) {
    this.method = method;
    this.evidence = evidence;
    this.sizes = sizes;
    for (Evidence.Test test : evidence.tests()) {
      if ((test.isPositive() || test.isNegative())
          && (test.contents() instanceof ItemSet || evidence.items() <= MOST_LISTED)) {
        (test.isPositive() ? positives : negatives)
            .add(new KnownPool(test.pool().name(), test.contents().list()));
        lastRoundWithResult = test.round();
      }
    }
  }

  /** What follows from the results if the sets have these sizes, which may be unknown. */
  static Verdict decode(Evidence evidence, Sizes sizes, AdaptiveMethod method) {
    Deduction deduction = new Deduction(evidence, sizes, method);
    try {
      return deduction.positives.isEmpty() ? deduction.withoutPositives() : deduction.deduce();
    } catch (Contradiction contradiction) {
      return deduction.inconsistent(contradiction);
    }
  }

  private Verdict withoutPositives() {
    if (negatives.stream().anyMatch(each -> each.items().size() == evidence.items())) {
      return Verdict.of(
          Status.NONE,
          "The pool of all items is negative, so there are no sets to find, unless an item masks"
              + " them.",
          new Lead.Closed());
    }
    if (evidence.problem().isCapped()
        && UntestedCombinations.areNone(evidence.problem(), evidence.negativePools())) {
      return Verdict.of(
          Status.NONE,
          "No pool is positive, and every combination of up to "
              + Prose.count(UntestedCombinations.size(evidence.problem()), "item")
              + " was tested.",
          new Lead.Closed());
    }
    if (sizes.isKnown()
        && NeededItems.coverEveryTuple(ItemSet.all(evidence.items()), negatives, sizes.sets())) {
      return Verdict.of(
          Status.NONE,
          "No pool is positive, and one would be if the items held the stated number of sets.",
          new Lead.Closed());
    }
    return open("No pool has been positive so far.", new Lead.Fresh());
  }

  private Verdict deduce() {
    NeededItems core = new NeededItems(smallest(), negatives);
    core.requireSets(sizes);
    boolean trusting = sizes.isKnown() && method.trustsTheNumberOfSets();
    if (trusting) {
      core.requireRoom(sizes.sets());
    }
    int size = core.pool().items().size();
    if (!core.isTuple() && !(trusting && size == sizes.sets())) {
      Lead.Core lead = core.lead(sizes);
      if (method.crossChecks()
          && !sizes.isKnown()
          && lead.needed().size() >= SUSPICIOUSLY_MANY
          && !isRetested(lead.pool())) {
        return open(
            format(
                "It seems to take %d items or more, which has to be checked.",
                lead.needed().size()),
            new Lead.Checks(List.of(lead.pool())));
      }
      return open(
          format(
              "The smallest positive pool has %,d items, and has yet to be cut down to one member"
                  + " of each set.",
              size),
          lead);
    }

    KnownMembers sets = new KnownMembers(core, positives, negatives, evidence.problem());
    List<Lead.OpenSet> open = sets.open(sizes);
    Explanation found = new Explanation(sets.members());
    if (!open.isEmpty()) {
      List<ItemSet> partnersToTest = method.crossChecks() ? unverifiedPartners(open) : List.of();
      return open(
              "There may be more members than " + names(found) + ".",
              partnersToTest.isEmpty() ? new Lead.Anchored(open) : new Lead.Checks(partnersToTest))
          .withCertain(found.members());
    }
    List<ItemSet> checks = method.crossChecks() ? unchecked(found) : List.of();
    if (!checks.isEmpty()) {
      return open("It remains to check " + names(found) + ".", new Lead.Checks(checks))
          .withCertain(found.members());
    }
    return sizes.isKnown()
        ? Verdict.of(
            Status.UNIQUE,
            "No other sets of the stated sizes (" + sizes + ") fit, if every result is right.",
            found)
        : Verdict.of(Status.LIKELY, "These sets follow from the results, if all are right.", found);
  }

  private KnownPool smallest() {
    return Collections.min(positives, Comparator.comparingInt(each -> each.items().size()));
  }

  /** Whether the pool was tested again, or one around it was, and was positive again. */
  private boolean isRetested(ItemSet pool) {
    return copies(pool) > 1
        || evidence.tests().stream()
            .anyMatch(test -> test.result().positives() > 1 && pool.isIn(test.contents().list()));
  }

  private long copies(ItemSet pool) {
    return evidence.tests().stream().filter(test -> test.contents().equals(pool)).count();
  }

  /** Partners that may be positive on their own, and would then make any item seem a member. */
  private List<ItemSet> unverifiedPartners(List<Lead.OpenSet> sets) {
    return sets.stream()
        .filter(set -> set.members().size() >= SUSPICIOUSLY_MANY)
        .map(set -> set.partners().list())
        .filter(partners -> !partners.isEmpty() && copies(partners) < ATTEMPTS)
        .filter(
            partners -> negatives.stream().filter(each -> partners.isIn(each.items())).count() < 2)
        .toList();
  }

  private List<ItemSet> unchecked(Explanation found) {
    Multiset<Contents> attempts = HashMultiset.create();
    for (Evidence.Test test : evidence.tests()) {
      attempts.add(test.contents(), test.isPositive() || test.isNegative() ? ATTEMPTS : 1);
    }
    return CrossChecks.of(found.sets(), evidence.items(), negatives).stream()
        .filter(
            pool ->
                attempts.count(pool) < ATTEMPTS
                    && pool.size() <= evidence.problem().limits().maxPoolSize())
        .toList();
  }

  private Verdict open(String reason, Lead lead) {
    return evidence.rounds().size() - lastRoundWithResult < MOST_IDLE_ROUNDS
        ? Verdict.of(Status.INCOMPLETE, reason, lead)
        : Verdict.of(
            Status.AMBIGUOUS,
            format(
                "The search has stopped after %d rounds without a result. %s",
                MOST_IDLE_ROUNDS, reason),
            new Lead.Closed());
  }

  private Verdict inconsistent(Contradiction found) {
    Contradiction plainest = found;
    for (KnownPool positive : positives) {
      for (KnownPool negative : negatives) {
        if (positive.items().isIn(negative.items())) {
          plainest = Contradiction.masked(positive, negative);
        }
      }
    }
    String meaning =
        plainest.isOfSizes()
            ? ""
            : " Either a result is wrong, or the behaviour is not \"one from each set\": there may"
                + " be independent causes, or an item that masks the others.";
    KnownPool smallest = smallest();
    return Verdict.of(
            Status.INCONSISTENT,
            format(
                "%s%s The smallest positive pool found is %s: %s.",
                plainest.getMessage(), meaning, smallest.name(), names(smallest.items())),
            new Lead.Closed())
        .withSuspects(plainest.suspects());
  }

  private String names(Explanation found) {
    return String.join(" and ", found.sets().stream().map(this::names).toList());
  }

  private String names(ItemSet items) {
    int shown = Math.min(items.size(), MOST_NAMES);
    return "{"
        + String.join(", ", evidence.problem().items().names(items.slice(0, shown)))
        + (shown < items.size() ? format(" and %,d more}", items.size() - shown) : "}");
  }

  @FormatMethod
  private static String format(String format, @Nullable Object... arguments) {
    return String.format(Locale.ROOT, format, arguments);
  }
}
