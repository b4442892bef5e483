package org.concgt.encoder.internal.math;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.math.IntMath;
import java.util.Arrays;
import java.util.Optional;

/**
 * Orthogonal arrays of index one: q^t rows over q symbols, in which any t columns show every
 * combination of symbols exactly once.
 *
 * <p><b>Idea.</b> For a prime power q the rows are the polynomials of degree below t, and the
 * columns their values and their leading coefficient (Bush, 1952). Other orders are products of
 * prime powers (MacNeish, 1922). Where that gives too few columns of strength two, a {@link
 * DifferenceMatrix} may give more.
 *
 * <p><b>Cost.</b> O(t) table look-ups an entry.
 */
public final class OrthogonalArray {
  /** Whether {@link #rows} can build this array. */
  public static boolean isKnown(int order, int columns, int strength) {
    return isProduct(order, columns, strength)
        || differenceMatrix(order, columns, strength).isPresent();
  }

  /** The rows of an array that {@link #isKnown}. */
  public static int[][] rows(int order, int columns, int strength) {
    checkArgument(isKnown(order, columns, strength), "no such array of order %s is known", order);
    if (!isProduct(order, columns, strength)) {
      return differenceMatrix(order, columns, strength).orElseThrow().orthogonalArray();
    }
    int[][] rows = new int[1][columns];
    for (int q : GaloisField.primePowerFactors(order)) {
      rows =
          product(
              rows,
              columns > q + 1
                  ? withCheckSum(q, columns, strength)
                  : polynomials(q, columns, strength),
              q);
    }
    return rows;
  }

  private static boolean isProduct(int order, int columns, int strength) {
    return columns <= strength + 1
        || Arrays.stream(GaloisField.primePowerFactors(order)).allMatch(q -> columns <= q + 1);
  }

  private static Optional<DifferenceMatrix> differenceMatrix(int order, int columns, int strength) {
    return strength == 2 ? DifferenceMatrix.find(order, columns - 1) : Optional.empty();
  }

  private static int[][] polynomials(int q, int columns, int strength) {
    GaloisField field = new GaloisField(q);
    int[][] sums = new int[q][q];
    for (int a = 0; a < q; a++) {
      for (int b = 0; b < q; b++) {
        sums[a][b] = field.add(a, b);
      }
    }
    int[][] rows = new int[IntMath.pow(q, strength)][columns];
    for (int row = 0; row < rows.length; row++) {
      // The row's digits are the coefficients, from the leading one down.
      for (int x = 0; x < columns; x++) {
        int value = row % q;
        for (int i = 1, rest = row / q; x < q && i < strength; i++, rest /= q) {
          value = sums[field.multiply(value, x)][rest % q];
        }
        rows[row][x] = value;
      }
    }
    return rows;
  }

  /** Up to t + 1 columns for any order: t free symbols, and their sum. */
  private static int[][] withCheckSum(int q, int columns, int strength) {
    int[][] rows = new int[IntMath.pow(q, strength)][columns];
    for (int row = 0; row < rows.length; row++) {
      int sum = 0;
      for (int column = 0, rest = row; column < columns; column++, rest /= q) {
        rows[row][column] = column < strength ? rest % q : sum % q;
        sum += rest % q;
      }
    }
    return rows;
  }

  private static int[][] product(int[][] first, int[][] second, int secondOrder) {
    int[][] rows = new int[first.length * second.length][first[0].length];
    for (int row = 0; row < rows.length; row++) {
      int[] high = first[row / second.length];
      int[] low = second[row % second.length];
      Arrays.setAll(rows[row], column -> high[column] * secondOrder + low[column]);
    }
    return rows;
  }
}
