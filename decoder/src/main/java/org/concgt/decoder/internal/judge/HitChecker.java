package org.concgt.decoder.internal.judge;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.internal.design.Confirming;
import org.concgt.internal.limits.PoolConstraint;
import org.concgt.model.Contents;
import org.concgt.model.Effect;
import org.concgt.model.Effects;
import org.concgt.model.ItemSet;

/**
 * Decides whether each of a screen's hits was measured alone, and agrees. It looks at the wells of
 * those pools themselves, and takes from the engine only the baseline and the noise.
 *
 * <p>A pool of just the hit's items must stand out from the baseline, and a pair also from each of
 * its items. What lowers the signal must lower the baseline, or the strongest hit.
 */
final class HitChecker {
  /** A difference must be so many standard errors. */
  private static final double STANDARD_ERRORS = 2;

  /** A hit that would take more pools than this is too weak to confirm. */
  private static final int MOST_COPIES = 9;

  private final Evidence evidence;
  private final Effects effects;
  private final PoolConstraint constraint;
  private final ListMultimap<Contents, Evidence.Test> tests;
  private final ListMultimap<String, Effects.Prediction> wells;

  /** The pools that have yet to agree, each with the copies that should do. */
  private final Map<ItemSet, Integer> lacking = new LinkedHashMap<>();

  private boolean agrees = true;

  HitChecker(Evidence evidence, Effects effects) {
    this.evidence = evidence;
    this.effects = effects;
    constraint = PoolConstraint.of(evidence.problem());
    tests = Multimaps.index(evidence.tests(), Evidence.Test::contents);
    wells =
        Multimaps.index(
            effects.fit().map(Effects.Fit::wells).orElse(List.of()), Effects.Prediction::pool);
    effects.hits().forEach(this::check);
  }

  boolean confirms() {
    return agrees;
  }

  /** The pools that could yet confirm a hit, each as often as it should be read. */
  List<ItemSet> due() {
    List<ItemSet> due = new ArrayList<>();
    lacking.forEach(
        (pool, needed) -> {
          int tried = tests.get(pool).size();
          if (constraint.admits(pool)
              && needed <= MOST_COPIES
              && tried < Confirming.MOST_TRIES * needed) {
            due.addAll(Collections.nCopies(Math.max(1, needed - tried), pool));
          }
        });
    return due;
  }

  /** A weak hit takes several pools. */
  private int copiesFor(Effect hit) {
    return effects
        .fit()
        .map(
            fit ->
                (int)
                    Math.ceil(StrictMath.pow((STANDARD_ERRORS + 1) * fit.noise() / hit.size(), 2)))
        .orElseGet(() -> Confirming.readingsNeeded(evidence.problem().noise(), true));
  }

  private void check(Effect hit) {
    ItemSet items = hit.items();
    if (hit.lowers()) {
      Optional<ItemSet> strongest =
          effects.hits().stream()
              .filter(other -> !other.lowers())
              .max(Comparator.comparingDouble(Effect::size))
              .map(Effect::items);
      if (effects.fit().isEmpty() || !exceeds(ItemSet.EMPTY, items)) {
        require(
            hit,
            strongest.filter(other -> exceeds(other, other.or(items))).isPresent(),
            Stream.concat(Stream.of(items), strongest.stream().map(items::or)).toList());
      }
    } else {
      require(hit, exceeds(items, ItemSet.EMPTY), List.of(items));
      if (items.size() > 1) {
        items.forEach(
            item ->
                require(
                    hit,
                    exceeds(items, items.minus(ItemSet.of(item))),
                    List.of(items, items.minus(ItemSet.of(item)))));
      }
    }
    if (effects.fit().isPresent()) {
      require(hit, signal(items).getCount() > 0, List.of(items));
    }
  }

  /** Where some of the pools have no result yet, only those are asked for. */
  private void require(Effect hit, boolean holds, List<ItemSet> pools) {
    if (!holds) {
      agrees = false;
      List<ItemSet> untested = pools.stream().filter(pool -> !tests.containsKey(pool)).toList();
      (untested.isEmpty() ? pools : untested)
          .forEach(pool -> lacking.merge(pool, copiesFor(hit), Math::max));
    }
  }

  /** Whether one pool clearly has more signal than the other. The empty pool is the baseline. */
  private boolean exceeds(ItemSet more, ItemSet less) {
    if (effects.fit().isEmpty()) {
      return isSurely(more, true) && (less.isEmpty() || isSurely(less, false));
    }
    return mean(more) - mean(less) > STANDARD_ERRORS * Math.sqrt(variance(more) + variance(less));
  }

  private boolean isSurely(ItemSet pool, boolean positive) {
    return tests.get(pool).stream()
        .limit(1)
        .anyMatch(
            test ->
                (positive ? test.isPositive() : test.isNegative())
                    && evidence.assay().isSure(test.result()));
  }

  /** NaN, which exceeds nothing, if the pool has no reading. */
  private double mean(ItemSet pool) {
    return pool.isEmpty() ? 0 : signal(pool).getSum() / signal(pool).getCount();
  }

  private double variance(ItemSet pool) {
    Effects.Fit fit = effects.fit().orElseThrow();
    double growing = fit.relativeNoise() * Math.max(0, mean(pool));
    return pool.isEmpty()
        ? 0
        : (fit.noise() * fit.noise() + growing * growing) / tests.get(pool).size();
  }

  /** How far the pool's wells read from their baselines. A stray is no reading that agrees. */
  private DoubleSummaryStatistics signal(ItemSet pool) {
    int sign = evidence.problem().screening().signal().orElseThrow().sign();
    return tests.get(pool).stream()
        .flatMap(test -> wells.get(test.pool().name()).stream())
        .filter(well -> !well.stray())
        .mapToDouble(well -> sign * (well.reading() - well.baseline()))
        .summaryStatistics();
  }
}
