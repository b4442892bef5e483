package org.concgt.encoder.internal.covering;

import java.util.List;

/**
 * A way to cover some items, whose size is known before it is built.
 *
 * @param items the items covered, which may be fewer than were asked for
 * @param pools the most pools that the recipe gives; a double, since hopeless counts outgrow a long
 */
record Construction(int items, double pools, Recipe recipe) {
  /** Builds the pools, each in rising order. Some may be repeated, or too small to matter. */
  interface Recipe {
    List<int[]> build(Ingredients ingredients);
  }

  /** Supplies smaller coverings, each with no more pools than the catalog counts for it. */
  interface Ingredients {
    List<int[]> covering(CoveringShape shape);
  }
}
