package org.concgt.encoder.internal.matrix;

/** The size of a balanced round: every item is in {@code weight} of its pools. */
public record MatrixShape(int pools, int weight) {
  public double density() {
    return (double) weight / pools;
  }

  /** The chance that a pool meets a set of this size. */
  public double meets(int size) {
    return 1 - StrictMath.pow(1 - density(), size);
  }

  /** The chance that a pool meets sets of all these sizes. */
  public double meetsAll(int[] sizes) {
    double chance = 1;
    for (int size : sizes) {
      chance *= meets(size);
    }
    return chance;
  }

  public int largestPool(int items) {
    return (int) (((long) items * weight + pools - 1) / pools);
  }
}
