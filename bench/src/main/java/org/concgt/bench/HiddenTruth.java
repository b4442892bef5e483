package org.concgt.bench;

import com.google.common.collect.Maps;
import java.util.Map;
import java.util.Optional;
import org.concgt.internal.design.RuleLogic;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Problem;
import org.concgt.oracle.Oracle;
import org.concgt.oracle.ReadingSimulator;
import org.concgt.oracle.SimulatedAssay;
import org.concgt.oracle.Simulator;

/**
 * A hidden rule with the oracle that a problem calls for: calls at its error rates, or readings.
 */
record HiddenTruth(Explanation truth, Oracle oracle) {
  static HiddenTruth of(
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

  /** How a screen's hits compare with the truth. */
  HitCounts count(Findings findings) {
    Map<ItemSet, Double> sizes =
        oracle instanceof ReadingSimulator readings
            ? readings.effects()
            : Maps.toMap(truth.causes().stream().flatMap(RuleLogic::tuples).toList(), tuple -> 1.0);
    return HitCounts.of(
        findings.effects(), sizes, sizes.isEmpty() ? ItemSet.EMPTY : truth.inhibitors());
  }

  /** Whether the findings name the truth, whatever their status. */
  boolean isNamedBy(Findings findings) {
    if (!findings.isOfAScreen()) {
      return findings.leading().filter(rule -> RuleLogic.areEquivalent(rule, truth)).isPresent();
    }
    HitCounts hits = count(findings);
    return hits.right() == hits.real() && hits.right() == hits.named();
  }
}
