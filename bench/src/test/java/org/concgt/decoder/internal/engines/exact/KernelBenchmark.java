package org.concgt.decoder.internal.engines.exact;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.concgt.bench.Timed;
import org.concgt.decoder.internal.engines.posterior.HeatBath;
import org.concgt.model.ItemSet;
import org.concgt.model.Rng;
import org.concgt.model.TestMatrix;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * The inner loops, on random pools that each hold a third of the items. The loops are not public,
 * hence this package.
 */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class KernelBenchmark extends Timed {
  static final int POOLS = 128;

  /** Pools 0 to 3 and 64 to 67. */
  static final long[] SOME = {0xF, 0xF};

  private static final long[] NO_POOLS = {0, 0};
  private static final long[] WEIGHTS = {1, 1};

  @Param({"1000", "10000"})
  public int items;

  List<ItemSet> pools;
  CandidateLists candidates;
  HeatBath bath;

  @Setup
  public void setUp() {
    Rng rng = new Rng(1, "kernels", 0);
    pools =
        Stream.generate(() -> ItemSet.where(items, item -> rng.nextInt(3) == 0))
            .limit(POOLS)
            .toList();
    TestMatrix matrix = pack();
    candidates = new CandidateLists(matrix, 1, ItemSet.EMPTY);
    long[][] columns = new long[SOME.length][items];
    for (int word = 0; word < SOME.length; word++) {
      int offset = word;
      Arrays.setAll(columns[word], item -> matrix.columns()[item * SOME.length + offset]);
    }
    bath = new HeatBath(columns);
  }

  /** Pools into bits, by pool and by item. */
  @Benchmark
  public TestMatrix pack() {
    return TestMatrix.of(items, pools);
  }

  /** The exact search: lists the items that are in none of eight pools, and counts them. */
  @Benchmark
  public int select() {
    candidates.truncate(0);
    return candidates.select(0, 0, CandidateLists.UNLISTED, SOME, NO_POOLS, false);
  }

  /** The noisy search: scores every item by its pools, and returns the last item's score. */
  @Benchmark
  public long score() {
    bath.clear();
    bath.add(0, items, SOME, WEIGHTS, 0);
    return bath.score(items - 1);
  }
}
