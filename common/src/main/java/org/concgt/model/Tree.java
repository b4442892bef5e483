package org.concgt.model;

import static com.google.common.base.Preconditions.checkArgument;

/**
 * The tree design for standard group testing (Cheraghchi and Nakos; Price and Scarlett).
 *
 * <p>Items are the leaves of a binary tree. Layer 0 hashes each node at height {@code height}, with
 * all its leaves, into one of {@code buckets} pools. Each later layer does so one level lower, and
 * the layers that remain at the leaves repeat with fresh hashes.
 */
public record Tree(int items, int height, int layers, int buckets, long key) {
  public Tree {
    checkArgument(
        items > 0
            && height >= 0
            && height <= 30
            && layers > height
            && buckets > 0
            && (long) layers * buckets <= Round.MAX_POOLS,
        "a tree's shape is out of range");
  }

  /** The height of a layer's nodes: an item's node is its index shifted right by this. */
  public int shift(int layer) {
    return Math.max(0, height - layer);
  }

  /** The number of nodes in a layer. */
  public int nodes(int layer) {
    return ((items - 1) >>> shift(layer)) + 1;
  }

  /** The pool of a node within its layer. */
  public int bucket(int layer, int node) {
    return (int) (((Rng.hash(key, (long) layer << 32 | node) >>> 32) * buckets) >>> 32);
  }
}
