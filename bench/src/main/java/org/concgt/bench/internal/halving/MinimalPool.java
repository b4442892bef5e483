package org.concgt.bench.internal.halving;

import java.util.stream.Stream;
import org.concgt.decoder.internal.evidence.Facts;
import org.concgt.internal.design.RuleUnderNeeds;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Text;
import org.concgt.internal.text.Prose;
import org.concgt.message.Setting;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;

/**
 * Finds one positive pool from which no item can be dropped. The pool is tested, and so is the pool
 * without each of its items, so the claim holds whatever rule the test follows.
 */
public final class MinimalPool {
  private MinimalPool() {}

  /** Some pool must have been positive. */
  public static Facts find(PoolTests tests) {
    while (true) {
      ItemSet pool = tests.positives().get(0);
      if (!smaller(pool, tests).allMatch(tests::wasTested)) {
        new Halving(tests, "A positive pool is being cut down.")
            .positivePart(pool, ItemSet.EMPTY, pool.size());
      }
      ItemSet found = tests.positives().get(0);
      tests.expect("Each item of the smallest positive pool is left out in turn.", found.size());
      if (smaller(found, tests).noneMatch(part -> tests.resultOf(part).isPositive())) {
        return facts(found, tests);
      }
    }
  }

  private static Stream<ItemSet> smaller(ItemSet pool, PoolTests tests) {
    return pool.stream()
        .mapToObj(item -> without(item, pool, tests))
        .filter(part -> !part.isEmpty());
  }

  private static ItemSet without(int item, ItemSet pool, PoolTests tests) {
    return tests.constraint().completePart(pool.minus(ItemSet.of(item)));
  }

  private static Facts facts(ItemSet pool, PoolTests tests) {
    Items items = tests.items();
    ItemSet untested =
        ItemSet.of(
            pool.stream()
                .filter(
                    item -> {
                      ItemSet part = without(item, pool, tests);
                      return !part.isEmpty() && !tests.resultOf(part).isNegative();
                    })
                .toArray());
    return Facts.of(
        Facts.Kind.LIKELIEST_LISTED,
        Text.sentences(
            "This pool is positive, and no item can be dropped from it.",
            untested.isEmpty()
                ? ""
                : Text.of(
                    "There was no result without any one of %s, so those may only be there for the"
                        + " test to run.",
                    Prose.some(items.names(untested))),
            Text.of(
                "Other items may fail too. To find them all, and to repeat the results, %s; the"
                    + " results so far are kept.",
                Advice.LEAVE_OUT.with(Setting.MINIMAL))),
        RuleUnderNeeds.reduced(
            new Explanation(pool.stream().mapToObj(ItemSet::of).toList()), items.needs()));
  }
}
