package org.concgt.encoder.internal.covering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.concgt.encoder.internal.covering.CoveringCheck.assertCovers;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.concgt.internal.design.CoveringBound;
import org.concgt.model.ItemSet;
import org.concgt.model.Round;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoveringsTest {
  private static List<ItemSet> covering(int items, int poolSize, int strength) {
    return Coverings.of(items, poolSize, strength, Round.MAX_POOLS).orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "384, 8, 1, 48",
    "48, 6, 2, 82",
    "72, 6, 2, 180",
    "96, 10, 2, 110",
    "96, 24, 2, 20",
    "384, 20, 2, 404",
    "26, 6, 3, 130",
    "24, 8, 3, 50",
    "9, 6, 4, 25",
  })
  void coversWithFewDistinctPools(int items, int poolSize, int strength, int mostPools) {
    List<ItemSet> pools = covering(items, poolSize, strength);
    assertCovers(new CoveringShape(items, poolSize, strength), pools);
    assertThat(pools).doesNotHaveDuplicates().doesNotContain(ItemSet.EMPTY);
    assertThat((long) pools.size())
        .isBetween(CoveringBound.schonheim(items, poolSize, strength), (long) mostPools);
  }

  /** Plans are made of these pools, so a change here changes what a seed gives. */
  @Test
  void thePoolsNeverChange() {
    String pools =
        Stream.of(covering(48, 6, 2), covering(72, 6, 2), covering(96, 10, 2), covering(24, 8, 3))
            .flatMap(List::stream)
            .map(pool -> Arrays.toString(pool.toArray()))
            .collect(Collectors.joining());
    assertThat(pools.hashCode()).isEqualTo(87960069);
  }

  @Test
  void fewItemsNeedOnePoolAndNoneNeedNone() {
    assertThat(covering(2, 5, 3)).containsExactly(ItemSet.all(2));
    assertThat(covering(0, 5, 3)).isEmpty();
  }

  @Test
  void theLimitDecidesOnlyWhetherThereIsAnAnswer() {
    List<ItemSet> pools = covering(48, 6, 2);
    assertThat(Coverings.of(48, 6, 2, pools.size())).contains(pools);
    assertThat(Coverings.of(48, 6, 2, pools.size() - 1)).isEmpty();
  }

  @Test
  void declinesWhatNoRoundCouldHold() {
    assertThat(Coverings.of(1_000_000, 10, 2, Integer.MAX_VALUE)).isEmpty();
    assertThat(Coverings.of(1_000_000, 30_000, 3, Integer.MAX_VALUE)).isEmpty();
  }

  @Test
  void theBoundIsSchoenheimsAndSaturates() {
    assertThat(CoveringBound.schonheim(96, 10, 2)).isEqualTo(106);
    assertThat(CoveringBound.schonheim(24, 8, 5)).isEqualTo(759);
    assertThat(CoveringBound.schonheim(1_000_000, 10, 8)).isEqualTo(Long.MAX_VALUE);
  }

  @Test
  void refusesAStrengthOutsideThePoolSize() {
    assertThatIllegalArgumentException().isThrownBy(() -> Coverings.of(9, 2, 3, 100));
    assertThatIllegalArgumentException().isThrownBy(() -> new CoveringShape(9, 2, 0));
  }
}
