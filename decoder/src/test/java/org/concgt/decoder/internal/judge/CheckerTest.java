package org.concgt.decoder.internal.judge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.concgt.decoder.SmallCase;
import org.concgt.decoder.SmallRules;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;
import org.concgt.model.Result;
import org.concgt.model.Rng;
import org.concgt.model.Sizes;
import org.junit.jupiter.api.Test;

class CheckerTest {
  private static final Explanation CLAIM = Explanation.of(new int[] {0, 1}, new int[] {2});
  private static final List<ItemSet> CONFIRMING =
      List.of(
          ItemSet.of(0, 2),
          ItemSet.of(1, 2),
          ItemSet.of(2, 3, 4, 5),
          ItemSet.of(0, 1, 3, 4, 5),
          ItemSet.all(6));
  private static final List<ItemSet> CHUNKED =
      List.of(
          ItemSet.of(0, 2),
          ItemSet.of(1, 2),
          ItemSet.of(2, 3, 4),
          ItemSet.of(2, 5),
          ItemSet.of(0, 1, 3),
          ItemSet.of(0, 4, 5),
          ItemSet.of(0, 2, 3),
          ItemSet.of(1, 2, 4),
          ItemSet.of(1, 2, 5));

  private static final List<Explanation> TRUTHS =
      SmallRules.causes(6, 4).stream().map(Explanation::new).toList();

  private static boolean confirms(List<ItemSet> pools, Explanation truth) {
    List<Result> results = pools.stream().map(pool -> Result.of(truth.isPositive(pool))).toList();
    return Checker.confirms(
        new SmallCase(6, Sizes.exactly(2, 1), pools, results).evidence(), CLAIM);
  }

  @Test
  void confirmsTheTruthAndNothingElse() {
    for (Explanation truth : TRUTHS) {
      assertThat(confirms(CONFIRMING, truth)).as("%s", truth).isEqualTo(truth.equals(CLAIM));
      assertThat(confirms(CHUNKED, truth)).as("%s", truth).isEqualTo(truth.equals(CLAIM));
    }
  }

  @Test
  void needsEveryPool() {
    for (List<ItemSet> pools : List.of(CONFIRMING, CHUNKED)) {
      for (ItemSet missing : pools) {
        assertThat(confirms(pools.stream().filter(pool -> !pool.equals(missing)).toList(), CLAIM))
            .isFalse();
      }
    }
  }

  @Test
  void noOtherTruthGivesResultsThatConfirm() {
    Rng rng = new Rng(1, "pools", 0);

    int confirmed = 0;
    for (int trial = 0; trial < 300; trial++) {
      List<ItemSet> pools =
          Stream.concat(
                  CONFIRMING.stream().limit(2),
                  Stream.generate(() -> ItemSet.ofWords(new long[] {1 + rng.nextInt(63)}))
                      .limit(25))
              .toList();
      if (confirms(pools, CLAIM)) {
        confirmed++;
        assertThat(TRUTHS)
            .filteredOn(
                truth -> pools.stream().allMatch(p -> truth.isPositive(p) == CLAIM.isPositive(p)))
            .containsExactly(CLAIM);
      }
    }
    assertThat(confirmed).isGreaterThan(30);
  }
}
