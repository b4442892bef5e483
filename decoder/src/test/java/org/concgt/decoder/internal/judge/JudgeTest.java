package org.concgt.decoder.internal.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.concgt.decoder.internal.evidence.Facts.Kind.ALL_LISTED;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.evidence.Facts;
import org.concgt.internal.message.Text;
import org.concgt.model.Experiment;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Pool;
import org.concgt.model.Problem;
import org.concgt.model.Result;
import org.concgt.model.Role;
import org.concgt.model.Round;
import org.concgt.model.Sizes;
import org.concgt.model.Status;
import org.concgt.model.TestedRound;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JudgeTest {
  private static final Explanation PAIR = Explanation.of(new int[] {0}, new int[] {1});
  private static final Explanation OTHER = Explanation.of(new int[] {2}, new int[] {3});

  private static Facts facts(Facts.Kind kind, double first) {
    List<Findings.Weighted> both =
        List.of(new Findings.Weighted(PAIR, first), new Findings.Weighted(OTHER, 1 - first));
    return Facts.of(kind, "Why.")
        .withExplanations(both.subList(0, first == 0 ? 0 : first == 1 ? 1 : 2));
  }

  @ParameterizedTest
  @CsvSource({
    "ALL_LISTED, 1, COMPLETE, false, CONFIRMED",
    "CONTRADICTION, 1, COMPLETE, false, CONFIRMED",
    "NO_EFFECT, 0, NONE, false, NONE",
    "CONTRADICTION, 1, NONE, false, INCONSISTENT",
    "STEPS_LEFT, 1, NONE, false, INCOMPLETE",
    "ALL_LISTED, 1, IN_A_PLANNED_ROUND, false, INCOMPLETE",
    "LIKELIEST_LISTED, 0.99, IN_THE_NEXT_ROUND, false, INCOMPLETE",
    "ALL_LISTED, 1, NONE, false, UNIQUE",
    "LIKELIEST_LISTED, 0.9, WITHIN_STATED_SIZES, false, UNIQUE",
    "ALL_LISTED, 1, NONE, true, LIKELY",
    "LIKELIEST_LISTED, 1, NONE, false, LIKELY",
    "ALL_LISTED, 0.7, NONE, false, LIKELY",
    "UNDECIDED, 0.9, WITHIN_POOL_SIZE, false, LIKELY",
    "UNDECIDED, 0.9, TOO_COSTLY, false, LIKELY",
    "ALL_LISTED, 0.6, NONE, false, AMBIGUOUS",
    "UNDECIDED, 1, NONE, false, AMBIGUOUS",
    "UNDECIDED, 0, NONE, false, AMBIGUOUS"
  })
  void grantsTheStatus(Facts.Kind kind, double first, Proof proof, boolean weak, Status status) {
    assertThat(Judge.status(new Judge.Case(facts(kind, first), proof, weak))).isEqualTo(status);
  }

  @Test
  void nothingButACompleteProofConfirms() {
    for (Facts.Kind kind : Facts.Kind.values()) {
      for (Proof proof : Proof.values()) {
        Status status = Judge.status(new Judge.Case(facts(kind, 1), proof, false));
        assertThat(status == Status.CONFIRMED).isEqualTo(proof == Proof.COMPLETE);
      }
    }
  }

  @Test
  void theManualListsTheStatusesInTheOrderOfTheRules() throws IOException {
    String manual = Files.readString(Path.of("../docs/commands.md"));
    String section = manual.substring(manual.indexOf("## Statuses"), manual.indexOf("## `decode`"));
    assertThat(
            Pattern.compile("(?m)^\\| `(\\w+)`")
                .matcher(section)
                .results()
                .map(row -> row.group(1)))
        .containsExactlyElementsOf(Judge.RULES.keySet().stream().map(Status::toString).toList());
  }

  private static Findings judged(Explanation claim, ItemSet... contents) {
    Problem problem = Problem.of(Items.numbered(6), Sizes.exactly(1, 1)).withRounds(1);
    List<Pool> pools =
        Stream.of(contents).map(pool -> new Pool(pool.toString(), Role.SEARCH, pool)).toList();
    List<Result> results =
        Stream.of(contents).map(pool -> Result.of(PAIR.isPositive(pool))).toList();
    Evidence evidence =
        new Evidence(
            Experiment.of(problem, 1), List.of(new TestedRound(new Round(1, pools), results)));
    return Judge.judge(evidence, Facts.of(ALL_LISTED, "Why.", claim), false);
  }

  @Test
  void checksAnEnginesClaimItself() {
    ItemSet all = ItemSet.all(6);
    ItemSet[] proof = {all, PAIR.members(), all.minus(ItemSet.of(0)), all.minus(ItemSet.of(1))};
    assertThat(judged(PAIR, proof).status()).isEqualTo(Status.CONFIRMED);
    assertThat(judged(OTHER, proof).status()).isNotEqualTo(Status.CONFIRMED);
    Findings unproven = judged(PAIR, Arrays.copyOf(proof, 3));
    assertThat(unproven.status()).isEqualTo(Status.UNIQUE);
    assertThat(unproven.notChecked()).anyMatch(open -> open.contains("larger sets"));
    Findings pending = Judge.pending(judged(PAIR, proof), Text.of("Wait."));
    assertThat(pending.status()).isEqualTo(Status.INCOMPLETE);
    assertThat(pending.notChecked()).isEmpty();
  }
}
