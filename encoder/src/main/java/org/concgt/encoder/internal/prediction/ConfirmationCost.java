package org.concgt.encoder.internal.prediction;

import com.google.common.primitives.Ints;
import org.concgt.internal.design.Confirming;
import org.concgt.model.Noise;
import org.concgt.model.Problem;

/** Predicts the pools that it takes to confirm an answer ({@code bench/run fit confirmation}). */
public final class ConfirmationCost {
  /**
   * Under a cap on pool size, about this share of the items is still to be ruled out of a set after
   * a balanced round. It is a rough guess, and affects only forecasts and the choice among shapes.
   */
  private static final double SHARE_NOT_RULED_OUT = 0.2;

  /** Likewise the share of the items that no positive pool has held yet. */
  private static final double SHARE_NOT_CONTROLLED = 0.7;

  /** Roughly the confirming pools for sets of these sizes. */
  public static double of(Problem problem, int[] sizes) {
    Noise noise = problem.noise();
    int others = Math.max(1, problem.limits().maxPoolSize() - sizes.length + 1);
    double chunks =
        Math.ceil((noise.isNone() ? SHARE_NOT_RULED_OUT : 1) * problem.items().count() / others);
    double controls =
        problem.isCapped()
            ? Math.ceil(
                (noise.isNone() ? SHARE_NOT_CONTROLLED : 1) * problem.items().count() / others)
            : 1;
    return (Ints.max(sizes) + controls) * Confirming.readingsNeeded(noise, true)
        + sizes.length * chunks * Confirming.readingsNeeded(noise, false);
  }
}
