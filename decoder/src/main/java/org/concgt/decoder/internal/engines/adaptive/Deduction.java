package org.concgt.decoder.internal.engines.adaptive;

import com.google.errorprone.annotations.FormatMethod;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.evidence.Facts;
import org.concgt.decoder.internal.evidence.Facts.Kind;
import org.concgt.internal.design.Confirming;
import org.concgt.internal.design.UntestedCombinations;
import org.concgt.internal.limits.PoolConstraint;
import org.concgt.internal.message.Text;
import org.concgt.internal.text.Prose;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;
import org.concgt.model.Lead;
import org.concgt.model.Result;
import org.concgt.model.Sizes;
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
public final class Deduction {
  /** The search ends after so many rounds in a row without a new result. */
  private static final int MOST_IDLE_ROUNDS = 10;

  /**
   * Likewise while such pools guide the cutting, where each escort can take a bisection of them.
   */
  private static final int MOST_IDLE_ROUNDS_OF_CUTTING = 100;

  /** Pools that rules define are left out beyond this many items, as listing them takes long. */
  private static final int MOST_LISTED = 1 << 20;

  /**
   * One wrong result can make every item look needed, or look like a member. With so many sets or
   * members, a design with cross-checks tests what they rest on before it lists more.
   */
  private static final int SUSPICIOUSLY_MANY = 6;

  private static final int MOST_NAMES = 20;

  private final Evidence evidence;
  private final Sizes sizes;

  /**
   * As in the paper, a positive pool with as many items as there are sets may be trusted to have
   * one of each. With {@link CrossChecks}, each of its items must be shown to be needed.
   */
  private final boolean crossChecks;

  private final List<KnownPool> positives = new ArrayList<>();
  private final List<KnownPool> negatives = new ArrayList<>();
  private final LostPools lost;
  private final List<KnownPool> guiding;
  private final int lastRoundWithResult;

  private Deduction(Evidence evidence, boolean crossChecks) {
    this.crossChecks = crossChecks;
    this.evidence = evidence;
    sizes = evidence.problem().sizes();
    lost = new LostPools(evidence);
    guiding = crossChecks ? lost.guiding() : List.of();
    for (Evidence.Test test : evidence.tests()) {
      if ((test.isPositive() || test.isNegative())
          && (test.contents() instanceof ItemSet || evidence.items() <= MOST_LISTED)) {
        (test.isPositive() ? positives : negatives)
            .add(new KnownPool(test.pool().name(), test.contents().list()));
      }
    }
    // A repeat's reading counts towards the first pool, but shows that the test still works.
    lastRoundWithResult =
        evidence.rounds().stream()
            .filter(
                round -> round.results().stream().anyMatch(result -> !result.equals(Result.LOST)))
            .mapToInt(round -> round.round().number())
            .max()
            .orElse(0);
  }

  /** What follows from the results. The sizes may be unknown. */
  public static Facts decode(Evidence evidence, boolean crossChecks) {
    Deduction deduction = new Deduction(evidence, crossChecks);
    try {
      return deduction.positives.isEmpty() ? deduction.withoutPositives() : deduction.deduce();
    } catch (Contradiction contradiction) {
      return deduction.inconsistent(contradiction);
    }
  }

  private Facts withoutPositives() {
    if (negatives.stream().anyMatch(each -> each.items().size() == evidence.items())) {
      return Facts.of(
          Kind.NO_EFFECT,
          "The pool of all items is negative, so there are no sets to find, unless an item masks"
              + " them.");
    }
    if (evidence.problem().isCapped()
        && UntestedCombinations.areNone(evidence.problem(), evidence.negativePools())) {
      return Facts.of(
          Kind.NO_EFFECT,
          "No pool is positive, and every combination of up to "
              + Prose.count(UntestedCombinations.size(evidence.problem()), "item")
              + " was tested.");
    }
    if (sizes.isKnown()
        && NeededItems.coverEveryTuple(ItemSet.all(evidence.items()), negatives, sizes.sets())) {
      return Facts.of(
          Kind.NO_EFFECT,
          "No pool is positive, and one would be if the items held the stated number of sets.");
    }
    return open("No pool has been positive so far.", new Lead.Fresh());
  }

  private Facts deduce() {
    NeededItems core = cutting(smallest(), ItemSet.EMPTY);
    core.requireSets(sizes);
    boolean trusting = sizes.isKnown() && !crossChecks;
    if (trusting) {
      core.requireRoom(sizes.sets());
    }
    int size = core.pool().items().size();
    if (trusting && size == sizes.sets()) {
      return members(core, core.pool().items());
    }
    if (!core.isCutDown()) {
      Lead.Core lead = core.lead(sizes);
      if (crossChecks
          && !sizes.isKnown()
          && core.needed().size() >= SUSPICIOUSLY_MANY
          && !isRetested(lead.pool())) {
        return open(
            format(
                "It seems to take %d items or more, which has to be checked.",
                core.needed().size()),
            new Lead.Checks(List.of(lead.pool())));
      }
      return open(
          format(
              "The smallest positive pool has %,d items, and has yet to be cut down to one member"
                  + " of each set.",
              size),
          lead);
    }

    Optional<ItemSet> trial = lost.withoutEscorts(core);
    if (trial.isPresent()) {
      return open(
          "Some of " + names(core.pool().items()) + " may only be there for the test to run.",
          new Lead.Checks(List.of(trial.get())));
    }
    if (core.needed().isEmpty()
        || negatives.stream()
            .anyMatch(
                each ->
                    evidence.problem().items().needs().closure(core.needed()).isIn(each.items()))) {
      return Facts.of(
          Kind.UNDECIDED,
          format(
              "Pool %s is positive: %s. It needs some of %s, and gives no result without any one of"
                  + " them, so they may only go together.",
              core.pool().name(), names(core.pool().items()), names(core.escorts())));
    }
    return members(core, core.needed());
  }

  private NeededItems cutting(KnownPool pool, ItemSet partners) {
    return new NeededItems(pool, negatives, guiding, evidence.problem().items().needs(), partners);
  }

  /** What follows once the first member of each set is known. */
  private Facts members(NeededItems core, ItemSet firsts) {
    KnownMembers sets = new KnownMembers(core, firsts, positives, negatives, evidence.problem());
    // A stated set may lie among the items that only come along.
    Sizes assumed = firsts.size() == sizes.sets() ? sizes : Sizes.UNKNOWN;
    List<Lead.OpenSet> open = sets.open(assumed);
    List<Lead.OpenSet> searched =
        open.stream().filter(set -> guiding.isEmpty() || !lost.isBeyondReach(set)).toList();
    Explanation found = new Explanation(sets.members());
    if (!searched.isEmpty()) {
      return open(
              "There may be more members than " + names(found) + ".",
              furtherMembers(sets, searched))
          .withCertain(found.members());
    }
    ItemSet escorts = core.escorts().minus(firsts);
    List<ItemSet> checks = crossChecks ? unchecked(found, escorts) : List.of();
    if (!checks.isEmpty()) {
      return open("It remains to check " + names(found) + ".", new Lead.Checks(checks))
          .withCertain(found.members());
    }
    if (assumed.isKnown() && open.isEmpty() && escorts.isEmpty()) {
      return Facts.of(
          Kind.ALL_LISTED,
          "No other sets of the stated sizes (" + sizes + ") fit, if every result is right.",
          found);
    }
    return Facts.of(
        Kind.LIKELIEST_LISTED,
        "These sets follow from the results, if all are right."
            + (escorts.isEmpty()
                ? ""
                : " There was no result without any one of "
                    + names(escorts)
                    + ", so those could not be tested, and may take part.")
            + (open.isEmpty() ? "" : " The pools that could show further members gave no result."),
        found);
  }

  private Lead furtherMembers(KnownMembers sets, List<Lead.OpenSet> open) {
    List<ItemSet> partnersToTest = crossChecks ? unverifiedPartners(open) : List.of();
    if (!partnersToTest.isEmpty()) {
      return new Lead.Checks(partnersToTest);
    }
    return guiding.isEmpty()
        ? new Lead.Anchored(open)
        : open.stream()
            .flatMap(set -> amidLostPools(sets, set).stream())
            .findFirst()
            .orElse(new Lead.Anchored(open));
  }

  /** Few slices of the candidates give a result, so the search starts from a pool that did. */
  private Optional<Lead> amidLostPools(KnownMembers sets, Lead.OpenSet set) {
    Optional<KnownPool> positive = sets.unexplained(set);
    if (positive.isEmpty()) {
      return Optional.of(lost.complement(set))
          .filter(this::isDue)
          .map(pool -> new Lead.Checks(List.of(pool)));
    }
    NeededItems core = cutting(positive.get(), set.partners().list().and(positive.get().items()));
    return core.isCutDown()
        ? lost.withoutEscorts(core).map(pool -> new Lead.Checks(List.of(pool)))
        : Optional.of(core.lead(Sizes.UNKNOWN));
  }

  private KnownPool smallest() {
    return Collections.min(positives, Comparator.comparingInt(each -> each.items().size()));
  }

  /** Whether the pool was tested again, or one around it was, and was positive again. */
  private boolean isRetested(ItemSet pool) {
    return evidence.copies(pool) > 1
        || evidence.tests().stream()
            .anyMatch(test -> test.result().positives() > 1 && pool.isIn(test.contents().list()));
  }

  /** Partners that may be positive on their own, and would then make any item seem a member. */
  private List<ItemSet> unverifiedPartners(List<Lead.OpenSet> sets) {
    return sets.stream()
        .filter(set -> set.members().size() >= SUSPICIOUSLY_MANY)
        .map(set -> set.partners().list())
        .filter(partners -> !partners.isEmpty() && evidence.copies(partners) < LostPools.ATTEMPTS)
        .filter(
            partners -> negatives.stream().filter(each -> partners.isIn(each.items())).count() < 2)
        .toList();
  }

  private List<ItemSet> unchecked(Explanation found, ItemSet escorts) {
    List<ItemSet> checks =
        CrossChecks.of(found.sets(), evidence.problem().items(), escorts, negatives);
    boolean twice =
        Confirming.needsSecondWitnesses(evidence.experiment())
            && !evidence.provenance().ofASearch();
    List<ItemSet> repeats = twice ? new SoleWitnesses(evidence, found).among(checks) : List.of();
    return Stream.concat(checks.stream().filter(this::isDue), repeats.stream()).toList();
  }

  private boolean isDue(ItemSet pool) {
    return lost.isDue(pool) && PoolConstraint.of(evidence.problem()).admits(pool);
  }

  private Facts open(String reason, Lead lead) {
    int patience =
        guiding.isEmpty() || lead instanceof Lead.Fresh
            ? MOST_IDLE_ROUNDS
            : MOST_IDLE_ROUNDS_OF_CUTTING;
    return evidence.rounds().size() - lastRoundWithResult < patience
        ? Facts.of(Kind.STEPS_LEFT, reason, lead)
        : Facts.of(
            Kind.UNDECIDED,
            format(
                "The search has stopped after %d rounds without a result. %s", patience, reason));
  }

  private Facts inconsistent(Contradiction found) {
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
    return Facts.of(
            Kind.CONTRADICTION,
            Text.of(
                "%s%s The smallest positive pool found is %s: %s.",
                plainest.account(),
                meaning,
                new Text.PoolName(smallest.name()),
                names(smallest.items())))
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
    return Prose.format(format, arguments);
  }
}
