package org.concgt.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Lists;
import com.google.common.math.BigIntegerMath;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CountingTest {
  /** Labels seven items with a set or with none, and counts the distinct admissible outcomes. */
  @ParameterizedTest
  @ValueSource(
      strings = {"3", "2-2,2-2", "2,2", "1-1,3-3", "2-3,1-2", "2,2,2", "1-1,2-2,1-3", "5,5"})
  void theBoundCountsEachExplanationOnce(String text) {
    Sizes sizes = Sizes.parse(text, false);
    List<Integer> labels = IntStream.rangeClosed(0, sizes.sets()).boxed().toList();
    Set<Set<ItemSet>> explanations = new HashSet<>();
    for (List<Integer> chosen : Lists.cartesianProduct(Collections.nCopies(7, labels))) {
      List<ItemSet> sets =
          IntStream.rangeClosed(1, sizes.sets())
              .mapToObj(label -> ItemSet.where(7, item -> chosen.get(item) == label))
              .toList();
      if (IntStream.range(0, sets.size())
          .allMatch(set -> sizes.ranges().get(set).contains(sets.get(set).size()))) {
        explanations.add(Set.copyOf(sets));
      }
    }
    assertThat(Math.pow(2, Counting.bound(7, sizes))).isCloseTo(explanations.size(), within(1e-6));
  }

  @Test
  void largeCountsAgreeWithExactArithmetic() {
    assertThat(Counting.logChoose(1_000_000, 5))
        .isCloseTo(Math.log(BigIntegerMath.binomial(1_000_000, 5).doubleValue()), within(1e-6));
    assertThat(Counting.bound(1000, Sizes.exactly(3, 3))).isCloseTo(53.6, within(0.05));
  }
}
