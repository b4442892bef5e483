package org.concgt.decoder.internal.engines.exact;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.concgt.model.ItemSet;
import org.concgt.model.TestMatrix;

/**
 * The word-level work of a {@link HittingSetSearch}: which items are open to each set, and a stack
 * of lists of them. A long list is made from the pools' rows, 64 items at a time; a short one is
 * filtered by its items' columns. Nothing is allocated once the stack has grown.
 */
final class CandidateLists {
  /** In place of a list's length: no pool rules anything out, so every open item is a candidate. */
  static final int UNLISTED = -1;

  private final TestMatrix matrix;
  private final long[] columns;
  private final int stride;
  private final long[][] open;
  private final long[] kept;
  private final int[] pools;
  private final IntArrayList closed = new IntArrayList();
  private int[] stack = new int[256];
  private int top;
  private long steps;

  CandidateLists(TestMatrix matrix, int sets, ItemSet without) {
    this.matrix = matrix;
    columns = matrix.columns();
    stride = TestMatrix.words(matrix.pools());
    pools = new int[matrix.pools() + 3];
    long[] all = new long[TestMatrix.words(matrix.items())];
    Arrays.fill(all, -1L);
    all[all.length - 1] >>>= -matrix.items();
    without.forEach(item -> all[item >>> 6] &= ~(1L << item));
    open = new long[sets][];
    Arrays.setAll(open, set -> all.clone());
    kept = all;
  }

  /** Closes all other items to a set, for good. */
  void restrict(int set, ItemSet items) {
    long[] allowed = new long[kept.length];
    items.forEach(item -> allowed[item >>> 6] |= 1L << item);
    Arrays.setAll(open[set], word -> open[set][word] & allowed[word]);
  }

  long steps() {
    return steps;
  }

  void addSteps(int more) {
    steps += more;
  }

  int top() {
    return top;
  }

  int get(int index) {
    return stack[index];
  }

  void truncate(int size) {
    top = size;
  }

  /** Takes everything from an index on off the stack. */
  int[] pop(int from) {
    int[] items = Arrays.copyOfRange(stack, from, top);
    top = from;
    return items;
  }

  /** Puts the first of some items on the stack. */
  void push(int[] items, int count) {
    reserve(count);
    System.arraycopy(items, 0, stack, top, count);
    top += count;
  }

  void close(int set, int item) {
    if ((open[set][item >>> 6] & 1L << item) != 0) {
      open[set][item >>> 6] ^= 1L << item;
      closed.add(item);
      closed.add(set);
    }
  }

  /** Closes an item to all sets, and returns those that it was open to, as bits. */
  int take(int item) {
    int were = 0;
    for (int set = 0; set < open.length; set++) {
      were |= (int) (open[set][item >>> 6] >>> item & 1) << set;
      open[set][item >>> 6] &= ~(1L << item);
    }
    return were;
  }

  /** Undoes {@link #take}. */
  void putBack(int item, int were) {
    for (int set = 0; set < open.length; set++) {
      open[set][item >>> 6] |= (were >>> set & 1L) << item;
    }
  }

  int closedSoFar() {
    return closed.size();
  }

  /** Undoes all that was closed since {@link #closedSoFar} gave this mark. */
  void reopen(int mark) {
    while (closed.size() > mark) {
      int set = closed.popInt();
      int item = closed.popInt();
      open[set][item >>> 6] |= 1L << item;
    }
  }

  /**
   * Pushes the set's open items that are in no barring pool and, if {@code inAll}, in every unmet
   * one. The masks must rule out all that is not in the list at {@code from}.
   *
   * @return how many they are, or {@link #UNLISTED}
   */
  @CanIgnoreReturnValue
  int select(int set, int from, int count, long[] barring, long[] unmet, boolean inAll) {
    int rows = 0;
    for (int word = 0; word < stride; word++) {
      rows += Long.bitCount(barring[word] | (inAll ? unmet[word] : 0));
    }
    int start = top;
    if (count != UNLISTED && (rows == 0 || count < 16 + (long) rows * kept.length / 4)) {
      filter(open[set], from, count, barring, unmet, inAll ? -1L : 0);
    } else if (rows == 0 && !inAll) {
      return UNLISTED;
    } else {
      System.arraycopy(open[set], 0, kept, 0, kept.length);
      if ((!inAll || keep(unmet, 0)) && keep(barring, -1L)) {
        pushKept();
      }
    }
    return top - start;
  }

  /** Like {@link #select} with {@code inAll}, but the masks need not imply the list. */
  void selectAmong(int set, int from, int count, long[] barring, long[] unmet) {
    if (count == UNLISTED) {
      select(set, from, count, barring, unmet, true);
    } else {
      filter(open[set], from, count, barring, unmet, -1L);
    }
  }

  private void filter(
      long[] isOpen, int from, int count, long[] barring, long[] unmet, long required) {
    reserve(count);
    int start = from;
    int left = count;
    // A word at a time, each over the items that the last one left.
    for (int word = 0; word < stride; word++) {
      long in = unmet[word] & required;
      if ((barring[word] | in) != 0) {
        left = filterWord(start, left, word, barring[word] | in, in);
        start = top;
      }
    }
    int[] items = stack;
    int end = top;
    for (int i = start; i < start + left; i++) {
      int item = items[i];
      items[end] = item;
      end += (int) (isOpen[item >>> 6] >>> item) & 1;
    }
    top = end;
    steps += 2L * count * stride;
  }

  /** Copies to the top those of a list whose pools within a mask are the given ones. */
  private int filterWord(int from, int count, int word, long mask, long pools) {
    int[] items = stack;
    int end = top;
    for (int i = from; i < from + count; i++) {
      int item = items[i];
      long faults = (columns[item * stride + word] & mask) ^ pools;
      items[end] = item;
      end += (int) ((faults | -faults) >> 63) + 1;
    }
    return end - top;
  }

  /**
   * Whether the barring pools leave a set no item of the indexed pool, which it has yet to meet.
   */
  boolean isBarredFrom(PoolMemberIndex index, int set, long[] barring, long[] unmet) {
    if ((unmet[index.pool() >>> 6] >>> index.pool() & 1) == 0) {
      return false;
    }
    steps += index.steps();
    long[] isOpen = open[set];
    return !index.hasItemOutside(
        pools, listPools(barring), item -> (isOpen[item >>> 6] >>> item & 1) != 0);
  }

  /** Fills {@link #pools} from a mask, and returns their number. */
  private int listPools(long[] mask) {
    int count = 0;
    for (int word = 0; word < stride; word++) {
      for (long bits = mask[word]; bits != 0; bits &= bits - 1) {
        pools[count++] = word * 64 + Long.numberOfTrailingZeros(bits);
      }
    }
    return count;
  }

  /** Keeps the items in all of these pools, or with {@code flip} in none. False if none is left. */
  private boolean keep(long[] mask, long flip) {
    int count = listPools(mask);
    // Rows go four at a time; repeating one does no harm.
    pools[count] = pools[count + 1] = pools[count + 2] = pools[0];
    for (int i = 0; i < count; i += 4) {
      and(
          kept,
          matrix.row(pools[i]),
          matrix.row(pools[i + 1]),
          matrix.row(pools[i + 2]),
          matrix.row(pools[i + 3]),
          flip);
      steps += 8 + kept.length;
      if (i >= 4 && isEmpty(kept)) {
        return false;
      }
    }
    return true;
  }

  private static void and(long[] into, long[] a, long[] b, long[] c, long[] d, long flip) {
    for (int i = 0; i < into.length; i++) {
      into[i] &= (a[i] ^ flip) & (b[i] ^ flip) & (c[i] ^ flip) & (d[i] ^ flip);
    }
  }

  private static boolean isEmpty(long[] words) {
    for (long word : words) {
      if (word != 0) {
        return false;
      }
    }
    return true;
  }

  private void pushKept() {
    int start = top;
    for (int word = 0; word < kept.length; word++) {
      if (kept[word] != 0) {
        reserve(64);
        for (long bits = kept[word]; bits != 0; bits &= bits - 1) {
          stack[top++] = word * 64 + Long.numberOfTrailingZeros(bits);
        }
      }
    }
    steps += kept.length + 2L * (top - start);
  }

  private void reserve(int more) {
    if (top + more > stack.length) {
      stack = IntArrays.grow(stack, top + more, top);
    }
  }

  /** False if no {@code slots} items of a list can meet all the unmet pools between them. */
  boolean canMeet(int from, int count, long[] unmet, int unmetCount, int slots) {
    steps += (long) count * stride;
    for (int word = 0; word < stride; word++) {
      long met = 0;
      for (int i = from; i < from + count; i++) {
        met |= columns[stack[i] * stride + word];
      }
      if ((unmet[word] & ~met) != 0) {
        return false;
      }
    }
    int best = 0;
    int second = 0;
    for (int i = from; i < from + count && best + second * (slots - 1) < unmetCount; i++) {
      int pools = 0;
      for (int word = 0; word < stride; word++) {
        pools += Long.bitCount(columns[stack[i] * stride + word] & unmet[word]);
      }
      second = Math.max(second, Math.min(best, pools));
      best = Math.max(best, pools);
    }
    return best + second * (slots - 1) >= unmetCount;
  }

  /**
   * The unmet pool with the fewest items of a list: their number in the high half, it in the low.
   */
  long rarest(int from, int count, long[] unmet) {
    long best = Long.MAX_VALUE;
    for (int word = 0; word < stride; word++) {
      long among = unmet[word];
      // A word with a few pools costs as much as a full one, and seldom has the rarest.
      if (best != Long.MAX_VALUE && count > 16 && Long.bitCount(among) < 4) {
        continue;
      }
      if (best >>> 32 <= 1) {
        break;
      }
      if (among != 0 && count != UNLISTED) {
        best = Math.min(best, rarestOfWord(from, count, word, among));
        continue;
      }
      for (; among != 0; among &= among - 1) {
        int pool = word * 64 + Long.numberOfTrailingZeros(among);
        best = Math.min(best, (long) matrix.size(pool) << 32 | pool);
      }
    }
    return best;
  }

  /** Counts for 64 pools at once, with a word for each binary digit. */
  private long rarestOfWord(int from, int count, int word, long among) {
    long ones = 0;
    long twos = 0;
    long fours = 0;
    long eights = 0;
    long sixteens = 0;
    long more = 0;
    for (int i = from; i < from + count; i++) {
      long column = columns[stack[i] * stride + word];
      long toTwos = ones & column;
      long toFours = twos & toTwos;
      long toEights = fours & toFours;
      long toSixteens = eights & toEights;
      more |= sixteens & toSixteens;
      ones ^= column;
      twos ^= toTwos;
      fours ^= toFours;
      eights ^= toEights;
      sixteens ^= toSixteens;
    }
    steps += 3L * count;
    long pools =
        lowest(
            lowest(lowest(lowest(lowest(lowest(among, more), sixteens), eights), fours), twos),
            ones);
    int bit = Long.numberOfTrailingZeros(pools);
    int pool = word * 64 + bit;
    long ways =
        (more & pools) != 0
            ? Math.max(32, (long) count * matrix.size(pool) / matrix.items())
            : (ones >>> bit & 1)
                + 2 * (twos >>> bit & 1)
                + 4 * (fours >>> bit & 1)
                + 8 * (eights >>> bit & 1)
                + 16 * (sixteens >>> bit & 1);
    return ways << 32 | pool;
  }

  private static long lowest(long pools, long digit) {
    return (pools & ~digit) != 0 ? pools & ~digit : pools;
  }
}
