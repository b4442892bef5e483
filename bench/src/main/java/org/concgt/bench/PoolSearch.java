package org.concgt.bench;

import com.google.common.collect.Lists;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.concgt.bench.internal.measuring.MeasuredSearch;
import org.concgt.bench.internal.search.Caution;
import org.concgt.bench.internal.search.Search;
import org.concgt.bench.internal.search.SearchState;
import org.concgt.bench.internal.search.SearchTerms;
import org.concgt.decoder.Effort;
import org.concgt.encoder.Encoder;
import org.concgt.internal.message.Advice;
import org.concgt.message.Setting;
import org.concgt.model.Contents;
import org.concgt.model.Experiment;
import org.concgt.model.Findings;
import org.concgt.model.InputException;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Measurement;
import org.concgt.model.Pool;
import org.concgt.model.Problem;
import org.concgt.model.Result;
import org.concgt.model.Round;
import org.concgt.model.Signal;
import org.concgt.model.Sizes;
import org.concgt.model.TestedRound;
import org.concgt.oracle.internal.command.Budget;
import org.concgt.oracle.internal.command.Journal;
import org.concgt.oracle.internal.command.RunOracle;

/**
 * The search of the command line's {@code run}, with a test in Java. It repeats the results that an
 * answer rests on, and estimates the error rates of a test that proves flaky.
 */
public final class PoolSearch {
  /** Tests one pool. It is also asked about all items, and about none. */
  @FunctionalInterface
  public interface PoolOracle {
    /** {@link Result#LOST} if the pool cannot be tested. */
    Result test(ItemSet pool);
  }

  /** Measures one pool. */
  @FunctionalInterface
  public interface PoolMeter {
    /** NaN if the pool cannot be measured. */
    double measure(ItemSet pool);
  }

  /**
   * When to end early. A search that runs out of runs or time is {@code incomplete}.
   *
   * @param minimal whether to stop at one positive pool from which no item can be dropped
   * @param maxTime a test that is under way is finished all the same
   */
  public record Options(boolean minimal, int maxRuns, Optional<Duration> maxTime) {
    /** A whole search, however long it takes. */
    public static final Options DEFAULT = new Options(false, Integer.MAX_VALUE, Optional.empty());

    /** The same, but it stops at one positive pool, or does not. */
    public Options withMinimal(boolean minimal) {
      return new Options(minimal, maxRuns, maxTime);
    }

    /** The same, with at most so many runs. */
    public Options withMaxRuns(int maxRuns) {
      return new Options(minimal, maxRuns, maxTime);
    }

    /** The same, with at most this much time. */
    public Options withMaxTime(Duration maxTime) {
      return new Options(minimal, maxRuns, Optional.of(maxTime));
    }
  }

  /**
   * How a search ended.
   *
   * @param smallestPositive the smallest pool that is believed positive, or no items
   * @param runs how often the oracle was asked
   * @param largestNegative the largest pool that was tested and is believed negative, or no items
   */
  public record Outcome(
      Findings findings, ItemSet smallestPositive, int runs, ItemSet largestNegative) {
    /** An outcome without a negative pool. */
    public Outcome(Findings findings, ItemSet smallestPositive, int runs) {
      this(findings, smallestPositive, runs, ItemSet.EMPTY);
    }
  }

  private PoolSearch() {}

  /** Searches for one cause of any number of sets, of any sizes. */
  public static Outcome run(Items items, PoolOracle oracle) {
    return run(items, Options.DEFAULT, oracle);
  }

  /** The same, with options. */
  public static Outcome run(Items items, Options options, PoolOracle oracle) {
    return run(
        Experiment.of(Problem.of(items, Sizes.UNKNOWN).withRounds(Problem.ANY_ROUNDS), 0),
        options,
        oracle);
  }

  /** Searches with the experiment's design, and within all that its problem states. */
  public static Outcome run(Experiment experiment, PoolOracle oracle) {
    return run(experiment, Options.DEFAULT, oracle);
  }

  /** The same, with options. */
  public static Outcome run(Experiment experiment, Options options, PoolOracle oracle) {
    if (experiment.problem().screening().signal().isPresent()) {
      throw new InputException(
          "This test says yes or no, and gives no readings; %s, or use PoolSearch.measure.",
          Advice.LEAVE_OUT.with(Setting.SIGNAL));
    }
    SearchTerms terms = terms(experiment, options);
    Counted counted = new Counted(oracle, pool -> Double.NaN, terms.budget());
    return counted.outcome(
        Search.run(Encoder.of(experiment), terms, counted, Journal.NONE, Search.Watcher.NONE));
  }

  /**
   * Finds the items and pairs that raise a cost, such as a time. They are the findings' effects.
   */
  public static Outcome measure(Items items, PoolMeter meter) {
    return measure(
        Experiment.of(Problem.of(items, Sizes.UNKNOWN).withRounds(3).withSignal(Signal.HIGH), 0),
        Options.DEFAULT,
        meter);
  }

  /** The same within all that a problem with a signal states, and with options. */
  public static Outcome measure(Experiment experiment, Options options, PoolMeter meter) {
    if (experiment.problem().screening().signal().isEmpty() || options.minimal()) {
      throw new InputException(
          "Readings need a direction, and make no pool positive; %s, and %s.",
          Advice.SET.with(Setting.SIGNAL), Advice.LEAVE_OUT.with(Setting.MINIMAL));
    }
    SearchTerms terms = terms(experiment, options);
    Counted counted =
        new Counted(
            pool -> Double.isFinite(meter.measure(pool)) ? Result.NEGATIVE : Result.LOST,
            meter,
            terms.budget());
    return counted.outcome(
        MeasuredSearch.run(
            Encoder.of(MeasuredSearch.sized(experiment)),
            terms,
            counted,
            Journal.NONE,
            Search.Watcher.NONE));
  }

  private static SearchTerms terms(Experiment experiment, Options options) {
    return new SearchTerms(
        experiment.problem(),
        Caution.COMMAND,
        false,
        ItemSet.EMPTY,
        Effort.REPEATABLE,
        options.minimal(),
        new Budget(options.maxRuns(), options.maxTime()));
  }

  private static final class Counted implements RunOracle {
    private final PoolOracle oracle;
    private final PoolMeter meter;
    private final Budget budget;
    private final Map<Pool, Result> results = new HashMap<>();
    private final Map<Pool, Double> readings = new HashMap<>();
    private int runs;

    Counted(PoolOracle oracle, PoolMeter meter, Budget budget) {
      this.oracle = oracle;
      this.meter = meter;
      this.budget = budget;
    }

    private <T> T run(Function<ItemSet, T> test, Contents pool) {
      budget.startRun();
      runs++;
      return test.apply(pool.list());
    }

    @Override
    public List<Result> testFirst(List<FirstTest> tests) {
      return tests.stream().map(test -> run(oracle::test, test.pool())).toList();
    }

    @Override
    public List<Result> test(Round round) {
      round.pools().forEach(pool -> results.put(pool, run(oracle::test, pool.contents())));
      return soFar(round).results();
    }

    @Override
    public TestedRound measure(Round round) {
      round.pools().forEach(pool -> readings.put(pool, run(meter::measure, pool.contents())));
      return soFar(round);
    }

    @Override
    public TestedRound soFar(Round round) {
      List<Double> values =
          Lists.transform(round.pools(), pool -> readings.getOrDefault(pool, Double.NaN));
      return new TestedRound(
          round,
          Lists.transform(round.pools(), pool -> results.getOrDefault(pool, Result.LOST)),
          IntStream.range(0, values.size())
              .filter(pool -> Double.isFinite(values.get(pool)))
              .mapToObj(pool -> Measurement.of(pool, values.get(pool)))
              .toList());
    }

    Outcome outcome(SearchState end) {
      return new Outcome(end.findings(), end.smallestPositive(), runs, end.largestNegative());
    }
  }
}
