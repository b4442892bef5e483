package org.concgt.bench.internal.truth;

import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.concgt.internal.design.RuleLogic;
import org.concgt.model.Effect;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Problem;
import org.concgt.model.Result;
import org.concgt.model.Round;
import org.concgt.model.TestedRound;
import org.concgt.oracle.Oracle;
import org.concgt.oracle.ReadingSimulator;
import org.concgt.oracle.SimulatedAssay;
import org.concgt.oracle.Simulator;
import org.concgt.oracle.internal.simulation.ReplicateWells;

/**
 * A hidden rule with the oracle that a problem calls for: calls at its error rates, or readings.
 */
public record HiddenTruth(Explanation truth, Oracle oracle) {
  public static HiddenTruth of(
      Problem problem, Explanation truth, Optional<SimulatedAssay> assay, long seed) {
    return new HiddenTruth(
        truth,
        problem
            .screening()
            .signal()
            .<Oracle>map(
                signal ->
                    new ReadingSimulator(
                        truth, signal, assay.orElse(SimulatedAssay.of(signal)), seed))
            .orElseGet(() -> new Simulator(truth, problem.noise(), seed)));
  }

  /** The oracle, asked for each pool in so many wells. */
  public Oracle inWells(int wellsPerPool) {
    return wellsPerPool == 1
        ? oracle
        : new Oracle() {
          @Override
          public List<Result> test(Round round) {
            return measure(round).results();
          }

          @Override
          public TestedRound measure(Round round) {
            ReplicateWells replicates = new ReplicateWells(round, wellsPerPool);
            return replicates.together(oracle.measure(replicates.wells()));
          }
        };
  }

  /** The true size of each effect that raises the signal; 1 for calls. */
  public Map<ItemSet, Double> effects() {
    return oracle instanceof ReadingSimulator readings
        ? readings.effects()
        : Maps.toMap(truth.causes().stream().flatMap(RuleLogic::tuples).toList(), tuple -> 1.0);
  }

  /** Where nothing raises the signal, nothing can lower it. */
  public ItemSet inhibitors() {
    return effects().isEmpty() ? ItemSet.EMPTY : truth.inhibitors();
  }

  /** Whether the findings name the truth, whatever their status. */
  public boolean isNamedBy(Findings findings) {
    if (!findings.isOfAScreen()) {
      return findings.leading().filter(rule -> RuleLogic.areEquivalent(rule, truth)).isPresent();
    }
    Set<ItemSet> raising =
        findings.effects().hits().stream()
            .filter(hit -> !hit.lowers())
            .map(Effect::items)
            .collect(toSet());
    return raising.equals(effects().keySet())
        && findings.effects().inhibitors().equals(inhibitors());
  }
}
