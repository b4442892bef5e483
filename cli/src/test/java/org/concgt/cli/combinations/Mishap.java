package org.concgt.cli.combinations;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.bench.internal.truth.HiddenTruth;
import org.concgt.encoder.Encoder;
import org.concgt.internal.design.RuleLogic;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Pool;
import org.concgt.model.Problem;
import org.concgt.model.Result;
import org.concgt.model.Rng;
import org.concgt.model.Round;
import org.concgt.model.Sizes;
import org.concgt.model.Status;
import org.concgt.model.TestedRound;
import org.concgt.oracle.Oracle;
import org.concgt.oracle.ReadingSimulator;
import org.concgt.oracle.SimulatedAssay;
import org.concgt.oracle.internal.simulation.TruthSizes;

/** What may be true, or go wrong, beyond what was stated. */
enum Mishap {
  NONE,
  ANOTHER_CAUSE,
  ANOTHER_SET,
  AN_INHIBITOR,
  SLIPPED_ROW,
  DEAD_PLATE;

  Explanation truth(Encoder encoder, Rng rng) {
    Problem problem = encoder.experiment().problem();
    List<Sizes> typical =
        encoder.forecasts().isEmpty()
            ? List.of(Sizes.exactly(problem.sizes().minima()))
            : List.copyOf(encoder.forecasts().keySet());
    Sizes sizes = typical.get(rng.nextInt(typical.size()));
    Explanation stated =
        new TruthSizes(List.of(sizes), 0)
            .withinKindsOf(problem.sizes())
            .draw(problem.items(), rng.nextLong());
    int[] spare = ItemSet.all(problem.items().count()).minus(stated.members()).toArray();
    rng.shuffle(spare);
    List<ItemSet> others = IntStream.of(spare).limit(sizes.sets()).mapToObj(ItemSet::of).toList();
    return switch (this) {
      case ANOTHER_CAUSE -> Explanation.of(List.of(stated.sets(), others), ItemSet.EMPTY);
      case ANOTHER_SET ->
          new Explanation(Stream.concat(stated.sets().stream(), Stream.of(others.get(0))).toList());
      case AN_INHIBITOR -> Explanation.of(stated.causes(), others.get(0));
      default -> stated;
    };
  }

  /** A screen claims only that each of its hits is real. */
  static boolean isWronglyConfirmed(Findings end, Explanation truth) {
    if (end.status() != Status.CONFIRMED) {
      return false;
    }
    Set<ItemSet> tuples = truth.causes().stream().flatMap(RuleLogic::tuples).collect(toSet());
    return end.isOfAScreen()
        ? end.effects().hits().stream()
            .anyMatch(
                hit ->
                    hit.lowers()
                        ? !hit.items().isIn(truth.inhibitors())
                        : !tuples.contains(hit.items()))
        : !RuleLogic.areEquivalent(end.leading().orElseThrow(), truth);
  }

  /** The lab, in which the first round goes wrong if any does. */
  Oracle lab(Explanation truth, Problem problem, Rng rng) {
    Oracle simulator = HiddenTruth.of(problem, truth, Optional.empty(), rng.nextLong()).oracle();
    return new Oracle() {
      @Override
      public List<Result> test(Round round) {
        return measure(round).results();
      }

      @Override
      public TestedRound measure(Round round) {
        if (round.number() == 1 && Mishap.this == DEAD_PLATE) {
          return dead(round, problem);
        }
        if (round.number() > 1 || Mishap.this != SLIPPED_ROW) {
          return simulator.measure(round);
        }
        List<Pool> made = new ArrayList<>(round.pools());
        Collections.rotate(made, 1);
        TestedRound read = simulator.measure(new Round(1, made));
        return new TestedRound(round, read.results(), read.measurements());
      }
    };
  }

  private static TestedRound dead(Round round, Problem problem) {
    return problem
        .screening()
        .signal()
        .map(
            signal -> {
              SimulatedAssay usual = SimulatedAssay.of(signal);
              SimulatedAssay silent =
                  new SimulatedAssay(usual.baseline(), 0, 0, usual.noise(), 0, 0, 0, 0, 0);
              return new ReadingSimulator(Explanation.of(new int[] {0}), signal, silent, 0)
                  .measure(round);
            })
        .orElseGet(
            () ->
                new TestedRound(round, Collections.nCopies(round.pools().size(), Result.NEGATIVE)));
  }
}
