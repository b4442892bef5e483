package org.concgt.internal.design;

import java.util.ArrayList;
import java.util.List;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;
import org.concgt.model.Needs;

/**
 * Where items need others, some rules differ only in pools that cannot be tested. A faulty library
 * makes the same pools positive as a set of it and all that need it, and a faulty mod the same as a
 * cause of it together with its library.
 */
public final class RuleUnderNeeds {
  /** The rule without the members and sets that only come along with others. */
  public static Explanation reduced(Explanation rule, Needs needs) {
    return needs.isNone()
        ? rule
        : Explanation.of(
            rule.causes().stream().map(cause -> reduced(cause, needs)).distinct().toList(),
            withoutDependents(rule.inhibitors(), needs));
  }

  private static List<ItemSet> reduced(List<ItemSet> cause, Needs needs) {
    List<ItemSet> sets = cause.stream().map(set -> withoutDependents(set, needs)).toList();
    List<ItemSet> kept = new ArrayList<>(sets);
    kept.removeIf(set -> sets.stream().anyMatch(other -> bringsAlong(other, set, needs)));
    return kept;
  }

  private static ItemSet withoutDependents(ItemSet set, Needs needs) {
    return ItemSet.of(
        set.stream().filter(item -> !bringsAlong(ItemSet.of(item), set, needs)).toArray());
  }

  /** Whether none of the items can be tested without one of the others. */
  private static boolean bringsAlong(ItemSet items, ItemSet others, Needs needs) {
    return items.stream()
        .mapToObj(ItemSet::of)
        .allMatch(
            item ->
                needs.closure(item).minus(item).meets(others)
                    && !item.isIn(needs.interior(ItemSet.all(item.get(0)).minus(others).or(item))));
  }
}
