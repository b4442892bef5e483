package org.concgt.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TestMatrixTest {
  @Property(tries = 30, seed = "1")
  void rowsAndColumnsHoldThePools(@ForAll long seed) {
    Random random = new Random(seed);
    int items = 1 + random.nextInt(200);
    List<ItemSet> pools =
        Stream.generate(() -> ItemSet.where(items, item -> random.nextBoolean()))
            .limit(2 + random.nextInt(150))
            .toList();
    TestMatrix matrix =
        TestMatrix.stack(
            List.of(
                TestMatrix.of(items, pools.subList(0, 1)),
                TestMatrix.of(items, pools.subList(1, pools.size()))));
    BitSet columns = BitSet.valueOf(matrix.columns());
    int bits = 64 * TestMatrix.words(pools.size());
    for (int index = 0; index < pools.size(); index++) {
      int pool = index;
      assertThat(ItemSet.ofWords(matrix.row(pool))).isEqualTo(pools.get(pool));
      assertThat(ItemSet.where(items, item -> columns.get(item * bits + pool)))
          .isEqualTo(pools.get(pool));
      assertThat(matrix.size(pool)).isEqualTo(pools.get(pool).size());
    }
  }

  @Test
  void refusesAMatrixBeyondTheLimit() {
    assertThatThrownBy(() -> TestMatrix.of(1 << 30, List.of(ItemSet.of(1))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("sampling-2");
  }
}
