package org.concgt.bench;

import com.google.common.collect.Lists;
import java.util.List;
import org.concgt.bench.internal.search.Caution;
import org.concgt.bench.internal.search.Search;
import org.concgt.bench.internal.search.SearchState;
import org.concgt.bench.internal.search.SearchTerms;
import org.concgt.decoder.Effort;
import org.concgt.encoder.Encoder;
import org.concgt.model.Experiment;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Problem;
import org.concgt.model.Result;
import org.concgt.model.Round;
import org.concgt.model.Sizes;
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

  /**
   * How a search ended.
   *
   * @param smallestPositive the smallest pool that is believed positive, or no items
   * @param runs how often the oracle was asked
   */
  public record Outcome(Findings findings, ItemSet smallestPositive, int runs) {}

  private PoolSearch() {}

  /** Searches for one cause of any number of sets, of any sizes. */
  public static Outcome run(Items items, PoolOracle oracle) {
    return run(
        Experiment.of(Problem.of(items, Sizes.UNKNOWN).withRounds(Problem.ANY_ROUNDS), 0), oracle);
  }

  /** Searches with the experiment's design, and within all that its problem states. */
  public static Outcome run(Experiment experiment, PoolOracle oracle) {
    SearchTerms.requireCalls(experiment.problem());
    Counted counted = new Counted(oracle);
    SearchState end =
        Search.run(
            Encoder.of(experiment),
            new SearchTerms(
                experiment.problem(), Caution.COMMAND, false, ItemSet.EMPTY, Effort.REPEATABLE),
            counted,
            Journal.NONE,
            Search.Watcher.NONE);
    return new Outcome(end.findings(), end.smallestPositive(), counted.runs);
  }

  private static final class Counted implements RunOracle {
    private final PoolOracle oracle;
    private int runs;

    Counted(PoolOracle oracle) {
      this.oracle = oracle;
    }

    @Override
    public List<Result> test(Round round) {
      return test(round.pools().stream().map(pool -> pool.contents().list()).toList());
    }

    private List<Result> test(List<ItemSet> pools) {
      runs += pools.size();
      return pools.stream().map(oracle::test).toList();
    }

    @Override
    public List<Result> testFirst(List<FirstTest> tests) {
      return test(Lists.transform(tests, FirstTest::pool));
    }
  }
}
