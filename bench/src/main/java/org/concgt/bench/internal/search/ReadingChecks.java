package org.concgt.bench.internal.search;

import com.google.common.collect.Multiset;
import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.concgt.bench.internal.search.SearchState.Ending;
import org.concgt.decoder.internal.evidence.Facts;
import org.concgt.internal.design.Confirming;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Text;
import org.concgt.internal.text.Prose;
import org.concgt.message.Setting;
import org.concgt.model.Contents;
import org.concgt.model.Experiment;
import org.concgt.model.ItemSet;
import org.concgt.model.Lead;
import org.concgt.model.Noise;
import org.concgt.model.Result;
import org.concgt.model.Role;

/**
 * What the readings themselves call into question, before any decoding: a false start, a failure
 * that has gone, a mask.
 */
final class ReadingChecks {
  /**
   * A positive pool is tested again after more negative results in a row than bisection gives, by
   * so many. Each job adds two.
   */
  private static final int SILENCE = 2;

  /** Runs without a result end the search here. A search amid such pools can take a hundred. */
  private static final int MOST_LOST_IN_A_ROW = 120;

  private static final double MANY_MISSES = 0.4;

  /**
   * A failure that shows in 70% of the runs shows in less than this share of so many in 1 case of
   * 1000.
   */
  private static final double TOO_SELDOM = 0.4;

  private static final int MOST_READINGS_FOR_A_RATE = 20;

  private final Experiment experiment;
  private final SearchTerms terms;
  private final Caution caution;
  private final ResultLog log;

  ReadingChecks(Experiment experiment, SearchTerms terms, ResultLog log) {
    this.experiment = experiment;
    this.terms = terms;
    this.caution = terms.caution();
    this.log = log;
  }

  Optional<Step> falseStart() {
    ItemSet start = terms.start();
    if (start.isEmpty() || log.readings(start).positives() > 0) {
      return Optional.empty();
    }
    return Optional.of(
        log.attempts(start) <= caution.repeats
            ? new Step.Test(
                log.attempts(start) == 0 ? Role.SEARCH : Role.RETEST,
                List.of(start),
                "The pool to start from has yet to be seen positive.")
            : new Step.Stop(
                Ending.FALSE_START,
                Facts.Kind.UNDECIDED,
                Text.of(
                    "The pool that %s lists %s; list a positive one, or %s.",
                    Setting.START,
                    log.readings(start).isNegative() ? "is negative" : "gave no result",
                    Advice.LEAVE_OUT.with(Setting.START)),
                start));
  }

  Optional<Step> noResults() {
    int lost = log.lostInARow();
    String reason = "The search has stopped after " + lost + " pools in a row without a result.";
    return lost < MOST_LOST_IN_A_ROW * experiment.tuning().width()
        ? Optional.empty()
        : Optional.of(new Step.Stop(Ending.DECODED, Facts.Kind.UNDECIDED, reason));
  }

  /** Under a cap on pool size, long runs of negative pools are the rule. */
  Optional<Step> silence() {
    Multiset<Contents> negative = log.negativeSinceLastPositive();
    // A command's runs are cheap enough to ask after one bisection.
    int bisections = caution == Caution.COMMAND ? 1 : 2;
    int silence =
        bisections * IntMath.log2(experiment.items().count(), RoundingMode.CEILING)
            + 2 * experiment.tuning().width()
            + SILENCE;
    if (experiment.problem().isCapped() || negative.size() < silence) {
      return Optional.empty();
    }
    // A search among the items of a false positive would go on until it had named them all.
    Optional<ItemSet> smallest =
        log.positives().stream()
            .findFirst()
            .filter(pool -> !pool.isEmpty() && log.repeats(pool) == 0 && caution.repeats > 0);
    if (smallest.isPresent() && log.disputed().isEmpty()) {
      return Optional.of(stillPositive(smallest.get()));
    }
    Contents surest = surest();
    if (surest.expectedSize() == 0
        || log.readings(surest).positives() == 0
        || log.losses(surest) >= Confirming.MOST_TRIES) {
      return Optional.empty();
    }
    // A test that was called steady is not repeated for this, but the design may have repeated it.
    if (negative.count(surest)
        < (negative.contains(surest)
            ? Math.max(caution.readingsOfSilence, Caution.PERSON.readingsOfSilence)
            : caution.readingsOfSilence)) {
      return Optional.of(stillPositive(surest.list()));
    }
    if (!negative.contains(surest)) {
      return Optional.empty();
    }
    // A pool that had been negative before a positive result never failed steadily.
    if (log.readings(surest).negatives() > negative.count(surest)) {
      return Optional.of(Step.Stop.tooSeldom(shareOfPositives(surest)));
    }
    int failures = log.readings().values().stream().mapToInt(Result::positives).sum();
    String pool =
        surest.expectedSize() == experiment.items().count()
            ? "all items"
            : "pool " + log.name(surest);
    return Optional.of(
        new Step.Stop(
            Ending.UNRELIABLE,
            Facts.Kind.CONTRADICTION,
            Text.of(
                "%s: that pool has since been negative %d times. An earlier run may have left state"
                    + " behind, such as a cache or a built file; make the test start clean, and"
                    + " begin %s. If the failure is merely rare, add a large %s instead.",
                failures == 1
                    ? "The test failed once, with " + pool + ", and never again"
                    : "The test failed at first, and no longer does, not even with " + pool,
                negative.count(surest),
                Advice.AGAIN_WITH_FORCE.with(),
                Setting.REPEAT),
            surest.list()));
  }

  /** The pool with items that was positive most often, if there is one. */
  private Contents surest() {
    return Collections.max(
        log.readings().keySet(),
        Comparator.comparingInt(
            pool -> pool.expectedSize() == 0 ? -1 : log.readings(pool).positives()));
  }

  private double shareOfPositives(Contents pool) {
    Result result = log.readings(pool);
    return (double) result.positives() / (result.positives() + result.negatives());
  }

  /**
   * Contrived rules explain a rare failure's misses away. So where misses seem common, they are
   * counted on one pool.
   */
  Optional<Step> rarity(Noise estimate) {
    Contents surest = surest();
    if (estimate.falseNegative() < MANY_MISSES
        || log.readings(surest).positives() == 0
        || surest.expectedSize() == 0) {
      return Optional.empty();
    }
    if (log.attempts(surest) < Math.min(MOST_READINGS_FOR_A_RATE, log.tests() / 2)) {
      return Optional.of(
          new Step.Test(
              Role.RETEST,
              List.of(surest.list()),
              "The failure seems rare, so one pool is repeated to see how often it shows."));
    }
    return log.attempts(surest) >= MOST_READINGS_FOR_A_RATE && shareOfPositives(surest) < TOO_SELDOM
        ? Optional.of(Step.Stop.tooSeldom(shareOfPositives(surest)))
        : Optional.empty();
  }

  private static Step stillPositive(ItemSet pool) {
    return new Step.Test(
        Role.RETEST,
        List.of(pool),
        "After so many negative pools, it has to be checked that the failure still shows.");
  }

  /**
   * Partners that are positive on their own make any item seem a member. So they are tested alone
   * at a set's fourth member, and at every second after it.
   */
  Optional<Step> partners(Lead.Anchored lead) {
    ToIntFunction<Lead.OpenSet> due =
        set -> Math.min(caution.repeats, set.members().size() / 2 - 1);
    return Step.testing(
        Role.RETEST,
        lead.sets().stream()
            .filter(set -> log.attempts(partnersOf(set)) < due.applyAsInt(set))
            .map(this::partnersOf)
            .filter(partners -> !partners.isEmpty())
            .limit(1)
            .toList(),
        "A set has many members, so it has to be checked that its partners alone are negative.");
  }

  private ItemSet partnersOf(Lead.OpenSet set) {
    return experiment.items().needs().interior(set.partners().list());
  }

  /**
   * A positive pool inside a negative one inside a positive one fits no causes and no inhibitors.
   */
  Optional<Step> partialMask() {
    List<ItemSet> positives = log.positives();
    for (ItemSet negative : positives.size() < 2 ? List.<ItemSet>of() : log.negatives()) {
      Optional<ItemSet> inside = positives.stream().filter(pool -> pool.isIn(negative)).findFirst();
      if (inside.isPresent() && positives.stream().anyMatch(negative::isIn)) {
        return Optional.of(repeatOrStop(inside.get(), negative));
      }
    }
    return Optional.empty();
  }

  private Step repeatOrStop(ItemSet positive, ItemSet negative) {
    String fact =
        Prose.format(
            "Pool %s is positive, yet %s holds all its items and is negative",
            log.name(positive), log.name(negative));
    List<ItemSet> due = new ArrayList<>();
    if (log.repeats(negative) < caution.repeats) {
      due.add(negative);
    }
    if (log.repeats(positive) < Math.min(2, caution.repeats)) {
      due.add(positive);
    }
    return !due.isEmpty()
        ? new Step.Test(
            Role.RETEST,
            List.of(Collections.min(due, Comparator.comparingInt(log::repeats))),
            fact + ", so both are repeated.")
        : new Step.Stop(
            Ending.PARTIAL_MASK,
            Facts.Kind.CONTRADICTION,
            fact
                + (caution.repeats > 0 ? ", also when repeated" : "")
                + ". A still larger pool is positive again, so some item masks only some of the"
                + " members, or another undoes its mask. No flag allows for that."
                + EndingReason.foundCauses(log, experiment.items()),
            positive);
  }
}
