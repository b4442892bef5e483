package org.concgt.bench;

import java.util.concurrent.TimeUnit;
import org.concgt.encoder.Encoder;
import org.concgt.model.Design;
import org.concgt.model.Experiment;
import org.concgt.model.Items;
import org.concgt.model.Problem;
import org.concgt.model.Round;
import org.concgt.model.Sizes;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Sizing a design for two sets of 3 and drawing its first round, at one size and ten times it. */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class PlanningBenchmark extends Timed {
  @Param({"balanced", "disjunct", "sampling-2"})
  public String design;

  @Param({"10000", "100000"})
  public int items;

  Experiment experiment() {
    Problem problem = Problem.of(Items.numbered(items), Sizes.exactly(3, 3));
    return Experiment.of(problem, Design.named(design), 1);
  }

  @Benchmark
  public Round plan() {
    return Encoder.of(experiment()).first();
  }
}
