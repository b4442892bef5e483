package org.concgt.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.concgt.bench.internal.SimulatedExperiment;
import org.concgt.decoder.Decoder;
import org.concgt.encoder.Encoder;
import org.concgt.model.Experiment;
import org.concgt.model.Findings;
import org.concgt.model.Items;
import org.concgt.model.Problem;
import org.concgt.model.Round;
import org.concgt.model.RuleBounds;
import org.concgt.model.Sizes;
import org.concgt.model.TestedRound;
import org.concgt.oracle.Simulator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * One round without known sizes: decoding the second round of 24 pools, and choosing the third. The
 * truth is 3,3.
 */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class GuidedBenchmark extends Timed {
  @Param({"384", "3840"})
  public int items;

  @Param({"1", "3"})
  public int causes;

  private Encoder encoder;
  private final List<Round> rounds = new ArrayList<>();
  private final List<TestedRound> tested = new ArrayList<>();
  private Findings findings;

  @Setup
  public void setUp() {
    Problem problem =
        Problem.of(Items.numbered(items), Sizes.UNKNOWN)
            .withBounds(new RuleBounds(causes, causes == 1 ? 0 : 5));
    encoder = Encoder.of(Experiment.of(problem, 1));
    Simulator lab = SimulatedExperiment.lab(encoder.experiment(), Sizes.exactly(3, 3), 0);
    while (rounds.size() < 2) {
      Round round = rounds.isEmpty() ? encoder.first() : next();
      rounds.add(round);
      tested.add(new TestedRound(round, lab.test(round)));
      findings = decode();
    }
  }

  @Benchmark
  public Findings decode() {
    return Decoder.decode(encoder.experiment(), tested, Cases.TO_THE_END);
  }

  @Benchmark
  public Round next() {
    return encoder.next(rounds, findings).orElseThrow();
  }
}
