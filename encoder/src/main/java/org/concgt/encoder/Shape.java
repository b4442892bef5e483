package org.concgt.encoder;

/** The size of a balanced round: every item is in {@code weight} of its pools. */
record Shape(int pools, int weight) {
  double density() {
    return (double) weight / pools;
  }

  /** The chance that a pool meets a set of this size. */
  double meets(int size) {
    return 1 - StrictMath.pow(1 - density(), size);
  }

  /** The chance that a pool meets sets of all these sizes. */
  double meetsAll(int[] sizes) {
    double chance = 1;
    for (int size : sizes) {
      chance *= meets(size);
    }
    return chance;
  }

  int largestPool(int items) {
    return (int) (((long) items * weight + pools - 1) / pools);
  }
}
