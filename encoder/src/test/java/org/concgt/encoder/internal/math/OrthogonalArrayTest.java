package org.concgt.encoder.internal.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.common.collect.ContiguousSet;
import com.google.common.collect.Sets;
import com.google.common.math.IntMath;
import java.util.Arrays;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrthogonalArrayTest {
  @ParameterizedTest
  @CsvSource({"9, 10, 2", "4, 5, 3", "35, 6, 2", "6, 4, 3", "12, 7, 2", "15, 5, 2", "24, 5, 2"})
  void anyColumnsShowEveryCombinationOnce(int order, int columns, int strength) {
    int[][] rows = OrthogonalArray.rows(order, columns, strength);
    int combinations = IntMath.pow(order, strength);
    assertThat(rows).hasDimensions(combinations, columns);
    assertThat(Arrays.stream(rows).flatMapToInt(Arrays::stream).distinct())
        .hasSize(order)
        .allMatch(symbol -> 0 <= symbol && symbol < order);
    for (Set<Integer> chosen : Sets.combinations(ContiguousSet.closedOpen(0, columns), strength)) {
      assertThat(
              Arrays.stream(rows).map(row -> chosen.stream().map(c -> row[c]).toList()).distinct())
          .hasSize(combinations);
    }
  }

  @Test
  void knowsNoOrthogonalLatinSquaresOfOrderSix() {
    assertThat(OrthogonalArray.isKnown(6, 4, 2)).isFalse();
    assertThatIllegalArgumentException().isThrownBy(() -> OrthogonalArray.rows(6, 4, 2));
  }
}
