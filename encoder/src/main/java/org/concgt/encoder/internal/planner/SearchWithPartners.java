package org.concgt.encoder.internal.planner;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import com.google.common.collect.Lists;
import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.concgt.encoder.internal.scheme.RoundBuilder;
import org.concgt.encoder.internal.scheme.UnsuitableDesignException;
import org.concgt.encoder.internal.sizing.BalancedScheme;
import org.concgt.internal.limits.PoolConstraint;
import org.concgt.model.Contents;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Lead;
import org.concgt.model.Limits;
import org.concgt.model.Problem;
import org.concgt.model.Role;
import org.concgt.model.SizeRange;
import org.concgt.model.Sizes;
import org.concgt.model.Tuning;

/**
 * Standard group testing around partners: with items in every pool that meet all other sets, a
 * pool's result depends on the open set alone. Open sets that share their partners are searched
 * together, by a balanced round over their candidates.
 */
final class SearchWithPartners implements PoolSource {
  /** Sizing takes far longer than drawing, and an evaluation asks for the same sizes again. */
  private static final LoadingCache<Problem, Optional<BalancedScheme>> SCHEMES =
      CacheBuilder.newBuilder().maximumSize(1000).build(CacheLoader.from(SearchWithPartners::size));

  /** The share of the allowed failures that this search may use; round one has had the rest. */
  private static final double SHARE_OF_FAILURES = 0.7;

  @Override
  public boolean addTo(LaterRound round) {
    Problem problem = round.problem();
    // A partner would be in every pool, which a limit on uses forbids.
    if (!(round.findings().lead() instanceof Lead.Anchored lead)
        || round.isContradicted()
        || !problem.items().apart().isEmpty()
        || mayLackPartners(lead, round)
        || !problem.sizes().isKnown()
        || round.pools().constraint().mostUses() != Limits.UNLIMITED) {
      return false;
    }
    int before = round.pools().size();
    Map<Contents, List<Lead.OpenSet>> groups = new LinkedHashMap<>();
    for (Lead.OpenSet set : lead.sets()) {
      if (!set.candidates().isEmpty() && set.members().size() < set.size().max()) {
        groups.computeIfAbsent(set.partners(), partners -> new ArrayList<>()).add(set);
      }
    }
    groups.forEach(
        (partners, sets) ->
            add(
                problem,
                partners.list().minus(problem.items().withdrawn()),
                sets,
                Math.min(round.roundsLeft(), 2),
                round.pools()));
    return round.pools().size() > before;
  }

  /**
   * A withdrawn item may be the partner that counts. Unless it is a sure member, two rounds take
   * that risk.
   */
  private static boolean mayLackPartners(Lead.Anchored lead, LaterRound round) {
    ItemSet withdrawn = round.items().withdrawn();
    return !withdrawn.isEmpty()
        && (round.earlier().size() > 2
            || lead.sets().stream().anyMatch(set -> set.members().meets(withdrawn)));
  }

  private static void add(
      Problem problem, ItemSet partners, List<Lead.OpenSet> sets, int rounds, RoundBuilder round) {
    int[] candidates =
        ItemSet.union(Lists.transform(sets, Lead.OpenSet::candidates))
            .minus(problem.items().withdrawn())
            .toArray();
    int space = round.constraint().largestPool() - partners.size();
    if (space < sets.size() || candidates.length < sets.size()) {
      return;
    }
    Optional<BalancedScheme> scheme =
        SCHEMES.getUnchecked(part(problem, candidates.length, sets, rounds, space));
    RoundBuilder part = new RoundBuilder(1, round.rng("anchoring").nextLong(), PoolConstraint.NONE);
    scheme.ifPresent(each -> each.first(part));
    for (Contents pool : part.contents()) {
      ItemSet chosen =
          ItemSet.of(
              pool.list().stream()
                  .filter(i -> i < candidates.length)
                  .map(i -> candidates[i])
                  .toArray());
      if (!chosen.isEmpty()) {
        round.add(Role.SEARCH, chosen.or(partners));
      }
    }
    // If a wrong result cleared a member, this pool of the cleared items shows it.
    ItemSet cleared =
        ItemSet.all(problem.items().count())
            .minus(ItemSet.of(candidates))
            .minus(partners)
            .minus(problem.items().withdrawn());
    if (sets.size() == 1
        && sets.get(0).members().isEmpty()
        && !cleared.isEmpty()
        && candidates.length > 2 * part.size()) {
      round.add(Role.SEARCH, cleared.or(partners));
    }
  }

  /** The problem that remains. In a last round, it allows for one member more than was stated. */
  private static Problem part(
      Problem problem, int candidates, List<Lead.OpenSet> sets, int rounds, int space) {
    int grain = Math.max(1, Integer.highestOneBit(candidates) / 8);
    int items = IntMath.divide(candidates, grain, RoundingMode.CEILING) * grain;
    List<SizeRange> ranges = new ArrayList<>();
    for (Lead.OpenSet set : sets) {
      int most =
          Math.min(
              SizeRange.MAX_MEMBERS,
              set.size().max() - set.members().size() + (rounds == 1 ? 1 : 0));
      int least = Math.max(1, set.size().min() - set.members().size());
      ranges.add(new SizeRange(Math.min(least, items / sets.size()), Math.min(most, items)));
    }
    return new Problem(
        Items.numbered(items),
        new Sizes(ranges),
        rounds,
        1 - Math.max(1e-6, (1 - problem.success()) * SHARE_OF_FAILURES),
        problem.noise(),
        new Limits(space >= items ? Limits.UNLIMITED : space, Limits.UNLIMITED));
  }

  private static Optional<BalancedScheme> size(Problem part) {
    try {
      return Optional.of(new BalancedScheme(part, Tuning.DEFAULT));
    } catch (UnsuitableDesignException tooTight) {
      return Optional.empty();
    }
  }
}
