package org.concgt.encoder.internal.math;

import static com.google.common.base.Preconditions.checkArgument;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;

/**
 * The finite field with p^e elements. An element is a number whose digits in base p are the
 * coefficients of a polynomial, so 0 and 1 are themselves.
 */
public final class GaloisField {
  private final int order;
  private final int prime;
  private final int[] powers;
  private final int[] logs;

  public GaloisField(int order) {
    checkArgument(order >= 2 && orderFrom(order) == order, "%s is no prime power", order);
    this.order = order;
    prime = smallestFactor(order);
    powers = new int[order - 1];
    logs = new int[order];
    int rule = 1;
    while (!tabulate(rule)) {
      rule++;
    }
  }

  /** The smallest prime power that is at least {@code least}. */
  public static int orderFrom(int least) {
    for (int order = Math.max(2, least); ; order++) {
      int prime = smallestFactor(order);
      int rest = order;
      while (rest % prime == 0) {
        rest /= prime;
      }
      if (rest == 1) {
        return order;
      }
    }
  }

  /** The powers of distinct primes whose product is this number. */
  static int[] primePowerFactors(int number) {
    IntList factors = new IntArrayList();
    for (int rest = number; rest > 1; ) {
      int prime = smallestFactor(rest);
      int power = 1;
      for (; rest % prime == 0; rest /= prime) {
        power *= prime;
      }
      factors.add(power);
    }
    return factors.toIntArray();
  }

  private static int smallestFactor(int number) {
    for (int factor = 2; factor <= number / factor; factor++) {
      if (number % factor == 0) {
        return factor;
      }
    }
    return number;
  }

  /**
   * Lists the powers of x under the rule x^e = {@code rule}. If they first return to 1 after all
   * nonzero elements, each of those has an inverse, and the rule makes a field.
   */
  private boolean tabulate(int rule) {
    int top = order / prime;
    int power = 1;
    for (int log = 0; log < powers.length; log++) {
      if (log > 0 && power <= 1) {
        return false;
      }
      powers[log] = power;
      logs[power] = log;
      power = addMultiple(power % top * prime, rule, power / top);
    }
    return power == 1;
  }

  private int addMultiple(int a, int b, int times) {
    int sum = 0;
    for (int place = 1; place < order; place *= prime) {
      sum += (int) ((a / place + (long) times * (b / place)) % prime) * place;
    }
    return sum;
  }

  public int add(int a, int b) {
    return addMultiple(a, b, 1);
  }

  public int subtract(int a, int b) {
    return addMultiple(a, b, prime - 1);
  }

  public int multiply(int a, int b) {
    return a == 0 || b == 0 ? 0 : powers[(logs[a] + logs[b]) % powers.length];
  }

  public int inverse(int a) {
    return powers[(powers.length - log(a)) % powers.length];
  }

  /** The logarithm to the base of a fixed generator. */
  public int log(int a) {
    checkArgument(a != 0, "zero is no power");
    return logs[a];
  }
}
