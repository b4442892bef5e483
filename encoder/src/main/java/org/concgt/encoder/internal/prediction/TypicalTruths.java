package org.concgt.encoder.internal.prediction;

import com.google.common.primitives.Ints;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.model.Problem;
import org.concgt.model.Sizes;

/**
 * The sizes of one cause for which forecasts are given. With kinds, they are in the order of the
 * kinds.
 */
public final class TypicalTruths {
  private TypicalTruths() {}

  public static List<int[]> of(Problem problem) {
    Sizes sizes = problem.sizes();
    if (sizes.isKnown() && !sizes.hasKinds()) {
      return ExtremeSizes.of(problem);
    }
    Stream<int[]> typical =
        sizes.isKnown()
            ? Stream.of(sizes.minima(), sizes.maxima())
            : sizes.hasKinds()
                ? IntStream.of(1, 2, 4)
                    .mapToObj(size -> Ints.toArray(Collections.nCopies(sizes.kinds().size(), size)))
                : Stream.of(new int[] {1, 1}, new int[] {2, 2}, new int[] {3}, new int[] {2, 2, 2});
    return typical
        .map(each -> Ints.asList(withinKinds(each, problem)))
        .distinct()
        .map(Ints::toArray)
        .filter(each -> IntStream.of(each).sum() <= problem.items().count())
        .toList();
  }

  /** The largest stated sizes for which there are items. */
  public static int[] largest(Problem problem) {
    return Collections.max(
        of(problem), Comparator.comparingInt(sizes -> IntStream.of(sizes).sum()));
  }

  private static int[] withinKinds(int[] sizes, Problem problem) {
    List<String> kinds = problem.sizes().kinds();
    return IntStream.range(0, sizes.length)
        .map(
            set ->
                kinds.isEmpty()
                    ? sizes[set]
                    : Math.min(sizes[set], problem.items().ofKind(kinds.get(set)).size()))
        .toArray();
  }
}
