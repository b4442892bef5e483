package org.concgt.decoder.internal.engines.exact;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.concgt.decoder.internal.evidence.SearchBudget;
import org.concgt.model.Explanation;

/**
 * Lists every explanation that fits, by sharing the first branches of a {@link HittingSetSearch}
 * among threads.
 *
 * <p>The likeliest members have the largest branches, so they go last, when most other items are
 * closed. That about halves a long proof. The list does not depend on the number of threads.
 */
public final class ExactSearch {
  /** Threads cost more than they save on a search of fewer steps than this. */
  private static final long SOLO_STEPS = 5_000_000;

  /** How a search ended. */
  enum End {
    COMPLETE,
    TOO_MANY,
    OUT_OF_TIME
  }

  public record Found(List<Explanation> explanations, End end) {
    public boolean isComplete() {
      return end == End.COMPLETE;
    }

    boolean provesNone() {
      return isComplete() && explanations.isEmpty();
    }
  }

  private final SearchQuery query;
  private final int limit;
  private final SearchBudget budget;
  private final HittingSetSearch first;
  private final int[] roots;
  private final AtomicInteger nextRoot = new AtomicInteger();
  private final Map<Integer, Set<Explanation>> foundByRoot = new TreeMap<>();
  private final Set<Explanation> distinct = new HashSet<>();
  private volatile boolean tooMany;
  private volatile boolean outOfTime;

  private ExactSearch(SearchQuery query, int limit, SearchBudget budget) {
    this.query = query;
    this.limit = limit;
    this.budget = budget;
    first = new HittingSetSearch(query, limit, budget);
    roots = ItemRanking.mostPositiveFirst(query, first.roots());
    IntArrays.reverse(roots);
  }

  /** Searches until more than {@code limit} explanations are found, or the budget is spent. */
  public static Found run(SearchQuery query, int limit, SearchBudget budget) {
    return new ExactSearch(query, limit, budget).run();
  }

  private Found run() {
    int passed = work(first, 0, budget.threads() > 1 ? SOLO_STEPS : Long.MAX_VALUE);
    if (nextRoot.get() < roots.length && !tooMany && !outOfTime) {
      IntStream.range(0, budget.threads()).parallel().forEach(thread -> finish(thread, passed));
    }
    List<Explanation> found = new ArrayList<>();
    distinct.clear();
    for (Set<Explanation> some : foundByRoot.values()) {
      for (Explanation explanation : some) {
        if (found.size() <= limit && distinct.add(explanation)) {
          found.add(explanation);
        }
      }
    }
    return new Found(found, tooMany ? End.TOO_MANY : outOfTime ? End.OUT_OF_TIME : End.COMPLETE);
  }

  private void finish(int thread, int passed) {
    work(
        thread == 0 ? first : new HittingSetSearch(query, limit, budget),
        thread == 0 ? passed : 0,
        Long.MAX_VALUE);
  }

  /** Takes roots in turn, and returns how many the search has passed. */
  @CanIgnoreReturnValue
  private int work(HittingSetSearch search, int alreadyPassed, long maxSteps) {
    int passed = alreadyPassed;
    while (!tooMany && !outOfTime && search.steps() < maxSteps) {
      int root = nextRoot.getAndIncrement();
      if (root >= roots.length) {
        break;
      }
      while (passed < root) {
        search.pass(roots[passed++]);
      }
      Set<Explanation> found = search.explore(roots[root]);
      if (!found.isEmpty()) {
        keep(root, found);
      }
      if (search.isOutOfTime()) {
        outOfTime = true;
      } else if (search.steps() > SOLO_STEPS) {
        budget.report((root + 1.0) / roots.length);
      }
    }
    return passed;
  }

  private synchronized void keep(int root, Set<Explanation> found) {
    foundByRoot.put(root, found);
    distinct.addAll(found);
    tooMany = distinct.size() > limit;
  }
}
