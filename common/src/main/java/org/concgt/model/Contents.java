package org.concgt.model;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Objects;

/** What a pool holds: a list of items, or a rule that defines them without storing them. */
public sealed interface Contents
    permits ItemSet, Contents.Sample, Contents.TreeRow, Contents.Union {
  /** Whether the item is in the pool. It takes constant time. */
  boolean contains(int item);

  /** The items as a list. For a rule this takes time in proportion to the number of all items. */
  ItemSet list();

  /** The number of items; for a rule, the number to expect. */
  double expectedSize();

  /** Exactly {@code size} of {@code items} items, chosen by a keyed permutation. */
  record Sample(int items, int size, long key) implements Contents {
    public Sample {
      checkArgument(0 < size && size <= items, "a sample's size is out of range");
    }

    @Override
    public boolean contains(int item) {
      return Rng.permute(item, items, key) < size;
    }

    @Override
    public ItemSet list() {
      return ItemSet.where(items, this::contains);
    }

    @Override
    public double expectedSize() {
      return size;
    }
  }

  /** The items that a tree design hashes to one bucket of one layer. */
  record TreeRow(Tree tree, int layer, int bucket) implements Contents {
    public TreeRow {
      Objects.checkIndex(layer, tree.layers());
      Objects.checkIndex(bucket, tree.buckets());
    }

    @Override
    public boolean contains(int item) {
      return tree.bucket(layer, item >>> tree.shift(layer)) == bucket;
    }

    @Override
    public ItemSet list() {
      return ItemSet.where(tree.items(), this::contains);
    }

    @Override
    public double expectedSize() {
      return (double) tree.items() / tree.buckets();
    }
  }

  /** The items of either of two independent parts, out of {@code items} items. */
  record Union(int items, Contents first, Contents second) implements Contents {
    @Override
    public boolean contains(int item) {
      return first.contains(item) || second.contains(item);
    }

    @Override
    public ItemSet list() {
      return first.list().or(second.list());
    }

    @Override
    public double expectedSize() {
      return first.expectedSize() + second.expectedSize() * (1 - first.expectedSize() / items);
    }
  }
}
