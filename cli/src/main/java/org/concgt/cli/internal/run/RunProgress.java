package org.concgt.cli.internal.run;

import static org.concgt.cli.internal.terminal.TerminalWording.WORDS;

import java.io.PrintWriter;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.concgt.bench.internal.search.Search;
import org.concgt.bench.internal.search.SearchState;
import org.concgt.cli.internal.terminal.CommandWording;
import org.concgt.internal.text.Prose;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Problem;
import org.concgt.model.Status;
import org.concgt.oracle.internal.command.CommandItems;
import org.concgt.oracle.internal.command.RecordingOracle;
import org.concgt.oracle.internal.command.RunFolder;
import org.concgt.oracle.internal.command.RunJudging;

/**
 * Shows a line for each run of the command, and what is known whenever that changes. It remembers
 * where the search stands.
 */
final class RunProgress implements Search.Watcher {
  private final PrintWriter err;
  private final boolean showsRuns;
  private String known = "";
  private final Set<String> said = new HashSet<>();
  private Optional<Findings> findings = Optional.empty();
  private ItemSet smallestPositive = ItemSet.EMPTY;
  private int runs;
  private int runsLeft;

  RunProgress(PrintWriter err, boolean showsRuns) {
    this.err = err;
    this.showsRuns = showsRuns;
  }

  void started(RunFolder folder, Problem problem, CommandItems listing) {
    int rounds = folder.rounds().size();
    folder.replaced().ifPresent(aside -> err.println("Moved the old files to " + aside + "."));
    err.println(
        (rounds == 0 ? "Searching " : "Resuming at round " + rounds + ": ")
            + CommandWording.problem(problem)
            + ", with the "
            + folder.experiment().design()
            + " design.");
    if (!listing.always().isEmpty()) {
      err.println("In every pool: " + Prose.some(listing.always()));
    }
  }

  synchronized void ran(RecordingOracle.Run run) {
    runs++;
    runsLeft--;
    int items = run.pool().size();
    if (run.meaning() == RunJudging.Meaning.POSITIVE
        && items > 0
        && findings.map(last -> last.noise().isNone()).orElse(true)
        && (smallestPositive.isEmpty() || items < smallestPositive.size())) {
      smallestPositive = run.pool();
    }
    if (showsRuns) {
      err.println(
          Prose.format(
              "  %-16s %13s  %-9s  %s after %.1f s",
              run.name(),
              Prose.count(items, "item") + (items == 1 ? " " : ""),
              run.meaning() == RunJudging.Meaning.SKIP ? "no result" : run.meaning(),
              run.exit().isPresent() ? "exit " + run.exit().getAsInt() : "timed out",
              run.time().toMillis() / 1000.0));
    }
  }

  @Override
  public synchronized void testing(int runsLeft) {
    this.runsLeft = runsLeft;
  }

  @Override
  public synchronized void reached(SearchState outcome) {
    findings = Optional.of(outcome.findings());
    smallestPositive = outcome.smallestPositive();
    String reason = WORDS.of(outcome.findings().reasonMessage());
    if (outcome.findings().status() == Status.INCOMPLETE && !reason.equals(known)) {
      known = reason;
      err.println(Prose.printable(known));
    }
  }

  @Override
  public void noticed(String sentence) {
    if (said.add(sentence)) {
      err.println(Prose.printable(sentence));
    }
  }

  /** What was known may rest on an answer that was taken back. */
  synchronized void forget() {
    findings = Optional.empty();
    smallestPositive = ItemSet.EMPTY;
  }

  /** How often the test ran to its end. */
  synchronized int runs() {
    return runs;
  }

  synchronized int runsLeft() {
    return Math.max(1, runsLeft);
  }

  synchronized Optional<Findings> findings() {
    return findings;
  }

  /** No items while no pool has been positive. */
  synchronized ItemSet smallestPositive() {
    return smallestPositive;
  }
}
