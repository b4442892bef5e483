package org.concgt.decoder.internal.engines.effects.chains;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.decoder.internal.assay.WellResponse;

/** A chain's terms, what they add up to in each well, and what one more would change. */
final class Mixture {
  /**
   * Products of likelihood ratios stop here. They only guide proposals, which are then weighed
   * exactly.
   */
  private static final double LARGEST_RATIO = 1e100;

  private final StrengthGrid grid;
  private final WellResponse response;
  private final List<Term> terms = new ArrayList<>();
  private final List<List<Term>> inWell;
  private final int[] all;
  private final double[] powers;
  private final double[] raised;
  private final double[] lowered;

  /** For each well and cell, by how much a further term would multiply the well's likelihood. */
  private final double[][] ratios;

  private final boolean[] current;
  private final double[] powersOfCells;
  private Combining combining = Combining.HALFWAY;
  private long work;

  Mixture(int wells, StrengthGrid grid, WellResponse response) {
    this.grid = grid;
    this.response = response;
    inWell = Stream.<List<Term>>generate(() -> new ArrayList<>(2)).limit(wells).toList();
    all = IntStream.range(0, wells).toArray();
    powers = new double[wells];
    raised = new double[wells];
    lowered = new double[wells];
    ratios = new double[wells][grid.cells()];
    current = new boolean[wells];
    powersOfCells = new double[grid.raisingCells()];
    combineBy(combining);
  }

  List<Term> terms() {
    return terms;
  }

  Combining combining() {
    return combining;
  }

  /** The combined strength in each well of what raises the signal. Never write to them. */
  double[] raised() {
    return raised;
  }

  double[] lowered() {
    return lowered;
  }

  /** The steps done so far, in the sense of a search budget. */
  long work() {
    return work;
  }

  void add(Term term) {
    terms.add(term);
    for (int well : term.wells()) {
      inWell.get(well).add(term);
      sum(well);
    }
  }

  void remove(Term term) {
    terms.remove(term);
    work += terms.size();
    for (int well : term.wells()) {
      inWell.get(well).remove(term);
      sum(well);
    }
  }

  /** From all its terms, since subtracting a high power would leave only rounding errors. */
  private void sum(int well) {
    powers[well] = 0;
    lowered[well] = 0;
    for (Term term : inWell.get(well)) {
      if (term.strength() > 0) {
        powers[well] += combining.power(term.strength());
      } else {
        lowered[well] -= term.strength();
      }
    }
    raised[well] = combining.root(powers[well]);
    current[well] = false;
    work += 40;
  }

  void combineBy(Combining combining) {
    this.combining = combining;
    Arrays.setAll(powersOfCells, cell -> combining.power(grid.centre(cell)));
    for (int well : all) {
      sum(well);
    }
  }

  /** To be called when the response has changed. */
  void forgetRatios() {
    Arrays.fill(current, false);
  }

  double logLikelihood() {
    return logLikelihood(all);
  }

  double logLikelihood(int[] wells) {
    work += 50 + 12L * wells.length;
    return response.logLikelihood(wells, well -> raised[well], well -> lowered[well]);
  }

  /** The log likelihood of a further term's wells, with that term. */
  double logLikelihoodWith(Term term) {
    work += 50 + 25L * term.wells().length;
    double power = term.strength() > 0 ? combining.power(term.strength()) : 0;
    return response.logLikelihood(
        term.wells(),
        well -> combining.root(powers[well] + power),
        well -> lowered[well] - Math.min(0, term.strength()));
  }

  /** Multiplies the first of these factors, one for each cell, by the well's ratios. */
  void multiply(double[] factors, int cells, int well) {
    double[] row = ratios(well);
    for (int cell = 0; cell < cells; cell++) {
      double product = factors[cell] * row[cell];
      factors[cell] = product < LARGEST_RATIO ? product : LARGEST_RATIO;
    }
    work += 6 + cells;
  }

  private double[] ratios(int well) {
    double[] row = ratios[well];
    if (!current[well]) {
      double unit = 1 / response.likelihood(well, raised[well], lowered[well]);
      for (int cell = 0; cell < powersOfCells.length; cell++) {
        row[cell] =
            powers[well] == 0
                ? grid.centre(cell)
                : combining.root(powers[well] + powersOfCells[cell]);
      }
      response.likelihoods(well, row, powersOfCells.length, lowered[well]);
      for (int cell = powersOfCells.length; cell < row.length; cell++) {
        row[cell] = response.likelihood(well, raised[well], lowered[well] - grid.centre(cell));
      }
      for (int cell = 0; cell < row.length; cell++) {
        row[cell] *= unit;
      }
      current[well] = true;
      work += 12L * row.length;
    }
    return row;
  }
}
