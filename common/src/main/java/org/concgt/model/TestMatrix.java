package org.concgt.model;

import java.util.Arrays;
import java.util.List;
import org.concgt.message.Setting;

/**
 * Which item is in which pool, as bits, both by pool and by item.
 *
 * <p>For the sake of inner loops the arrays are handed out as they are: never write to them.
 */
public final class TestMatrix {
  /** The most cells, items times pools. At this size the two views take 1 GB. */
  public static final long MAX_CELLS = 1L << 32;

  private final int items;
  private final long[][] rows;
  private final long[] columns;
  private final int[] sizes;

  private TestMatrix(int items, long[][] rows) {
    this.items = items;
    this.rows = rows;
    sizes = new int[rows.length];
    Arrays.setAll(sizes, pool -> Arrays.stream(rows[pool]).mapToInt(Long::bitCount).sum());
    int stride = words(rows.length);
    columns = new long[items * stride];
    long[] block = new long[64];
    for (int poolWord = 0; poolWord < stride; poolWord++) {
      for (int itemWord = 0; itemWord < words(items); itemWord++) {
        for (int i = 0; i < 64; i++) {
          int pool = poolWord * 64 + i;
          block[i] = pool < rows.length ? rows[pool][itemWord] : 0;
        }
        transpose(block);
        for (int i = 0; i < 64 && itemWord * 64 + i < items; i++) {
          columns[(itemWord * 64 + i) * stride + poolWord] = block[i];
        }
      }
    }
  }

  /** The matrix of these pools. */
  public static TestMatrix of(int items, List<ItemSet> pools) {
    requireRoom(items, pools.size());
    long[][] rows = new long[pools.size()][words(items)];
    for (int pool = 0; pool < rows.length; pool++) {
      long[] row = rows[pool];
      pools.get(pool).forEach(item -> row[item >>> 6] |= 1L << item);
    }
    return new TestMatrix(items, rows);
  }

  /** The pools of several matrices over the same items, one after another. */
  public static TestMatrix stack(List<TestMatrix> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    long[][] rows = parts.stream().flatMap(part -> Arrays.stream(part.rows)).toArray(long[][]::new);
    requireRoom(parts.get(0).items, rows.length);
    return new TestMatrix(parts.get(0).items, rows);
  }

  /** Whether a matrix of this shape is within {@link #MAX_CELLS}. */
  public static boolean fits(int items, int pools) {
    return 64L * words(pools) * items <= MAX_CELLS;
  }

  /** Refuses a matrix beyond {@link #MAX_CELLS}. */
  public static void requireRoom(int items, int pools) {
    if (!fits(items, pools)) {
      throw new InputException(
          Setting.ITEMS,
          "%,d items in %,d pools are too many to list (the limit is %,d items times pools); use"
              + " fewer items, or %s, which lists none.",
          items,
          pools,
          MAX_CELLS,
          Setting.DESIGN.with("sampling-2"));
    }
  }

  /** The number of 64-bit words that hold this many bits. */
  public static int words(int bits) {
    return (bits + 63) >>> 6;
  }

  /** Transposes 64 by 64 bits by swapping ever smaller off-diagonal blocks. */
  private static void transpose(long[] block) {
    long low = 0xFFFFFFFFL;
    for (int width = 32; width > 0; width >>= 1, low ^= low << width) {
      for (int i = 0; i < 64; i = (i + width + 1) & ~width) {
        long differing = (block[i] >>> width ^ block[i + width]) & low;
        block[i] ^= differing << width;
        block[i + width] ^= differing;
      }
    }
  }

  /** The number of items. */
  public int items() {
    return items;
  }

  /** The number of pools. */
  public int pools() {
    return rows.length;
  }

  /** The number of items in a pool. */
  public int size(int pool) {
    return sizes[pool];
  }

  /** A pool's items. */
  public long[] row(int pool) {
    return rows[pool];
  }

  /** Every item's pools: {@code words(pools())} words for item 0, then for item 1, and so on. */
  public long[] columns() {
    return columns;
  }
}
