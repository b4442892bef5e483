package org.concgt.bench.fitting;

import java.util.List;
import org.concgt.model.Design;
import org.concgt.model.Problem;

/**
 * The constants of {@code SequentialCost}: the pools and rounds of the {@code sequential} design.
 */
final class SequentialFits {
  private static final Class<?> COST = Private.type("encoder.internal.adaptive.SequentialCost");
  private static final List<Constant> POOLS =
      Constant.fields(
          COST,
          "POOLS_PER_BIT",
          "POOLS_PER_SET",
          "POOLS_PER_FURTHER_MEMBER",
          "POOLS_PER_OPEN_SET",
          "SHARE_OF_CHUNKS",
          "SHARE_OF_CONTROLS");

  private SequentialFits() {}

  static List<Fit> all() {
    return DrawnCase.fits(
        DrawnCase.of(Design.SEQUENTIAL, 80, SequentialFits::isDeduced),
        POOLS,
        Constant.fields(COST, "LEAST_ROUNDS", "ROUNDS_PER_MEMBER", "ROUNDS_PER_CHUNK"));
  }

  /** Otherwise the guided search chooses the pools. */
  static boolean isDeduced(Problem problem) {
    return problem.noise().isNone() && problem.bounds().isOneCause();
  }
}
