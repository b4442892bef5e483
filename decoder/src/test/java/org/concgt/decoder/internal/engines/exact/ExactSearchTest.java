package org.concgt.decoder.internal.engines.exact;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Sets;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.concgt.decoder.Decoder;
import org.concgt.decoder.Effort;
import org.concgt.decoder.SmallCase;
import org.concgt.decoder.internal.evidence.SearchBudget;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Result;
import org.concgt.model.Sizes;
import org.concgt.model.Status;
import org.junit.jupiter.api.Test;

class ExactSearchTest {
  private static final int ALL = 10_000_000;

  @Property(tries = 120, seed = "1")
  void listsAllExplanationsOfOneSet(@ForAll long seed) {
    agreesWithBruteForce(SmallCase.draw(seed, 1, 40, 3));
  }

  @Property(tries = 120, seed = "2")
  void listsAllExplanationsOfTwoSets(@ForAll long seed) {
    agreesWithBruteForce(SmallCase.draw(seed, 2, 12, 3));
  }

  /** Long lists of candidates are made from rows, and short ones from columns. */
  @Property(tries = 60, seed = "3")
  void listsAllExplanationsAmongManyItems(@ForAll long seed) {
    agreesWithBruteForce(SmallCase.draw(seed, 2, 36, 2));
  }

  @Property(tries = 120, seed = "4")
  void listsAllExplanationsOfThreeSets(@ForAll long seed) {
    agreesWithBruteForce(SmallCase.draw(seed, 3, 11, 2));
  }

  private static void agreesWithBruteForce(SmallCase problem) {
    Set<Explanation> expected = problem.bruteForce();
    SearchQuery query = SearchQuery.of(problem.evidence(), problem.sizes());
    assertLists(query, expected);

    int most = IntStream.of(problem.sizes().minima()).sum() + 1;
    assertLists(
        query.withMostMembers(most).without(ItemSet.of(0)),
        Sets.filter(
            expected, each -> each.members().size() <= most && !each.members().contains(0)));
  }

  private static void assertLists(SearchQuery query, Set<Explanation> expected) {
    ExactSearch.Found found = ExactSearch.run(query, ALL, new SearchBudget(Effort.REPEATABLE));
    assertThat(found.isComplete()).isTrue();
    assertThat(found.explanations().size()).isEqualTo(expected.size());
    assertThat(Sets.symmetricDifference(Set.copyOf(found.explanations()), expected)).isEmpty();
  }

  @Property(tries = 120, seed = "5")
  void claimsNoMoreThanBruteForceProves(@ForAll long seed) {
    SmallCase problem = SmallCase.draw(seed, 1 + Math.floorMod(seed, 3), 10, 2);
    Set<Explanation> all = problem.bruteForce();
    Findings findings = Decoder.decode(problem.experiment(), problem.rounds());
    if (problem.results().stream().noneMatch(Result::isPositive)) {
      assertThat(findings.status().isAnswer()).isFalse();
    } else if (all.isEmpty()) {
      assertThat(findings.status()).isIn(Status.INCONSISTENT, Status.CONFIRMED);
    } else {
      assertThat(findings.status().isProven()).isEqualTo(all.size() == 1);
      assertThat(all).contains(findings.leading().orElseThrow());
      ItemSet shared = all.stream().map(Explanation::members).reduce(ItemSet::and).orElseThrow();
      assertThat(findings.certain()).isEqualTo(shared);
      assertThat(findings.allListed()).isEqualTo(all.size() <= Findings.MOST_LISTED);
    }
  }

  private static SmallCase large(int items, int pools) {
    Random random = new Random(7);
    Explanation truth = Explanation.of(new int[] {1, 20, 300}, new int[] {4, 50, 600});
    List<ItemSet> drawn =
        Stream.generate(() -> ItemSet.where(items, item -> random.nextInt(3) == 0))
            .limit(pools)
            .toList();
    return new SmallCase(
        items,
        Sizes.exactly(3, 3),
        drawn,
        drawn.stream().map(pool -> Result.of(truth.isPositive(pool))).toList());
  }

  @Test
  void threadsChangeNothing() {
    SmallCase problem = large(2000, 72);
    Findings alone = Decoder.decode(problem.experiment(), problem.rounds());
    assertThat(alone.allListed()).isTrue();
    assertThat(alone.explanations())
        .allMatch(each -> problem.evidence().against(each.explanation()).isEmpty());
    assertThat(
            Decoder.decode(
                problem.experiment(), problem.rounds(), Effort.REPEATABLE.withThreads(4)))
        .isEqualTo(alone);
  }

  @Test
  void theScoutFindsTheAnswerWithLittleWork() {
    SmallCase problem = large(20_000, 170);
    assertThat(
            BeamSearch.find(
                SearchQuery.of(problem.evidence(), problem.sizes()),
                new SearchBudget(new Effort(Duration.ofDays(1), 30_000_000, 1, share -> {})),
                1))
        .containsExactly(Explanation.of(new int[] {1, 20, 300}, new int[] {4, 50, 600}));
  }

  @Test
  void aSearchThatIsCutShortProvesNothing() {
    SmallCase problem = large(20_000, 130);
    Findings findings =
        Decoder.decode(
            problem.experiment(),
            problem.rounds(),
            new Effort(Duration.ofDays(1), 1_000_000, 1, share -> {}));
    assertThat(findings.status()).isIn(Status.LIKELY, Status.AMBIGUOUS);
    assertThat(findings.reason()).contains("time limit");
    assertThat(findings.allListed()).isFalse();
    assertThat(findings.certain().isEmpty()).isTrue();
  }
}
