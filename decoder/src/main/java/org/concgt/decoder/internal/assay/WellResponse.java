package org.concgt.decoder.internal.assay;

import java.util.function.IntToDoubleFunction;
import org.concgt.model.Rng;

/**
 * The model of a screen's test: how likely each well's result is, given the effects in it. Wells
 * are known by their index.
 */
public interface WellResponse {
  /**
   * The likelihood of a well's result, up to a factor of its own.
   *
   * @param raised the strength of all its effects that raise the signal, combined
   * @param lowered the sum of those that lower it
   */
  double likelihood(int well, double raised, double lowered);

  /**
   * The same for several strengths that raise the signal, each of which gives way to its
   * likelihood.
   */
  default void likelihoods(int well, double[] raised, int count, double lowered) {
    for (int i = 0; i < count; i++) {
      raised[i] = likelihood(well, raised[i], lowered);
    }
  }

  /** Draws whatever is not known of the assay again, given the strengths in each well. */
  default void learn(double[] raised, double[] lowered, Rng rng) {}

  /** The natural log of the likelihood of several wells. */
  default double logLikelihood(
      int[] wells, IntToDoubleFunction raised, IntToDoubleFunction lowered) {
    double log = 0;
    double product = 1;
    // Logarithms are dear, so one serves as many wells as a double can hold.
    for (int well : wells) {
      product *= likelihood(well, raised.applyAsDouble(well), lowered.applyAsDouble(well));
      if (product < 1e-200 || product > 1e200) {
        log += StrictMath.log(product);
        product = 1;
      }
    }
    return log + StrictMath.log(product);
  }
}
