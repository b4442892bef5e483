package org.concgt.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Text;
import org.concgt.message.Message;
import org.concgt.message.Setting;
import org.concgt.model.Effects;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Lead;
import org.concgt.model.Noise;
import org.concgt.model.RuleBounds;
import org.concgt.model.Screening;
import org.concgt.model.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NextStepTest {
  private static NextStep after(Status status, Message reason, boolean hasRound) {
    return NextStep.after(
        new Findings(
            status,
            reason,
            List.of(),
            false,
            ItemSet.EMPTY,
            List.of(),
            List.of(),
            List.of(),
            9,
            1,
            Noise.NONE,
            new Lead.Listed(),
            RuleBounds.ONE_CAUSE,
            List.of(),
            Screening.NONE,
            Effects.NONE),
        hasRound);
  }

  @ParameterizedTest
  @CsvSource({
    "CONFIRMED, FINISH, FINISH",
    "UNIQUE, CONFIRM, STOP",
    "LIKELY, CONFIRM, STOP",
    "NONE, CHECK_NONE, STOP",
    "INCOMPLETE, GO_ON, STOP",
    "AMBIGUOUS, SEPARATE, STOP",
    "INCONSISTENT, EXPLAIN, STOP"
  })
  void followsTheStatus(Status status, NextStep.Action withARound, NextStep.Action without) {
    assertThat(after(status, Text.EMPTY, true).action()).isEqualTo(withARound);
    assertThat(after(status, Text.EMPTY, false).action()).isEqualTo(without);
  }

  @Test
  void takesAWideningFromTheTypedAdviceAndNeverFromItsWords() {
    Message advice = Advice.ALLOW_FOR.with(RuleWording.widening(2, 1));
    NextStep next = after(Status.INCONSISTENT, Text.sentences("No fit.", advice), true);
    assertThat(next.action()).isEqualTo(NextStep.Action.TEST_RULE);
    assertThat(next.widenedSettings())
        .containsExactly(Setting.CAUSES.with(2), Setting.INHIBITORS.with(1));
    assertThat(after(Status.INCONSISTENT, Text.literal(advice.toString()), true).widening())
        .isEmpty();
  }
}
