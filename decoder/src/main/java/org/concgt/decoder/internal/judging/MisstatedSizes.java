package org.concgt.decoder.internal.judging;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.concgt.model.Explanation;
import org.concgt.model.SizeRange;
import org.concgt.model.Sizes;

/** The ways in which stated sizes may be wrong. */
record MisstatedSizes(Sizes sizes) {
  /** A set is sought with up to this many members more than stated, before sizes are given up. */
  static final int MOST_EXTRA_MEMBERS = 2;

  /** The stated sizes, with one set a member beyond its range. */
  Sizes grown(SizeRange range) {
    List<SizeRange> ranges = new ArrayList<>(sizes.ranges());
    ranges.set(ranges.indexOf(range), new SizeRange(range.max() + 1, range.max() + 1));
    return new Sizes(ranges);
  }

  /** Sets of any size up to so many members more than stated. */
  Sizes wider(int extra) {
    return Sizes.atMost(
        IntStream.of(sizes.maxima())
            .map(max -> Math.min(SizeRange.MAX_MEMBERS, max + extra))
            .toArray());
  }

  /** A clause on how an explanation departs from the stated sizes. */
  String describe(Explanation explanation) {
    if (explanation.sets().size() != sizes.sets()) {
      return "the number of sets is " + explanation.sets().size() + ", not " + sizes.sets();
    }
    return wider(0).admits(explanation.sizes())
        ? "a set is smaller than stated"
        : "a set is larger than stated";
  }
}
