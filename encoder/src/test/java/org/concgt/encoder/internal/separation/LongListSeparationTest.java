package org.concgt.encoder.internal.separation;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.concgt.encoder.internal.scheme.RoundBuilder;
import org.concgt.internal.limits.PoolConstraint;
import org.concgt.model.Contents;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.Items;
import org.concgt.model.Limits;
import org.concgt.model.Problem;
import org.concgt.model.Sizes;
import org.junit.jupiter.api.Test;

class LongListSeparationTest {
  @Test
  void fewExplanationsOfALongListAreLeftWithARival() {
    // One member in each of three positive pools of 14.
    List<Findings.Weighted> all =
        IntStream.range(0, 14 * 14 * 14)
            .mapToObj(
                i ->
                    new Findings.Weighted(
                        Explanation.of(new int[] {i % 14, 14 + i / 14 % 14, 28 + i / 196}),
                        1.0 / (14 * 14 * 14)))
            .toList();
    RoundBuilder round =
        new RoundBuilder(
            2,
            1,
            PoolConstraint.of(
                Problem.of(Items.numbered(42), Sizes.exactly(3))
                    .withLimits(new Limits(14, Limits.UNLIMITED))));

    LongListSeparation.finish(all, Sizes.exactly(3), 0.005, round);

    List<Contents> pools = List.copyOf(round.contents());
    Map<List<Boolean>, Long> alike =
        all.stream()
            .collect(
                groupingBy(
                    each -> pools.stream().map(each.explanation()::isPositive).toList(),
                    counting()));
    assertThat(alike.values().stream().filter(count -> count == 1).count())
        .isGreaterThanOrEqualTo((long) (0.995 * all.size()));
    assertThat(pools).hasSizeLessThan(42);
  }
}
