package org.concgt.cli.internal.run;

import java.io.PrintWriter;
import java.util.Locale;
import org.concgt.cli.internal.terminal.CommandWording;
import org.concgt.internal.text.Prose;
import org.concgt.model.Experiment;
import org.concgt.model.Findings;
import org.concgt.model.Status;
import org.concgt.oracle.internal.command.CommandItems;
import org.concgt.oracle.internal.command.CommandOracle;
import org.concgt.oracle.internal.command.RunFolder;
import org.concgt.oracle.internal.command.RunJudging.Meaning;

/** Shows a line for each run of the command, and what is known whenever that changes. */
final class RunProgress {
  private final PrintWriter err;
  private String known = "";
  private int runs;

  RunProgress(PrintWriter err) {
    this.err = err;
  }

  void started(RunFolder folder, CommandItems listing, int rounds) {
    Experiment experiment = folder.experiment();
    folder.replaced().ifPresent(aside -> err.println("Moved the old files to " + aside + "."));
    err.println(
        (rounds == 0 ? "Searching " : "Resuming at round " + rounds + ": ")
            + CommandWording.problem(experiment.problem())
            + ", with the "
            + experiment.design()
            + " design.");
    if (!listing.always().isEmpty()) {
      err.println("In every pool: " + Prose.some(listing.always()));
    }
  }

  synchronized void ran(CommandOracle.Run run) {
    runs++;
    err.println(
        String.format(
            Locale.ROOT,
            "  %-16s %13s  %-9s  %s after %.1f s",
            run.name(),
            Prose.count(run.items(), "item") + (run.items() == 1 ? " " : ""),
            run.meaning() == Meaning.SKIP ? "no result" : run.meaning(),
            run.exit().isPresent() ? "exit " + run.exit().getAsInt() : "timed out",
            run.time().toMillis() / 1000.0));
  }

  void decoded(Findings findings) {
    if (findings.status() == Status.INCOMPLETE && !findings.reason().equals(known)) {
      known = findings.reason();
      err.println(Prose.printable(known));
    }
  }

  /** How often the command ran to its end. */
  synchronized int runs() {
    return runs;
  }
}
