package org.concgt.encoder.internal.covering;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.concgt.encoder.internal.math.InversivePlane;
import org.concgt.encoder.internal.math.SingerDifferenceSet;

/**
 * Coverings from the finite geometries of a prime power q. Each has about q^t pools, for about q
 * times as many items as a pool holds, and needs pools of more than q items or so.
 *
 * <p><b>Guarantee.</b> Any t points of a projective or affine space of dimension t lie in a
 * hyperplane, and any three points of an inversive plane lie on a circle.
 *
 * <p><b>Cost.</b> Building takes time about linear in the size of the output.
 */
final class GeometricCoverings {
  /** The geometries of this order whose blocks fit, each with as many items as it can take. */
  static List<Construction> of(CoveringShape shape, int q) {
    int strength = shape.strength();
    int points = SingerDifferenceSet.points(strength, q);
    int hyperplaneSize = SingerDifferenceSet.points(strength - 1, q);
    List<Construction> found = new ArrayList<>();
    if (strength == 3 && shape.poolSize() > q) {
      found.add(
          BlowUp.of(
              shape,
              q + 1,
              new Construction(q * q + 1, q * (q * q + 1.0), unused -> InversivePlane.circles(q))));
    }
    if (strength <= 3 && shape.poolSize() > q) {
      found.add(projectiveWithoutLines(shape, q));
    } else if (shape.poolSize() >= hyperplaneSize) {
      found.add(
          BlowUp.of(
              shape,
              hyperplaneSize,
              new Construction(
                  points,
                  points,
                  unused -> shifts(SingerDifferenceSet.hyperplane(strength, q), points))));
    }
    int affinePoints = points - hyperplaneSize;
    if (shape.poolSize() >= affinePoints / q) {
      found.add(
          BlowUp.of(
              shape,
              affinePoints / q,
              new Construction(
                  affinePoints, points - 1, unused -> affineHyperplanes(strength, q))));
    }
    return found;
  }

  /**
   * Takes enough copies of each point to fill the pools, and then takes lines away until they fit.
   * A line meets every hyperplane, so each makes all pools smaller at the price of q + 1 items.
   */
  private static Construction projectiveWithoutLines(CoveringShape shape, int q) {
    int dimension = shape.strength();
    int points = SingerDifferenceSet.points(dimension, q);
    int hyperplaneSize = SingerDifferenceSet.points(dimension - 1, q);
    int copies = (shape.poolSize() - 1) / hyperplaneSize + 1;
    int lines = Math.floorMod(-shape.poolSize(), hyperplaneSize);
    long capacity = (long) copies * points - lines * (q + 1L);
    int items = (int) Math.min(shape.items(), capacity);
    return new Construction(
        items,
        points,
        unused -> {
          int[] hyperplane = SingerDifferenceSet.hyperplane(dimension, q);
          int[] weights = new int[points];
          Arrays.fill(weights, copies);
          for (int line = 0; line < lines; line++) {
            for (int i = 0; i <= q; i++) {
              // No point lies on three of these lines of a plane, and those of a space are
              // disjoint until they repeat. So the copies suffice.
              int point =
                  dimension == 2 ? hyperplane[line] + hyperplane[i] : line + i * (q * q + 1);
              weights[point % points]--;
            }
          }
          lighten(weights, capacity - items);
          return BlowUp.weighted(shifts(hyperplane, points), weights);
        });
  }

  /** Takes weight off the heaviest points, so that few items remain twins. */
  private static void lighten(int[] weights, long surplus) {
    for (int level = Arrays.stream(weights).max().orElseThrow(); surplus > 0; level--) {
      for (int point = 0; point < weights.length && surplus > 0; point++) {
        if (weights[point] == level) {
          weights[point]--;
          surplus--;
        }
      }
    }
  }

  /** What is left of the projective space without the points of one hyperplane. */
  private static List<int[]> affineHyperplanes(int dimension, int q) {
    int[] atInfinity = SingerDifferenceSet.hyperplane(dimension, q);
    int[] weights = new int[SingerDifferenceSet.points(dimension, q)];
    Arrays.setAll(weights, point -> Arrays.binarySearch(atInfinity, point) < 0 ? 1 : 0);
    return BlowUp.weighted(shifts(atInfinity, weights.length).subList(1, weights.length), weights);
  }

  /** All cyclic shifts of a block, each in rising order. */
  static List<int[]> shifts(int[] block, int modulus) {
    return Lists.transform(
        IntStream.range(0, modulus).boxed().toList(),
        shift -> {
          int[] shifted = new int[block.length];
          int wrapped = Arrays.binarySearch(block, modulus - shift);
          int first = wrapped < 0 ? -wrapped - 1 : wrapped;
          Arrays.setAll(shifted, i -> (block[(first + i) % block.length] + shift) % modulus);
          return shifted;
        });
  }
}
