package org.concgt.bench.internal.measuring;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.concgt.bench.internal.search.Search;
import org.concgt.bench.internal.search.SearchState;
import org.concgt.bench.internal.search.SearchState.Ending;
import org.concgt.bench.internal.search.SearchTerms;
import org.concgt.decoder.Effort;
import org.concgt.decoder.internal.assay.Assay;
import org.concgt.decoder.internal.decoding.DecodingSteps;
import org.concgt.decoder.internal.evidence.Facts;
import org.concgt.decoder.internal.evidence.Provenance;
import org.concgt.decoder.internal.judge.Judge;
import org.concgt.encoder.Encoder;
import org.concgt.encoder.internal.sizing.CoveringRound;
import org.concgt.encoder.internal.sizing.SizedRound;
import org.concgt.internal.design.EffectsSought;
import org.concgt.internal.limits.PoolConstraint;
import org.concgt.internal.message.Text;
import org.concgt.internal.text.Prose;
import org.concgt.message.Message;
import org.concgt.model.Experiment;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Limits;
import org.concgt.model.Measurement;
import org.concgt.model.Noise;
import org.concgt.model.Problem;
import org.concgt.model.Result;
import org.concgt.model.Role;
import org.concgt.model.Round;
import org.concgt.model.TestedRound;
import org.concgt.model.Tuning;
import org.concgt.oracle.internal.command.Journal;
import org.concgt.oracle.internal.command.RunOracle;

/**
 * Finds what each item costs, from a number for each run. It is a screen like a lab's, with the
 * same planner and decoder, in which a run takes the place of a well.
 */
public final class MeasuredSearch {
  /** For the readings of a round that was stopped. */
  private static final Duration LAST_DECODING = Duration.ofSeconds(3);

  /** For a few hits, with the baseline runs beside them. */
  private static final int RUNS_TO_CONFIRM = 7;

  private final Encoder encoder;
  private final Experiment stated;
  private final SearchTerms terms;
  private final RunOracle oracle;
  private final Journal journal;
  private final Search.Watcher watcher;
  private final List<TestedRound> tested = new ArrayList<>();

  private MeasuredSearch(
      Encoder encoder,
      SearchTerms terms,
      RunOracle oracle,
      Journal journal,
      Search.Watcher watcher) {
    this.encoder = encoder;
    this.terms = terms;
    this.oracle = oracle;
    this.journal = journal;
    this.watcher = watcher;
    stated = encoder.experiment().withProblem(terms.problem());
  }

  /**
   * A run's rounds cost nothing, so round one puts each pair together just once, unless its size is
   * stated.
   */
  public static Experiment sized(Experiment experiment) {
    Problem problem = experiment.problem();
    EffectsSought sought = EffectsSought.of(problem);
    Tuning tuning = experiment.tuning();
    if (tuning.pools() > 0
        || problem.rounds() == 1
        || sought.form() != EffectsSought.Form.ITEMS_AND_PAIRS) {
      return experiment;
    }
    int pools =
        CoveringRound.once(
                problem.withLimits(
                    new Limits(sought.poolSize(problem), problem.limits().maxPoolsPerItem())))
            .map(SizedRound::pools)
            .orElse(0);
    return experiment.withTuning(
        new Tuning(pools, tuning.paperConstants(), tuning.width(), tuning.poolsPerRound()));
  }

  /** Starts a search, or goes on with the one in the journal. */
  public static SearchState run(
      Encoder encoder,
      SearchTerms terms,
      RunOracle oracle,
      Journal journal,
      Search.Watcher watcher) {
    MeasuredSearch search = new MeasuredSearch(encoder, terms, oracle, journal, watcher);
    return terms.budget().spendOn(search::run, search::stopped);
  }

  private SearchState run() {
    List<Round> planned = new ArrayList<>(journal.rounds());
    if (planned.isEmpty()) {
      planned.add(Drift.withBaselines(encoder.first(), stated));
    }
    boolean warm = false;
    while (true) {
      Round round = planned.get(tested.size());

      boolean confirming = round.pools().stream().anyMatch(pool -> pool.role() == Role.CONFIRM);
      watcher.testing(
          round.pools().size()
              + (confirming ? 0 : Math.max(RUNS_TO_CONFIRM, round.pools().size() * 3 / 4)));
      if (!warm && !journal.isTested(round)) {
        if (!warmUp() && tested.isEmpty()) {
          return new SearchState(
              Ending.NO_RESULT,
              undecoded(Facts.Kind.UNDECIDED, "With all items the test gave no reading."));
        }
        warm = true;
      }
      measure(round);
      if (tested.size() == planned.size()) {
        Findings findings = decode(terms.effort());
        journal.save(findings);
        Optional<Round> next = encoder.next(planned, findings);
        if (next.isEmpty()) {
          return new SearchState(Ending.DECODED, worded(findings));
        }
        watcher.reached(Judge.pending(findings, findings.reasonMessage()));
        planned.add(Drift.withBaselines(next.get(), stated));
      }
    }
  }

  /** Runs every item once, since a first run fills caches. Says whether there was a reading. */
  private boolean warmUp() {
    List<ItemSet> pools =
        PoolConstraint.of(stated.problem())
            .chunks(ItemSet.all(stated.items().count()).toArray(), ItemSet.EMPTY);
    return oracle
        .testFirst(
            IntStream.range(0, pools.size())
                .mapToObj(
                    i ->
                        new RunOracle.FirstTest(
                            RunOracle.WARM_UP + (i == 0 ? "" : "-" + (i + 1)), pools.get(i)))
                .toList())
        .stream()
        .anyMatch(Result::isNegative);
  }

  private void measure(Round round) {
    journal.plan(round);
    try {
      tested.add(Drift.measure(round, stated.seed(), oracle::measure));
    } catch (CancellationException stopped) {
      Optional.of(Drift.measure(round, stated.seed(), oracle::soFar))
          .filter(part -> !part.measurements().isEmpty())
          .ifPresent(tested::add);
      throw stopped;
    }
    journal.save(tested.get(tested.size() - 1));
  }

  private Findings decode(Effort effort) {
    return DecodingSteps.decode(stated, Assay.of(Noise.NONE), tested, Provenance.SEARCH, effort);
  }

  /** The decoder would speak of wells, and doubt an instrument. */
  private Findings worded(Findings findings) {
    double[] values =
        tested.stream()
            .flatMap(round -> round.measurements().stream())
            .mapToDouble(Measurement::value)
            .distinct()
            .toArray();
    return values.length != 1
        ? findings
        : Judge.withReason(
            findings,
            Text.of(
                "Every run read %s. Either no item costs anything, or this is not the number that"
                    + " you want.",
                Prose.figure(values[0])));
  }

  private SearchState stopped(Message reason) {
    Effort brief =
        new Effort(LAST_DECODING, terms.effort().maxSteps(), terms.effort().threads(), share -> {});
    return new SearchState(
        Ending.STOPPED,
        tested.isEmpty()
            ? undecoded(Facts.Kind.STEPS_LEFT, reason)
            : Judge.pending(decode(brief), reason));
  }

  private Findings undecoded(Facts.Kind kind, Object reason) {
    return Judge.judge(Facts.of(kind, reason), List.of(), 0, 0, stated.problem());
  }
}
