package org.concgt.decoder.internal.engines.sampling;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.model.Contents;
import org.concgt.model.ItemSet;
import org.concgt.model.Round;
import org.concgt.model.SizeRange;
import org.concgt.model.Tree;

/**
 * Standard group testing for the set that one sample misses, where the sample meets the other.
 *
 * <p>The walk down the {@link Tree} keeps the children of nodes whose pools are not negative, so it
 * visits O(k log n) nodes for k members and never looks at the other items.
 *
 * @param candidates the items that no negative pool clears; every member is among them
 * @param certain the candidates that are alone in a positive pool
 * @param untested the other candidates, as far as they were not yet in a pool of their own
 * @param unexplained the positive pools without a candidate
 */
record TreeCandidates(
    ItemSet candidates, ItemSet certain, ItemSet untested, List<String> unexplained) {
  /** The walk gives up beyond this many nodes, which keeps both sets' singles within a round. */
  private static final int MOST_NODES = Round.MAX_POOLS / 2;

  /**
   * The shortlist; empty if too few pools are negative to make one.
   *
   * @param tests the sample's pools, with at least one row of a tree
   */
  static Optional<TreeCandidates> of(Contents sample, List<Evidence.Test> tests) {
    Tree tree = treeOf(tests);
    boolean[][] negative = new boolean[tree.layers()][tree.buckets()];
    List<Contents> otherNegatives = new ArrayList<>();
    for (Evidence.Test test : tests) {
      if (part(test) instanceof Contents.TreeRow row && row.tree().equals(tree)) {
        negative[row.layer()][row.bucket()] |= test.isNegative();
      } else if (test.isNegative()) {
        otherNegatives.add(part(test));
      }
    }
    // The sample alone was negative, so it holds no member.
    otherNegatives.add(sample);
    return walk(tree, negative)
        .map(
            leaves ->
                Arrays.stream(leaves)
                    .filter(item -> otherNegatives.stream().noneMatch(part -> part.contains(item)))
                    .toArray())
        .map(candidates -> sift(candidates, tests));
  }

  private static Optional<int[]> walk(Tree tree, boolean[][] negative) {
    IntArrayList nodes = IntArrayList.toList(IntStream.range(0, tree.nodes(0)));
    for (int layer = 0; layer < tree.layers(); layer++) {
      int descent = layer < tree.height() ? 1 : 0;
      IntArrayList next = new IntArrayList();
      for (int i = 0; i < nodes.size(); i++) {
        int node = nodes.getInt(i);
        if (!negative[layer][tree.bucket(layer, node)]) {
          int end = Math.min((node + 1) << descent, tree.nodes(layer + 1));
          for (int child = node << descent; child < end; child++) {
            next.add(child);
          }
        }
      }
      if (next.size() > MOST_NODES) {
        return Optional.empty();
      }
      nodes = next;
    }
    return Optional.of(nodes.toIntArray());
  }

  private static TreeCandidates sift(int[] candidates, List<Evidence.Test> tests) {
    IntArrayList certain = new IntArrayList();
    IntArrayList tested = new IntArrayList();
    List<String> unexplained = new ArrayList<>();
    for (Evidence.Test test : tests) {
      Contents part = part(test);
      if (part instanceof ItemSet single) {
        single.forEach(tested::add);
      }
      if (test.isPositive()) {
        int inside = 0;
        int last = -1;
        for (int i = 0; i < candidates.length && inside < 2; i++) {
          if (part.contains(candidates[i])) {
            inside++;
            last = candidates[i];
          }
        }
        if (inside == 0) {
          unexplained.add(test.pool().name());
        } else if (inside == 1) {
          certain.add(last);
        }
      }
    }
    ItemSet all = ItemSet.of(candidates);
    ItemSet members = ItemSet.of(certain.toIntArray());
    return new TreeCandidates(
        all, members, all.minus(members).minus(ItemSet.of(tested.toIntArray())), unexplained);
  }

  /** The most positive pools in one layer. They are disjoint, so each has a member of its own. */
  static int fewestMembers(List<Evidence.Test> tests) {
    Tree tree = treeOf(tests);
    int[] positives = new int[tree.layers()];
    for (Evidence.Test test : tests) {
      if (test.isPositive()
          && part(test) instanceof Contents.TreeRow row
          && row.tree().equals(tree)) {
        positives[row.layer()]++;
      }
    }
    return Arrays.stream(positives).max().orElseThrow();
  }

  private static Tree treeOf(List<Evidence.Test> tests) {
    return ((Contents.TreeRow) part(tests.get(0))).tree();
  }

  /** What a pool holds besides its sample. */
  private static Contents part(Evidence.Test test) {
    return ((Contents.Union) test.contents()).first();
  }

  /** Whether the set can have a size in this range. */
  boolean allows(SizeRange size) {
    return certain.size() <= size.max() && candidates.size() >= size.min();
  }

  /** The set, if only one of a size in this range lies between the certain and the candidates. */
  Optional<ItemSet> only(SizeRange size) {
    if (certain.size() == size.max() || certain.size() == candidates.size()) {
      return Optional.of(certain);
    }
    return candidates.size() == size.min() ? Optional.of(candidates) : Optional.empty();
  }
}
