package org.concgt.bench.internal.search;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.concgt.decoder.internal.decoding.LearningDecoder;
import org.concgt.decoder.internal.evidence.Facts;
import org.concgt.model.Contents;
import org.concgt.model.Experiment;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Lead;
import org.concgt.model.Role;
import org.concgt.model.Status;

/** What decoded findings call for: repeats of the results that they rest on, and spot checks. */
record FindingsChecks(
    Experiment stated,
    SearchTerms terms,
    ResultLog log,
    LearningDecoder decoder,
    ReadingChecks readingChecks) {

  /**
   * A flaky test's leading rule is put to the proof from this probability on, and all at once from
   * the next.
   */
  private static final double WORTH_PROVING = 0.5;

  private static final double NEARLY_SURE = 0.9;

  /**
   * Each suspect of a contradiction is repeated twice, until a search has made so many repeats;
   * then only the first.
   */
  private static final int MOST_REPEATS = 12;

  /**
   * Some contrived rule of many causes fits any results. So beyond so many pools, every sixth is a
   * repeat.
   */
  private static final int LONG_SEARCH = 60;

  /** What has to come before the planner's usual sources, or in their place. */
  Optional<Step> of(Findings findings) {
    if (!decoder.isTrusting()) {
      return checkFlaky(findings);
    }
    if (findings.status().isAnswer()) {
      return checkAnswer(findings);
    }
    if (terms.caution().repeats == 0) {
      return Optional.empty();
    }
    if (findings.status() == Status.INCONSISTENT) {
      return repeatSuspects(findings);
    }
    if (findings.lead() instanceof Lead.Anchored anchored) {
      return readingChecks.partners(anchored);
    }
    boolean longSearch =
        !stated.problem().bounds().isOneCause()
            && !stated.problem().isCapped()
            && 6 * log.repeats() < log.tests() - LONG_SEARCH;
    return Step.testing(
        Role.RETEST,
        longSearch ? log.positives().stream().limit(1).toList() : List.of(),
        "The search is long, so a positive pool is repeated.");
  }

  private Optional<Step> checkAnswer(Findings findings) {
    AnswerChecks checks = new AnswerChecks(stated, findings.leading().orElseThrow(), log);
    List<ItemSet> repeats = checks.repeats(terms.caution());
    if (!repeats.isEmpty()) {
      return Step.testing(
          Role.RETEST, repeats, "The results that the answer rests on are repeated.");
    }
    // Where lost pools kept the answer from being proven, random ones would be lost too.
    boolean testable = findings.status() == Status.CONFIRMED || log.lost().isEmpty();
    return Step.testing(
        Role.CONFIRM,
        testable ? checks.spotChecks(terms.caution()) : List.of(),
        "Spot checks look for an item that masks only some members.");
  }

  private Optional<Step> repeatSuspects(Findings findings) {
    return Step.testing(
        Role.RETEST,
        dueSuspects(findings).limit(Math.max(2, stated.tuning().width())).toList(),
        "The results contradict each other, so the suspect ones are repeated.");
  }

  /** About how many repeats a contradiction still takes, if they all agree. */
  int repeatsLeft(Findings findings) {
    return (int) Math.min(dueSuspects(findings).count(), MOST_REPEATS - log.repeats());
  }

  private Stream<ItemSet> dueSuspects(Findings findings) {
    return findings.suspectPools().stream()
        .limit(log.repeats() < MOST_REPEATS ? MOST_REPEATS : 1)
        .flatMap(name -> log.named(name).stream())
        .filter(pool -> log.repeats(pool) < Math.min(2, terms.caution().repeats))
        .sorted(Comparator.comparingInt(log::repeats))
        .map(Contents::list);
  }

  private Optional<Step> checkFlaky(Findings findings) {
    if (decoder.isLearning()
        && findings.status() == Status.NONE
        && stated.problem().noise().isNone()) {
      return Optional.of(Step.Stop.regardlessOfTheItems());
    }
    if (decoder.estimate().missesTooOften()) {
      return Optional.of(Step.Stop.tooSeldom(1 - decoder.estimate().misses().mean()));
    }
    if (decoder.estimate().alarmsTooOften()) {
      return Optional.of(Step.Stop.regardlessOfTheItems());
    }
    double probability =
        findings.explanations().stream()
            .mapToDouble(Findings.Weighted::probability)
            .findFirst()
            .orElse(0);
    if (probability < WORTH_PROVING || findings.status() == Status.INCONSISTENT) {
      return Optional.empty();
    }
    List<ItemSet> unsure =
        new AnswerChecks(decoder.experiment(), findings.leading().orElseThrow(), log)
            .unsure(decoder.estimate());
    return Step.testing(
        Role.RETEST,
        probability < NEARLY_SURE
            ? unsure.stream().limit(stated.tuning().width()).toList()
            : unsure,
        "The pools that would prove the leading rule are repeated until their results are sure.");
  }

  /** Where no pool tells the rules apart that were drawn, they may all be one. */
  Step lastResort(Findings findings) {
    List<ItemSet> untested =
        findings
            .leading()
            .map(rule -> new AnswerChecks(decoder.experiment(), rule, log).untested())
            .orElse(List.of());
    return untested.isEmpty()
        ? new Step.Stop(
            SearchState.Ending.DECODED,
            Facts.Kind.UNDECIDED,
            "No rule stands out, and no further pool would help."
                + EndingReason.foundCauses(log, stated.items()))
        : new Step.Test(Role.CONFIRM, untested, "The leading rule is put to the proof.");
  }
}
