package org.concgt.encoder.internal.covering;

import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Splits the items into even parts, and pools every t of the parts.
 *
 * <p><b>Guarantee.</b> Any t items lie in at most t parts. This serves every shape, and is optimal
 * at strength one, for pools of t items, and where t + 1 parts suffice.
 */
final class UnionsOfParts {
  static Construction of(CoveringShape shape) {
    int items = shape.items();
    int strength = shape.strength();
    if (items <= shape.poolSize()) {
      return new Construction(items, 1, unused -> List.of(IntStream.range(0, items).toArray()));
    }
    int parts = BlowUp.pointsNeeded(shape, strength);
    return BlowUp.of(
        shape,
        strength,
        new Construction(
            parts,
            (double) LongMath.binomial(parts, strength),
            unused -> subsets(parts, strength)));
  }

  private static List<int[]> subsets(int count, int size) {
    List<int[]> subsets = new ArrayList<>();
    int[] subset = IntStream.range(0, size).toArray();
    while (true) {
      subsets.add(subset.clone());
      int moved = size - 1;
      while (moved >= 0 && subset[moved] == count - size + moved) {
        moved--;
      }
      if (moved < 0) {
        return subsets;
      }
      subset[moved]++;
      for (int i = moved + 1; i < size; i++) {
        subset[i] = subset[i - 1] + 1;
      }
    }
  }
}
