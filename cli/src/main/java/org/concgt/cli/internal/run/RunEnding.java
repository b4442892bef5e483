package org.concgt.cli.internal.run;

import static org.concgt.cli.internal.terminal.TerminalWording.WORDS;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.concgt.bench.internal.search.SearchState;
import org.concgt.bench.internal.search.SearchTerms;
import org.concgt.cli.internal.terminal.FindingsText;
import org.concgt.cli.internal.terminal.Terminal;
import org.concgt.decoder.internal.judge.Judge;
import org.concgt.internal.folder.FindingsFormat;
import org.concgt.internal.message.Text;
import org.concgt.internal.text.NextStep;
import org.concgt.internal.text.Prose;
import org.concgt.model.Findings;
import org.concgt.model.InputException;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Status;
import org.concgt.oracle.internal.command.RunFolder;
import org.concgt.oracle.internal.command.RunJudging;
import org.concgt.oracle.internal.command.RunOracle;
import org.concgt.oracle.internal.command.RunSettings;
import org.concgt.oracle.internal.process.CommandTemplate;

/**
 * What {@code run} prints last: the findings, the advice that can help, and a command line that
 * shows the failure.
 */
final class RunEnding {
  private static final String SMALLEST = "smallest-positive.txt";
  private static final String LARGEST = "largest-negative.txt";

  /** More are better read from the file. */
  private static final int FEW_TO_LEAVE_OUT = 20;

  private final Terminal terminal;
  private final RunFolder folder;
  private final RunSettings settings;
  private final Items items;
  private final SearchTerms terms;
  private final boolean forced;

  RunEnding(Terminal terminal, RunFolder folder, SearchTerms terms, boolean forced) {
    this.terms = terms;
    this.terminal = terminal;
    this.folder = folder;
    settings = folder.settings();
    this.forced = forced;
    items = folder.experiment().items();
  }

  /** Prints the outcome, and returns the exit code. */
  int print(SearchState outcome, int runs, boolean json) {
    if (outcome.ending().isBeforeSearch()) {
      folder.forgetFirstTests();
    }
    if (outcome.ending() == SearchState.Ending.NO_RESULT) {
      throw new InputException("%s%s", outcome.findings().reasonMessage(), whyNoResult());
    }
    if (outcome.ending() == SearchState.Ending.FALSE_START) {
      throw new InputException("%s", outcome.findings().reasonMessage());
    }
    Findings findings =
        Judge.withReason(
            outcome.findings(),
            Text.sentences(
                outcome.findings().reasonMessage(),
                settings.judging().meter().filter(meter -> meter.pattern().isEmpty()).isPresent()
                    ? "Times are in seconds."
                    : "",
                advice(outcome).stripLeading()));
    ItemSet largest = outcome.largestNegative();

    // A list from an earlier start must not pass for this one's.
    folder.list(LARGEST, largest);
    folder.list(SMALLEST, outcome.smallestPositive());
    ItemSet smallest = outcome.smallestPositive();
    if (json) {
      Map<String, Object> fields = FindingsFormat.summary(findings, items, WORDS);
      fields.put("runs", runs);
      fields.put("smallest_positive_pool", searchedNames(smallest));
      reproduction(smallest).ifPresent(line -> fields.put("reproduce", line));
      if (!largest.isEmpty()) {
        fields.put("largest_negative_pool", searchedNames(largest));
        fields.put("leave_out", leftOut(largest));
      }
      fields.put("other_failures", outcome.otherFailures().runs());
      fields.put("resting_on_other_failures", searchedNames(outcome.otherFailures().resting()));
      terminal.json(fields);
    } else {
      new FindingsText(findings, items, terminal).print();
      if (!smallest.isEmpty() && !largest.isEmpty()) {
        printLargest(largest, findings);
      }
      if (!smallest.isEmpty()) {
        terminal.blank();
        terminal.paragraph(
            (findings.status().isAnswer() ? "" : "No answer is claimed. ")
                + "The smallest positive pool found has "
                + describe(smallest));
        printReproduction(smallest);
      }
    }
    return FindingsText.exitCode(findings);
  }

  private List<String> leftOut(ItemSet pool) {
    return searchedNames(ItemSet.all(items.count()).minus(pool));
  }

  /** It is advice only where the search has sought that pool. */
  private void printLargest(ItemSet largest, Findings findings) {
    List<String> others = leftOut(largest);
    int kept = searchedNames(largest).size();
    boolean sought =
        !terms.minimal() && !terms.problem().isCapped() && findings.status() != Status.INCOMPLETE;
    if (!others.isEmpty()) {
      terminal.blank();
      terminal.paragraph(
          "The largest pool that passed has %,d of %s, and is listed in %s.%s",
          kept,
          Prose.count(kept + others.size(), "item"),
          folder.file(LARGEST),
          sought && others.size() <= FEW_TO_LEAVE_OUT
              ? " To keep those, leave out: " + Prose.names(others)
              : "");
    }
  }

  private String whyNoResult() {
    RunJudging judging = settings.judging();
    if (judging.meter().isPresent()) {
      return (judging.meter().get().pattern().isPresent()
              ? " Its output must match --measure"
              : " To be timed, it must exit with 0")
          + ", and it must not be skipped; see "
          + folder.log(RunOracle.WARM_UP)
          + ".";
    }
    return settings.asks()
        ? ""
        : " The command exited with 125, or was skipped after a time-out"
            + (judging.onOtherFailure() == RunJudging.Meaning.SKIP
                ? ", a crash or a failure that does not match --pattern"
                : " or a crash")
            + "; see "
            + folder.log(RunOracle.ALL)
            + ". If some items cannot go together, list a positive pool with --start FILE.";
  }

  private String sameLine() {
    return "the same command line" + (forced ? " without --force" : "");
  }

  private String describe(ItemSet pool) {
    List<String> names = searchedNames(pool);
    return Prose.count(names.size(), "item") + ": " + Prose.some(names);
  }

  private List<String> searchedNames(ItemSet pool) {
    Set<String> always = Set.copyOf(settings.listing().always());
    return settings.listing().of(pool).stream().filter(name -> !always.contains(name)).toList();
  }

  private Optional<String> reproduction(ItemSet smallest) {
    return smallest.isEmpty()
        ? Optional.empty()
        : settings
            .command()
            .filter(CommandTemplate::hasPlace)
            .map(command -> command.typed(settings.listing().of(smallest), folder.file(SMALLEST)));
  }

  private void printReproduction(ItemSet smallest) {
    PrintWriter out = terminal.out();
    Optional<String> line = reproduction(smallest);
    if (line.isEmpty()) {
      out.println("It is listed in " + Prose.printable(folder.file(SMALLEST).toString()));
      return;
    }
    out.println(settings.asks() ? "To set it up again:" : "To reproduce it:");
    // A script among the arguments needs its line breaks and tabs.
    out.println(
        "  "
            + Pattern.compile("[^\\n\\t]+")
                .matcher(line.get())
                .replaceAll(text -> Matcher.quoteReplacement(Prose.printable(text.group()))));
  }

  /** Sentences that follow the reason, each with a space before it. */
  private String advice(SearchState outcome) {
    Findings findings = outcome.findings();
    return switch (outcome.ending()) {
      case NEVER_POSITIVE ->
          findings.status() != Status.NONE
              ? output(RunOracle.ALL)
              : Prose.format(
                  "%s To look for a mask, add %s, and --start FILE if you know a positive pool. If"
                      + " the failure is rare, add --repeat %s.",
                  output(RunOracle.ALL),
                  WORDS.of(NextStep.FEW_INHIBITORS),
                  10 * settings.judging().repeat());
      case ALWAYS_POSITIVE ->
          settings.asks()
              ? ""
              : output(RunOracle.NONE)
                  + " Check that the command copes with an empty pool; --pattern can narrow what"
                  + " counts.";
      case INVERTED ->
          settings.asks()
              ? " Answer y for the behaviour that the items bring about."
              : output(RunOracle.NONE)
                  + " To look for the items that change that, "
                  + (settings.judging().invert() ? "leave out" : "add")
                  + " --invert.";
      case PARTIAL_MASK ->
          " To see what is at work in that positive pool, search it in a new folder, with --items "
              + Prose.typed(folder.list("unmasked.txt", outcome.telling()))
              + ".";
      case STOPPED -> " To resume, give " + sameLine() + ".";
      case CUT_SHORT -> {
        String lost = lostPools(findings);
        String aim =
            findings.status().isAnswer() ? " To confirm the answer" : " To go on from here";
        String how = sameLine() + (forced ? " and" : "") + " with --until-confirmed.";
        boolean widens = NextStep.after(findings, true).action() == NextStep.Action.TEST_RULE;
        yield widens ? "" : lost + (lost.isEmpty() ? aim : " If it was chance") + ", give " + how;
      }
      case DECODED ->
          findings.isOfAScreen()
              ? ""
              : lostPools(findings)
                  + (findings.status() == Status.NONE && settings.putsAlwaysFirst()
                      ? " The names of --always came before the items. To have them come after, add"
                          + " them as the last lines of --items too, and start again with"
                          + " --force."
                      : "");
      case NO_RESULT, FALSE_START, UNRELIABLE, COUNT -> "";
    };
  }

  private String output(String firstTest) {
    return settings.asks() ? "" : " Its output is in " + folder.log(firstTest) + ".";
  }

  private String lostPools(Findings findings) {
    if (findings.lostPools().isEmpty()
        || findings.status() == Status.CONFIRMED
        || findings.status() == Status.INCONSISTENT) {
      return "";
    }
    return " If pools gave no result because they lacked something, start again with --force, and"
        + " name it with --always, or list what needs what in --needs FILE."
        + (settings.judging().timeout().isPresent() && !settings.asks()
            ? " If they ran out of time, raise --timeout."
            : "");
  }
}
