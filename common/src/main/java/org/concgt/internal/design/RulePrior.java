package org.concgt.internal.design;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.concgt.model.Counting;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;
import org.concgt.model.Problem;
import org.concgt.model.Rng;
import org.concgt.model.RuleBounds;
import org.concgt.model.SizeRange;
import org.concgt.model.Sizes;

/**
 * The belief in each rule before any result. It decides which pools are chosen and what is called
 * likely, and never what is proven.
 *
 * <p>A rule is drawn in two steps: its {@link Shape}, and then its members and inhibitors, each
 * choice alike. Every stated size is equally likely. What is not stated has a geometric
 * distribution, so that a simpler rule is always the likelier.
 */
public final class RulePrior {
  /** No rule has more causes, whatever is allowed: the search holds them as the bits of an int. */
  public static final int MOST_CAUSES = 30;

  /** Each further set of a cause multiplies the chance by this: most causes have one set or two. */
  private static final double FURTHER_SET = 0.4;

  /** Likewise each further member of a set: there are two and a half on average. */
  private static final double FURTHER_MEMBER = 0.6;

  /** Likewise each further cause or inhibitor that is allowed. */
  private static final double FURTHER_ALLOWED = 0.4;

  /** Likewise each that the user did not expect. */
  private static final double FURTHER_UNEXPECTED = 0.1;

  /** The belief that stated sizes are wrong, where they are questioned at all. */
  private static final double WRONG_SIZES = 0.05;

  /** Where nothing is stated, rules with more than these are not looked for. */
  private static final int MOST_UNSTATED_SETS = 8;

  private static final int MOST_UNEXPECTED = 8;

  private static final CountPrior EXTRA_MEMBERS =
      CountPrior.geometric(FURTHER_MEMBER, SizeRange.MAX_MEMBERS - 1);

  /**
   * How large a rule is.
   *
   * @param causes for each cause, the size of each set, or 0 where it has none. With kinds, a set's
   *     position is that of its kind.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Shape(int[][] causes, int inhibitors) {}

  private final int items;
  private final Sizes sizes;
  private final List<ItemSet> kinds;
  private final RuleBounds bounds;
  private final boolean questioned;
  private final CountPrior extraCauses;
  private final CountPrior inhibitors;
  private final CountPrior extraSets;

  private RulePrior(Problem problem, boolean questioned) {
    this.questioned = questioned;
    items = problem.items().count();
    sizes = questioned ? new Sizes(problem.sizes().ranges()) : problem.sizes();
    kinds = sizes.kinds().stream().map(problem.items()::ofKind).toList();
    bounds = problem.bounds();
    int unexpected = questioned ? MOST_UNEXPECTED : 0;
    int causes = Math.min(bounds.causes(), MOST_CAUSES);
    extraCauses =
        CountPrior.geometric(
            FURTHER_ALLOWED,
            causes - 1,
            FURTHER_UNEXPECTED,
            Math.min(unexpected, MOST_CAUSES - causes));
    inhibitors =
        CountPrior.geometric(FURTHER_ALLOWED, bounds.inhibitors(), FURTHER_UNEXPECTED, unexpected);
    extraSets = CountPrior.geometric(FURTHER_SET, mostSets() - 1);
  }

  /** The belief of someone who trusts all that the problem states. */
  public static RulePrior stated(Problem problem) {
    return new RulePrior(problem, false);
  }

  /**
   * The belief once results speak against the problem: its sizes, kinds and bounds may be wrong.
   */
  public static RulePrior questioning(Problem problem) {
    return new RulePrior(problem, true);
  }

  /** A sentence on each limit of the search that the rule has reached. */
  public static List<String> limitsReachedBy(Explanation rule, Problem problem) {
    List<String> reached = new ArrayList<>();
    if (rule.causes().size() >= MOST_CAUSES) {
      reached.add(MOST_CAUSES + " causes");
    }
    if (!problem.sizes().isKnown()
        && !problem.sizes().hasKinds()
        && rule.sets().size() == MOST_UNSTATED_SETS) {
      reached.add(MOST_UNSTATED_SETS + " sets in a cause");
    }
    if (!problem.sizes().isKnown()
        && rule.causes().stream()
            .flatMap(List::stream)
            .anyMatch(set -> set.size() == SizeRange.MAX_MEMBERS)) {
      reached.add(SizeRange.MAX_MEMBERS + " members in a set");
    }
    return Lists.transform(
        reached, limit -> "The search looks for at most " + limit + ", and has reached that.");
  }

  /** The items of each kind, in the order of a shape's sets; empty if kinds play no part. */
  public List<ItemSet> kinds() {
    return kinds;
  }

  public int mostCauses() {
    return 1 + extraCauses.most();
  }

  public int mostInhibitors() {
    return inhibitors.most();
  }

  public int mostSets() {
    if (!kinds.isEmpty()) {
      return kinds.size();
    }
    return trustsSizes() ? sizes.sets() : Math.max(MOST_UNSTATED_SETS, sizes.sets());
  }

  public int mostMembers() {
    return trustsSizes() ? sizes.largest() : SizeRange.MAX_MEMBERS;
  }

  /** Whether every rule is one cause of the stated sizes. */
  public boolean isStatedCause() {
    return trustsSizes() && bounds.isOneCause();
  }

  public Sizes sizes() {
    return sizes;
  }

  private boolean trustsSizes() {
    return sizes.isKnown() && !questioned;
  }

  /** The natural log of one rule's probability; minus infinity if it is not admitted. */
  public double logProbability(Explanation rule) {
    int[][] causes = new int[1 + rule.otherCauses().size()][];
    int cause = 0;
    for (List<ItemSet> sets : rule.causes()) {
      int[] setSizes =
          kinds.isEmpty() ? sets.stream().mapToInt(ItemSet::size).toArray() : byKind(sets);
      if (IntStream.of(setSizes).filter(size -> size > 0).count() < sets.size()) {
        return Double.NEGATIVE_INFINITY;
      }
      causes[cause++] = setSizes;
    }
    return logProbability(new Shape(causes, rule.inhibitors().size()));
  }

  private int[] byKind(List<ItemSet> sets) {
    return kinds.stream()
        .mapToInt(kind -> sets.stream().filter(set -> set.isIn(kind)).mapToInt(ItemSet::size).sum())
        .toArray();
  }

  /** The natural log of the probability of any one rule of this shape. */
  public double logProbability(Shape shape) {
    int causes = shape.causes().length;
    if (causes == 0 || shape.inhibitors() >= items) {
      return Double.NEGATIVE_INFINITY;
    }
    double log =
        extraCauses.log(causes - 1)
            + inhibitors.log(shape.inhibitors())
            - Counting.logChoose(items, shape.inhibitors());
    for (int cause = 0; cause < causes; cause++) {
      // The causes could have been drawn in any order.
      log += StrictMath.log(cause + 1) + logOfCause(shape.causes()[cause]);
    }
    return log;
  }

  private double logOfCause(int[] setSizes) {
    int[] present = IntStream.of(setSizes).filter(size -> size > 0).sorted().toArray();
    if (!kinds.isEmpty()) {
      return logOfKinds(setSizes, present.length);
    }
    if (IntStream.of(present).sum() > items) {
      return Double.NEGATIVE_INFINITY;
    }
    double log =
        !sizes.isKnown()
            ? logOfFreeSizes(present)
            : !questioned
                ? logOfStatedSizes(present)
                : Counting.logSum(
                    StrictMath.log1p(-WRONG_SIZES) + logOfStatedSizes(present),
                    StrictMath.log(WRONG_SIZES) + logOfFreeSizes(present));
    return log - Counting.logPlacements(items, present);
  }

  private double logOfFreeSizes(int[] present) {
    double log = extraSets.log(present.length - 1);
    for (int set = 0; set < present.length; set++) {
      log += StrictMath.log(set + 1) + EXTRA_MEMBERS.log(present[set] - 1);
    }
    return log;
  }

  /** Sums over the ways to give each set a range of its own. */
  private double logOfStatedSizes(int[] present) {
    double[] chances = new double[1 << sizes.sets()];
    chances[0] = 1;
    double total = 0;
    for (int taken = 0; taken < chances.length; taken++) {
      int set = Integer.bitCount(taken);
      total += set == present.length ? chances[taken] : 0;
      for (int range = 0;
          range < sizes.sets() && set < present.length && chances[taken] > 0;
          range++) {
        if ((taken >> range & 1) == 0) {
          chances[taken | 1 << range] += chances[taken] * chanceOfSize(range, present[set]);
        }
      }
    }
    return StrictMath.log(total) + logOfChosenSets(present.length, sizes.sets());
  }

  private double logOfKinds(int[] setSizes, int present) {
    double log = logOfChosenSets(present, kinds.size());
    for (int kind = 0; kind < kinds.size(); kind++) {
      int size = setSizes[kind];
      if (size > kinds.get(kind).size()) {
        return Double.NEGATIVE_INFINITY;
      }
      if (size > 0) {
        log +=
            (sizes.isKnown()
                    ? StrictMath.log(chanceOfSize(kind, size))
                    : EXTRA_MEMBERS.log(size - 1))
                - Counting.logChoose(kinds.get(kind).size(), size);
      }
    }
    return log;
  }

  /** One of several causes may have fewer sets than stated, each number alike. */
  private double logOfChosenSets(int present, int stated) {
    if (present > stated || (bounds.causes() == 1 && present < stated)) {
      return Double.NEGATIVE_INFINITY;
    }
    return bounds.causes() == 1 ? 0 : -StrictMath.log(stated) - Counting.logChoose(stated, present);
  }

  private double chanceOfSize(int range, int size) {
    SizeRange stated = sizes.ranges().get(range);
    return stated.contains(size) ? 1.0 / (stated.max() - stated.min() + 1) : 0;
  }

  /** Draws a shape. Where items are few, it may ask for more than there are. */
  public Shape drawShape(Rng rng) {
    int[][] causes = new int[1 + extraCauses.draw(rng)][];
    Arrays.setAll(causes, cause -> drawCause(rng));
    return new Shape(causes, inhibitors.draw(rng));
  }

  private int[] drawCause(Rng rng) {
    boolean stated = sizes.isKnown() && !(questioned && rng.nextDouble() < WRONG_SIZES);
    boolean counted = stated || !kinds.isEmpty();
    int[] setSizes =
        new int[stated ? sizes.sets() : counted ? kinds.size() : 1 + extraSets.draw(rng)];
    for (int set = 0; set < setSizes.length; set++) {
      SizeRange range = stated ? sizes.ranges().get(set) : null;
      setSizes[set] =
          range == null
              ? 1 + EXTRA_MEMBERS.draw(rng)
              : range.min() + rng.nextInt(range.max() - range.min() + 1);
    }
    if (counted && bounds.causes() > 1) {
      int[] order = IntStream.range(0, setSizes.length).toArray();
      rng.shuffle(order);
      IntStream.of(order).limit(rng.nextInt(order.length)).forEach(set -> setSizes[set] = 0);
    }
    return setSizes;
  }

  /** The shape of a simplest rule, for which there are always enough items. */
  public Shape smallestShape() {
    int[] ones = IntStream.generate(() -> 1).limit(Math.max(1, kinds.size())).toArray();
    return new Shape(new int[][] {sizes.isKnown() ? sizes.minima() : ones}, 0);
  }
}
