package org.concgt.decoder.internal.report;

import static org.concgt.decoder.internal.report.markup.Tag.tag;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.concgt.decoder.internal.report.markup.Tag;
import org.concgt.decoder.internal.report.rounds.RoundRecord;
import org.concgt.internal.text.FindingsWording;
import org.concgt.internal.text.Prose;
import org.concgt.model.Findings;
import org.concgt.model.InputException;
import org.concgt.model.Round;
import org.concgt.model.Status;

/** What to do next. */
final class NextSection {
  private final Findings findings;
  private final List<RoundRecord> rounds;

  NextSection(Findings findings, List<RoundRecord> rounds) {
    this.findings = findings;
    this.rounds = rounds;
  }

  /** When the next round is in the folder already. */
  Tag awaiting(Round round) {
    return section(
        tag(
            "li",
            "Round "
                + round.number()
                + " is planned, with "
                + Prose.count(round.pools().size(), "pool")
                + ", and has no results yet. Test its pools, then run ",
            tag("code", "concgt decode"),
            " and ",
            tag("code", "concgt report"),
            " on the experiment's folder."));
  }

  /**
   * When a command or a person tests the pools. A round that is only planned means that the search
   * was stopped.
   */
  Tag forRun(boolean stopped) {
    String advice =
        stopped
            ? "To go on with the search, give the same `concgt run` command line again."
            : new FindingsWording(findings).howToGoOnWithRun();
    List<String> parts = Splitter.on('`').splitToList(advice);
    return section(
        List.of(
            tag(
                "li",
                IntStream.range(0, parts.size())
                    .mapToObj(i -> i % 2 == 0 ? parts.get(i) : tag("code", parts.get(i)))
                    .toList())));
  }

  /** When it has yet to be asked for. */
  Tag offering(Supplier<Optional<Round>> planner) {
    try {
      return section(planner.get().map(this::offer).orElseGet(this::end));
    } catch (InputException refused) {
      return section(tag("li", "No further round can be planned. " + refused.getMessage()));
    }
  }

  /** When no planner is at hand to say whether there is one. */
  Tag withoutPlanner() {
    return section(
        findings.status() == Status.CONFIRMED
            ? end()
            : tag(
                "li",
                "Run ",
                tag("code", "concgt next"),
                " on the experiment's folder. It writes a further round if more pools would"
                    + " help."));
  }

  private Tag offer(Round round) {
    String purpose =
        switch (findings.status()) {
          case CONFIRMED, UNIQUE, LIKELY -> "To check the answer";
          case NONE -> "To check that there is nothing to find";
          case INCOMPLETE -> "To go on with the plan";
          case AMBIGUOUS -> "To tell the explanations apart";
          case INCONSISTENT ->
              new FindingsWording(findings).flagsToGoOn().isPresent()
                  ? "Or, to put that rule to the test first"
                  : "To find out why nothing fits";
        };
    return tag(
        "li",
        purpose
            + ", test "
            + Prose.count(round.pools().size(), "more pool")
            + " as round "
            + round.number()
            + ". Running ",
        tag("code", "concgt next"),
        " on the experiment's folder writes them out.");
  }

  private Tag end() {
    return tag(
        "li",
        failedRounds().isEmpty() ? "" : "If the results stand: ",
        new FindingsWording(findings).whyNoRound());
  }

  private List<String> failedRounds() {
    return rounds.stream()
        .filter(RoundRecord::hasFailedControl)
        .map(record -> Integer.toString(record.number()))
        .toList();
  }

  private Tag section(Tag step) {
    List<Tag> steps = new ArrayList<>();
    List<String> failed = failedRounds();
    if (!failed.isEmpty()) {
      steps.add(
          tag(
              "li",
              tag(
                  "b",
                  "First find out why a control failed in round"
                      + (failed.size() > 1 ? "s " : " ")
                      + Prose.some(failed)
                      + "."),
              " Unless the fault lies with that well alone, test the pools again and give the new"
                  + " results to ",
              tag("code", "concgt decode"),
              " with ",
              tag("code", "--round"),
              " and ",
              tag("code", "--force"),
              "."));
    }
    if (findings.status() == Status.INCONSISTENT && !findings.suspectPools().isEmpty()) {
      steps.add(
          tag("li", "Check the suspect pools for a slip in making, testing or recording them."));
    }
    new FindingsWording(findings)
        .flagsToGoOn()
        .ifPresent(
            flags ->
                steps.add(
                    tag(
                        "li",
                        findings.status() == Status.NONE
                            ? "To look for an inhibitor, run "
                            : "To allow for the rule that fits, run ",
                        tag("code", "concgt decode"),
                        " on the experiment's folder with ",
                        tag("code", flags),
                        ". The results so far stay in use.")));
    steps.add(step);
    return section(steps);
  }

  private static Tag section(List<Tag> steps) {
    return tag(
            "section",
            tag("h2", "What to do next"),
            tag(steps.size() > 1 ? "ol" : "ul.alone", steps))
        .set("id", "next");
  }
}
