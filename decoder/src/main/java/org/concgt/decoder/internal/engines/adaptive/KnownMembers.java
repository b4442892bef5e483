package org.concgt.decoder.internal.engines.adaptive;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Lead;
import org.concgt.model.Problem;
import org.concgt.model.SizeRange;
import org.concgt.model.Sizes;

/**
 * What the pools say of each set, once one member of each is known.
 *
 * <p>Two rules are applied until neither adds anything. A negative pool with a member of every
 * other set clears its items of the remaining one. A positive pool without a known member of a set
 * holds an unknown one; if it has one candidate only, that is the member.
 */
final class KnownMembers {
  private final NeededItems tuple;
  private final Items items;
  private final List<PartialSet> sets = new ArrayList<>();

  /** One set, as far as it is known. */
  private static final class PartialSet {
    final int firstMember;
    final List<KnownPool> clearingPools = new ArrayList<>();
    final Map<Integer, KnownPool> witnesses = new HashMap<>();

    /** The positive pools that hold no known member. */
    List<KnownPool> unexplained;

    ItemSet members;
    ItemSet candidates;

    PartialSet(int firstMember, ItemSet candidates, List<KnownPool> positives) {
      this.firstMember = firstMember;
      this.members = ItemSet.of(firstMember);
      this.candidates = candidates;
      this.unexplained = positives;
    }

    /** For each unexplained pool, the candidates in it; the fewest first. */
    List<ItemSet> groups() {
      return unexplained.stream()
          .map(positive -> candidates.and(positive.items()))
          .sorted(Comparator.comparingInt(ItemSet::size))
          .toList();
    }

    /** The known members, and one more for each of some groups that do not overlap. */
    int fewest() {
      int count = members.size();
      ItemSet used = ItemSet.EMPTY;
      for (ItemSet group : groups()) {
        if (!group.meets(used)) {
          used = used.or(group);
          count++;
        }
      }
      return count;
    }

    /** A positive pool, and the negative ones that cleared its items. */
    List<KnownPool> withClearers(KnownPool positive) {
      List<KnownPool> facts = new ArrayList<>(List.of(positive));
      ItemSet left = positive.items().minus(members);
      for (KnownPool clearer : clearingPools) {
        if (left.meets(clearer.items())) {
          left = left.minus(clearer.items());
          facts.add(clearer);
        }
      }
      return facts;
    }
  }

  KnownMembers(
      NeededItems tuple,
      ItemSet firsts,
      List<KnownPool> positives,
      List<KnownPool> negatives,
      Problem problem) {
    this.tuple = tuple;
    this.items = problem.items();
    ItemSet others = ItemSet.all(items.count()).minus(tuple.pool().items());
    for (int first : firsts.toArray()) {
      ItemSet candidates =
          problem.sizes().hasKinds() ? others.and(items.ofKind(items.kinds().get(first))) : others;
      sets.add(new PartialSet(first, candidates, positives));
    }
    List<KnownPool> unused = negatives;
    boolean grown = true;
    while (grown) {
      unused = clear(unused);
      grown = false;
      for (PartialSet set : sets) {
        grown |= grow(set);
      }
    }
  }

  /** Applies the first rule, and returns the pools to which it does not apply yet. */
  private List<KnownPool> clear(List<KnownPool> negatives) {
    List<KnownPool> unused = new ArrayList<>();
    for (KnownPool negative : negatives) {
      List<PartialSet> missed =
          sets.stream().filter(set -> !set.members.meets(negative.items())).limit(2).toList();
      if (missed.isEmpty()) {
        List<KnownPool> suspects = new ArrayList<>(List.of(negative));
        for (PartialSet set : sets) {
          suspects.addAll(proof(set, set.members.and(negative.items()).get(0)));
        }
        throw Contradiction.ofModel(
            suspects,
            "Pool %s is negative, though other results put a member of every set in it.",
            negative.name());
      }
      if (missed.size() == 1) {
        PartialSet set = missed.get(0);
        set.candidates = set.candidates.minus(negative.items());
        set.clearingPools.add(negative);
      } else {
        unused.add(negative);
      }
    }
    return unused;
  }

  /** Applies the second rule, and says whether it found a member. */
  private boolean grow(PartialSet set) {
    int before = set.members.size();
    List<KnownPool> unexplained = new ArrayList<>();
    for (KnownPool positive : set.unexplained) {
      if (set.members.meets(positive.items())) {
        continue;
      }
      ItemSet group = set.candidates.and(positive.items());
      if (group.isEmpty()) {
        List<KnownPool> suspects = set.withClearers(positive);
        suspects.addAll(tuple.proof(set.firstMember));
        throw Contradiction.ofModel(
            suspects,
            "Pool %s is positive, though other results leave none of its items to stand in for %s.",
            positive.name(),
            items.name(set.firstMember));
      }
      if (group.size() == 1) {
        set.members = set.members.or(group);
        set.witnesses.put(group.get(0), positive);
        sets.forEach(each -> each.candidates = each.candidates.minus(group));
      } else {
        unexplained.add(positive);
      }
    }
    set.unexplained = unexplained;
    return set.members.size() > before;
  }

  /** The smallest positive pool that holds no known member of this set. */
  Optional<KnownPool> unexplained(Lead.OpenSet open) {
    return sets.stream()
        .filter(set -> set.members.equals(open.members()))
        .flatMap(set -> set.unexplained.stream())
        .min(Comparator.comparingInt(each -> each.items().size()));
  }

  private List<KnownPool> proof(PartialSet set, int member) {
    KnownPool witness = set.witnesses.get(member);
    return witness == null ? tuple.proof(member) : set.withClearers(witness);
  }

  /** The known members of each set. */
  List<ItemSet> members() {
    return sets.stream().map(set -> set.members).toList();
  }

  /** The sets that may have further members within the sizes. Throws if the sizes do not fit. */
  List<Lead.OpenSet> open(Sizes sizes) {
    int[] fewest = sets.stream().mapToInt(PartialSet::fewest).toArray();
    int[] most =
        sets.stream().mapToInt(set -> set.members.size() + set.candidates.size()).toArray();
    SizeMatching matching = new SizeMatching(sizes, fewest, most);
    if (sizes.isKnown() && !matching.exists()) {
      throw sizesDoNotFit(sizes, fewest);
    }
    List<Lead.OpenSet> open = new ArrayList<>();
    for (int i = 0; i < sets.size(); i++) {
      PartialSet set = sets.get(i);
      SizeRange size =
          sizes.isKnown()
              ? matching.range(i)
              : new SizeRange(Math.min(fewest[i], SizeRange.MAX_MEMBERS), SizeRange.MAX_MEMBERS);
      // What needs a member cannot be tested without it, and is no suspect itself.
      ItemSet candidates =
          set.candidates.and(items.needs().interior(ItemSet.all(items.count()).minus(set.members)));
      if (!candidates.isEmpty() && !(sizes.isKnown() && size.max() == set.members.size())) {
        open.add(
            new Lead.OpenSet(
                tuple.pool().items().minus(ItemSet.of(set.firstMember)),
                set.members,
                candidates,
                set.groups().stream().findFirst().orElse(ItemSet.EMPTY),
                size));
      }
    }
    return open;
  }

  private Contradiction sizesDoNotFit(Sizes sizes, int[] fewest) {
    int[] unbounded = IntStream.of(fewest).map(each -> Integer.MAX_VALUE).toArray();
    boolean tooFew = new SizeMatching(sizes, fewest, unbounded).exists();
    List<KnownPool> suspects = new ArrayList<>();
    List<String> counts = new ArrayList<>();
    for (int i = 0; i < sets.size(); i++) {
      PartialSet set = sets.get(i);
      int most = set.members.size() + set.candidates.size();
      counts.add(
          "the set of "
              + items.name(set.firstMember)
              + " has "
              + (fewest[i] == most ? most : tooFew ? "at most " + most : "at least " + fewest[i]));
      if (tooFew) {
        suspects.addAll(set.candidates.isEmpty() ? set.clearingPools : List.of());
      } else {
        set.members.forEach(member -> suspects.add(proof(set, member).get(0)));
        suspects.addAll(set.unexplained);
      }
    }
    return Contradiction.ofSizes(
        suspects,
        "A set has %s members than the stated sizes (%s) allow: %s.",
        tooFew ? "fewer" : "more",
        sizes,
        String.join(", and ", counts));
  }
}
