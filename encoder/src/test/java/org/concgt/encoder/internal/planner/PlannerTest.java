package org.concgt.encoder.internal.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.encoder.Encoder;
import org.concgt.internal.limits.PoolConstraint;
import org.concgt.internal.limits.PoolLimit;
import org.concgt.model.Experiment;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Lead;
import org.concgt.model.Noise;
import org.concgt.model.Pool;
import org.concgt.model.Problem;
import org.concgt.model.Role;
import org.concgt.model.Round;
import org.concgt.model.Sizes;
import org.concgt.model.Status;
import org.junit.jupiter.api.Test;

class PlannerTest {
  private static final int ITEMS = 12;
  private static final Experiment EXPERIMENT =
      Experiment.of(Problem.of(Items.numbered(ITEMS), Sizes.exactly(1, 1)), 1);
  private static final Round FIRST = Encoder.of(EXPERIMENT).first();
  private static final Explanation PAIR = Explanation.of(new int[] {0}, new int[] {1});
  private static final Planner PLANNER = Planner.of(() -> Schemes.of(EXPERIMENT));

  /** A limit that no source has heard of: items 2, 5, 8 and 11 never meet. */
  private record Quarrel() implements PoolLimit {
    @Override
    public boolean excludesItems() {
      return true;
    }

    @Override
    public boolean mayJoin(int item, IntPredicate pool) {
      return item % 3 != 2
          || IntStream.of(2, 5, 8, 11).noneMatch(other -> other != item && pool.test(other));
    }
  }

  private static Findings findings(
      Status status, Lead lead, List<String> suspects, Explanation... rules) {
    List<Findings.Weighted> ranked =
        Stream.of(rules).map(rule -> new Findings.Weighted(rule, 1.0 / rules.length)).toList();
    return new Findings(
        status,
        "",
        ranked,
        true,
        ItemSet.EMPTY,
        List.of(),
        suspects,
        List.of(),
        FIRST.pools().size(),
        1,
        Noise.NONE,
        lead);
  }

  private static List<Pool> plan(
      Planner planner, Supplier<Findings> findings, PoolLimit... limits) {
    LaterRound round =
        new LaterRound(
            EXPERIMENT,
            new PoolConstraint(List.of(limits)),
            List.of(FIRST),
            findings,
            Findings::suspectPools);
    return planner.plan(round).map(Round::pools).orElse(List.of());
  }

  private static List<Pool> plan(Findings findings, PoolLimit... limits) {
    return plan(PLANNER, () -> findings, limits);
  }

  @Test
  void aConfirmedAnswerGetsNoRound() {
    assertThat(plan(findings(Status.CONFIRMED, new Lead.Listed(), List.of(), PAIR))).isEmpty();
  }

  @Test
  void anAnswerGetsItsConfirmingPools() {
    ItemSet all = ItemSet.all(ITEMS);
    List<Pool> pools = plan(findings(Status.UNIQUE, new Lead.Listed(), List.of(), PAIR));
    assertThat(pools).allMatch(pool -> pool.role() == Role.CONFIRM);
    assertThat(pools)
        .extracting(Pool::contents)
        .containsExactlyInAnyOrder(
            all, PAIR.members(), all.minus(ItemSet.of(0)), all.minus(ItemSet.of(1)));
  }

  @Test
  void suspectsAreRetestedFirst() {
    Pool suspect = FIRST.pools().get(2);
    Pool first =
        plan(findings(Status.INCONSISTENT, new Lead.Listed(), List.of(suspect.name()), PAIR))
            .get(0);
    assertThat(first.role()).isEqualTo(Role.RETEST);
    assertThat(first.contents()).isEqualTo(suspect.contents());
  }

  @Test
  void noneIsCheckedOnAllItemsAndFreshPoolsComeLast() {
    assertThat(plan(findings(Status.NONE, new Lead.Closed(), List.of())))
        .extracting(Pool::contents)
        .containsExactly(ItemSet.all(ITEMS));
    assertThat(plan(findings(Status.AMBIGUOUS, new Lead.Fresh(), List.of())))
        .isNotEmpty()
        .allMatch(pool -> pool.role() == Role.SEARCH);
    assertThat(plan(findings(Status.AMBIGUOUS, new Lead.Closed(), List.of()))).isEmpty();
  }

  @Test
  void anEarlierSourceHasTheRoundAndSparesTheDecoding() {
    PoolSource own = round -> round.pools().add(Role.RETEST, ItemSet.of(3));
    assertThat(
            plan(
                PLANNER.between(List.of(own), List.of()),
                () -> {
                  throw new AssertionError("decoded");
                }))
        .extracting(Pool::contents)
        .containsExactly(ItemSet.of(3));
    Findings closed = findings(Status.AMBIGUOUS, new Lead.Closed(), List.of());
    assertThat(plan(PLANNER.between(List.of(), List.of(own)), () -> closed)).hasSize(1);
  }

  @Test
  void confirmingPoolsKeepANewLimitAndStillCoverEveryItem() {
    List<ItemSet> pools =
        plan(findings(Status.UNIQUE, new Lead.Listed(), List.of(), PAIR), new Quarrel()).stream()
            .map(pool -> pool.contents().list())
            .toList();
    assertThat(pools).allMatch(pool -> pool.and(ItemSet.of(2, 5, 8, 11)).size() < 2);
    for (int member : new int[] {0, 1}) {
      List<ItemSet> without =
          pools.stream()
              .filter(pool -> !pool.contains(member) && pool.contains(1 - member))
              .toList();
      assertThat(ItemSet.union(without)).isEqualTo(ItemSet.all(ITEMS).minus(ItemSet.of(member)));
    }
  }

  @Test
  void separatingPoolsKeepANewLimitAndStillTellAllApart() {
    Explanation[] rules =
        IntStream.range(1, ITEMS)
            .mapToObj(item -> Explanation.of(new int[] {0}, new int[] {item}))
            .toArray(Explanation[]::new);
    List<Pool> pools =
        plan(findings(Status.AMBIGUOUS, new Lead.Listed(), List.of(), rules), new Quarrel());
    assertThat(pools)
        .allMatch(pool -> pool.contents().list().and(ItemSet.of(2, 5, 8, 11)).size() < 2);
    assertThat(
            Stream.of(rules)
                .map(rule -> pools.stream().map(pool -> rule.isPositive(pool.contents())).toList()))
        .doesNotHaveDuplicates();
  }
}
