package org.concgt.encoder.internal.math;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A matrix over an abelian group, with a column for each element, in which the difference of any
 * two rows holds every element once. With r rows it gives an orthogonal array of r + 1 columns,
 * also for some orders that are no prime powers (Johnson, Dulmage and Mendelsohn, 1961).
 *
 * <p><b>Idea.</b> The group is the sum of the fields of the order's prime powers. The first row and
 * column are zero and the second row lists the group, which loses nothing. Backtracking fills the
 * other rows in turn, always at the cell with the fewest choices.
 *
 * <p><b>Cost.</b> A fixed number of steps at most, once for each size.
 */
final class DifferenceMatrix {
  // Beyond these sizes the steps do not suffice.
  private static final int MAX_ORDER = 24;
  private static final int MAX_ROWS = 6;

  /** A few hundredths of a second. */
  private static final int MAX_STEPS = 80_000;

  private static final Map<List<Integer>, Optional<DifferenceMatrix>> SEARCHED =
      new ConcurrentHashMap<>();

  private final int order;
  private final int[][] sums;
  private final int[][] differences;
  private final int[][] entries;
  private int steps;

  private DifferenceMatrix(int order, int rows) {
    this.order = order;
    sums = new int[order][order];
    differences = new int[order][order];
    int place = 1;
    for (int q : GaloisField.primePowerFactors(order)) {
      GaloisField field = new GaloisField(q);
      for (int a = 0; a < order; a++) {
        for (int b = 0; b < order; b++) {
          sums[a][b] += place * field.add(a / place % q, b / place % q);
          differences[a][b] += place * field.subtract(a / place % q, b / place % q);
        }
      }
      place *= q;
    }
    entries = new int[rows][order];
    Arrays.setAll(entries[1], column -> column);
  }

  /** A matrix of at least two rows, if the search finds one. */
  static Optional<DifferenceMatrix> find(int order, int rows) {
    // A group of twice an odd order has no third row (Hall and Paige, 1955).
    if (order > MAX_ORDER || rows > Math.min(order, MAX_ROWS) || order % 4 == 2) {
      return Optional.empty();
    }
    if (rows > 3 && find(order, rows - 1).isEmpty()) {
      return Optional.empty();
    }
    return SEARCHED.computeIfAbsent(
        List.of(order, rows),
        unused -> Optional.of(new DifferenceMatrix(order, rows)).filter(m -> m.fillRowsFrom(2)));
  }

  /** Every column plus every element, followed by the column's number. */
  int[][] orthogonalArray() {
    int[][] array = new int[order * order][entries.length + 1];
    for (int i = 0; i < array.length; i++) {
      for (int row = 0; row < entries.length; row++) {
        array[i][row] = sums[entries[row][i / order]][i % order];
      }
      array[i][entries.length] = i / order;
    }
    return array;
  }

  private boolean fillRowsFrom(int row) {
    if (row == entries.length) {
      return true;
    }
    int[] anyValue = new int[order];
    Arrays.fill(anyValue, (1 << order) - 1);
    return place(row, 0, 0, anyValue);
  }

  /**
   * Sets a cell and tries to complete the matrix. {@code choices} has a bit for each value that a
   * cell of the row may take, and none for the cells already set.
   */
  private boolean place(int row, int column, int value, int[] choices) {
    if (++steps > MAX_STEPS) {
      return false;
    }
    entries[row][column] = value;
    int[] left = choices.clone();
    left[column] = 0;
    int next = -1;
    for (int other = 0; other < order; other++) {
      if (left[other] != 0) {
        for (int above = 0; above < row; above++) {
          int difference = differences[value][entries[above][column]];
          left[other] &= ~(1 << sums[difference][entries[above][other]]);
        }
        if (left[other] == 0) {
          return false;
        }
        if (next < 0 || Integer.bitCount(left[other]) < Integer.bitCount(left[next])) {
          next = other;
        }
      }
    }
    if (next < 0) {
      return fillRowsFrom(row + 1);
    }
    for (int values = left[next]; values != 0; values &= values - 1) {
      if (place(row, next, Integer.numberOfTrailingZeros(values), left)) {
        return true;
      }
    }
    return false;
  }
}
