package org.concgt.bench;

import java.util.List;
import org.concgt.bench.internal.search.Caution;
import org.concgt.bench.internal.search.Search;
import org.concgt.bench.internal.search.SearchState;
import org.concgt.bench.internal.search.SearchTerms;
import org.concgt.decoder.Effort;
import org.concgt.encoder.Encoder;
import org.concgt.model.Design;
import org.concgt.model.Experiment;
import org.concgt.model.ItemSet;
import org.concgt.model.Problem;
import org.concgt.model.Result;
import org.concgt.model.Round;
import org.concgt.oracle.internal.command.Journal;
import org.concgt.oracle.internal.command.RunOracle;

/** A test with a known behaviour, for a search in this process. It counts its runs. */
public final class ScriptedTest implements RunOracle {
  /** What one run gives. */
  public interface Behaviour {
    /** The result of the run with this number, from 0. */
    Result of(ItemSet pool, int run);
  }

  private final Behaviour behaviour;
  private final Effort effort;
  private int runs;

  public ScriptedTest(Behaviour behaviour) {
    this(behaviour, Effort.REPEATABLE);
  }

  ScriptedTest(Behaviour behaviour, Effort effort) {
    this.behaviour = behaviour;
    this.effort = effort;
  }

  @Override
  public List<Result> test(Round round) {
    return round.pools().stream().map(pool -> run(pool.contents().list())).toList();
  }

  @Override
  public List<Result> testFirst(List<FirstTest> tests) {
    return tests.stream().map(test -> run(test.pool())).toList();
  }

  Result run(ItemSet pool) {
    return behaviour.of(pool, runs++);
  }

  public int runs() {
    return runs;
  }

  public SearchState search(
      Problem problem, Caution caution, ItemSet start, long seed, Search.Watcher watcher) {
    return Search.run(
        Encoder.of(Experiment.of(problem, Design.SEQUENTIAL, seed)),
        new SearchTerms(problem, caution, false, start, effort),
        this,
        Journal.NONE,
        watcher);
  }
}
