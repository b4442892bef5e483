package org.concgt.encoder.internal.disjunct;

import static java.util.Comparator.comparingLong;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.concgt.encoder.internal.disjunct.DisjunctMatrix.Construction;
import org.concgt.model.ItemSet;

/**
 * The smallest proven (n, 2, s)-disjunct construction for one s and any n: every pair, a {@link
 * CyclicDisjunct}, a {@link CircleDisjunct}, or a {@link ReedSolomonDisjunct} whose inner matrices
 * come from this catalog again.
 */
final class DisjunctCatalog {
  private final int s;
  private final List<CyclicDisjunct> cyclic;
  private final Map<Integer, Construction> known = new HashMap<>();

  DisjunctCatalog(int s, List<CyclicDisjunct> cyclic) {
    this.s = s;
    this.cyclic = cyclic;
  }

  Construction smallest(int items) {
    // Not computeIfAbsent, which forbids recursion.
    Construction best = known.get(items);
    if (best == null) {
      best = Collections.min(candidates(items), comparingLong(Construction::pools));
      known.put(items, best);
    }
    return best;
  }

  private List<Construction> candidates(int items) {
    List<Construction> candidates = new ArrayList<>(List.of(new EveryPair(items)));
    if (s < items - 2) {
      String name = "a cyclic design that was checked exhaustively";
      cyclic.stream()
          .filter(matrix -> matrix.s() == s && matrix.items() >= items)
          .findFirst()
          .ifPresent(matrix -> candidates.add(ListedDisjunct.cut(matrix.pools(), items, s, name)));
      CircleDisjunct.of(items, s).ifPresent(candidates::add);
      candidates.addAll(ReedSolomonDisjunct.candidates(items, s, this::smallest));
    }
    return candidates;
  }

  private record EveryPair(int items) implements Construction {
    @Override
    public long pools() {
      return items * (items - 1L) / 2;
    }

    @Override
    public double largestPool() {
      return 2;
    }

    @Override
    public List<ItemSet> list() {
      List<ItemSet> pairs = new ArrayList<>();
      for (int first = 0; first < items; first++) {
        for (int second = first + 1; second < items; second++) {
          pairs.add(ItemSet.of(first, second));
        }
      }
      return pairs;
    }

    @Override
    public String name() {
      return "all pairs of items";
    }
  }
}
