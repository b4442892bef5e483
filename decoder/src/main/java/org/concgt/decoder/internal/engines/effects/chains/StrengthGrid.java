package org.concgt.decoder.internal.engines.effects.chains;

import java.util.stream.IntStream;

/**
 * The strengths that an effect may have, in cells that are equally wide on a logarithmic scale.
 * Those that raise the signal come first.
 */
final class StrengthGrid {
  /** Calls know no strength, and only whether an item raises the signal or lowers it. */
  static final StrengthGrid OF_CALLS = new StrengthGrid(1, 1, 1, 1);

  private final double weakest;
  private final double logWidth;
  private final int raising;
  private final int lowering;
  private final double[] centres;

  private StrengthGrid(double weakest, double strongest, int raising, int lowering) {
    this.weakest = weakest;
    this.raising = raising;
    this.lowering = lowering;
    logWidth = StrictMath.log(strongest / weakest);
    centres =
        IntStream.range(0, raising + lowering).mapToDouble(cell -> within(cell, 0.5)).toArray();
  }

  /** Effects that lower the signal are rarer, and get wider cells. */
  static StrengthGrid between(double weakest, double strongest) {
    return new StrengthGrid(weakest, Math.max(strongest, 4 * weakest), 24, 6);
  }

  int cells() {
    return centres.length;
  }

  int raisingCells() {
    return raising;
  }

  boolean hasStrengths() {
    return logWidth > 0;
  }

  double centre(int cell) {
    return centres[cell];
  }

  /** The strength at this share of a cell's width. */
  double within(int cell, double share) {
    return cell < raising
        ? weakest * StrictMath.exp(logWidth * (cell + share) / raising)
        : -weakest * StrictMath.exp(logWidth * (cell - raising + share) / lowering);
  }

  /** The cell of a strength, or -1 if it lies outside them all. */
  int cellOf(double strength) {
    double share = StrictMath.log(Math.abs(strength) / weakest) / logWidth;
    return !(share >= 0 && share < 1)
        ? -1
        : strength > 0 ? (int) (share * raising) : raising + (int) (share * lowering);
  }
}
