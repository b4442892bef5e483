package org.concgt.encoder.internal.adaptive;

import java.util.List;
import java.util.Set;
import org.concgt.encoder.internal.scheme.RoundBuilder;
import org.concgt.internal.limits.PoolConstraint;
import org.concgt.model.Contents;
import org.concgt.model.ItemSet;
import org.concgt.model.Lead;
import org.concgt.model.Problem;
import org.concgt.model.Rng;
import org.concgt.model.Role;

/**
 * The next step of an adaptive search, a few pools at a time. Any result of any of these pools
 * narrows what is open, so the search ends.
 *
 * <p>A positive pool is cut down by bisecting for its shortest positive prefix: the last item of
 * that is a member, and the items before it are clear of its set. A set is searched with its
 * partners in every pool, beside a slice of its candidates. {@link BisectionPoints} places the
 * cuts.
 */
final class Bisection {
  private final Problem problem;
  private final RoundBuilder round;
  private final PoolConstraint constraint;
  private final Set<Contents> lost;

  /**
   * Whether to ask for further members with all items but the known ones, which is a confirming
   * pool too.
   */
  private final boolean wholeComplements;

  private final Rng rng;

  /**
   * @param lost pools that gave no result; others take their place where any would do as well
   */
  Bisection(Problem problem, RoundBuilder round, Set<Contents> lost) {
    this.problem = problem;
    this.round = round;
    this.lost = lost;
    constraint = round.constraint();
    wholeComplements = !problem.isCapped();
    this.rng = round.rng("narrowing");
  }

  /**
   * Adds up to {@code width} pools for a {@link Lead.Core} or {@link Lead.Anchored}, all the pools
   * of a {@link Lead.Checks}, and none for another lead.
   */
  void add(Lead lead, int width) {
    // Some item may be in every pool.
    int count = Math.min(width, constraint.mostUses());
    if (lead instanceof Lead.Core core) {
      cutDown(core, count);
    } else if (lead instanceof Lead.Anchored anchored) {
      List<Lead.OpenSet> sets = anchored.sets();
      int end = round.size() + count;
      for (int i = 0; i < sets.size() && round.size() < end; i++) {
        int left = sets.size() - i;
        search(sets.get(i), (end - round.size() + left - 1) / left);
      }
    } else if (lead instanceof Lead.Checks checks) {
      checks.pools().forEach(pool -> round.add(Role.CONFIRM, pool));
    }
  }

  private void cutDown(Lead.Core core, int count) {
    ItemSet group = core.group();
    int cuts = count;
    if (group.isEmpty()) {
      // The needed items may be all it takes.
      group = core.pool().minus(core.needed());
      round.add(Role.SEARCH, core.needed());
      cuts -= core.needed().isEmpty() || lost.contains(core.needed()) ? 0 : 1;
    }
    ItemSet kept = core.pool().minus(group);
    for (int length :
        BisectionPoints.ofCore(
            core, group.size(), problem.items().count(), problem.sizes(), cuts)) {
      ItemSet pool = kept.or(group.slice(0, length));
      round.add(Role.SEARCH, lost.contains(pool) ? kept.or(anyPart(group)) : pool);
    }
  }

  private void search(Lead.OpenSet set, int count) {
    ItemSet all = ItemSet.all(problem.items().count());
    ItemSet partners = set.partners().list();
    ItemSet searched = set.group().isEmpty() ? set.candidates() : set.group();
    int room = constraint.largestPool() - partners.size();
    int[] lengths = BisectionPoints.ofSet(set, all.size(), count, wholeComplements);
    int from = 0;
    for (int i = 0; i < lengths.length && room > 0; i++) {
      int to = (int) Math.min(lengths[i], (long) from + room);
      ItemSet pool =
          wholeComplements && to - from == set.candidates().size()
              ? constraint.completePart(all.minus(set.members()))
              : constraint.completed(
                  partners.or(searched.slice(from, to)), all.minus(set.members()).minus(searched));
      if (lost.contains(pool)) {
        // Items that are clear of the set do not change the result, but may let the test work.
        ItemSet clear = constraint.completePart(all.minus(set.members())).minus(set.candidates());
        ItemSet some = anyPart(searched);
        pool = partners.or(some.slice(0, Math.min(room, some.size())));
        pool = wholeComplements ? pool.or(rng.nextInt(2) == 0 ? clear : anyPart(clear)) : pool;
      }
      round.add(Role.SEARCH, pool);
      from = to;
    }
  }

  /** A random part of the items: not all and not none, where there are two or more. */
  private ItemSet anyPart(ItemSet items) {
    if (items.size() < 2) {
      return items;
    }
    int length = 1 + rng.nextInt(items.size() - 1);
    int start = rng.nextInt(items.size());
    int end = Math.min(items.size(), start + length);
    return items.slice(start, end).or(items.slice(0, start + length - end));
  }
}
