package org.concgt.encoder.internal.disjunct;

import com.google.common.math.IntMath;
import com.google.common.math.LongMath;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.concgt.encoder.internal.disjunct.DisjunctMatrix.Construction;
import org.concgt.encoder.internal.math.GaloisField;
import org.concgt.model.ItemSet;
import org.concgt.model.TestMatrix;

/**
 * A Reed-Solomon code concatenated with small disjunct matrices, after Kautz and Singleton.
 *
 * <p><b>Idea.</b> Each item gets a word of dimension k and length 2s(k - 1) + 1 over GF(q). At each
 * position, each pool of an inner matrix over the symbols becomes the pool of the items that have
 * one of its symbols there. The first k symbols are the digits of the item's index. They need only
 * about n^(1/k) values each, so those positions take smaller inner matrices.
 *
 * <p><b>Precondition.</b> The length is at most q + 1, counting the point at infinity. Every inner
 * matrix is disjunct and has at least s + 2 symbols, so that it also parts one symbol from s
 * others.
 *
 * <p><b>Guarantee.</b> Two words agree in at most k - 1 positions, so s others agree with one of a
 * pair in at most 2s(k - 1). At a remaining position the inner matrix has a pool with the pair's
 * symbols and none of the others'.
 *
 * <p><b>Cost.</b> The pools are those of the inner matrices together. Listing takes k field
 * operations for each item and position, and unites the symbols' items a word at a time.
 *
 * @param radices how many values each of the first k symbols takes
 */
record ReedSolomonDisjunct(
    int items, int s, int order, List<Integer> radices, IntFunction<Construction> inner)
    implements Construction {
  /** A longer code would have trillions of pools. */
  private static final int MAX_LENGTH = 1 << 15;

  /** For each dimension that may pay, the code over the smallest field that serves. */
  static List<ReedSolomonDisjunct> candidates(int items, int s, IntFunction<Construction> inner) {
    List<ReedSolomonDisjunct> codes = new ArrayList<>();
    for (int dimension = 2; 2L * s * (dimension - 1) < MAX_LENGTH; dimension++) {
      int forLength = Math.max(s + 2, 2 * s * (dimension - 1));
      int order = GaloisField.orderFrom(Math.max(forLength, root(items, dimension)));
      List<Integer> radices = new ArrayList<>();
      int left = items;
      for (int digits = dimension; digits > 0; digits--) {
        int radix = Math.max(s + 2, root(left, digits));
        radices.add(radix);
        left = IntMath.divide(left, radix, RoundingMode.CEILING);
      }
      if (order < items) {
        codes.add(new ReedSolomonDisjunct(items, s, order, radices, inner));
      }
      if (root(items, dimension) <= forLength) {
        break; // From here on, both the length and the field only grow.
      }
    }
    return codes;
  }

  /** The root, rounded up. */
  private static int root(int number, int degree) {
    int root = (int) StrictMath.pow(number, 1.0 / degree);
    return LongMath.saturatedPow(root, degree) < number ? root + 1 : root;
  }

  private int length() {
    return 2 * s * (radices.size() - 1) + 1;
  }

  private int symbols(int position) {
    return position < radices.size() ? radices.get(position) : order;
  }

  @Override
  public long pools() {
    return IntStream.range(0, length())
        .mapToLong(position -> inner.apply(symbols(position)).pools())
        .reduce(0, LongMath::saturatedAdd);
  }

  @Override
  public double largestPool() {
    return IntStream.range(0, length())
        .map(this::symbols)
        .distinct()
        .mapToDouble(symbols -> inner.apply(symbols).largestPool() / symbols * items)
        .max()
        .orElseThrow();
  }

  @Override
  public List<ItemSet> list() {
    GaloisField field = new GaloisField(order);
    List<ItemSet> pools = new ArrayList<>();
    for (int position = 0; position < length(); position++) {
      long[][] bySymbol = itemsBySymbol(field, position);
      for (ItemSet symbols : inner.apply(symbols(position)).list()) {
        long[] pool = new long[TestMatrix.words(items)];
        for (int symbol : symbols.toArray()) {
          for (int word = 0; word < pool.length; word++) {
            pool[word] |= bySymbol[symbol][word];
          }
        }
        pools.add(ItemSet.ofWords(pool));
      }
    }
    return pools;
  }

  private long[][] itemsBySymbol(GaloisField field, int position) {
    int[] weights =
        IntStream.range(0, radices.size()).map(digit -> weight(field, digit, position)).toArray();
    long[][] bySymbol = new long[symbols(position)][TestMatrix.words(items)];
    for (int item = 0; item < items; item++) {
      int symbol = 0;
      int rest = item;
      for (int digit = 0; digit < weights.length; digit++) {
        symbol = field.add(symbol, field.multiply(rest % radices.get(digit), weights[digit]));
        rest /= radices.get(digit);
      }
      bySymbol[symbol][item >>> 6] |= 1L << item;
    }
    return bySymbol;
  }

  /**
   * The value at a position of the Lagrange polynomial that is 1 at one digit's position and 0 at
   * the others'. Position q is infinity, where the value is the leading coefficient.
   */
  private int weight(GaloisField field, int digit, int position) {
    int weight = 1;
    for (int other = 0; other < radices.size(); other++) {
      if (other != digit) {
        weight = field.multiply(weight, position == order ? 1 : field.subtract(position, other));
        weight = field.multiply(weight, field.inverse(field.subtract(digit, other)));
      }
    }
    return weight;
  }

  @Override
  public String name() {
    return "made from a Reed-Solomon code of length %s and dimension %s over GF(%s), with an inner matrix of %s rows"
        .formatted(length(), radices.size(), order, inner.apply(order).pools());
  }
}
