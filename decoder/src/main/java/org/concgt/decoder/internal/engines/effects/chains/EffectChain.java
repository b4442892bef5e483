package org.concgt.decoder.internal.engines.effects.chains;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ListMultimap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.concgt.decoder.internal.assay.WellResponse;
import org.concgt.model.Rng;
import org.jspecify.annotations.Nullable;

/**
 * A random walk through lists of effects, whose every move leaves the posterior as it is.
 *
 * <p>Most moves take one term out, and draw what takes its place from a whole family: nothing, or
 * any candidate at any strength, each in proportion to its posterior. The draw goes by the centres
 * of the {@link StrengthGrid}, and a Metropolis step corrects that.
 */
final class EffectChain {
  /**
   * The search for pairs gets this many times the work of the rest of a sweep, if it has use for
   * that.
   */
  private static final int WORK_FOR_PAIRS = 1;

  /** Noise alone could otherwise heap them up where nothing can show. */
  private static final int MOST_PAIRS_OF_AN_ITEM = 24;

  private static final ImmutableList<Combining> WAYS = ImmutableList.copyOf(Combining.values());

  private final Wells wells;
  private final StrengthGrid grid;
  private final EffectPrior prior;
  private final Mixture mixture;
  private final Rng rng;
  private final @Nullable Term[] alone;
  private final ListMultimap<Integer, Term> pairs = ArrayListMultimap.create();
  private final double[] factors;

  /**
   * For each partner of the item in question: the wells that they share, and the ratios of their
   * pair.
   */
  private final int[] sharedWells;

  private final double[][] factorsOfPartner;
  private final IntArrayList partners = new IntArrayList();
  private int nextItem;

  /**
   * The draw that is under way: the sum of the weights so far, and the items that hold the place.
   */
  private double total;

  private int first;
  private int second;

  /** Told for each item how likely each cell is for it, given all else. */
  interface Conditionals {
    /** The weights are to be divided by their total, which includes 1 for no effect. */
    void note(int item, double[] weights, double total);
  }

  EffectChain(Wells wells, StrengthGrid grid, EffectPrior prior, WellResponse response, Rng rng) {
    this.wells = wells;
    this.grid = grid;
    this.prior = prior;
    this.rng = rng;
    mixture = new Mixture(wells.count(), grid, response);
    alone = new Term[wells.items()];
    factors = new double[grid.cells()];
    sharedWells = new int[prior.hasPairs() ? wells.items() : 0];
    factorsOfPartner = new double[sharedWells.length][grid.raisingCells()];
  }

  Mixture mixture() {
    return mixture;
  }

  void begin(int[] items, int cell) {
    put(new Term(items, wells.of(items), cell, grid.centre(cell)));
  }

  /**
   * Lets every item gain or lose its effect, some gain or lose a pair, and every term move to other
   * items.
   */
  void redrawEffects(Conditionals conditionals) {
    long start = mixture.work();
    int offset = rng.nextInt(wells.items());
    for (int i = 0; i < wells.items(); i++) {
      redrawAlone((i + offset) % wells.items(), conditionals);
    }
    // As many moves whatever the state, or the walk would favour some states.
    for (int i = 0; i < wells.count() / 4 + 4; i++) {
      int slot = rng.nextInt(Math.max(mixture.terms().size(), wells.count() / 4 + 4));
      if (slot < mixture.terms().size()) {
        replace(mixture.terms().get(slot));
      }
    }
    long end = mixture.work() + WORK_FOR_PAIRS * (mixture.work() - start);
    for (int i = 0; prior.hasPairs() && i < wells.items() && mixture.work() < end; i++) {
      nextItem = (nextItem + 1) % wells.items();
      redrawPairOf(nextItem);
    }
  }

  /** Lets every term change its strength, and all the way in which they combine. */
  void redrawStrengths() {
    for (Term term : List.copyOf(mixture.terms())) {
      take(term);
      double strength =
          term.strength()
              * StrictMath.exp(
                  rng.nextGaussian()
                      * (rng.nextInt(3) == 0 ? 0.6 : 0.2 / Math.sqrt(term.wells().length + 1)));
      Term moved = new Term(term.items(), term.wells(), grid.cellOf(strength), strength);
      boolean accepted =
          moved.cell() >= 0
              && accepts(
                  mixture.logLikelihoodWith(moved)
                      - mixture.logLikelihoodWith(term)
                      + StrictMath.log(
                          prior.ofCells()[moved.cell()] / prior.ofCells()[term.cell()]));
      put(accepted ? moved : term);
    }
    Combining present = mixture.combining();
    double before = mixture.logLikelihood();
    mixture.combineBy(WAYS.get(rng.nextInt(WAYS.size())));
    if (!accepts(mixture.logLikelihood() - before)) {
      mixture.combineBy(present);
    }
  }

  /** The log of the state's posterior, up to a constant. */
  double logPosterior() {
    List<Term> terms = mixture.terms();
    terms.forEach(term -> prior.count(term, -1));
    double log = mixture.logLikelihood();
    for (Term term : terms) {
      log += StrictMath.log(prior.odds(term));
      prior.count(term, 1);
    }
    return log;
  }

  private void redrawAlone(int item, Conditionals conditionals) {
    if (wells.of(item).length == 0) {
      return;
    }
    Term former = alone[item];
    if (former != null) {
      take(former);
    }
    double odds = weigh(item);
    conditionals.note(item, factors, 1 + odds);
    Term proposed = rng.nextDouble() * (1 + odds) < 1 ? null : withStrength(item, -1);
    settle(former, proposed);
  }

  /** Takes one of an item's pairs out, or none, and draws a partner for it, or none. */
  private void redrawPairOf(int item) {
    List<Term> own = pairs.get(item);
    int choice = rng.nextInt(own.size() + 1);
    Term former = choice < own.size() ? own.get(choice) : null;
    if (former != null) {
      take(former);
    }
    findPartners(item);
    // A state with more pairs to pick from comes to this move less often.
    beginDraw((own.size() + 2.0) / (own.size() + 1));
    for (int i = 0; i < partners.size(); i++) {
      offer(weighPair(item, partners.getInt(i)), item, partners.getInt(i));
    }
    settle(former, first < 0 ? null : withStrength(first, second));
  }

  /**
   * Hands a term's part in one of its wells to another item of that well, or to another partner.
   */
  private void replace(Term former) {
    int well = former.wells()[rng.nextInt(former.wells().length)];
    boolean keepsAnItem = former.isPair() || (prior.hasPairs() && rng.nextInt(2) == 0);
    int kept = former.items()[rng.nextInt(former.items().length)];
    take(former);
    if (keepsAnItem) {
      findPartners(kept);
    }
    beginDraw(0);
    // A term in more wells comes to this one less often.
    for (int item : wells.in(well)) {
      if (keepsAnItem && item != kept) {
        offer(weighPair(kept, item) / sharedWells[item], kept, item);
      } else if (alone[item] == null) {
        offer(weigh(item) / wells.of(item).length, item, -1);
      }
    }
    settle(former, first < 0 ? former : withStrength(first, second));
  }

  private void beginDraw(double weightOfNothing) {
    total = weightOfNothing;
    first = -1;
  }

  private void offer(double weight, int item, int partner) {
    total += weight;
    if (rng.nextDouble() * total < weight) {
      first = item;
      second = partner;
    }
  }

  /** The odds of an item's working alone. It leaves those of each cell in {@link #factors}. */
  private double weigh(int item) {
    double[] ofCells = prior.ofCells();
    double raising = prior.oddsOfRaising();
    double lowering = prior.oddsOfLowering();
    for (int cell = 0; cell < factors.length; cell++) {
      factors[cell] = ofCells[cell] * (cell < grid.raisingCells() ? raising : lowering);
    }
    for (int well : wells.of(item)) {
      mixture.multiply(factors, factors.length, well);
    }
    return sum(factors, factors.length);
  }

  private void findPartners(int item) {
    partners.forEach((int partner) -> sharedWells[partner] = 0);
    partners.clear();
    for (int well : wells.of(item)) {
      for (int partner : wells.in(well)) {
        if (partner != item) {
          if (sharedWells[partner]++ == 0) {
            partners.add(partner);
            System.arraycopy(prior.ofCells(), 0, factorsOfPartner[partner], 0, grid.raisingCells());
          }
          mixture.multiply(factorsOfPartner[partner], grid.raisingCells(), well);
        }
      }
    }
    pairs
        .get(item)
        .forEach(
            pair -> Arrays.fill(factorsOfPartner[pair.items()[0] + pair.items()[1] - item], 0));
  }

  private double weighPair(int item, int partner) {
    return pairs.get(item).size() >= MOST_PAIRS_OF_AN_ITEM
        ? 0
        : prior.oddsOfPair(item, partner) * sum(factorsOfPartner[partner], grid.raisingCells());
  }

  private static double sum(double[] values, int count) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += values[i];
    }
    return sum;
  }

  /**
   * A term of an item, or of it and one of the partners that were found for it, with a strength
   * drawn.
   */
  private Term withStrength(int item, int partner) {
    if (partner < 0) {
      weigh(item);
    }
    double[] weights = partner < 0 ? factors : factorsOfPartner[partner];
    int cell = 0;
    for (double left = rng.nextDouble() * sum(weights, weights.length);
        cell < weights.length - 1 && (left -= weights[cell]) >= 0; ) {
      cell++;
    }
    int[] items =
        partner < 0
            ? new int[] {item}
            : new int[] {Math.min(item, partner), Math.max(item, partner)};
    return new Term(items, wells.of(items), cell, grid.within(cell, rng.nextDouble()));
  }

  /** Puts in what was drawn, or else what was there. */
  private void settle(@Nullable Term former, @Nullable Term proposed) {
    Term kept =
        (former == null && proposed == null)
                || !grid.hasStrengths()
                || accepts(excess(proposed) - excess(former))
            ? proposed
            : former;
    if (kept != null) {
      put(kept);
    }
  }

  /** By how much a term's log likelihood exceeds that of its cell's centre. */
  private double excess(@Nullable Term term) {
    return term == null
        ? 0
        : mixture.logLikelihoodWith(term)
            - mixture.logLikelihoodWith(
                new Term(term.items(), term.wells(), term.cell(), grid.centre(term.cell())));
  }

  private boolean accepts(double logRatio) {
    return logRatio >= 0 || rng.nextDouble() < StrictMath.exp(logRatio);
  }

  private void put(Term term) {
    mixture.add(term);
    prior.count(term, 1);
    if (term.items().length == 1) {
      alone[term.items()[0]] = term;
    }
    for (int i = 0; term.isPair() && i < 2; i++) {
      pairs.put(term.items()[i], term);
    }
  }

  private void take(Term term) {
    mixture.remove(term);
    prior.count(term, -1);
    if (term.items().length == 1) {
      alone[term.items()[0]] = null;
    }
    for (int i = 0; term.isPair() && i < 2; i++) {
      pairs.remove(term.items()[i], term);
    }
  }
}
