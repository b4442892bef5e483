package org.concgt.cli.internal.run;

import static org.concgt.cli.internal.terminal.TerminalWording.WORDS;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.concgt.bench.internal.search.SearchState;
import org.concgt.cli.internal.terminal.FindingsText;
import org.concgt.cli.internal.terminal.Terminal;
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
import org.concgt.oracle.internal.command.RunOracle;
import org.concgt.oracle.internal.command.RunSettings;
import org.concgt.oracle.internal.process.CommandTemplate;

/**
 * What {@code run} prints last: the findings, the advice that can help, and a command line that
 * shows the failure.
 */
final class RunEnding {
  private final Terminal terminal;
  private final RunFolder folder;
  private final RunSettings settings;
  private final Items items;
  private final boolean forced;

  RunEnding(Terminal terminal, RunFolder folder, RunSettings settings, boolean forced) {
    this.terminal = terminal;
    this.folder = folder;
    this.settings = settings;
    this.forced = forced;
    items = folder.experiment().items();
  }

  /** Prints the outcome, and returns the exit code. */
  int print(SearchState outcome, int runs, boolean json) {
    if (outcome.ending().isBeforeSearch()) {
      folder.forgetFirstTests();
    }
    if (outcome.ending() == SearchState.Ending.NO_RESULT) {
      throw new InputException(
          "%s%s",
          outcome.findings().reasonMessage(),
          settings.asks()
              ? ""
              : " The command exited with 125, or was skipped after a time-out or a crash;"
                  + " see "
                  + folder.log(RunOracle.ALL)
                  + ". If some items cannot go together, list a positive pool with --start"
                  + " FILE.");
    }
    if (outcome.ending() == SearchState.Ending.FALSE_START) {
      throw new InputException("%s", outcome.findings().reasonMessage());
    }
    Findings findings =
        outcome.withAdvice(Text.sentences(advice(outcome).stripLeading())).findings();
    ItemSet smallest = outcome.smallestPositive();
    if (json) {
      Map<String, Object> fields = FindingsFormat.summary(findings, items, WORDS);
      fields.put("runs", runs);
      fields.put("smallest_positive_pool", searchedNames(smallest));
      reproduction(smallest).ifPresent(line -> fields.put("reproduce", line));
      terminal.json(fields);
    } else {
      new FindingsText(findings, items, terminal).print();
      if (!smallest.isEmpty()) {
        terminal.blank();
        terminal.paragraph(
            (findings.status().isAnswer() ? "" : "No answer is claimed. ")
                + "The smallest positive pool found has "
                + describe(smallest));
        printReproduction(smallest, terminal.out());
      }
    }
    return FindingsText.exitCode(findings);
  }

  /** After Ctrl-C. */
  void printStopped(ItemSet smallest) {
    PrintWriter err = terminal.err();
    err.println();
    err.println(
        "concgt: stopped. The finished tests are saved; to resume, give " + sameLine() + ".");
    if (!smallest.isEmpty()) {
      err.println("The smallest positive pool so far has " + describe(smallest));
      printReproduction(smallest, err);
    }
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

  private Path list(ItemSet smallest) {
    return folder.write("smallest-positive.txt", smallest);
  }

  private Optional<String> reproduction(ItemSet smallest) {
    return smallest.isEmpty()
        ? Optional.empty()
        : settings
            .command()
            .filter(CommandTemplate::hasPlace)
            .map(command -> command.typed(settings.listing().of(smallest), list(smallest)));
  }

  private void printReproduction(ItemSet smallest, PrintWriter out) {
    Optional<String> line = reproduction(smallest);
    if (line.isEmpty()) {
      out.println("It is listed in " + Prose.printable(list(smallest).toString()));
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
          Prose.format(
              "%s To look for a mask, add %s, and --start FILE if you know a positive pool. If the"
                  + " failure is rare, add --repeat %s.",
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
              + Prose.typed(folder.write("unmasked.txt", outcome.telling()))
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
      case DECODED -> lostPools(findings);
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
