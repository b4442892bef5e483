package org.concgt.cli.internal.planning;

import java.nio.file.Path;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.concgt.cli.internal.terminal.Terminal;
import org.concgt.encoder.WrittenRound;
import org.concgt.internal.text.Prose;
import org.concgt.lab.RoundFiles;
import org.concgt.model.ItemSet;
import org.concgt.model.Plating;
import org.concgt.model.Problem;
import org.concgt.model.Round;
import org.concgt.model.Sizes;
import org.concgt.oracle.internal.simulation.TruthSizes;

/** Tells the user about a round that was just written, and what to do with it. */
final class RoundText {
  static void sayReplaced(WrittenRound written, Terminal terminal) {
    written.replaced().ifPresent(aside -> terminal.line("Moved the old plan to %s.", aside));
  }

  /** Table rows for the sizes of the pools and the work of making them. */
  static List<List<String>> work(Round round, Plating plating) {
    int copies = plating.wellsPerPool();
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
        List.of(
            "Transfers",
            about
                + Prose.number(copies * sizes.getSum())
                + (copies == 1
                    ? ""
                    : ", into "
                        + Prose.number(copies * round.pools().size())
                        + " wells ("
                        + copies
                        + " for each pool)")));
  }

  /** What a first `simulate` must be told, where the plan has no sizes to draw sets from. */
  static String truthToTry(Problem problem) {
    Sizes sizes = problem.sizes();
    if (TruthSizes.usualFor(problem).isKnown()) {
      return "";
    }
    return " --truth-sizes "
        + (sizes.hasKinds()
            ? String.join(",", Collections.nCopies(sizes.kinds().size(), "1"))
            : problem.items().count() < 4 ? "1" : "2,2");
  }

  static void sayWhatNext(
      Path folder, WrittenRound written, String simulateFlags, Terminal terminal) {
    RoundFiles files = written.files();
    String dir = Prose.typed(folder);
    if (files.pools().isPresent()) {
      terminal.line("The pools are in %s.", files.pools().get());
    } else {
      terminal.line(
          "pools.csv is left out, since it would have over ten million rows. To stream it:");
      terminal.line("  concgt export %s --format pools", dir);
    }
    if (written.testedByCommand()) {
      terminal.line("Next: give the same `concgt run` command line again, with --until-confirmed.");
      return;
    }
    if (files.layout().isPresent() && files.template().isPresent()) {
      terminal.line(
          "Their wells are in %s. For a page to pipette from, or a worklist:",
          files.layout().get());
      terminal.line("  concgt export %s --format sheet", dir);
      terminal.line("Next: test the pools, fill in %s, and run", files.template().get());
      terminal.line("  concgt decode %s %s", dir, Prose.typed(files.template().get()));
    } else {
      terminal.line("Next: test the pools, write pool,result rows to %s, and run", files.results());
      terminal.line("  concgt decode %s", dir);
    }
    terminal.line("Or try it without a lab:");
    terminal.line("  concgt simulate %s%s && concgt decode %s", dir, simulateFlags, dir);
  }
}
