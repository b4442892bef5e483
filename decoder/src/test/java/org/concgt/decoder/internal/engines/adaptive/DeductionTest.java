package org.concgt.decoder.internal.engines.adaptive;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.judge.Judge;
import org.concgt.model.Experiment;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Lead;
import org.concgt.model.Pool;
import org.concgt.model.Problem;
import org.concgt.model.Result;
import org.concgt.model.Rng;
import org.concgt.model.Role;
import org.concgt.model.Round;
import org.concgt.model.Sizes;
import org.concgt.model.Status;
import org.concgt.model.TestedRound;
import org.junit.jupiter.api.Test;

/** Deduction from arbitrary pools, against a list of every explanation. */
class DeductionTest {
  private static final int ITEMS = 6;
  private static final List<Explanation> EVERY = every();
  private static final List<Sizes> SIZES =
      List.of(
          Sizes.UNKNOWN,
          Sizes.atMost(2),
          Sizes.atMost(1, 3),
          Sizes.exactly(2, 2),
          Sizes.parse("2-3,1-2", false),
          Sizes.atMost(1, 2, 2));

  private static List<Explanation> every() {
    Set<Explanation> every = new LinkedHashSet<>();
    for (int code = 1; code < Math.pow(ITEMS + 1, ITEMS); code++) {
      int[] labels = new int[ITEMS];
      for (int item = 0, rest = code; item < ITEMS; item++, rest /= ITEMS + 1) {
        labels[item] = rest % (ITEMS + 1);
      }
      every.add(
          new Explanation(
              IntStream.rangeClosed(1, ITEMS)
                  .mapToObj(label -> ItemSet.where(ITEMS, item -> labels[item] == label))
                  .filter(set -> !set.isEmpty())
                  .toList()));
    }
    return List.copyOf(every);
  }

  @Test
  void claimsOnlyWhatHoldsInEveryExplanationThatFits() {
    Rng rng = new Rng(1, "deduction", 0);
    Set<Status> seen = EnumSet.noneOf(Status.class);
    for (int trial = 0; trial < 3000; trial++) {
      Sizes sizes = SIZES.get(trial % SIZES.size());
      Explanation truth = EVERY.get(rng.nextInt(EVERY.size()));
      List<Pool> pools = new ArrayList<>();
      List<Result> results = new ArrayList<>();
      int count = 1 + rng.nextInt(40);
      for (int pool = 0; pool < count; pool++) {
        ItemSet items = ItemSet.ofWords(new long[] {1 + rng.nextInt((1 << ITEMS) - 1)});
        pools.add(new Pool("P" + pool, Role.SEARCH, items));
        int fate = rng.nextInt(60);
        results.add(fate < 3 ? Result.LOST : Result.of(truth.isPositive(items) != (fate == 3)));
      }
      boolean crossChecks = rng.nextInt(2) != 0;
      Evidence evidence =
          new Evidence(
              Experiment.of(Problem.of(Items.numbered(ITEMS), sizes), 0),
              List.of(new TestedRound(new Round(1, pools), results)));
      List<Explanation> fits =
          EVERY.stream()
              .filter(each -> evidence.tests().stream().noneMatch(test -> test.contradicts(each)))
              .filter(each -> sizes.admits(each.sizes()))
              .toList();

      Findings findings =
          Judge.judge(Deduction.decode(evidence, crossChecks), List.of(), 0, 1, evidence.problem());

      seen.add(findings.status());
      if (findings.status().isAnswer()) {
        assertThat(fits).containsExactly(findings.leading().orElseThrow());
      } else if (findings.status() == Status.INCOMPLETE) {
        // Where pools without a result guide the cutting, what it keeps need not be members.
        boolean guided =
            findings.lead() instanceof Lead.Core && !new LostPools(evidence).guiding().isEmpty();
        fits.stream().filter(each -> !guided).forEach(each -> assertAgrees(findings.lead(), each));
      } else {
        assertThat(fits).as(findings.reason()).isEmpty();
        assertThat(findings.explanations()).isEmpty();
      }
    }
    assertThat(seen)
        .containsExactlyInAnyOrder(
            Status.UNIQUE, Status.LIKELY, Status.NONE, Status.INCOMPLETE, Status.INCONSISTENT);
  }

  private static void assertAgrees(Lead lead, Explanation fit) {
    if (lead instanceof Lead.Core core) {
      assertThat(fit.isPositive(core.pool())).isTrue();
      core.needed()
          .forEach(
              item -> assertThat(fit.isPositive(core.pool().minus(ItemSet.of(item)))).isFalse());
      assertThat(fit.isPositive(core.pool().minus(core.group()))).isEqualTo(core.group().isEmpty());
    } else if (lead instanceof Lead.Anchored anchored) {
      for (Lead.OpenSet open : anchored.sets()) {
        assertThat(fit.sets())
            .filteredOn(set -> !set.meets(open.partners()))
            .singleElement()
            .matches(set -> open.members().isIn(set))
            .matches(set -> set.isIn(open.members().or(open.candidates())))
            .matches(set -> open.group().isEmpty() || set.meets(open.group()))
            .matches(set -> open.size().contains(set.size()));
      }
    }
  }
}
