package org.concgt.encoder.internal.screening;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.stream.IntStream;
import org.concgt.encoder.internal.scheme.RoundBuilder;
import org.concgt.internal.limits.PoolConstraint;
import org.concgt.model.Contents;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Lead;
import org.concgt.model.Limits;
import org.concgt.model.Problem;
import org.concgt.model.Sizes;
import org.junit.jupiter.api.Test;

class CandidatePackingTest {
  private static final List<Lead.Candidate> CANDIDATES =
      IntStream.range(0, 31)
          .mapToObj(item -> new Lead.Candidate(ItemSet.of(item), item == 0 ? 0.6 : 0.05))
          .toList();

  private static List<ItemSet> pack(
      List<Lead.Candidate> candidates,
      List<ItemSet> hits,
      CandidatePacking.Haste haste,
      Limits limits) {
    RoundBuilder round =
        new RoundBuilder(
            2,
            1,
            PoolConstraint.of(Problem.of(Items.numbered(40), Sizes.UNKNOWN).withLimits(limits)));
    new CandidatePacking(candidates, hits, Math.min(6, limits.maxPoolSize()), haste, round)
        .addPools();
    return Lists.transform(round.contents(), Contents::list);
  }

  @Test
  void aLikelyCandidateIsAloneAndUnlikelyOnesShare() {
    List<ItemSet> pools =
        pack(CANDIDATES, List.of(), CandidatePacking.Haste.ROUNDS_LEFT, Limits.NONE);
    assertThat(pools).hasSize(6).contains(ItemSet.of(0));
    assertThat(ItemSet.union(pools)).isEqualTo(ItemSet.all(31));
  }

  @Test
  void aLastRoundTakesMorePoolsButKeepsTheLimits() {
    assertThat(pack(CANDIDATES, List.of(), CandidatePacking.Haste.LAST_ROUND, Limits.NONE))
        .hasSizeBetween(7, 30);
    List<ItemSet> limited =
        pack(CANDIDATES, List.of(), CandidatePacking.Haste.LAST_ROUND, new Limits(3, 1));
    assertThat(limited).allMatch(pool -> pool.size() <= 3);
    assertThat(limited.stream().mapToInt(ItemSet::size).sum()).isEqualTo(31);
    assertThat(pack(CANDIDATES, List.of(), CandidatePacking.Haste.EACH_ALONE, Limits.NONE))
        .hasSize(31)
        .allMatch(pool -> pool.size() == 1);
  }

  @Test
  void doesNotBringAKnownPairTogether() {
    List<Lead.Candidate> few = CANDIDATES.subList(1, 5);
    assertThat(pack(few, List.of(), CandidatePacking.Haste.ROUNDS_LEFT, Limits.NONE))
        .containsExactly(ItemSet.of(1, 2, 3, 4));
    assertThat(
            pack(few, List.of(ItemSet.of(1, 2)), CandidatePacking.Haste.ROUNDS_LEFT, Limits.NONE))
        .hasSize(2)
        .noneMatch(ItemSet.of(1, 2)::isIn);
  }
}
