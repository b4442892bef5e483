package org.concgt.decoder.internal.report;

import static org.concgt.decoder.internal.report.markup.Tag.tag;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.concgt.decoder.internal.report.markup.Tag;
import org.concgt.decoder.internal.report.rounds.RoundRecord;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Text;
import org.concgt.internal.message.Wording;
import org.concgt.internal.text.NextStep;
import org.concgt.internal.text.Prose;
import org.concgt.message.Message;
import org.concgt.model.Findings;
import org.concgt.model.InputException;
import org.concgt.model.Round;
import org.concgt.model.Status;

/** What to do next. */
record NextSection(Findings findings, List<RoundRecord> rounds, Wording words) {
  /** When the next round is in the folder already. */
  Tag awaiting(Round round) {
    return section(
        Text.of(
            "Round %d is planned, with %s, and has no results yet. Test its pools, then %s.",
            round.number(),
            Prose.count(round.pools().size(), "pool"),
            Advice.DECODE_AND_REPORT.with()));
  }

  /**
   * When a command or a person tests the pools. A round that is only planned means that the search
   * was stopped.
   */
  Tag forRun(boolean stopped) {
    return list(
        List.of(
            step(
                stopped
                    ? Text.of("To go on with the search, %s.", Advice.RUN_AGAIN.with())
                    : NextStep.after(findings, true).inASearch())));
  }

  /** When it has yet to be asked for. */
  Tag offering(Supplier<Optional<Round>> planner) {
    try {
      return section(planner.get().map(this::offer).orElseGet(this::end));
    } catch (InputException refused) {
      return section(Text.sentences("No further round can be planned.", refused.message()));
    }
  }

  /** When no planner is at hand to say whether there is one. */
  Tag withoutPlanner() {
    return section(
        NextStep.after(findings, true).action() == NextStep.Action.FINISH
            ? end()
            : Text.of("%s if more pools would help.", Advice.ASK_FOR_NEXT_ROUND.with()));
  }

  private Message offer(Round round) {
    String purpose =
        switch (NextStep.after(findings, true).action()) {
          case FINISH, STOP, CONFIRM -> "To check the answer";
          case CHECK_NONE -> "To check that there is nothing to find";
          case GO_ON ->
              findings.isOfAScreen() ? "To settle what is in doubt" : "To go on with the plan";
          case SEPARATE -> "To tell the explanations apart";
          case EXPLAIN -> "To find out why nothing fits";
          case TEST_RULE -> "Or, to put that rule to the test first";
        };
    return Text.of(
        "%s, test %s as round %d. %s writes them out.",
        purpose,
        Prose.count(round.pools().size(), "more pool"),
        round.number(),
        Advice.NEXT_WRITES_THEM.with());
  }

  private Message end() {
    return Text.sentences(
        failedRounds().isEmpty() ? "" : "If the results stand:",
        NextStep.after(findings, false).whyNoRound());
  }

  private List<String> failedRounds() {
    return rounds.stream()
        .filter(RoundRecord::hasFailedControl)
        .map(record -> Integer.toString(record.number()))
        .toList();
  }

  private Tag section(Message last) {
    List<Tag> steps = new ArrayList<>();
    List<String> failed = failedRounds();
    if (!failed.isEmpty()) {
      String where = (failed.size() > 1 ? "rounds " : "round ") + Prose.some(failed);
      Text cure =
          Text.of(
              " Unless the fault lies with that well alone, test the pools again and %s.",
              Advice.REPLACE_RESULTS.with());
      Tag first = tag("b", "First find out why a control failed in " + where + ".");
      steps.add(tag("li", first, Tag.worded(words, cure)));
    }
    if (findings.status() == Status.INCONSISTENT && !findings.suspectPools().isEmpty()) {
      steps.add(
          tag("li", "Check the suspect pools for a slip in making, testing or recording them."));
    }
    NextStep next = NextStep.after(findings, true);
    if (next.widening().isPresent()) {
      String purpose =
          next.looksForInhibitor() ? "To look for an inhibitor" : "To allow for the rule that fits";
      Message decode = Advice.DECODE_WITH.with(next.widening().get());
      steps.add(step(Text.of("%s, %s. The results so far stay in use.", purpose, decode)));
    }
    steps.add(step(last));
    return list(steps);
  }

  private Tag step(Message message) {
    return tag("li", Tag.worded(words, message));
  }

  private static Tag list(List<Tag> steps) {
    return tag(
            "section",
            tag("h2", "What to do next"),
            tag(steps.size() > 1 ? "ol" : "ul.alone", steps))
        .set("id", "next");
  }
}
