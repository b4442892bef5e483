package org.concgt.model;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.concgt.internal.message.Advice;
import org.concgt.message.Setting;

/**
 * What the user wants to find, and on what terms.
 *
 * @param rounds 1, 2, 3 or {@link #ANY_ROUNDS}
 * @param success the chance of the right answer to plan for, at the worst admissible sizes
 * @param bounds how many causes and inhibitors there may be. With several causes, the sizes bound
 *     each of them, and a cause may have fewer sets.
 */
public record Problem(
    Items items,
    Sizes sizes,
    int rounds,
    double success,
    Noise noise,
    Limits limits,
    RuleBounds bounds,
    Screening screening) {
  /** As many rounds as it takes. */
  public static final int ANY_ROUNDS = Integer.MAX_VALUE;

  public Problem {
    if (rounds != ANY_ROUNDS && (rounds < 1 || rounds > 3)) {
      throw new InputException("%s is %d; give 1, 2, 3 or any.", Setting.ROUNDS, rounds);
    }
    if (!(success >= 0.5 && success <= 0.999999)) {
      throw new InputException(
          "%s is %s; give a fraction from 0.5 to 0.999999, such as 0.99.%s",
          Setting.SUCCESS, success, Advice.COMPARE_FOR_CERTAINTY.with());
    }
    int needed = Arrays.stream(sizes.minima()).sum();
    if (needed > items.count()) {
      throw new InputException(
          "Disjoint sets of sizes %s need %d items, but there are %d; lower %s or add items.",
          sizes, needed, items.count(), Setting.SIZES);
    }
    if (sizes.hasKinds()) {
      checkKinds(items, sizes);
    }
    if (screening.hitRate().isPresent() && !sizes.equals(Sizes.UNKNOWN)) {
      Setting other = sizes.isKnown() ? Setting.SIZES : Setting.KINDS;
      throw new InputException(
          "%s says that items work alone, and takes the place of %s; %s, or %s.",
          Setting.HIT_RATE,
          other,
          Advice.LEAVE_OUT.with(other),
          Advice.LEAVE_OUT.with(Setting.HIT_RATE));
    }
  }

  /** A problem that is no screen. */
  public Problem(
      Items items,
      Sizes sizes,
      int rounds,
      double success,
      Noise noise,
      Limits limits,
      RuleBounds bounds) {
    this(items, sizes, rounds, success, noise, limits, bounds, Screening.NONE);
  }

  /** A problem with one cause and no inhibitor. */
  public Problem(Items items, Sizes sizes, int rounds, double success, Noise noise, Limits limits) {
    this(items, sizes, rounds, success, noise, limits, RuleBounds.ONE_CAUSE);
  }

  private static void checkKinds(Items items, Sizes sizes) {
    if (items.kinds().isEmpty()) {
      throw new InputException(
          Setting.KINDS,
          "%s names kinds, but the items have none; %s with a column \"kind\", or name the column"
              + " with %s.",
          Setting.SIZES,
          Advice.TABLE_WITH_KINDS.with(),
          Setting.KINDS);
    }
    String stated = String.join(", ", sizes.kinds());
    ItemSet others = ItemSet.all(items.count());
    for (int set = 0; set < sizes.kinds().size(); set++) {
      ItemSet ofKind = items.ofKind(sizes.kinds().get(set));
      int needed = sizes.isKnown() ? sizes.ranges().get(set).min() : 1;
      if (ofKind.size() < needed) {
        throw new InputException(
            "%s asks for %d or more items of the kind \"%s\", but there are %d; the items' kinds"
                + " are %s.",
            Setting.SIZES,
            needed,
            sizes.kinds().get(set),
            ofKind.size(),
            items.kinds().stream()
                .filter(kind -> !kind.isEmpty())
                .distinct()
                .limit(Sizes.MAX_SETS)
                .collect(joining(", ")));
      }
      others = others.minus(ofKind);
    }
    if (!others.isEmpty()) {
      String name = items.name(others.get(0));
      String kind = items.kinds().get(others.get(0));
      throw kind.isEmpty()
          ? new InputException(
              Setting.ITEMS,
              "The item \"%s\" has no kind; give it one of %s, or remove it.",
              name,
              stated)
          : new InputException(
              "The item \"%s\" is of the kind \"%s\", and %s names only %s; add that kind to %s, or"
                  + " correct or remove the item.",
              name, kind, Setting.SIZES, stated, Setting.SIZES);
    }
  }

  /** A problem with the defaults: two rounds, 99% success, no noise and no limits. */
  public static Problem of(Items items, Sizes sizes) {
    return new Problem(items, sizes, 2, 0.99, Noise.NONE, Limits.NONE);
  }

  /** Whether the stated sizes describe the whole rule: one cause, and no inhibitor. */
  public boolean sizesSayAll() {
    return sizes.isKnown() && bounds.isOneCause() && !isScreen();
  }

  /**
   * Whether the answer is a list of effects: for readings, a hit rate, or more items that work
   * alone than a rule can hold.
   */
  public boolean isScreen() {
    return screening.signal().isPresent()
        || screening.hitRate().isPresent()
        || (sizes.sets() == 1 && sizes.ranges().get(0).max() > SizeRange.MAX_MEMBERS);
  }

  /** The rounds of a balanced plan, which gains nothing from more than three. */
  public int balancedRounds() {
    return Math.min(rounds, 3);
  }

  /** Whether the limit on pool size keeps all items from being tested together. */
  public boolean isCapped() {
    return limits.maxPoolSize() < items.count();
  }

  /** Whether any limit keeps all items from being tested together. */
  public boolean isRestricted() {
    return isCapped() || items.hasExclusions();
  }

  /** The same problem on other items. */
  public Problem withItems(Items items) {
    return new Problem(items, sizes, rounds, success, noise, limits, bounds, screening);
  }

  /** The same problem with other sizes. */
  public Problem withSizes(Sizes sizes) {
    return new Problem(items, sizes, rounds, success, noise, limits, bounds, screening);
  }

  /** The same problem in another number of rounds. */
  public Problem withRounds(int rounds) {
    return new Problem(items, sizes, rounds, success, noise, limits, bounds, screening);
  }

  /** The same problem with another chance of success. */
  public Problem withSuccess(double success) {
    return new Problem(items, sizes, rounds, success, noise, limits, bounds, screening);
  }

  /** The same problem with other error rates. */
  public Problem withNoise(Noise noise) {
    return new Problem(items, sizes, rounds, success, noise, limits, bounds, screening);
  }

  /** The same problem under other limits. */
  public Problem withLimits(Limits limits) {
    return new Problem(items, sizes, rounds, success, noise, limits, bounds, screening);
  }

  /** The same problem with other bounds on causes and inhibitors. */
  public Problem withBounds(RuleBounds bounds) {
    return new Problem(items, sizes, rounds, success, noise, limits, bounds, screening);
  }

  /** The same problem on other terms of a screen. */
  public Problem withScreening(Screening screening) {
    return new Problem(items, sizes, rounds, success, noise, limits, bounds, screening);
  }

  /**
   * The same problem, decoded from readings. If nothing is stated of the sets, causes and
   * inhibitors, any number of items may then act alone or in pairs, or lower the signal; {@link
   * #withBounds} narrows that.
   */
  public Problem withSignal(Signal signal) {
    boolean open =
        screening.signal().isEmpty()
            && !sizes.isKnown()
            && screening.hitRate().isEmpty()
            && bounds.isOneCause();
    return withScreening(
            new Screening(Optional.of(signal), screening.leastEffect(), screening.hitRate()))
        .withNoise(Noise.NONE)
        .withBounds(open ? RuleBounds.OPEN : bounds);
  }

  /** The same problem, where items work alone and about this share of them do. */
  public Problem withHitRate(double hitRate) {
    return withScreening(
        new Screening(screening.signal(), screening.leastEffect(), OptionalDouble.of(hitRate)));
  }
}
