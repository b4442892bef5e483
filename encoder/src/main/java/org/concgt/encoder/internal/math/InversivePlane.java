package org.concgt.encoder.internal.math;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The inversive plane of a prime power q: q^2 + 1 points and q^3 + q circles of q + 1 points, such
 * that any three points lie on exactly one circle. Listing takes O(q^4) time.
 */
public final class InversivePlane {
  /** The circles, each in rising order. The points are GF(q^2), and q^2 stands for infinity. */
  public static List<int[]> circles(int q) {
    int infinity = q * q;
    GaloisField field = new GaloisField(infinity);
    List<int[]> circles = new ArrayList<>();
    for (int centre = 0; centre < infinity; centre++) {
      // The log of a difference gives its norm modulo q - 1, and its direction modulo q + 1.
      List<IntList> around = Stream.<IntList>generate(IntArrayList::new).limit(q - 1).toList();
      List<IntList> through = Stream.<IntList>generate(IntArrayList::new).limit(q + 1).toList();
      for (int point = 0; point < infinity; point++) {
        if (point != centre) {
          int log = field.log(field.subtract(point, centre));
          around.get(log % (q - 1)).add(point);
          through.get(log % (q + 1)).add(point);
        }
      }
      around.forEach(circle -> circles.add(circle.toIntArray()));
      for (IntList line : through) {
        // Each line is taken once, from its first point.
        if (line.getInt(0) > centre) {
          line.add(0, centre);
          line.add(infinity);
          circles.add(line.toIntArray());
        }
      }
    }
    return circles;
  }
}
