package org.concgt.decoder.internal.engines.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.concgt.decoder.internal.evidence.SearchBudget;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;
import org.jspecify.annotations.Nullable;

/**
 * One thread's depth-first hitting-set search.
 *
 * <p>Every set must meet every positive pool. An item is barred from a set once a negative pool
 * holds it together with members of all other sets, and a set's last member must lie in all of its
 * unmet pools. The search branches on the unmet pool with the fewest candidates. An item that was
 * tried is closed to the branches after it, and to every set that is still interchangeable with
 * this one, so no explanation is missed and few are met twice.
 */
final class HittingSetSearch {
  private static final int STEPS_PER_BOOKING = 1 << 18;
  private static final int STEPS_PER_NODE = 40;
  private static final int ANY_POOL = -1;

  /** With fewer items the pools' rows stay in the cache, and are as quick as an index. */
  private static final int LEAST_INDEXED_ITEMS = 5_000;

  /** A search builds the index once it has taken about as long as building it does. */
  private static final int INDEX_STEPS_PER_ITEM = 200;

  private final SearchQuery query;
  private final int limit;
  private final int width;
  private final SearchBudget budget;
  private final int sets;
  private final int stride;
  private final long[] columns;
  private final int[] minima;
  private final int[] maxima;
  private final CandidateLists candidates;

  private final int[] sizes;
  private final int[][] members;

  /** Members that may be added beyond those which the smallest sizes demand. */
  private int spare;

  private final @Nullable Node[] nodes;
  private final long[] unmet;
  private final long[] barring;
  private Set<Explanation> found = Set.of();
  private long booked;
  private boolean outOfTime;

  /** The state at one depth. */
  private final class Node {
    /** For each set, the pools that it meets. */
    final long[] met = new long[sets * stride];

    /** For each set, where its candidates are listed. */
    final int[] from = new int[sets];

    /** For each set, how many candidates it has, or {@link CandidateLists#UNLISTED}. */
    final int[] count = new int[sets];

    int branchSet;
    int branchPool;
  }

  HittingSetSearch(SearchQuery query, int limit, SearchBudget budget) {
    this(query, limit, budget, Integer.MAX_VALUE);
  }

  /** A search that tries only the likeliest items of a branch: {@code width} for a first member. */
  HittingSetSearch(SearchQuery query, int limit, SearchBudget budget, int width) {
    this.width = width;
    this.query = query;
    this.limit = limit;
    this.budget = budget;
    sets = query.sizes().sets();
    stride = query.positives().length;
    columns = query.matrix().columns();
    minima = new int[sets];
    maxima = new int[sets];
    members = new int[sets][];
    spare = query.mostMembers();
    int depths = 2;
    for (int set = 0; set < sets; set++) {
      minima[set] = query.sizes().ranges().get(set).min();
      maxima[set] = query.sizes().ranges().get(set).max();
      members[set] = new int[maxima[set]];
      spare -= minima[set];
      depths += maxima[set];
    }
    nodes = new Node[depths];
    sizes = new int[sets];
    unmet = new long[stride];
    barring = new long[stride];
    candidates = new CandidateLists(query.matrix(), sets, query.without());
    for (int set = 0; set < query.kinds().size(); set++) {
      candidates.restrict(set, query.kinds().get(set));
    }
    Arrays.fill(node(0).count, CandidateLists.UNLISTED);
    node(1).branchSet = -1;
    if (spare >= 0 && narrow(1, 0)) {
      choose(node(1));
    }
  }

  boolean hasRoots() {
    return node(1).branchSet >= 0;
  }

  /** The first branches: every explanation holds one of these items. */
  int[] roots() {
    Node root = node(1);
    if (!hasRoots()) {
      return new int[0];
    }
    int from = candidates.top();
    list(root, root.branchSet, root.branchPool);
    return candidates.pop(from);
  }

  /** The explanations that hold this root and none that was passed; at most the limit and one. */
  Set<Explanation> explore(int root) {
    found = Set.of();
    place(1, node(1).branchSet, root);
    return found;
  }

  /** Closes a root to all later branches. */
  void pass(int root) {
    close(node(1).branchSet, root);
  }

  long steps() {
    return candidates.steps();
  }

  boolean isOutOfTime() {
    return outOfTime;
  }

  private Node node(int depth) {
    Node node = nodes[depth];
    if (node == null) {
      node = new Node();
      nodes[depth] = node;
    }
    return node;
  }

  private void place(int depth, int set, int item) {
    long[] met = node(depth + 1).met;
    long[] before = node(depth).met;
    for (int i = 0; i < met.length; i++) {
      met[i] = before[i];
    }
    for (int word = 0; word < stride; word++) {
      met[set * stride + word] |= columns[item * stride + word];
    }
    int closed = candidates.closedSoFar();
    int top = candidates.top();
    int were = candidates.take(item);
    int extra = sizes[set] >= minima[set] ? 1 : 0;
    spare -= extra;
    members[set][sizes[set]++] = item;
    // The set that is likeliest to be stuck goes first.
    if (narrow(depth + 1, slots(set) <= 1 ? set : set + 1)) {
      expand(depth + 1);
    }
    sizes[set]--;
    spare += extra;
    candidates.reopen(closed);
    candidates.putBack(item, were);
    candidates.truncate(top);
    candidates.addSteps(STEPS_PER_NODE);
    if (steps() - booked > STEPS_PER_BOOKING) {
      outOfTime |= !budget.spend(steps() - booked);
      booked = steps();
    }
  }

  private void expand(int depth) {
    Node node = node(depth);
    choose(node);
    if (node.branchSet >= 0) {
      branch(depth, node.branchSet, node.branchPool);
      return;
    }
    report();
    for (int set = 0; set < sets; set++) {
      if (slots(set) > 0) {
        branch(depth, set, ANY_POOL);
      }
    }
  }

  private void branch(int depth, int set, int pool) {
    int from = candidates.top();
    list(node(depth), set, pool);
    // Deeper branches are cheaper, so there may be more of them.
    long most = sizes[set] == 0 ? width : 4L * width;
    if (candidates.top() - from > most) {
      candidates.push(ItemRanking.mostPositiveFirst(query, candidates.pop(from)), (int) most);
    }
    int to = candidates.top();
    for (int i = from; i < to && !outOfTime && found.size() <= limit; i++) {
      int item = candidates.get(i);
      place(depth, set, item);
      close(set, item);
    }
  }

  private void list(Node node, int set, int pool) {
    for (int word = 0; word < stride; word++) {
      barring[word] = 0;
      unmet[word] = pool >> 6 == word ? 1L << pool : 0;
    }
    candidates.selectAmong(set, node.from[set], node.count[set], barring, unmet);
  }

  private void close(int set, int item) {
    for (int twin = 0; twin < sets; twin++) {
      if (twin == set
          || (sizes[set] + sizes[twin] == 0
              && query.kinds().isEmpty()
              && minima[twin] == minima[set]
              && maxima[twin] == maxima[set])) {
        candidates.close(twin, item);
      }
    }
  }

  /** How many more members a set may take. */
  private int slots(int set) {
    return Math.min(maxima[set] - sizes[set], Math.max(0, minima[set] - sizes[set]) + spare);
  }

  /** Fills {@link #unmet} for a set, and returns the number of those pools. */
  private int findUnmet(Node node, int set) {
    int count = 0;
    for (int word = 0; word < stride; word++) {
      unmet[word] = query.positives()[word] & ~node.met[set * stride + word];
      count += Long.bitCount(unmet[word]);
    }
    return count;
  }

  /** Lists each set's candidates, and says whether every set can still be completed. */
  private boolean narrow(int depth, int firstSet) {
    Node node = node(depth);
    Node parent = node(depth - 1);
    for (int turn = firstSet; turn < firstSet + sets; turn++) {
      int set = turn < sets ? turn : turn - sets;
      int slots = slots(set);
      int unmetCount = findUnmet(node, set);
      if (slots == 0) {
        if (unmetCount > 0) {
          return false;
        }
        node.count[set] = 0;
        continue;
      }
      for (int word = 0; word < stride; word++) {
        long pools = query.negatives()[word];
        for (int other = 0; other < sets; other++) {
          pools &= other == set ? -1L : node.met[other * stride + word];
        }
        barring[word] = pools;
      }
      if (parent.count[set] == CandidateLists.UNLISTED
          && unmetCount > 0
          && isIndexWorthIt()
          && candidates.isBarredFrom(query.index().get(), set, barring, unmet)) {
        return false;
      }
      int from = candidates.top();
      int count =
          candidates.select(set, parent.from[set], parent.count[set], barring, unmet, slots == 1);
      node.from[set] = from;
      node.count[set] = count;
      if (count != CandidateLists.UNLISTED
          && (count < minima[set] - sizes[set]
              || !candidates.canMeet(from, count, unmet, unmetCount, slots))) {
        return false;
      }
    }
    return true;
  }

  private boolean isIndexWorthIt() {
    int items = query.matrix().items();
    return items >= LEAST_INDEXED_ITEMS && steps() > (long) INDEX_STEPS_PER_ITEM * items;
  }

  /** Picks the duty with the fewest ways to fulfil it; no set if the sets fit as they are. */
  private void choose(Node node) {
    node.branchSet = -1;
    double least = Double.POSITIVE_INFINITY;
    int shortest = Integer.MAX_VALUE;
    for (int set = 0; set < sets; set++) {
      if (node.count[set] != CandidateLists.UNLISTED && findUnmet(node, set) > 0) {
        shortest = Math.min(shortest, node.count[set]);
      }
    }
    for (int set = 0; set < sets; set++) {
      int pool = ANY_POOL;
      double ways;
      if (findUnmet(node, set) > 0) {
        // Counting a list costs as much as making it, so a far longer one is passed over.
        if (node.count[set] > 16 + 4L * shortest) {
          continue;
        }
        long rarest = candidates.rarest(node.from[set], node.count[set], unmet);
        pool = (int) rarest;
        ways = (double) (rarest >>> 32);
      } else if (sizes[set] < minima[set]) {
        ways =
            node.count[set] == CandidateLists.UNLISTED ? query.matrix().items() : node.count[set];
      } else {
        continue;
      }
      // Nearly full sets end soon, and a first member starts to bar items from the other sets.
      ways *= slots(set) <= 2 ? 0.5 : sizes[set] == 0 ? 0.7 : 1;
      if (ways < least) {
        least = ways;
        node.branchSet = set;
        node.branchPool = pool;
      }
    }
  }

  private void report() {
    List<ItemSet> explanation = new ArrayList<>(sets);
    for (int set = 0; set < sets; set++) {
      explanation.add(ItemSet.of(Arrays.copyOf(members[set], sizes[set])));
    }
    if (found.isEmpty()) {
      found = new LinkedHashSet<>();
    }
    found.add(new Explanation(explanation));
    candidates.addSteps(50 * STEPS_PER_NODE);
  }
}
