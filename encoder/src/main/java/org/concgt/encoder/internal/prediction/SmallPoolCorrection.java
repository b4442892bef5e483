package org.concgt.encoder.internal.prediction;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.concgt.encoder.internal.matrix.MatrixShape;
import org.concgt.model.Problem;

/**
 * Corrects for very small pools. The predictions take items to choose their pools independently,
 * but a pool of four that holds one member has only three places left for its partners.
 */
public final class SmallPoolCorrection {
  /** Less of a loss than this is left to the predictions' margin. */
  private static final double SLIGHT = 0.98;

  /** The shape that shows as much if items are independent; empty if nothing would show. */
  public static Optional<MatrixShape> equivalentShape(Problem problem, MatrixShape shape) {
    double share =
        ExtremeSizes.of(problem).stream()
            .mapToDouble(sizes -> share(problem.items().count(), shape, sizes))
            .min()
            .orElseThrow();
    if (share >= SLIGHT) {
      return Optional.of(shape);
    }
    int weight = (int) (share * shape.weight());
    return weight == 0
        ? Optional.empty()
        : Optional.of(new MatrixShape((int) Math.ceil(weight / shape.density()), weight));
  }

  /** How often a pool of the last set's member meets the other sets, relative to independence. */
  private static double share(int items, MatrixShape shape, int[] sizes) {
    double places = items * shape.density() - 1;
    if (places > 50.0 * sizes.length * sizes.length) {
      return 1;
    }
    int[] others = ExtremeSizes.without(sizes, sizes.length - 1);
    int unseen = items - sizes[sizes.length - 1];
    // By the places taken: the chance that every set so far is met, and that this one is not yet.
    double[] met = new double[Math.min((int) places + 1, IntStream.of(others).sum()) + 2];
    met[0] = 1;
    for (int size : others) {
      double[] unmet = met;
      met = new double[met.length];
      for (int member = 0; member < size; member++, unseen--) {
        for (int taken = met.length - 2; taken >= 0; taken--) {
          double joins = Doubles.constrainToRange((places - taken) / unseen, 0, 1);
          met[taken + 1] += (met[taken] + unmet[taken]) * joins;
          met[taken] *= 1 - joins;
          unmet[taken] *= 1 - joins;
        }
      }
    }
    return Arrays.stream(met).sum() / shape.meetsAll(others);
  }
}
