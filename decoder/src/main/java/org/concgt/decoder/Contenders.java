package org.concgt.decoder;

import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/** The best explanations seen so far. */
final class Contenders {
  private final int capacity;
  private final double window;
  private final NavigableSet<Fit> fits = new TreeSet<>(Fit.BEST_FIRST);
  private final NavigableSet<Fit> unexplored = new TreeSet<>(Fit.BEST_FIRST);
  private double floor = Double.NEGATIVE_INFINITY;

  /** Keeps at most {@code capacity}, none more than {@code window} below the best in log mass. */
  Contenders(int capacity, double window) {
    this.capacity = capacity;
    this.window = window;
  }

  /** The end of the steepest way up from a start, by moves among the first {@code reach} ranks. */
  static Fit climb(Chain chain, Fit start, int reach, Budget budget) {
    Contenders top = new Contenders(1, 1);
    top.add(start);
    top.explore(chain, reach, Long.MAX_VALUE, budget);
    return top.best();
  }

  /** The log mass that a newcomer must exceed. */
  double floor() {
    return floor;
  }

  void add(Fit fit) {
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

  /** Adds the neighbours of the contenders, the best first, for about this much work. */
  void explore(Chain chain, int reach, long work, Budget budget) {
    long start = chain.work();
    while (!unexplored.isEmpty() && chain.work() - start < work && budget.spend(0)) {
      chain.moveTo(unexplored.pollFirst().sets());
      chain.offerNeighbours(this, reach);
    }
  }

  Fit best() {
    return fits.first();
  }

  /** The best first. */
  List<Fit> list() {
    return List.copyOf(fits);
  }
}
