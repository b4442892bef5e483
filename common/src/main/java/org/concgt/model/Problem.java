package org.concgt.model;

import java.util.Arrays;

/**
 * What the user wants to find, and on what terms.
 *
 * @param rounds 1, 2, 3 or {@link #ANY_ROUNDS}
 * @param success the chance of the right answer to plan for, at the worst admissible sizes
 */
public record Problem(
    Items items, Sizes sizes, int rounds, double success, Noise noise, Limits limits) {
  /** As many rounds as it takes. */
  public static final int ANY_ROUNDS = Integer.MAX_VALUE;

  public Problem {
    if (rounds != ANY_ROUNDS && (rounds < 1 || rounds > 3)) {
      throw new InputException("--rounds is %d; give 1, 2, 3 or any.", rounds).about("--rounds");
    }
    if (!(success >= 0.5 && success <= 0.999999)) {
      throw new InputException(
              "--success is %s; give a fraction from 0.5 to 0.999999, such as 0.99. For certainty,"
                  + " `concgt compare` lists the designs that are never wrong.",
              success)
          .about("--success");
    }
    int needed = Arrays.stream(sizes.minima()).sum();
    if (needed > items.count()) {
      throw new InputException(
              "Disjoint sets of sizes %s need %d items, but there are %d; lower --sizes or add"
                  + " items.",
              sizes, needed, items.count())
          .about("--sizes");
    }
  }

  /** A problem with the defaults: two rounds, 99% success, no noise and no limits. */
  public static Problem of(Items items, Sizes sizes) {
    return new Problem(items, sizes, 2, 0.99, Noise.NONE, Limits.NONE);
  }

  /** The rounds of a balanced plan, which gains nothing from more than three. */
  public int balancedRounds() {
    return Math.min(rounds, 3);
  }

  /** The same problem with other sizes. */
  public Problem withSizes(Sizes sizes) {
    return new Problem(items, sizes, rounds, success, noise, limits);
  }

  /** The same problem in another number of rounds. */
  public Problem withRounds(int rounds) {
    return new Problem(items, sizes, rounds, success, noise, limits);
  }

  /** The same problem with another chance of success. */
  public Problem withSuccess(double success) {
    return new Problem(items, sizes, rounds, success, noise, limits);
  }

  /** The same problem with other error rates. */
  public Problem withNoise(Noise noise) {
    return new Problem(items, sizes, rounds, success, noise, limits);
  }

  /** The same problem under other limits. */
  public Problem withLimits(Limits limits) {
    return new Problem(items, sizes, rounds, success, noise, limits);
  }
}
