package org.concgt.bench.fitting;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.concgt.encoder.internal.prediction.BitsLeft;
import org.concgt.encoder.internal.prediction.GuidedCost;
import org.concgt.model.Design;

/**
 * The constants of {@link GuidedCost}: the pools and rounds of a search that goes on until it is
 * proven.
 */
final class GuidedFits {
  private static final List<Constant> POOLS =
      Stream.concat(
              Constant.fields(BitsLeft.class, "EFFICIENCY").stream(),
              Constant.fields(
                  GuidedCost.class,
                  "POOLS_PER_BIT",
                  "LOSS_PER_DOUBLING",
                  "SHARE_OF_TUPLES",
                  "SHARE_OF_LARGE_POOLS",
                  "SHARE_OF_CHUNKS",
                  "SHARE_OF_CHUNKS_AFTER_A_COVERING",
                  "SHARE_OF_CONTROLS",
                  "SHARE_OF_NOISY_CHUNKS",
                  "SHARE_OF_A_COVERING")
                  .stream())
          .toList();
  private static final List<Constant> ROUNDS =
      Constant.fields(
          GuidedCost.class, "ROUNDS_PER_FULL_ROUND", "LEAST_ROUNDS", "ROUNDS_FOR_ERRORS");

  private GuidedFits() {}

  static List<Fit> all() {
    List<DrawnCase> cases = new ArrayList<>(DrawnCase.of(Design.GUIDED, 130, problem -> true));
    cases.addAll(
        DrawnCase.of(Design.SEQUENTIAL, 11, problem -> !SequentialFits.isDeduced(problem)));
    return DrawnCase.fits(cases, POOLS, ROUNDS);
  }
}
