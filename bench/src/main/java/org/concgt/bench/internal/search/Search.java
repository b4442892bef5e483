package org.concgt.bench.internal.search;

import com.google.common.base.Suppliers;
import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.concgt.bench.internal.search.SearchState.Ending;
import org.concgt.decoder.internal.decoding.LearningDecoder;
import org.concgt.decoder.internal.judge.Judge;
import org.concgt.encoder.Encoder;
import org.concgt.encoder.internal.planner.LaterRound;
import org.concgt.encoder.internal.planner.Planner;
import org.concgt.encoder.internal.planner.PoolSource;
import org.concgt.encoder.internal.planner.Schemes;
import org.concgt.internal.limits.PoolConstraint;
import org.concgt.internal.message.Text;
import org.concgt.model.Contents;
import org.concgt.model.Experiment;
import org.concgt.model.Findings;
import org.concgt.model.Noise;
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
    default void reached(Findings findings) {}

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
  private final LearningDecoder decoder;
  private final Noise earlierEstimate;
  private final ReadingChecks readingChecks;
  private final FindingsChecks checks;
  private final SearchRounds rounds;
  private final Detours detours;

  /** The sources of any experiment, and those with the search's own before and after them. */
  private final Planner usualPlanner;

  private final Planner planner;

  /** What one of the search's own sources has asked of the round that is being planned. */
  private Optional<Step> asked = Optional.empty();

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
    readingChecks = new ReadingChecks(stated, terms, log);
    decoder = new LearningDecoder(stated, terms.effort());
    earlierEstimate = journal.lastNoise();
    checks = new FindingsChecks(stated, terms, log, decoder, readingChecks);
    usualPlanner = Planner.of(Suppliers.memoize(() -> Schemes.of(encoder.experiment())));
    planner =
        usualPlanner.between(
            List.of(
                source(round -> checkReadings()), source(round -> checkFindings(round.findings()))),
            List.of(source(round -> lastResort(round.findings()))));
    rounds = new SearchRounds(stated, oracle, journal, watcher, log, decoder);
    detours = new Detours(terms, log, rounds);
  }

  /** Starts a search, or goes on with the one in the journal. */
  public static SearchState run(
      Encoder encoder, SearchTerms terms, RunOracle oracle, Journal journal, Watcher watcher) {
    Search search = new Search(encoder, terms, oracle, journal, watcher);
    SearchRounds rounds = search.rounds;
    SearchState end =
        terms
            .budget()
            .spendOn(search::run, reason -> rounds.state(Ending.STOPPED, rounds.pending(reason)));
    return end.ending() == Ending.STOPPED ? search.noted(end) : end;
  }

  private SearchState run() {
    watcher.testing(RemainingRuns.atFirst(stated.items().count(), terms));
    List<Round> planned = journal.rounds();
    FirstTests firstTests = new FirstTests(oracle, terms);
    Optional<Step.Stop> stop = firstTests.run(planned.size() > 1);
    if (stop.isPresent()) {
      return noted(
          new SearchState(
              stop.get().ending(),
              Judge.judge(stop.get().facts(), List.of(), firstTests.count(), 1, stated.problem())));
    }
    if (firstTests.takesNoneForAll()) {
      watcher.noticed(
          "The test is positive with no items, and negative with one. It seems to take no items for"
              + " all, as test runners do, so the search goes on.");
    }
    Round first = planned.isEmpty() ? encoder.first() : planned.get(0);
    firstTests.addTo(log, first);
    for (Round round : planned.isEmpty() ? List.of(first) : planned) {
      Optional<List<Result>> saved = journal.results(round);
      if (saved.isPresent()) {
        log.add(new TestedRound(round, saved.get()));
      } else {
        if (round.number() > 1 && round.number() == planned.size() && !terms.minimal()) {
          catchUp();
        }
        rounds.test(round, firstTests.opening(round));
      }
    }
    Optional<SearchState> end = Optional.empty();
    while (end.isEmpty()) {
      end =
          detours
              .minimal()
              .or(this::advance)
              .filter(
                  state -> !(goesOn() && decoder.isTrusting() && detours.testsLargestPool(state)));
    }
    SearchState last = noted(end.get());
    journal.save(last.findings());
    return last;
  }

  private SearchState noted(SearchState state) {
    return OtherFailures.noted(state, oracle.otherFailures(), rounds.passed(), stated.problem());
  }

  /** Tells the watcher what was known when the search was stopped. */
  private void catchUp() {
    notice();
    Findings findings = decoder.decode(log.rounds(), log.readings());
    rounds.reached(
        findings.status() == Status.INCOMPLETE
            ? findings
            : Judge.pending(findings, Text.of("The results so far remain to be checked.")));
    watcher.testing(
        findings.status().isAnswer() ? 1 : RemainingRuns.after(findings, terms.caution()));
  }

  /** Tests one more round, or says how the search ends. */
  private Optional<SearchState> advance() {
    notice();
    asked = Optional.empty();
    // While it trusts its results, a search repeats the suspect ones by its own rules.
    LaterRound round =
        laterRound(
            this::decode,
            findings -> goesOn() && decoder.isTrusting() ? List.of() : findings.suspectPools());
    Optional<Round> next = planner.plan(round);
    Findings findings = round.findingsIfAsked().orElseGet(() -> rounds.pending(""));
    if (goesOn()
        && decoder.isTrusting()
        && wantsMore(findings)
        && detours.suspectsACount(findings)) {
      return detours.count(findings);
    }
    if (asked.isPresent()) {
      return take(asked.get(), next, findings);
    }
    if (next.isEmpty() || !wantsMore(findings)) {
      return Optional.of(
          rounds.state(next.isEmpty() ? Ending.DECODED : Ending.CUT_SHORT, worded(findings)));
    }
    boolean explaining = findings.status() == Status.INCONSISTENT && goesOn();
    Text why =
        Text.of(
            "No rule within what was stated fits the results. The search goes on to find out why.");
    Findings shown = explaining ? Judge.pending(findings, why) : findings;
    goOn(next.get(), shown, RemainingRuns.after(findings, terms.caution()));
    return Optional.empty();
  }

  private LaterRound laterRound(
      Supplier<Findings> decoding, Function<Findings, List<String>> suspects) {
    PoolConstraint limits = PoolConstraint.of(stated.problem());
    return new LaterRound(encoder.experiment(), limits, log.planned(), decoding, suspects);
  }

  private Findings decode() {
    Findings findings = decoder.decode(log.rounds(), log.readings());
    overruled |= findings.status() == Status.NONE && !log.positives().isEmpty();
    return findings;
  }

  /** A source that has the round to itself if the check asks for anything. */
  private PoolSource source(Function<LaterRound, Optional<Step>> check) {
    return round -> {
      asked = check.apply(round);
      if (asked.orElse(null) instanceof Step.Test test) {
        test.pools().forEach(pool -> round.pools().add(test.role(), pool));
        asked = asked.filter(step -> round.pools().size() > 0);
      }
      return asked.isPresent();
    };
  }

  private Optional<Step> checkFindings(Findings findings) {
    return goesOn() && !awaitsProof(findings) ? checks.of(findings) : Optional.empty();
  }

  private Optional<Step> lastResort(Findings findings) {
    return findings.status() == Status.INCOMPLETE
        ? Optional.of(checks.lastResort(findings))
        : Optional.empty();
  }

  /**
   * Whether an answer's confirming pools come first, as its repeats would be wasted if they fail.
   */
  private boolean awaitsProof(Findings findings) {
    return decoder.isTrusting()
        && findings.status().isAnswer()
        && wantsMore(findings)
        && usualPlanner.plan(laterRound(() -> findings, Findings::suspectPools)).isPresent();
  }

  private Findings worded(Findings findings) {
    return EndingReason.of(findings, log, decoder, terms, goesOn());
  }

  /** Starts to estimate error rates once a repeat has disagreed. */
  private void notice() {
    Optional<Contents> disputed = decoder.isLearning() ? Optional.empty() : log.disputed();
    disputed.ifPresent(pool -> decoder.startLearning(earlierEstimate));
    if (disputed.isPresent() && stated.problem().noise().isNone()) {
      watcher.noticed(
          "A repeat disagrees: "
              + log.name(disputed.get())
              + " was both positive and negative. The test is flaky, so from here on its error"
              + " rates are estimated, and all results are weighed.");
    }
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
        || (decoder.isLearning() && stated.problem().noise().isNone());
  }

  private Optional<Step> checkReadings() {

    if (!goesOn()) {
      return Optional.empty();
    }
    Optional<Step> doubt =
        readingChecks.falseStart().or(readingChecks::noResults).or(readingChecks::silence);
    return decoder.isTrusting()
        ? doubt.or(readingChecks::partialMask).or(new CountDependence(stated, log)::step)
        : doubt.or(
            () ->
                readingChecks
                    .rarity(decoder.experiment().problem().noise())
                    .filter(step -> decoder.isLearning()));
  }

  /** Whether the usual sources' round is to be tested. */
  private boolean wantsMore(Findings findings) {
    return terms.untilConfirmed()
        || switch (findings.status()) {
          case INCOMPLETE -> true;
          case NONE -> overruled;
          case INCONSISTENT -> goesOn() && log.tests() < poolsToExplain();
          case AMBIGUOUS, LIKELY, UNIQUE, CONFIRMED ->
              goesOn() && (log.lost().isEmpty() || !decoder.isTrusting());
        };
  }

  private int poolsToExplain() {
    int pools =
        terms.caution().poolsToExplain
            + BISECTIONS_BEFORE_A_CONTRADICTION
                * IntMath.log2(stated.items().count(), RoundingMode.CEILING);
    if (!decoder.isTrusting()) {
      return 3 * pools;
    }
    return terms.caution().poolsToExplain == 0 || stated.items().count() > MOST_ITEMS_TO_EXPLAIN
        ? 0
        : pools;
  }

  private Optional<SearchState> take(Step step, Optional<Round> next, Findings findings) {
    if (step instanceof Step.Stop stop) {
      Findings last = rounds.judged(stop.facts());
      SearchState state =
          stop.ending() == Ending.UNRELIABLE
              ? new SearchState(stop.ending(), last)
              : rounds.state(stop.ending(), findings).withFindings(last);
      return Optional.of(state.withTelling(stop.telling()));
    }
    Step.Test test = (Step.Test) step;
    Round round = next.orElseThrow();
    goOn(
        round,
        Judge.pending(findings, Text.literal(test.reason())),
        round.pools().size() + runsAfter(test, findings));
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
    watcher.testing(runsLeft);
    rounds.goOn(round, findings);
  }
}
