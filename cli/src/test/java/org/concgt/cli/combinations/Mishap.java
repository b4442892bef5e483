package org.concgt.cli.combinations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.encoder.Encoder;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;
import org.concgt.model.Noise;
import org.concgt.model.Problem;
import org.concgt.model.Result;
import org.concgt.model.Rng;
import org.concgt.model.Sizes;
import org.concgt.oracle.Oracle;
import org.concgt.oracle.Simulator;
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

  /** The lab, in which the first round goes wrong if any does. */
  Oracle lab(Explanation truth, Noise noise, Rng rng) {
    Oracle simulator = new Simulator(truth, noise, rng.nextLong());
    return round -> {
      List<Result> results = new ArrayList<>(simulator.test(round));
      if (round.number() == 1 && this == SLIPPED_ROW) {
        Collections.rotate(results, 1);
      } else if (round.number() == 1 && this == DEAD_PLATE) {
        Collections.fill(results, Result.NEGATIVE);
      }
      return results;
    };
  }
}
