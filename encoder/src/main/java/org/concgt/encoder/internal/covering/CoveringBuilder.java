package org.concgt.encoder.internal.covering;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.concgt.encoder.internal.covering.Construction.Recipe;
import org.concgt.internal.cancel.Cancellation;
import org.concgt.model.Rng;

/**
 * Builds one covering within a fixed amount of work, in the units of {@link CoveringSearch}.
 *
 * <p><b>Idea.</b> The smallest construction is not always the best start, since a larger one may
 * have more room to spare. So several starts get a short search each, and the best gets the rest of
 * the work. Ingredients are built the same way, with a share of the work, since a pool saved there
 * is often saved many times.
 *
 * <p><b>Guarantee.</b> The result has no more pools than the catalog counts.
 */
final class CoveringBuilder {
  /** Somewhat under a second. */
  private static final long MAX_WORK = 180_000_000;

  /** After about this much a search is stuck, and a fresh one does better than going on. */
  private static final long RUN_WORK_PER_TUPLE = 10_000;

  /** The most work, in such runs. It keeps tiny problems quick. */
  private static final int MAX_RUNS = 8;

  /**
   * Building a start and trying it each get one such part, which leaves about half for the best.
   */
  private static final int WORK_PARTS = 16;

  /** The starts taken from the catalog. More would leave each too little work. */
  private static final int CATALOG_STARTS = 3;

  /** A start this much larger than the best covering so far seldom catches up. */
  private static final double MAX_START_RATIO = 2;

  /** With less work for each item, annealing leaves an {@link InducedCovering} about random. */
  private static final int MIN_ANNEALING_WORK_PER_ITEM = 2000;

  /** With less, its base gets no search to speak of, and the catalog does as well. */
  private static final int MIN_BLOW_UP_WORK = 32_000;

  // The block sizes for a blown-up start: search does well there, and rounding costs little.
  private static final int MIN_BASE_BLOCK = 5;
  private static final int MAX_BASE_BLOCK = 16;

  private final CoveringCatalog catalog;

  private final Map<CoveringShape, List<int[]>> ingredients = new HashMap<>();
  private long workDone;

  private CoveringBuilder(CoveringCatalog catalog) {
    this.catalog = catalog;
  }

  /** The pools, each in rising order. Some may be repeated, or too small to matter. */
  static List<int[]> build(CoveringShape shape, CoveringCatalog catalog) {
    return new CoveringBuilder(catalog).build(shape, MAX_WORK);
  }

  private List<int[]> build(CoveringShape shape, long allowed) {
    Cancellation.check();
    long work = Math.min(allowed, MAX_RUNS * runWork(shape));
    Construction smallest = catalog.constructions(shape).get(0);
    if (smallest.pools() <= shape.lowerBound()) {
      return construct(smallest.recipe(), work);
    }
    List<Recipe> starts = new ArrayList<>(List.of(smallest.recipe()));
    starts.addAll(uncountedStarts(shape, work / WORK_PARTS / 2));
    if (!CoveringSearch.feasible(shape)
        || CoveringSearch.workToStart(shape, smallest.pools()) > work / 2.0) {
      return starts.stream()
          .map(recipe -> construct(recipe, work / starts.size()))
          .min(Comparator.comparingInt(List::size))
          .orElseThrow();
    }
    catalog.constructions(shape).stream()
        .limit(CATALOG_STARTS)
        .skip(1)
        .filter(construction -> construction.pools() <= MAX_START_RATIO * smallest.pools())
        .forEach(construction -> starts.add(construction.recipe()));
    return searchFrom(starts, shape, work);
  }

  private static long runWork(CoveringShape shape) {
    return RUN_WORK_PER_TUPLE * Math.min(shape.tuples(), MAX_WORK);
  }

  private List<int[]> searchFrom(List<Recipe> starts, CoveringShape shape, long work) {
    long end = workDone + work;
    long part = work / WORK_PARTS;
    Recipe bestStart = starts.get(0);
    CoveringSearch best = search(shape, construct(bestStart, part), part);
    for (Recipe recipe : starts.subList(1, starts.size())) {
      if (best.meetsBound() || workDone + 2 * part > end) {
        break;
      }
      List<int[]> start = construct(recipe, part);
      if (start.size() <= MAX_START_RATIO * best.smallestSize()
          && workDone + CoveringSearch.workToStart(shape, start.size()) < end) {
        CoveringSearch trial = search(shape, start, part);
        if (isBetter(trial, best, shape)) {
          best = trial;
          bestStart = recipe;
        }
      }
    }
    while (!best.meetsBound() && workDone + runWork(shape) <= end) {
      CoveringSearch rerun = search(shape, construct(bestStart, part), runWork(shape));
      best = isBetter(rerun, best, shape) ? rerun : best;
    }
    workDone += best.run(end - workDone);
    return best.smallest();
  }

  private CoveringSearch search(CoveringShape shape, List<int[]> start, long work) {
    CoveringSearch search = new CoveringSearch(shape, start, seed());
    search.run(work);
    workDone += search.work();
    return search;
  }

  /** The work done so far differs from run to run, and so serves as a seed. */
  private long seed() {
    return workDone;
  }

  /** Fewer pools, or else fewer twins, which only a later round could tell apart. */
  private static boolean isBetter(CoveringSearch one, CoveringSearch other, CoveringShape shape) {
    return one.smallestSize() == other.smallestSize()
        ? twinPairs(one.smallest(), shape) < twinPairs(other.smallest(), shape)
        : one.smallestSize() < other.smallestSize();
  }

  /** The pairs of items that share all their pools, told by a hash. */
  private static long twinPairs(List<int[]> pools, CoveringShape shape) {
    long[] hashes = new long[shape.items()];
    Rng keys = new Rng(0, "twins", 0);
    for (int[] pool : pools) {
      long key = keys.nextLong();
      for (int item : pool) {
        hashes[item] ^= key;
      }
    }
    Map<Long, Integer> seen = new HashMap<>();
    long pairs = 0;
    for (long hash : hashes) {
      pairs += seen.merge(hash, 1, Integer::sum) - 1;
    }
    return pairs;
  }

  /** The starts that the catalog cannot count, since each comes from a search. */
  private List<Recipe> uncountedStarts(CoveringShape shape, long work) {
    List<Recipe> recipes = new ArrayList<>();
    if (work >= (long) MIN_ANNEALING_WORK_PER_ITEM * shape.items()) {
      for (int q : InducedCovering.orders(shape)) {
        recipes.add(
            smaller -> {
              workDone += work;
              return InducedCovering.build(shape, q, work, seed(), smaller);
            });
      }
    }
    if (work >= MIN_BLOW_UP_WORK) {
      blownUpStart(shape).ifPresent(recipes::add);
    }
    return recipes;
  }

  /** A small covering with nearly the same ratio of items to pool size, searched and blown up. */
  private Optional<Recipe> blownUpStart(CoveringShape shape) {
    return IntStream.rangeClosed(
            Math.max(MIN_BASE_BLOCK, shape.strength()),
            Math.min(MAX_BASE_BLOCK, shape.poolSize() / 2))
        .mapToObj(
            size -> new CoveringShape(BlowUp.pointsNeeded(shape, size), size, shape.strength()))
        .min(Comparator.comparingDouble(base -> (double) base.items() / base.poolSize()))
        .filter(base -> catalog.pools(base) <= MAX_START_RATIO * catalog.pools(shape))
        .map(
            base -> {
              Construction searched =
                  new Construction(
                      base.items(), catalog.pools(base), smaller -> smaller.covering(base));
              return BlowUp.of(shape, base.poolSize(), searched).recipe();
            });
  }

  /** Each new ingredient may use half of the work that is left. */
  private List<int[]> construct(Recipe recipe, long work) {
    long end = workDone + work;
    return recipe.build(
        shape -> {
          // Not computeIfAbsent, which forbids recursion.
          List<int[]> pools = ingredients.get(shape);
          if (pools == null) {
            pools = build(shape, Math.max(0, end - workDone) / 2);
            ingredients.put(shape, pools);
          }
          return pools;
        });
  }
}
