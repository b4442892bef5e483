package org.concgt.cli.internal.run;

import static org.concgt.cli.internal.terminal.TerminalWording.WORDS;

import java.io.PrintWriter;
import java.util.HashSet;
import java.util.Set;
import org.concgt.bench.internal.search.Search;
import org.concgt.cli.internal.terminal.CommandWording;
import org.concgt.internal.text.Prose;
import org.concgt.model.Findings;
import org.concgt.model.Problem;
import org.concgt.model.Status;
import org.concgt.oracle.internal.command.CommandItems;
import org.concgt.oracle.internal.command.RecordingOracle;
import org.concgt.oracle.internal.command.RunFolder;
import org.concgt.oracle.internal.command.RunJudging;
import org.concgt.oracle.internal.command.Tester;

/** Shows a line for each run of the command, and what is known whenever that changes. */
final class RunProgress implements Search.Watcher {
  private final PrintWriter err;
  private final boolean showsRuns;
  private String known = "";
  private final Set<String> said = new HashSet<>();

  private int runs;
  private int runsLeft;

  RunProgress(PrintWriter err, boolean showsRuns) {
    this.err = err;
    this.showsRuns = showsRuns;
  }

  void started(RunFolder folder, Problem problem) {
    CommandItems listing = folder.settings().listing();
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
    Tester.Finished end = run.finished();
    if (showsRuns) {
      err.println(
          Prose.format(
              "  %-16s %13s  %-9s  %s after %.1f s%s",
              run.name(),
              Prose.count(items, "item") + (items == 1 ? " " : ""),
              end.reading().isPresent()
                  ? Prose.figure(end.reading().getAsDouble())
                  : end.meaning() == RunJudging.Meaning.SKIP ? "no result" : end.meaning(),
              (end.exit().isPresent() ? "exit " + end.exit().getAsInt() : "timed out")
                  + (end.otherFailure() ? " without a match" : ""),
              end.time().toMillis() / 1000.0,
              runsLeft > 0 ? ", about " + runsLeft + " to go" : ""));
    }
  }

  @Override
  public synchronized void testing(int runsLeft) {
    this.runsLeft = runsLeft;
  }

  @Override
  public synchronized void reached(Findings findings) {
    String reason = WORDS.of(findings.reasonMessage());
    if (findings.status() == Status.INCOMPLETE && !reason.equals(known)) {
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

  /** How often the test ran to its end. */
  synchronized int runs() {
    return runs;
  }

  synchronized int runsLeft() {
    return Math.max(1, runsLeft);
  }
}
