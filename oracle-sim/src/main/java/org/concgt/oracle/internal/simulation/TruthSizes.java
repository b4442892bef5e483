package org.concgt.oracle.internal.simulation;

import com.google.common.base.Splitter;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.concgt.internal.message.Advice;
import org.concgt.message.Setting;
import org.concgt.model.Explanation;
import org.concgt.model.InputException;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Problem;
import org.concgt.model.Rng;
import org.concgt.model.SizeRange;
import org.concgt.model.Sizes;

/**
 * The sizes of a hidden rule to draw: {@code --truth-sizes} and {@code --truth-inhibitors}.
 *
 * @param causes the ranges of each cause's sets, and the kinds that they lie in
 */
public record TruthSizes(List<Sizes> causes, int inhibitors) {
  public TruthSizes {
    causes = List.copyOf(causes);
    if (!causes.stream().allMatch(Sizes::isKnown)) {
      throw new InputException(
          "Hidden sets cannot be drawn without sizes; %s, such as 3,3.",
          Advice.SET.with(Setting.TRUTH_SIZES));
    }
    if (inhibitors < 0) {
      throw new InputException("%s is %d; give 0 or more.", Setting.TRUTH_INHIBITORS, inhibitors);
    }
  }

  /**
   * Reads causes such as {@code 2,2+1}, each as {@code --sizes} is read, but with plain numbers
   * exact.
   */
  public static List<Sizes> parse(String text) {
    try {
      // A kind such as Cu2+ may hold a plus, so only one between a size and a further set splits.
      return Splitter.onPattern("(?<=(?:^|[=,+\\-\\s])[0-9]{1,9})\\s*\\+")
          .splitToStream(text)
          .map(cause -> Sizes.parse(cause, true))
          .toList();
    } catch (InputException e) {
      throw e.about(Setting.TRUTH_SIZES);
    }
  }

  /** The stated sizes, or as many items as the hit rate makes. */
  public static Sizes usualFor(Problem problem) {
    OptionalDouble rate = problem.screening().hitRate();
    return rate.isEmpty()
        ? problem.sizes()
        : Sizes.exactly(
            (int) Math.max(1, Math.round(rate.getAsDouble() * problem.items().count())));
  }

  /** The same sizes, where a cause that names no kinds takes the stated ones in their order. */
  public TruthSizes withinKindsOf(Sizes stated) {
    UnaryOperator<Sizes> placed =
        cause -> cause.hasKinds() || !stated.hasKinds() ? cause : within(cause, stated.kinds());
    return new TruthSizes(causes.stream().map(placed).toList(), inhibitors);
  }

  private static Sizes within(Sizes cause, List<String> kinds) {
    if (cause.sets() > kinds.size()) {
      throw new InputException(
          "%s has a cause of %d sets, but each set lies in a kind of its own, and the kinds are"
              + " %s.",
          Setting.TRUTH_SIZES, cause.sets(), String.join(", ", kinds));
    }
    return new Sizes(cause.ranges(), kinds.subList(0, cause.sets()));
  }

  /**
   * Draws a rule whose causes and inhibitors share no item: each size uniformly from its range,
   * then the members uniformly.
   */
  public Explanation draw(Items items, long seed) {
    Map<String, Long> spare = spareItems(items);
    Rng rng = new Rng(seed, "truth", 0);
    IntSet taken = new IntOpenHashSet();
    List<List<ItemSet>> drawn = new ArrayList<>();
    for (Sizes cause : causes) {
      List<ItemSet> sets = new ArrayList<>();
      for (int set = 0; set < cause.sets(); set++) {
        SizeRange range = cause.ranges().get(set);
        List<String> supplies = supplies(cause, set);
        long room = supplies.stream().mapToLong(spare::get).min().orElseThrow();
        int extra = rng.nextInt((int) Math.min(range.max() - range.min(), room) + 1);
        supplies.forEach(supply -> spare.merge(supply, (long) -extra, Long::sum));
        ItemSet among =
            cause.hasKinds() ? items.ofKind(cause.kinds().get(set)) : ItemSet.all(items.count());
        sets.add(take(range.min() + extra, among, taken, rng));
      }
      drawn.add(sets);
    }
    return Explanation.of(drawn, take(inhibitors, ItemSet.all(items.count()), taken, rng));
  }

  private static ItemSet take(int count, ItemSet among, IntSet taken, Rng rng) {
    return ItemSet.of(
        IntStream.generate(() -> among.get(rng.nextInt(among.size())))
            .filter(taken::add)
            .limit(count)
            .toArray());
  }

  /** What a set's members count against: all items, under the empty name, and their kind. */
  private static List<String> supplies(Sizes cause, int set) {
    return cause.hasKinds() ? List.of("", cause.kinds().get(set)) : List.of("");
  }

  /** How many items are left, in all and of each kind, when every set has its smallest size. */
  private Map<String, Long> spareItems(Items items) {
    if (causes.stream().map(Sizes::hasKinds).distinct().count() > 1) {
      throw new InputException(
          "%s names the kinds of only some causes; name them all, or none.", Setting.TRUTH_SIZES);
    }
    Map<String, Long> counts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    counts.put("", (long) inhibitors);
    for (Sizes cause : causes) {
      for (int set = 0; set < cause.sets(); set++) {
        long least = cause.ranges().get(set).min();
        supplies(cause, set).forEach(supply -> counts.merge(supply, least, Long::sum));
      }
    }
    counts.replaceAll(
        (kind, needed) -> {
          int there = kind.isEmpty() ? items.count() : items.ofKind(kind).size();
          if (needed > there) {
            throw new InputException(
                Setting.TRUTH_SIZES,
                "The hidden sets%s need %d items%s, but there are %d; add items, or lower the"
                    + " sizes.",
                kind.isEmpty() && inhibitors > 0 ? " and inhibitors" : "",
                needed,
                kind.isEmpty() ? "" : " of the kind \"" + kind + "\"",
                there);
          }
          return there - needed;
        });
    return counts;
  }
}
