package org.concgt.bench.fitting;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.concgt.encoder.Encoder;
import org.concgt.encoder.internal.matrix.MatrixShape;
import org.concgt.encoder.internal.prediction.ExtremeSizes;
import org.concgt.model.Counting;
import org.concgt.model.Design;
import org.concgt.model.Noise;
import org.concgt.model.Problem;
import org.concgt.model.Round;
import org.concgt.model.Tuning;

/** The constants of {@code FirstRoundSizing}: the pools that follow a balanced matrix. */
final class MatrixFits {
  private static final Class<?> SIZING = Private.type("encoder.internal.sizing.FirstRoundSizing");
  private static final Method LATER_POOLS =
      Private.method(SIZING, "laterPools", MatrixShape.class, int[].class);
  private static final Method BITS_LEFT =
      Private.method(SIZING, "bitsLeft", int[].class, double.class, MatrixShape.class);
  private static final Method CHANCE_UNLISTED =
      Private.method(SIZING, "chanceUnlisted", MatrixShape.class, int[].class, double.class);

  private static final List<Constant> WITHOUT_NOISE =
      Constant.fields(
          SIZING,
          "POOLS_PER_LISTED_BIT",
          "NEAR_MISS_BITS",
          "POOLS_PER_BIT_IN_ONE_ROUND",
          "POOLS_PER_BIT_IN_TWO_ROUNDS");
  private static final List<Constant> WITH_NOISE =
      Constant.fields(SIZING, "NOISY_LATER_POOLS_PER_CONFIRMING_POOL");

  /** The centre of the curve has a margin in the code, which would distort a fit of its spread. */
  private static final List<Constant> SPREAD =
      Constant.fields(SIZING, "SPREAD_OF_BITS", "LISTABLE_BITS");

  private MatrixFits() {}

  static List<Fit> all() {
    List<Fit.Case> exact = new ArrayList<>();
    List<Fit.Case> noisy = new ArrayList<>();
    List<Fit.Case> unlisted = new ArrayList<>();
    for (int items : new int[] {96, 384, 1000}) {
      for (String sizes :
          List.of("1,1", "2,2", "3,3", "2,2,2", "1,3", "1,5", "2,4", "1-2,1-2", "1-3,1-3")) {
        Problem problem = Cases.problem(items, sizes);
        exact.addAll(laterPools(problem, 30));
        exact.addAll(laterPools(problem.withRounds(3), 30));
      }
      for (String sizes : List.of("1,1", "2,2", "1-2,1-2")) {
        noisy.addAll(laterPools(Cases.problem(items, sizes).withNoise(Cases.NOISE), 12));
        noisy.addAll(laterPools(Cases.problem(items, sizes).withNoise(new Noise(0.01, 0.01)), 12));
      }
    }
    for (String sizes : List.of("1,3", "2,3", "1,2,2")) {
      Problem problem = Cases.problem(200, sizes);
      int bound = (int) Counting.bound(problem);
      for (int pools = bound - 9; pools <= bound + 6; pools += 3) {
        unlisted.add(shareUnlisted(problem, pools));
      }
    }
    return List.of(
        new Fit(WITHOUT_NOISE, Fit.Scale.RELATIVE, exact),
        new Fit(WITH_NOISE, Fit.Scale.RELATIVE, noisy),
        new Fit(SPREAD, Fit.Scale.ABSOLUTE, unlisted));
  }

  /** A case for each extreme of the sizes. */
  static List<Fit.Case> laterPools(Problem problem, int trials) {
    Encoder encoder = Cases.balanced(problem);
    MatrixShape shape = Cases.shape(problem, encoder.first());
    Object sizing = Private.create(SIZING, problem);
    return ExtremeSizes.of(problem).stream()
        .map(
            truth ->
                new Fit.Case(
                    Cases.name(problem, truth),
                    Cases.laterPools(encoder, truth, trials),
                    () -> (double) Private.call(LATER_POOLS, sizing, shape, truth)))
        .toList();
  }

  /** How often so many pools leave too many explanations to list. */
  private static Fit.Case shareUnlisted(Problem problem, int pools) {
    int[] truth = problem.sizes().maxima();
    Encoder encoder = Cases.plan(problem, Design.BALANCED, new Tuning(pools, false, 1));
    Round first = encoder.first();
    MatrixShape shape = Cases.shape(problem, first);
    Object sizing = Private.create(SIZING, problem);
    // As in laterPools, the bits left are those of all sets or of one, whichever are more.
    double bits =
        IntStream.range(0, truth.length)
            .mapToDouble(
                set ->
                    (double)
                        Private.call(
                            BITS_LEFT,
                            sizing,
                            new int[] {truth[set]},
                            pools * shape.meetsAll(ExtremeSizes.without(truth, set)),
                            shape))
            .reduce((double) Private.call(BITS_LEFT, sizing, truth, pools, shape), Math::max);
    return new Fit.Case(
        Cases.name(problem) + ", " + pools + " pools",
        IntStream.range(0, 30)
            .map(seed -> Cases.decodeFirst(encoder, first, seed).allListed() ? 0 : 1)
            .average()
            .orElseThrow(),
        () -> (double) Private.call(CHANCE_UNLISTED, sizing, shape, truth, bits));
  }
}
