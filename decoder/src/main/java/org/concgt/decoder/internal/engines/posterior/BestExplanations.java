package org.concgt.decoder.internal.engines.posterior;

import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.concgt.decoder.internal.evidence.SearchBudget;

/** The best explanations seen so far. */
final class BestExplanations {
  private final int capacity;
  private final double window;
  private final NavigableSet<ScoredExplanation> fits = new TreeSet<>(ScoredExplanation.BEST_FIRST);
  private final NavigableSet<ScoredExplanation> unexplored =
      new TreeSet<>(ScoredExplanation.BEST_FIRST);
  private double floor = Double.NEGATIVE_INFINITY;

  /** Keeps at most {@code capacity}, none more than {@code window} below the best in log mass. */
  BestExplanations(int capacity, double window) {
    this.capacity = capacity;
    this.window = window;
  }

  /** The end of the steepest way up from a start, by moves among the first {@code reach} ranks. */
  static ScoredExplanation climb(
      MarkovChain chain, ScoredExplanation start, int reach, SearchBudget budget) {
    BestExplanations top = new BestExplanations(1, 1);
    top.add(start);
    top.explore(chain, reach, Long.MAX_VALUE, budget);
    return top.best();
  }

  /** The log mass that a newcomer must exceed. */
  double floor() {
    return floor;
  }

  void add(ScoredExplanation fit) {
    if (fit.logMass() > floor && fits.add(fit)) {
      unexplored.add(fit);
      floor = best().logMass() - window;
      while (fits.size() > capacity || fits.last().logMass() < floor) {
        unexplored.remove(fits.pollLast());
      }
      if (fits.size() == capacity) {
        floor = fits.last().logMass();
      }
    }
  }

  /** Adds the neighbours of the listed explanations, the best first, for about this much work. */
  void explore(MarkovChain chain, int reach, long work, SearchBudget budget) {
    long start = chain.work();
    while (!unexplored.isEmpty() && chain.work() - start < work && budget.spend(0)) {
      chain.offerNeighbours(unexplored.pollFirst(), this, reach);
    }
  }

  ScoredExplanation best() {
    return fits.first();
  }

  /** The best first. */
  List<ScoredExplanation> list() {
    return List.copyOf(fits);
  }
}
