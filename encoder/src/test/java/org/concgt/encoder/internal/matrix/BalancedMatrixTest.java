package org.concgt.encoder.internal.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.concgt.encoder.internal.math.CountDistribution;
import org.concgt.encoder.internal.prediction.PoolCountDistributions;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;
import org.concgt.model.Rng;
import org.junit.jupiter.api.Test;

class BalancedMatrixTest {
  @Property(tries = 40, seed = "1")
  void itemsAreInEquallyManyPoolsOfNearlyEqualSize(@ForAll long seed) {
    Rng rng = new Rng(seed, "test", 0);
    int items = 2 + rng.nextInt(80);
    int pools = 2 + rng.nextInt(90);
    MatrixShape shape = new MatrixShape(pools, 1 + rng.nextInt(pools - 1));
    for (List<ItemSet> drawn :
        List.of(
            BalancedMatrix.draw(items, shape, rng),
            OverlapReduction.draw(items, shape, rng).pools())) {
      int[] uses = new int[items];
      drawn.forEach(pool -> pool.forEach(item -> uses[item]++));
      assertThat(uses).containsOnly(shape.weight());
      assertThat(drawn)
          .hasSize(pools)
          .allMatch(pool -> Set.of(0, 1).contains(shape.largestPool(items) - pool.size()));
    }
  }

  @Test
  void repulsionPartsTheClosestItems() {
    MatrixShape shape = new MatrixShape(40, 18);
    OverlapReduction.Pools improved = OverlapReduction.draw(96, shape, new Rng(1, "test", 0));
    int closest = mostShared(improved.pools());
    assertThat(closest).isEqualTo(improved.overlaps().max());
    assertThat(closest)
        .isLessThan(mostShared(BalancedMatrix.draw(96, shape, new Rng(1, "test", 0))));
  }

  private static int mostShared(List<ItemSet> pools) {
    int most = 0;
    for (int a = 0; a < 96; a++) {
      for (int b = 0; b < a; b++) {
        ItemSet pair = ItemSet.of(a, b);
        most = Math.max(most, (int) pools.stream().filter(pair::isIn).count());
      }
    }
    return most;
  }

  @Test
  void theCountOfPositivePoolsIsAsPredicted() {
    MatrixShape shape = new MatrixShape(30, 10);
    Explanation truth = Explanation.of(new int[] {0, 1}, new int[] {2, 3, 4});
    CountDistribution predicted = new PoolCountDistributions(shape).meetingAll(truth.sizes());
    double[] seen = new double[shape.pools() + 1];
    Random random = new Random(1);
    List<Integer> order = new ArrayList<>(IntStream.range(0, shape.pools()).boxed().toList());
    for (int trial = 0; trial < 10_000; trial++) {
      long positive = -1;
      for (int size : truth.sizes()) {
        long met = 0;
        for (int member = 0; member < size; member++) {
          Collections.shuffle(order, random);
          met |= order.stream().limit(shape.weight()).mapToLong(pool -> 1L << pool).sum();
        }
        positive &= met;
      }
      seen[Long.bitCount(positive)] += 1e-4;
    }
    for (int count = 0; count < seen.length; count++) {
      assertThat(seen[count]).isCloseTo(predicted.chance(count), within(0.015));
    }
  }
}
