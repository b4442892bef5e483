package org.concgt.encoder.internal.screening;

import static java.util.stream.Collectors.toCollection;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.encoder.internal.scheme.RoundBuilder;
import org.concgt.model.ItemSet;
import org.concgt.model.Lead;
import org.concgt.model.Rng;
import org.concgt.model.Role;

/**
 * Packs the effects that are in doubt into pools. A likely one gets a pool of its own. Unlikely
 * ones share, up to a fair chance that the pool has a signal, and are packed again with others
 * while a signal would leave them in doubt.
 */
public final class CandidatePacking {
  /** The most that the probabilities of a pool's candidates add up to. */
  private static final double FULL = 0.5;

  /**
   * What a pool must be worth, in real effects that it settles. Any first pool of a round is worth
   * it.
   */
  private static final double WORTH_A_POOL = 0.02;

  /** A second pool for a candidate may only save a round, and so counts for this share. */
  private static final double WORTH_OF_PACKING_AGAIN = 0.35;

  /**
   * A candidate needs no further pool once a signal in all of its own would make it this likely.
   */
  private static final double SURE_ENOUGH = 0.85;

  /**
   * So many of the next candidates are tried for each place, beside those that share an item with
   * the pool.
   */
  private static final int LOOKAHEAD = 40;

  /** How far this round has to settle the candidates. */
  public enum Haste {
    /** A later round can tell which item of a pool gave its signal. Pairs are too many for that. */
    ROUNDS_LEFT,
    /** This one should tell. */
    LAST_ROUND,
    /** This one must. */
    EACH_ALONE
  }

  private final class Open {
    final ItemSet items;
    final double probability;

    /** The chance that all its pools so far have a signal without it. */
    double confusion = 1;

    boolean packed;

    Open(Lead.Candidate candidate) {
      items = candidate.items();
      probability = candidate.probability();
    }

    double worth() {
      if (!packed) {
        return probability;
      }
      return haste == Haste.ROUNDS_LEFT && items.size() == 1
          ? 0
          : WORTH_OF_PACKING_AGAIN
              * probability
              * Math.max(0, 1 - probability / (probability + confusion) / SURE_ENOUGH);
    }
  }

  private final RoundBuilder round;
  private final int poolSize;
  private final Haste haste;
  private final double full;
  private final List<Open> all;
  private final ListMultimap<Integer, Open> byItem = ArrayListMultimap.create();
  private final List<ItemSet> hits;
  private final Rng rng;

  /**
   * @param hits the effects that are known, which would hide any other in their pool
   */
  public CandidatePacking(
      List<Lead.Candidate> candidates,
      List<ItemSet> hits,
      int poolSize,
      Haste haste,
      RoundBuilder round) {
    this.round = round;
    this.poolSize = poolSize;
    this.hits = hits;
    this.haste = haste;
    full = haste == Haste.EACH_ALONE ? 0 : FULL;
    rng = round.rng("packing");
    all = candidates.stream().map(Open::new).toList();
    all.forEach(open -> open.items.forEach(item -> byItem.put(item, open)));
  }

  /** Adds the pools, and returns how many of them may be expected to read at the baseline. */
  public double addPools() {
    double quiet = 0;
    for (boolean added = true; added; ) {
      added = false;
      Deque<Open> waiting = waiting();
      while (!waiting.isEmpty()) {
        ItemSet pool = grow(waiting.removeFirst().items, waiting);
        List<Open> held = within(pool, pool);
        waiting.removeAll(held.size() > 1 ? Set.copyOf(held) : Set.of());
        double mass = sum(held, open -> open.probability);
        if ((round.size() == 0 || full == 0 || sum(held, Open::worth) >= WORTH_A_POOL)
            && round.add(Role.SEARCH, pool)) {
          added = full > 0;
          quiet += holdsAHit(pool) ? 0 : Math.max(0, 1 - mass);
          for (Open open : held) {
            open.confusion *=
                held.size() == 1 || open.items.equals(pool)
                    ? 0
                    : Math.min(0.7, mass - open.probability);
            open.packed = true;
          }
        }
      }
    }
    return quiet;
  }

  /**
   * Those that are still worth something: in random order, but for the likely ones, which come
   * first.
   */
  private Deque<Open> waiting() {
    int[] order =
        IntStream.range(0, all.size()).filter(index -> all.get(index).worth() > 0).toArray();
    rng.shuffle(order);
    return IntStream.of(order)
        .mapToObj(all::get)
        .sorted(Comparator.comparingInt(open -> -Math.getExponent(open.worth()) / 3))
        .collect(toCollection(ArrayDeque::new));
  }

  /** Greedily, by the worth that each addition brings for the room that it takes. */
  private ItemSet grow(ItemSet start, Deque<Open> waiting) {
    ItemSet pool = start;
    double mass = sum(within(pool, pool), open -> open.probability);
    while (mass < full && pool.size() < poolSize) {
      Set<ItemSet> additions = new LinkedHashSet<>();
      ItemSet present = pool;
      Stream.concat(
              pool.stream().mapToObj(byItem::get).flatMap(List::stream),
              waiting.stream().filter(open -> !open.items.isIn(present)).limit(LOOKAHEAD))
          .filter(open -> open.worth() > 0)
          .forEach(open -> additions.add(open.items.minus(present)));
      ItemSet best = ItemSet.EMPTY;
      double most = 0;
      for (ItemSet more : additions) {
        ItemSet grown = pool.or(more);
        List<Open> gained = within(grown, more);
        double added = sum(gained, open -> open.probability);
        double gain = sum(gained, Open::worth) / (added / full + (double) more.size() / poolSize);
        if (gain > most && mass + added <= full && mayHold(grown, more, pool)) {
          best = more;
          most = gain;
        }
      }
      if (best.isEmpty()) {
        break;
      }
      pool = pool.or(best);
      mass += sum(within(pool, best), open -> open.probability);
    }
    return pool;
  }

  private boolean mayHold(ItemSet grown, ItemSet more, ItemSet before) {
    return grown.size() <= poolSize
        && round.constraint().admits(grown)
        && more.stream().allMatch(round::isFree)
        && hits.stream().noneMatch(hit -> hit.meets(more) && hit.isIn(grown) && !hit.isIn(before));
  }

  private boolean holdsAHit(ItemSet pool) {
    return hits.stream().anyMatch(hit -> hit.isIn(pool));
  }

  /** The candidates in a pool that have one of these of its items. */
  private List<Open> within(ItemSet pool, ItemSet some) {
    return some.stream()
        .mapToObj(byItem::get)
        .flatMap(List::stream)
        .filter(open -> open.items.isIn(pool))
        .distinct()
        .toList();
  }

  private static double sum(List<Open> some, ToDoubleFunction<Open> part) {
    return some.stream().mapToDouble(part).sum();
  }
}
