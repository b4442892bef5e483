package org.concgt.cli.internal.planning;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.concgt.cli.internal.terminal.Terminal;
import org.concgt.encoder.internal.plates.Layouts;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.text.Prose;
import org.concgt.internal.wells.Layout;
import org.concgt.model.Experiment;
import org.concgt.model.ItemSet;
import org.concgt.model.Round;
import org.concgt.oracle.internal.command.RunFolder;

/** Puts a round into an experiment folder, and tells the user what to do with it. */
final class RoundText {
  private RoundText() {}

  /** Writes a new experiment. With {@code force}, the files of an old one are set aside. */
  static ExperimentFolder create(
      Path path, Experiment experiment, Round first, boolean force, Terminal terminal) {
    Optional<Layout> layout = Layouts.of(experiment, first);
    if (force) {
      ExperimentFolder.setAside(path)
          .ifPresent(aside -> terminal.line("Moved the old plan to %s.", aside));
    }
    return ExperimentFolder.create(path, experiment, first, layout);
  }

  static void add(ExperimentFolder folder, Round round) {
    folder.addRound(
        round, RunFolder.isRun(folder) ? Optional.empty() : Layouts.of(folder.experiment(), round));
  }

  /** Table rows for the sizes of the pools and the work of making them. */
  static List<List<String>> work(Round round) {
    DoubleSummaryStatistics sizes =
        round.pools().stream()
            .mapToDouble(pool -> pool.contents().expectedSize())
            .summaryStatistics();
    boolean counted = round.pools().stream().allMatch(pool -> pool.contents() instanceof ItemSet);
    String about = counted ? "" : "about ";
    String least =
        Math.round(sizes.getMin()) == Math.round(sizes.getMax())
            ? ""
            : Prose.number(sizes.getMin()) + " to ";
    return List.of(
        List.of("Pool sizes", about + least + Prose.count(sizes.getMax(), "item")),
        List.of("Transfers", about + Prose.number(sizes.getSum())));
  }

  static void sayWhatNext(ExperimentFolder folder, Round round, Terminal terminal) {
    int number = round.number();
    String dir = Prose.typed(folder.path());
    if (Files.exists(folder.poolsFile(number))) {
      terminal.line("The pools are in %s.", folder.poolsFile(number));
    } else {
      terminal.line(
          "pools.csv is left out, since it would have over ten million rows. To stream it:");
      terminal.line("  concgt export %s --format pools", dir);
    }
    if (RunFolder.isRun(folder)) {
      terminal.line("Next: give the same `concgt run` command line again, with --until-confirmed.");
      return;
    }
    if (Files.exists(folder.templateFile(number))) {
      terminal.line(
          "Their wells are in %s. For a page to pipette from, or a worklist:",
          folder.layoutFile(number));
      terminal.line("  concgt export %s --format sheet", dir);
      terminal.line("Next: test the pools, fill in %s, and run", folder.templateFile(number));
      terminal.line("  concgt decode %s %s", dir, Prose.typed(folder.templateFile(number)));
    } else {
      terminal.line(
          "Next: test the pools, write pool,result rows to %s, and run",
          folder.resultsFile(number));
      terminal.line("  concgt decode %s", dir);
    }
    terminal.line("Or try it without a lab:");
    terminal.line("  concgt simulate %s && concgt decode %s", dir, dir);
  }
}
