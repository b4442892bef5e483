package org.concgt.bench.internal.search;

import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import org.concgt.bench.internal.halving.PoolTests;
import org.concgt.decoder.internal.decoding.LearningDecoder;
import org.concgt.decoder.internal.evidence.Facts;
import org.concgt.decoder.internal.judge.Judge;
import org.concgt.encoder.internal.scheme.RoundBuilder;
import org.concgt.internal.limits.PoolConstraint;
import org.concgt.model.Contents;
import org.concgt.model.Experiment;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Result;
import org.concgt.model.Role;
import org.concgt.model.Round;
import org.concgt.model.TestedRound;
import org.concgt.oracle.internal.command.Journal;
import org.concgt.oracle.internal.command.RunOracle;

/**
 * Has the rounds of a search tested, keeps them in the journal and the log, and tells the watcher.
 */
final class SearchRounds implements PoolTests {
  private final Experiment experiment;
  private final RunOracle oracle;
  private final Journal journal;
  private final Search.Watcher watcher;
  private final ResultLog log;
  private final LearningDecoder decoder;

  /** The findings that the round under way was planned on. */
  private Findings latest;

  private String purpose = "";

  SearchRounds(
      Experiment experiment,
      RunOracle oracle,
      Journal journal,
      Search.Watcher watcher,
      ResultLog log,
      LearningDecoder decoder) {
    this.experiment = experiment;
    this.oracle = oracle;
    this.journal = journal;
    this.watcher = watcher;
    this.log = log;
    this.decoder = decoder;
    latest = judged(Facts.of(Facts.Kind.STEPS_LEFT, ""));
  }

  /**
   * Tests a round.
   *
   * @param opening the result of its first pool, if that is known
   */
  void test(Round round, Optional<Result> opening) {
    journal.plan(round);
    List<Result> results = new ArrayList<>(opening.stream().toList());
    if (results.size() < round.pools().size()) {
      Round rest =
          new Round(round.number(), round.pools().subList(results.size(), round.pools().size()));
      try {
        results.addAll(oracle.test(rest));
      } catch (CancellationException stopped) {
        Streams.forEachPair(
            rest.pools().stream(),
            oracle.soFar(rest).results().stream(),
            (pool, result) -> log.add(pool.name(), pool.contents(), result));
        throw stopped;
      }
    }
    TestedRound tested = new TestedRound(round, results);
    journal.save(tested);
    log.add(tested);
  }

  /** Keeps the findings so far, and tests the round that they call for. */
  void goOn(Round round, Findings findings) {
    journal.save(findings);
    reached(findings);
    test(round, Optional.empty());
  }

  void reached(Findings findings) {
    latest = findings;
    watcher.reached(findings);
  }

  /** Notes findings that pools of {@link #resultOf} are about to follow. */
  void know(Findings findings) {
    latest = findings;
  }

  /** The best that is known, with no claim. */
  Findings pending(Object reason) {
    return judged(
        Facts.of(Facts.Kind.STEPS_LEFT, reason, latest.lead())
            .withExplanations(latest.explanations())
            .withCertain(latest.certain())
            .withChances(latest.chances()));
  }

  Findings judged(Facts facts) {
    return Judge.judge(
        facts, log.lost(), log.tests(), log.rounds().size(), decoder.experiment().problem());
  }

  /** A flaky test's result may be false, so the leading rule has to bear it out. */
  SearchState state(SearchState.Ending ending, Findings findings) {
    Predicate<Contents> positive =
        findings.leading().isPresent()
            ? findings.leading().get()::isPositive
            : pool -> log.readings(pool).isPositive();
    ItemSet smallest = log.smallestPositive(pool -> decoder.isTrusting() || positive.test(pool));
    ItemSet largest =
        Streams.findLast(
                passed().stream().filter(pool -> decoder.isTrusting() || !positive.test(pool)))
            .orElse(ItemSet.EMPTY);
    return new SearchState(ending, findings, smallest, largest, ItemSet.EMPTY, OtherFailures.NONE);
  }

  @Override
  public Items items() {
    return experiment.items();
  }

  @Override
  public PoolConstraint constraint() {
    return PoolConstraint.of(experiment.problem());
  }

  @Override
  public List<ItemSet> positives() {
    return log.positives().stream().filter(pool -> !pool.isEmpty()).toList();
  }

  @Override
  public List<ItemSet> negatives() {
    return log.negatives();
  }

  @Override
  public List<ItemSet> passed() {
    Set<ItemSet> failed = Set.copyOf(oracle.otherFailures());
    return log.negatives().stream().filter(pool -> !failed.contains(pool)).toList();
  }

  @Override
  public boolean wasTested(ItemSet pool) {
    return log.attempts(pool) > 0;
  }

  @Override
  public Result resultOf(ItemSet pool) {
    RoundBuilder round = new RoundBuilder(log.rounds().size() + 1, experiment.seed(), constraint());
    if (!wasTested(pool) && round.add(Role.SEARCH, pool)) {
      goOn(round.toRound(log.planned()), pending(purpose));
    }
    return log.readings(pool);
  }

  @Override
  public void expect(String purpose, int runs) {
    this.purpose = purpose;
    watcher.testing(runs);
  }
}
