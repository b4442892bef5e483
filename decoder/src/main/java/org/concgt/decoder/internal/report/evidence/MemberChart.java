package org.concgt.decoder.internal.report.evidence;

import static org.concgt.decoder.internal.report.markup.Tag.tag;

import com.google.common.primitives.Booleans;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.concgt.decoder.internal.report.markup.Tag;
import org.concgt.internal.text.Prose;
import org.concgt.internal.text.RulePart;
import org.concgt.model.Explanation;
import org.concgt.model.Items;

/**
 * Members against pools, the positive ones first, so that the eye can check an explanation: each
 * positive column has a mark in every set, and no negative one has.
 */
final class MemberChart {
  private static final int MOST_POOLS = 200;
  private static final int MOST_MEMBERS = 30;
  private static final int LONGEST_NAME = 16;
  private static final int WIDTH = 840;
  private static final int NAME_WIDTH = 140;

  /** About how wide a letter of a heading is. */
  private static final int LETTER_WIDTH = 8;

  private static final int TOP = 26;
  private static final int ROW = 20;
  private static final int GAP = 10;

  /** Empty if it would be too fine to read. */
  static Optional<Tag> of(
      Explanation explanation, List<MemberSupport> supports, Items items, List<CalledPool> calls) {
    int count = calls.size();
    if (count == 0 || count > MOST_POOLS || supports.size() > MOST_MEMBERS) {
      return Optional.empty();
    }
    List<CalledPool> positives = sorted(calls, true, supports);
    List<CalledPool> negatives = sorted(calls, false, supports);
    IntStream headings = supports.stream().mapToInt(it -> shortened(it.part().heading()).length());
    int left = NAME_WIDTH + LETTER_WIDTH * headings.max().orElseThrow();
    int[] tops = rowTops(supports);
    double pitch = (double) (WIDTH - left - 2 * GAP) / count;
    int height = tops[tops.length - 1] + ROW + 2;
    Tag svg = Tag.svg("svg.members", WIDTH, height, "Which pools hold which member");
    svg.add(
        tag("text.side", Prose.count(positives.size(), "positive pool")).at(left, TOP / 2.0),
        tag("text.side.end", Prose.count(negatives.size(), "negative pool")).at(WIDTH, TOP / 2.0));
    for (int row = 0; row < supports.size(); row++) {
      MemberSupport support = supports.get(row);
      int y = tops[row];
      if (row == 0 || !supports.get(row - 1).part().equals(support.part())) {
        svg.add(tag("text.side", shortened(support.part().heading())).at(0, y + ROW / 2.0));
      }
      svg.add(tag("text.end", shortened(items.name(support.item()))).at(left - 8, y + ROW / 2.0));
      double x = left;
      for (List<CalledPool> side : List.of(positives, negatives)) {
        svg.add(tag("rect.band").at(x, y).sized(side.size() * pitch, ROW));
        for (CalledPool pool : side) {
          if (pool.contents().contains(support.item())) {
            String look =
                support.supporting().contains(pool.name())
                    ? "for"
                    : support.opposing().contains(pool.name()) ? "against" : "held";
            int inset = look.equals("held") ? 6 : 2;
            svg.add(
                tag("rect." + look, tag("title", pool.name()))
                    .at(x + pitch * 0.12, y + inset)
                    .sized(pitch * 0.76, ROW - 2 * inset));
          }
          x += pitch;
        }
        x += 2 * GAP;
      }
    }
    return Optional.of(
        tag(
            "figure.wide",
            svg,
            tag(
                "figcaption",
                "The rows are those of the table. Each column is a pool, with a mark for each"
                    + " member that it holds. A positive pool should have a mark in every set",
                explanation.otherCauses().isEmpty() ? "" : " of some cause",
                explanation.inhibitors().isEmpty() ? "" : " and none for an inhibitor",
                ", and a negative one should not. Tall marks are the pools that depend on that"
                    + " member.")));
  }

  /** Sets stand apart, and causes and the inhibitors further. */
  private static int[] rowTops(List<MemberSupport> supports) {
    int[] tops = new int[supports.size()];
    tops[0] = TOP;
    for (int row = 1; row < tops.length; row++) {
      RulePart above = supports.get(row - 1).part();
      RulePart part = supports.get(row).part();
      tops[row] =
          tops[row - 1]
              + ROW
              + (part.equals(above) ? 0 : part.cause() == above.cause() ? GAP : ROW + GAP / 2);
    }
    return tops;
  }

  /** One side's pools, with those that hold the same members next to each other. */
  private static List<CalledPool> sorted(
      List<CalledPool> calls, boolean positive, List<MemberSupport> supports) {
    Function<CalledPool, boolean[]> lacks =
        call ->
            Booleans.toArray(
                supports.stream().map(each -> !call.contents().contains(each.item())).toList());
    return calls.stream()
        .filter(call -> call.positive() == positive)
        .sorted(Comparator.comparing(lacks, Booleans.lexicographicalComparator()))
        .toList();
  }

  private static String shortened(String name) {
    return Prose.shortened(name, LONGEST_NAME);
  }
}
