package org.concgt.encoder.internal.math;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import org.concgt.model.Rng;

/**
 * The projective space PG(d, q) in cyclic form (Singer, 1938). Its points are the residues modulo
 * {@link #points}, and its hyperplanes are all shifts of one {@link #hyperplane}.
 *
 * <p><b>Idea.</b> Point i is x^i, up to a scalar, among the polynomials over GF(q) modulo one of
 * degree d + 1. Multiplying by x is linear, so it takes hyperplanes to hyperplanes.
 *
 * <p><b>Cost.</b> O(d) field operations a point for each modulus tried, and about one in ten
 * serves.
 */
public final class SingerDifferenceSet {
  /** The number of points of PG(d, q), which is also that of its hyperplanes. */
  public static int points(int dimension, int q) {
    return dimension == 0 ? 1 : Math.multiplyExact(q, points(dimension - 1, q)) + 1;
  }

  /** The points of one hyperplane, in rising order. */
  public static int[] hyperplane(int dimension, int q) {
    GaloisField field = new GaloisField(q);
    int points = points(dimension, q);
    Rng rng = new Rng(0, "Singer cycle", q);
    while (true) {
      // The modulus, as the value of x^(d + 1). Its constant term makes x invertible.
      int[] rule = new int[dimension + 1];
      Arrays.setAll(rule, i -> i == 0 ? 1 + rng.nextInt(q - 1) : rng.nextInt(q));
      int[] power = new int[dimension + 1];
      power[0] = 1;
      IntList hyperplane = new IntArrayList();
      int exponent = 0;
      do {
        if (power[dimension] == 0) {
          hyperplane.add(exponent);
        }
        multiplyByX(field, power, rule);
        exponent++;
      } while (!isScalar(power));
      if (exponent == points) {
        return hyperplane.toIntArray();
      }
    }
  }

  private static void multiplyByX(GaloisField field, int[] polynomial, int[] rule) {
    int top = polynomial[polynomial.length - 1];
    for (int i = polynomial.length - 1; i >= 0; i--) {
      polynomial[i] = field.add(i == 0 ? 0 : polynomial[i - 1], field.multiply(top, rule[i]));
    }
  }

  private static boolean isScalar(int[] polynomial) {
    for (int i = 1; i < polynomial.length; i++) {
      if (polynomial[i] != 0) {
        return false;
      }
    }
    return true;
  }
}
