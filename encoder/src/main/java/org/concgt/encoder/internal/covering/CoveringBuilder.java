package org.concgt.encoder.internal.covering;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Builds one covering within a fixed amount of work.
 *
 * <p><b>Idea.</b> The smallest construction is not always the best start, since a larger one may
 * have more room to spare. So a few get a short search each, and the best gets the rest of the
 * work. Ingredients are built the same way, with a share of the work, since a pool saved there is
 * often saved many times.
 *
 * <p><b>Guarantee.</b> The result has no more pools than the catalog counts.
 */
final class CoveringBuilder {
  /** About half a second. */
  private static final long MAX_WORK = 150_000_000;

  /** Tiny problems are solved, or stuck, long before that. */
  private static final long WORK_PER_TUPLE = 40_000;

  private static final int MAX_STARTS = 4;

  /** A construction this much larger than the smallest seldom catches up. */
  private static final double MAX_START_RATIO = 1.3;

  private final CoveringCatalog catalog;
  private final Map<CoveringShape, List<int[]>> ingredients = new HashMap<>();
  private long workDone;

  private CoveringBuilder(CoveringCatalog catalog) {
    this.catalog = catalog;
  }

  /** The pools, each in rising order. Some may be repeated or empty. */
  static List<int[]> build(CoveringShape shape, CoveringCatalog catalog) {
    return new CoveringBuilder(catalog).build(shape, MAX_WORK);
  }

  private List<int[]> build(CoveringShape shape, long allowed) {
    long work = Math.min(allowed, WORK_PER_TUPLE * Math.min(shape.tuples(), allowed));
    long end = workDone + work;
    List<Construction> constructions = catalog.constructions(shape);
    Construction smallest = constructions.get(0);
    if (smallest.pools() <= shape.lowerBound()) {
      return construct(smallest, work);
    }
    if (!CoveringSearch.feasible(shape)
        || CoveringSearch.workToStart(shape, smallest.pools()) > work / 2.0) {
      return construct(smallest, work);
    }
    long trialsEnd = workDone + work * 2 / 3;
    long share = work / 2 / MAX_STARTS;
    CoveringSearch best = null;
    for (Construction construction :
        constructions.subList(0, Math.min(MAX_STARTS, constructions.size()))) {
      if (best != null
          && (best.smallestSize() <= shape.lowerBound()
              || construction.pools() > MAX_START_RATIO * smallest.pools()
              || workDone + CoveringSearch.workToStart(shape, construction.pools()) > trialsEnd)) {
        break;
      }
      List<int[]> start =
          construct(construction, share).stream().filter(pool -> pool.length > 0).toList();
      CoveringSearch search = new CoveringSearch(shape, start);
      search.run(share);
      workDone += search.work();
      if (best == null || search.smallestSize() < best.smallestSize()) {
        best = search;
      }
    }
    long before = Objects.requireNonNull(best).work();
    best.run(end - workDone);
    workDone += best.work() - before;
    return best.smallest();
  }

  /** Each new ingredient may use half of the work that is left. */
  private List<int[]> construct(Construction construction, long work) {
    long end = workDone + work;
    return construction
        .recipe()
        .build(
            shape -> {
              List<int[]> pools = ingredients.get(shape);
              if (pools == null) {
                pools = build(shape, Math.max(0, end - workDone) / 2);
                ingredients.put(shape, pools);
              }
              return pools;
            });
  }
}
