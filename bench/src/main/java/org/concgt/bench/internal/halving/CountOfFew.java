package org.concgt.bench.internal.halving;

import com.google.common.math.LongMath;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.concgt.decoder.internal.evidence.Facts;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Text;
import org.concgt.internal.text.Prose;
import org.concgt.message.Setting;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;

/**
 * A failure that takes so many of a few items, whichever they are, as when costs add up to a limit.
 * As causes, "any 5 of these 8" would be 56 tuples to find and to prove.
 *
 * <p>It shows in an item that can stand in for every item of a smallest positive pool. Under the
 * rule "one from each set", it could stand in for only one.
 *
 * @param complete whether the other items were negative beside too few members
 */
public record CountOfFew(int needed, ItemSet members, boolean complete) {
  /** Any two of a few are found as causes. */
  public static final int FEWEST_NEEDED = 3;

  /** The most items that are sought for the pool, and then the most that stand in. */
  private static final int MOST = 12;

  /** Some pool must have been positive. Where there is no count, a few runs show that. */
  public static Optional<CountOfFew> find(PoolTests tests) {
    Halving halving =
        new Halving(tests, "It may take any few of some items, which has to be checked.");

    ItemSet core = halving.positivePart(tests.positives().get(0), ItemSet.EMPTY, MOST);
    if (core.size() < FEWEST_NEEDED || !halving.isPositive(core)) {
      return Optional.empty();
    }
    Optional<ItemSet> around =
        tests.positives().stream().filter(pool -> core.minus(pool).size() == 1).findFirst();
    ItemSet partners = around.map(core::and).orElse(core.slice(1, core.size()));
    ItemSet standIn =
        standIn(halving, around.map(List::of).orElse(beside(partners, core, tests)), partners);
    boolean counts =
        standIn.size() == 1
            && withoutEach(core).allMatch(rest -> tests.resultOf(rest.or(standIn)).isPositive())
            && withoutEach(core).allMatch(rest -> tests.resultOf(rest).isNegative())
            // After a false positive, a culprit would stand in for anything.
            && tests.resultOf(partners.slice(1, partners.size()).or(standIn)).isNegative();
    if (!counts) {
      return Optional.empty();
    }
    ItemSet members = core.or(standIn);
    Halving onward =
        new Halving(
            tests,
            Prose.format(
                "Any %d of these are positive together: %s. Further such items are sought.",
                core.size(), Prose.some(tests.items().names(members))));
    while (members.size() < core.size() + MOST) {
      ItemSet further = standIn(onward, beside(partners, members, tests), partners);
      if (further.size() != 1) {
        break;
      }
      members = members.or(further);
    }
    return Optional.of(
        new CountOfFew(
            core.size(),
            members,
            beside(partners, members, tests).stream().allMatch(onward::isNegative)));
  }

  /** Pools with the partners, and between them all items but the known ones. */
  private static List<ItemSet> beside(ItemSet partners, ItemSet known, PoolTests tests) {
    return tests
        .constraint()
        .chunks(ItemSet.all(tests.items().count()).minus(known).toArray(), partners);
  }

  private static ItemSet standIn(Halving halving, List<ItemSet> pools, ItemSet partners) {
    return pools.stream()
        .filter(halving::isPositive)
        .findFirst()
        .map(pool -> halving.positivePart(pool, partners, 1).minus(partners))
        .orElse(ItemSet.EMPTY);
  }

  private static Stream<ItemSet> withoutEach(ItemSet pool) {
    return pool.stream().mapToObj(item -> pool.minus(ItemSet.of(item)));
  }

  /** Whether the tuples are few enough to be proven as causes. */
  public boolean fitsCauses() {
    return complete && LongMath.binomial(members.size(), needed) <= 10;
  }

  public Facts facts(Items items) {
    return Facts.of(
        Facts.Kind.CONTRADICTION,
        Text.sentences(
            Text.of(
                "The failure seems to depend on a count: it shows with any %d of these %d items%s:"
                    + " %s.",
                needed,
                members.size(),
                complete ? "" : ", and there are more",
                Prose.names(items.names(members))),
            Text.of(
                "For one failing pool, %s. If a cost adds up to a limit, such as time or memory, %s"
                    + " or %s finds each item's share, in a new folder.",
                Advice.ADD.with(Setting.MINIMAL), Setting.MEASURE, Setting.MEASURE_TIME),
            fitsCauses() ? Advice.ALLOW_FOR.with(Setting.CAUSES.with("any")) : ""));
  }
}
