package org.concgt.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ItemSetTest {
  @Test
  void equalSetsHaveEqualBytesAndHashesHoweverTheyWereMade() {
    ItemSet run = ItemSet.all(70_000);
    ItemSet listed = ItemSet.of(IntStream.range(0, 70_000).toArray());
    assertThat(listed).isEqualTo(run).hasSameHashCodeAs(run);
    assertThat(listed.toBytes()).isEqualTo(run.toBytes());
    assertThat(ItemSet.fromBytes(run.toBytes(), 70_000)).isEqualTo(run);
  }

  @Test
  void refusesBytesThatAreNoSetOfTheseItems() {
    byte[] bytes = ItemSet.of(3, 99).toBytes();
    assertThatThrownBy(() -> ItemSet.fromBytes(bytes, 99))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> ItemSet.fromBytes(Arrays.copyOf(bytes, 9), 100))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aSampleHasExactlyItsSize() {
    for (int items : new int[] {1, 2, 7, 64, 1000}) {
      int size = (items + 2) / 3;
      assertThat(new Contents.Sample(items, size, items).list().size()).isEqualTo(size);
    }
  }
}
