package org.concgt.model;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roaringbitmap.BitSetUtil;
import org.roaringbitmap.RoaringBitmap;
import org.roaringbitmap.RoaringBitmapWriter;

/** An immutable set of items, in index order. */
public final class ItemSet implements Contents {
  /** No items. */
  public static final ItemSet EMPTY = of();

  private final RoaringBitmap bits;
  private final int size;

  private ItemSet(RoaringBitmap bits) {
    this.bits = bits;
    this.size = bits.getCardinality();
  }

  /** These items. */
  public static ItemSet of(int... items) {
    return new ItemSet(RoaringBitmap.bitmapOf(items));
  }

  /** The items 0 to {@code count - 1}. */
  public static ItemSet all(int count) {
    return new ItemSet(RoaringBitmap.bitmapOfRange(0, count));
  }

  /** The items below {@code count} that pass a test. */
  public static ItemSet where(int count, IntPredicate test) {
    RoaringBitmapWriter<RoaringBitmap> writer = RoaringBitmapWriter.writer().get();
    for (int item = 0; item < count; item++) {
      if (test.test(item)) {
        writer.add(item);
      }
    }
    return new ItemSet(writer.get());
  }

  /** The items whose bits are set, 64 to a word. */
  public static ItemSet ofWords(long[] words) {
    return new ItemSet(BitSetUtil.bitmapOf(words));
  }

  /** The items of any of the sets. */
  public static ItemSet union(Collection<ItemSet> sets) {
    return sets.stream().reduce(EMPTY, ItemSet::or);
  }

  /**
   * Reads the portable Roaring format.
   *
   * @throws IllegalArgumentException if the bytes are not a valid set of items below {@code count}
   */
  public static ItemSet fromBytes(byte[] bytes, int count) {
    RoaringBitmap bits = new RoaringBitmap();
    try {
      bits.deserialize(ByteBuffer.wrap(bytes));
    } catch (IOException | RuntimeException e) {
      throw new IllegalArgumentException("not a Roaring bitmap", e);
    }
    checkArgument(
        bits.validate() && (bits.isEmpty() || Integer.compareUnsigned(bits.last(), count) < 0),
        "not a valid set of these items");
    return new ItemSet(bits);
  }

  /** The portable Roaring format. */
  public byte[] toBytes() {
    RoaringBitmap compact = bits.clone();
    compact.removeRunCompression();
    compact.runOptimize();
    ByteBuffer buffer = ByteBuffer.allocate(compact.serializedSizeInBytes());
    compact.serialize(buffer);
    byte[] bytes = new byte[buffer.position()];
    buffer.get(0, bytes);
    return bytes;
  }

  @Override
  public boolean contains(int item) {
    return bits.contains(item);
  }

  @Override
  public ItemSet list() {
    return this;
  }

  @Override
  public double expectedSize() {
    return size;
  }

  /** The number of items. */
  public int size() {
    return size;
  }

  /** Whether there are no items. */
  public boolean isEmpty() {
    return size == 0;
  }

  /** The item with this rank, from 0. */
  public int get(int rank) {
    return bits.select(rank);
  }

  /** The items with ranks {@code from} to {@code to - 1}. */
  public ItemSet slice(int from, int to) {
    Objects.checkFromToIndex(from, to, size);
    return from == to
        ? EMPTY
        : new ItemSet(
            RoaringBitmap.and(bits, RoaringBitmap.bitmapOfRange(get(from), get(to - 1) + 1L)));
  }

  /** One of {@code parts} consecutive parts, whose sizes differ by at most one. */
  public ItemSet part(int index, int parts) {
    return slice((int) ((long) size * index / parts), (int) ((long) size * (index + 1) / parts));
  }

  /** The items of either set. */
  public ItemSet or(ItemSet other) {
    return new ItemSet(RoaringBitmap.or(bits, other.bits));
  }

  /** The items of both sets. */
  public ItemSet and(ItemSet other) {
    return new ItemSet(RoaringBitmap.and(bits, other.bits));
  }

  /** The items of this set alone. */
  public ItemSet minus(ItemSet other) {
    return new ItemSet(RoaringBitmap.andNot(bits, other.bits));
  }

  /** Whether a pool holds one of these items. */
  public boolean meets(Contents pool) {
    return pool instanceof ItemSet listed
        ? RoaringBitmap.intersects(bits, listed.bits)
        : stream().anyMatch(pool::contains);
  }

  /** Whether a pool holds all of these items. */
  public boolean isIn(Contents pool) {
    return pool instanceof ItemSet listed
        ? size <= listed.size && listed.bits.contains(bits)
        : stream().allMatch(pool::contains);
  }

  /** The items in index order. */
  public IntStream stream() {
    return bits.stream();
  }

  /** The items in index order. */
  public int[] toArray() {
    return bits.toArray();
  }

  /** Visits the items in index order. */
  public void forEach(IntConsumer action) {
    bits.forEach((org.roaringbitmap.IntConsumer) action::accept);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ItemSet that && size == that.size && bits.equals(that.bits);
  }

  @Override
  public int hashCode() {
    // Roaring's own hash depends on how the bits happen to be stored.
    int hash = size;
    for (int rank = 0; rank < size; rank += 1 + size / 16) {
      hash = hash * 0x9E3779B1 + get(rank);
    }
    return hash;
  }

  @Override
  public String toString() {
    return bits.toString();
  }
}
