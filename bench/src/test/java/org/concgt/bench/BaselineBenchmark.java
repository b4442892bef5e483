package org.concgt.bench;

import java.util.ArrayList;
import java.util.List;
import org.concgt.bench.internal.SimulatedExperiment;
import org.concgt.model.Design;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.Noise;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.sat4j.specs.TimeoutException;

/**
 * Two decoders beside their baselines. Each call decodes all the cases, so that both sides of a
 * comparison are timed on the same results however slow one is. A score is the time of one case.
 */
@OperationsPerInvocation(BaselineBenchmark.CASES)
public class BaselineBenchmark extends Timed {
  static final int CASES = 12;

  /** The disjunct design for 1000 items and sets of at most 3, with sets of 3. */
  @State(Scope.Thread)
  public static class Disjunct {
    List<SimulatedExperiment> cases;
    PrintedAlgorithm printed;

    @Setup
    public void setUp() {
      cases = new Cases(Design.DISJUNCT, "1000/1-3+1-3/0/3+3", Noise.NONE, CASES).all();
      SimulatedExperiment any = cases.get(0);
      printed = new PrintedAlgorithm(any.experiment().items().count(), any.rounds().get(0).round());
    }
  }

  /** One balanced round. */
  @State(Scope.Thread)
  public static class Exact {
    @Param("384/3+3/72")
    public String problem;

    List<SimulatedExperiment> cases;

    @Setup
    public void setUp() {
      cases = new Cases(Design.BALANCED, problem, Noise.NONE, CASES).all();
    }
  }

  @Benchmark
  public List<Findings> disjunct(Disjunct input) {
    return decode(input.cases);
  }

  @Benchmark
  public List<Explanation> disjunctAsPrinted(Disjunct input) {
    return input.cases.stream()
        .map(each -> input.printed.decode(each.rounds().get(0).results()))
        .toList();
  }

  @Benchmark
  public List<Findings> exact(Exact input) {
    return decode(input.cases);
  }

  @Benchmark
  @Warmup(iterations = 1, time = 1)
  public List<List<Explanation>> exactBySat4j(Exact input) throws TimeoutException {
    List<List<Explanation>> found = new ArrayList<>();
    for (SimulatedExperiment each : input.cases) {
      found.add(SatSearch.upToTwo(each.experiment().problem(), each.rounds().get(0)));
    }
    return found;
  }

  private static List<Findings> decode(List<SimulatedExperiment> cases) {
    return cases.stream().map(each -> each.decode(Cases.TO_THE_END)).toList();
  }
}
