package org.concgt.decoder.internal.engines.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.concgt.model.ItemSet;
import org.concgt.model.TestMatrix;
import org.junit.jupiter.api.Test;

/** Each kernel's benchmark computes what plain code does. */
class KernelBenchmarkTest {
  private final KernelBenchmark kernels = new KernelBenchmark();

  KernelBenchmarkTest() {
    kernels.items = 1000;
    kernels.setUp();
  }

  private long poolsHolding(int item) {
    return BitSet.valueOf(KernelBenchmark.SOME).stream()
        .filter(pool -> kernels.pools.get(pool).contains(item))
        .count();
  }

  @Test
  void pack() {
    TestMatrix matrix = kernels.pack();
    BitSet columns = BitSet.valueOf(matrix.columns());
    for (int pool = 0; pool < KernelBenchmark.POOLS; pool++) {
      int offset = pool;
      assertThat(ItemSet.ofWords(matrix.row(pool)))
          .isEqualTo(kernels.pools.get(pool))
          .isEqualTo(
              ItemSet.where(
                  kernels.items, item -> columns.get(item * KernelBenchmark.POOLS + offset)));
    }
  }

  @Test
  void select() {
    int[] expected = IntStream.range(0, kernels.items).filter(i -> poolsHolding(i) == 0).toArray();
    for (int call = 0; call < 2; call++) {
      assertThat(IntStream.range(0, kernels.select()).map(kernels.candidates::get).toArray())
          .isNotEmpty()
          .isEqualTo(expected);
    }
  }

  @Test
  void score() {
    for (int call = 0; call < 2; call++) {
      assertThat(kernels.score()).isEqualTo(poolsHolding(kernels.items - 1));
      assertThat(IntStream.range(0, kernels.items))
          .allMatch(item -> kernels.bath.score(item) == poolsHolding(item));
    }
  }
}
