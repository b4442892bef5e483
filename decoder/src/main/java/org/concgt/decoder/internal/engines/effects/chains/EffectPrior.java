package org.concgt.decoder.internal.engines.effects.chains;

import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The belief in a further effect, given those that a chain has. How common and how strong effects
 * are is learnt from those.
 */
final class EffectPrior {
  /** A guess at the number of hits weighs as much as so many hits that were seen. */
  private static final double WEIGHT_OF_A_GUESS = 1.5;

  /**
   * Without a guess: about so many items work alone, so many pairs work, and so many items lower
   * the signal.
   */
  private static final double USUAL_HITS = 2;

  private static final double WEIGHT_WITHOUT_A_GUESS = 0.7;
  private static final double USUAL_PAIRS = 0.1;
  private static final double USUAL_INHIBITORS = 0.2;
  private static final double UNEXPECTED_INHIBITORS = 0.01;

  /** Once there is one pair, about so many more are expected. */
  private static final double FURTHER_PAIRS = 0.8;

  /**
   * Partners are often interchangeable: an item that is in one pair has about so many further
   * partners.
   */
  private static final double FURTHER_PARTNERS = 0.4;

  /**
   * From about so many pairs on, further ones grow less likely. Partners of partners would
   * otherwise heap up wherever nothing shows.
   */
  private static final double DAMPING = 2;

  /** Strengths are learnt in bands of so many cells, each of which begins with this weight. */
  private static final int CELLS_IN_A_BAND = 4;

  private static final double WEIGHT_OF_A_BAND = 0.7;

  private final StrengthGrid grid;
  private final int items;
  private final double hitsWeight;
  private final double othersWeight;
  private final double inhibitors;
  private final int[] kinds;
  private final double oddsOfAPair;
  private final double familiarity;
  private final int[] pairsOfItem;
  private final int[] inBand;
  private final double[] ofCell;
  private int raising;
  private int lowering;
  private int pairs;

  EffectPrior(Expectation expected, int items, StrengthGrid grid) {
    this.grid = grid;
    this.items = items;
    hitsWeight = expected.hits().isPresent() ? WEIGHT_OF_A_GUESS : WEIGHT_WITHOUT_A_GUESS;
    othersWeight = hitsWeight * Math.max(1, items / expected.hits().orElse(USUAL_HITS) - 1);
    inhibitors = expected.inhibitors() ? USUAL_INHIBITORS : UNEXPECTED_INHIBITORS;
    Map<String, Integer> indices = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    kinds =
        expected.kinds().stream()
            .mapToInt(kind -> indices.computeIfAbsent(kind, unused -> indices.size()))
            .toArray();
    double ofFirstKind = IntStream.of(kinds).filter(kind -> kind == 0).count();
    double possiblePairs =
        kinds.length == 0 ? items * (items - 1.0) / 2 : ofFirstKind * (items - ofFirstKind);
    oddsOfAPair = expected.pairs() ? FURTHER_PAIRS / possiblePairs : 0;
    familiarity = Math.max(1, FURTHER_PARTNERS / FURTHER_PAIRS * possiblePairs / items);
    pairsOfItem = new int[items];
    inBand = new int[IntMath.divide(grid.raisingCells(), CELLS_IN_A_BAND, RoundingMode.CEILING)];
    ofCell = new double[grid.cells()];
    shareCells();
  }

  boolean hasPairs() {
    return oddsOfAPair > 0;
  }

  /** Notes that the chain has gained a term, or with -1 lost it. */
  void count(Term term, int change) {
    if (term.strength() < 0) {
      lowering += change;
      return;
    }
    if (term.items().length == 1) {
      raising += change;
    } else {
      pairs += change;
      for (int item : term.items()) {
        pairsOfItem[item] += change;
      }
    }
    inBand[term.cell() / CELLS_IN_A_BAND] += change;
    shareCells();
  }

  private void shareCells() {
    int up = grid.raisingCells();
    double all = (raising + pairs + WEIGHT_OF_A_BAND * inBand.length) * up / inBand.length;
    for (int cell = 0; cell < ofCell.length; cell++) {
      ofCell[cell] =
          cell < up
              ? (inBand[cell / CELLS_IN_A_BAND] + WEIGHT_OF_A_BAND) / all
              : 1.0 / (ofCell.length - up);
    }
  }

  /** For each cell, its share among those of its sign. Never write to them. */
  double[] ofCells() {
    return ofCell;
  }

  double oddsOfRaising() {
    return (raising + hitsWeight) / (items - raising - lowering - 1 + othersWeight);
  }

  double oddsOfLowering() {
    return (lowering + 2 * inhibitors) / (2.0 * items + 4);
  }

  double oddsOfPair(int one, int other) {
    if (kinds.length > 0 && kinds[one] == kinds[other]) {
      return 0;
    }
    return oddsOfAPair
        * (pairs == 0 ? USUAL_PAIRS / FURTHER_PAIRS : (DAMPING + 1) / (DAMPING + pairs))
        * (pairsOfItem[one] > 0 ? familiarity : 1)
        * (pairsOfItem[other] > 0 ? familiarity : 1);
  }

  /** The odds of a term that the chain does not have. */
  double odds(Term term) {
    return ofCell[term.cell()]
        * (term.isPair()
            ? oddsOfPair(term.items()[0], term.items()[1])
            : term.strength() < 0 ? oddsOfLowering() : oddsOfRaising());
  }
}
