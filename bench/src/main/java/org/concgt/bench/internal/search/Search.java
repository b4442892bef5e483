package org.concgt.bench.internal.search;

import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.concgt.encoder.Encoder;
import org.concgt.encoder.internal.scheme.RoundBuilder;
import org.concgt.model.Experiment;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Result;
import org.concgt.model.Role;
import org.concgt.model.Round;
import org.concgt.model.Status;
import org.concgt.model.TestedRound;
import org.concgt.oracle.internal.command.Journal;
import org.concgt.oracle.internal.command.RunOracle;

/**
 * Tests pools until there is an answer that a flaky test could hardly have faked, or a reason why
 * there is none.
 *
 * <p>Results are taken on trust at first, which is cheapest. Those that an answer or a
 * contradiction rests on are then repeated. If a repeat disagrees, all results are weighed by
 * estimated error rates from there on. Each step follows from the results so far, so a search can
 * be resumed anywhere.
 */
public final class Search {
  /** About how many times the bisection of all items it takes to come upon a contradiction. */
  private static final int BISECTIONS_BEFORE_A_CONTRADICTION = 8;

  /** Among more items, choosing each pool that explains a contradiction takes seconds. */
  private static final int MOST_ITEMS_TO_EXPLAIN = 5000;

  /** Told how a search goes. */
  public interface Watcher {
    Watcher NONE = new Watcher() {};

    /** Pools are about to be tested, and there may be about so many runs to go, these included. */
    default void testing(int runsLeft) {}

    /** The results so far were taken in. */
    default void reached(Outcome outcome) {}

    /** A sentence on a turn that the search has taken. */
    default void noticed(String sentence) {}
  }

  private final Encoder encoder;
  private final Experiment stated;
  private final SearchTerms terms;
  private final RunOracle oracle;
  private final Journal journal;
  private final Watcher watcher;
  private final ResultLog log = new ResultLog();
  private final Weighing weighing;
  private final Doubts doubts;
  private final FindingsChecks checks;
  private final FirstTests firstTests;

  /** The rounds that the journal had at the start. */
  private final List<Round> planned;

  /**
   * Whether the design said "none" although all items are positive, so that the stated sizes are
   * wrong.
   */
  private boolean overruled;

  private Search(
      Encoder encoder, SearchTerms terms, RunOracle oracle, Journal journal, Watcher watcher) {
    this.encoder = encoder;
    this.terms = terms;
    this.oracle = oracle;
    this.journal = journal;
    this.watcher = watcher;
    stated = encoder.experiment().withProblem(terms.problem());
    doubts = new Doubts(stated, terms, log);
    weighing = new Weighing(stated, log, terms.effort(), journal.lastNoise());
    checks = new FindingsChecks(stated, terms, log, weighing, doubts);
    watcher.testing(RemainingRuns.atFirst(stated.items().count(), terms.caution()));
    planned = journal.rounds();
    firstTests = new FirstTests(oracle, terms, planned.size() > 1);
  }

  /** Starts a search, or goes on with the one in the journal. */
  public static Outcome run(
      Encoder encoder, SearchTerms terms, RunOracle oracle, Journal journal, Watcher watcher) {
    return new Search(encoder, terms, oracle, journal, watcher).run();
  }

  private Outcome run() {
    if (firstTests.stop().isPresent()) {
      Step.Stop stop = firstTests.stop().get();
      return new Outcome(
          stop.ending(),
          Restated.bare(
              stop.status(), stop.reason(), firstTests.count(), 1, List.of(), stated.problem()),
          ItemSet.EMPTY,
          ItemSet.EMPTY);
    }
    Round first = planned.isEmpty() ? encoder.first() : planned.get(0);
    firstTests.addTo(log, first);
    for (Round round : planned.isEmpty() ? List.of(first) : planned) {
      Optional<List<Result>> saved = journal.results(round);
      if (saved.isPresent()) {
        log.add(new TestedRound(round, saved.get()));
      } else {
        if (round.number() > 1 && round.number() == planned.size()) {
          catchUp();
        }
        test(round);
      }
    }
    Optional<Outcome> end = Optional.empty();
    while (end.isEmpty()) {
      end = advance();
    }
    journal.save(end.get().findings());
    return end.get();
  }

  /** Tells the watcher what was known when the search was stopped. */
  private void catchUp() {
    notice();
    Findings findings = weighing.decode();
    watcher.reached(
        outcome(
            Outcome.Ending.DECODED,
            findings.status() == Status.INCOMPLETE
                ? findings
                : Restated.unfinished(findings, "The results so far remain to be checked.")));
    watcher.testing(
        findings.status().isAnswer() ? 1 : RemainingRuns.after(findings, terms.caution()));
  }

  private void test(Round round) {
    journal.plan(round);
    List<Result> results = new ArrayList<>(firstTests.opening(round).stream().toList());
    if (results.size() < round.pools().size()) {
      results.addAll(
          oracle.test(
              new Round(
                  round.number(), round.pools().subList(results.size(), round.pools().size()))));
    }
    TestedRound tested = new TestedRound(round, results);
    journal.save(tested);
    log.add(tested);
  }

  /** Tests one more round, or says how the search ends. */
  private Optional<Outcome> advance() {
    notice();
    Optional<Step> doubt = doubt();
    if (doubt.isPresent()) {
      return take(doubt.get(), bare(Status.INCOMPLETE, ""));
    }
    Findings findings = weighing.decode();
    overruled |= findings.status() == Status.NONE && !log.positives().isEmpty();
    Optional<Step> check =
        goesOn() && !awaitsProof(findings) ? checks.of(findings) : Optional.empty();
    if (check.isPresent()) {
      return take(check.get(), findings);
    }
    if (findings.status() == Status.CONFIRMED) {
      return Optional.of(outcome(Outcome.Ending.DECODED, worded(findings)));
    }
    Optional<Round> next =
        encoder.next(
            log.planned(),
            goesOn() && weighing.isTrusting() ? Restated.withoutSuspects(findings) : findings);
    if (next.isEmpty() && findings.status() == Status.INCOMPLETE) {
      return take(checks.lastResort(findings), findings);
    }
    if (next.isEmpty() || !wantsMore(findings)) {
      return Optional.of(
          outcome(
              next.isEmpty() ? Outcome.Ending.DECODED : Outcome.Ending.CUT_SHORT,
              worded(findings)));
    }
    boolean explaining = findings.status() == Status.INCONSISTENT && goesOn();
    goOn(
        next.get(),
        explaining
            ? Restated.unfinished(
                findings,
                "No rule within what was stated fits the results. The search goes on to find out"
                    + " why.")
            : findings,
        RemainingRuns.after(findings, terms.caution()));
    return Optional.empty();
  }

  /**
   * Whether an answer's confirming pools come first, as its repeats would be wasted if they fail.
   */
  private boolean awaitsProof(Findings findings) {
    return weighing.isTrusting()
        && findings.status().isAnswer()
        && wantsMore(findings)
        && encoder.next(log.planned(), findings).isPresent();
  }

  private Findings worded(Findings findings) {
    return Reasons.of(findings, log, weighing, terms, goesOn());
  }

  private void notice() {
    weighing
        .notice()
        .filter(pool -> stated.problem().noise().isNone())
        .ifPresent(
            pool ->
                watcher.noticed(
                    "A repeat disagrees: "
                        + log.name(pool)
                        + " was both positive and negative. The test is flaky, so from here on its"
                        + " error rates are estimated, and all results are weighed."));
  }

  /**
   * Whether the search is free to add rounds. A design that was chosen for its rounds keeps them,
   * unless the test proves flaky.
   */
  private boolean goesOn() {
    return terms.untilConfirmed()
        || overruled
        || stated.design().goesOnUntilProven()
        || !stated.problem().bounds().isOneCause()
        || (weighing.isEstimating() && stated.problem().noise().isNone());
  }

  private Optional<Step> doubt() {

    if (!goesOn()) {
      return Optional.empty();
    }
    Optional<Step> doubt = doubts.falseStart().or(doubts::noResults).or(doubts::silence);
    return weighing.isTrusting()
        ? doubt.or(doubts::partialMask).or(new CountDependence(stated, log)::step)
        : doubt.or(
            () ->
                doubts
                    .rarity(weighing.experiment().problem().noise())
                    .filter(step -> weighing.isEstimating()));
  }

  /** Whether the encoder's next round is to be tested. */
  private boolean wantsMore(Findings findings) {
    return terms.untilConfirmed()
        || switch (findings.status()) {
          case INCOMPLETE -> true;
          case NONE -> overruled;
          case INCONSISTENT -> goesOn() && log.tests() < poolsToExplain();
          case AMBIGUOUS, LIKELY, UNIQUE, CONFIRMED ->
              goesOn() && (log.lost().isEmpty() || !weighing.isTrusting());
        };
  }

  private int poolsToExplain() {
    int pools =
        terms.caution().poolsToExplain
            + BISECTIONS_BEFORE_A_CONTRADICTION
                * IntMath.log2(stated.items().count(), RoundingMode.CEILING);
    if (!weighing.isTrusting()) {
      return 3 * pools;
    }
    return terms.caution().poolsToExplain == 0 || stated.items().count() > MOST_ITEMS_TO_EXPLAIN
        ? 0
        : pools;
  }

  private Optional<Outcome> take(Step step, Findings findings) {
    if (step instanceof Step.Stop stop) {
      return Optional.of(
          new Outcome(
              stop.ending(),
              bare(stop.status(), stop.reason()),
              stop.ending() == Outcome.Ending.UNRELIABLE
                  ? ItemSet.EMPTY
                  : smallestPositive(findings),
              stop.telling()));
    }
    Step.Test test = (Step.Test) step;
    RoundBuilder round = new RoundBuilder(log.rounds().size() + 1, stated.seed());
    test.pools().forEach(pool -> round.add(test.role(), pool));
    goOn(
        round.toRound(),
        Restated.unfinished(findings, test.reason()),
        round.size() + runsAfter(test, findings));
    return Optional.empty();
  }

  private int runsAfter(Step.Test test, Findings findings) {
    if (findings.status().isAnswer()) {
      return test.role() == Role.RETEST ? terms.caution().spotChecks : 0;
    }
    return findings.status() == Status.INCONSISTENT && !wantsMore(findings)
        ? Math.max(0, checks.repeatsLeft(findings) - test.pools().size())
        : RemainingRuns.after(findings, terms.caution());
  }

  private void goOn(Round round, Findings findings, int runsLeft) {
    journal.save(findings);
    watcher.reached(outcome(Outcome.Ending.DECODED, findings));
    watcher.testing(runsLeft);
    test(round);
  }

  private Findings bare(Status status, String reason) {
    return Restated.bare(
        status,
        reason,
        log.tests(),
        log.rounds().size(),
        log.lost(),
        weighing.experiment().problem());
  }

  private Outcome outcome(Outcome.Ending ending, Findings findings) {
    return new Outcome(ending, findings, smallestPositive(findings), ItemSet.EMPTY);
  }

  /** A flaky test's positive result may be false, so the leading rule has to bear it out. */
  private ItemSet smallestPositive(Findings findings) {
    return log.smallestPositive(
        pool ->
            weighing.isTrusting()
                || findings
                    .leading()
                    .map(rule -> rule.isPositive(pool))
                    .orElse(log.readings(pool).isPositive()));
  }
}
