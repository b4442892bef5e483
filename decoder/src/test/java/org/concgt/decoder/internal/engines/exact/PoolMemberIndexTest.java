package org.concgt.decoder.internal.engines.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.model.ItemSet;
import org.concgt.model.Rng;
import org.concgt.model.TestMatrix;
import org.junit.jupiter.api.Test;

class PoolMemberIndexTest {
  @Test
  void agreesWithLookingAtEveryItem() {
    Rng rng = new Rng(1, "index", 0);
    int items = 3001;
    List<ItemSet> pools =
        Stream.generate(() -> ItemSet.where(items, item -> rng.nextInt(3) == 0))
            .limit(100)
            .toList();
    int[] negatives = IntStream.range(1, 100).filter(pool -> pool % 3 != 0).toArray();
    long[] mask = new long[2];
    IntStream.of(negatives).forEach(pool -> mask[pool / 64] |= 1L << pool);
    PoolMemberIndex index = new PoolMemberIndex(TestMatrix.of(items, pools), 0, mask);
    IntPredicate isOpen = item -> item % 4 != 0;
    int found = 0;
    for (int trial = 0; trial < 400; trial++) {
      int[] asked = IntStream.of(negatives).filter(pool -> rng.nextInt(4) == 0).toArray();
      boolean expected =
          pools.get(0).stream()
              .filter(isOpen)
              .anyMatch(
                  item -> IntStream.of(asked).noneMatch(pool -> pools.get(pool).contains(item)));
      assertThat(index.hasItemOutside(asked, asked.length, isOpen)).isEqualTo(expected);
      found += expected ? 1 : 0;
    }
    assertThat(found).isBetween(100, 300);
  }
}
