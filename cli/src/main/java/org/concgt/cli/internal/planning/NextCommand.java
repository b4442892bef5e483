package org.concgt.cli.internal.planning;

import static java.util.stream.Collectors.joining;
import static org.concgt.cli.internal.terminal.TerminalWording.WORDS;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.concgt.cli.internal.terminal.ExitCode;
import org.concgt.cli.internal.terminal.Progress;
import org.concgt.cli.internal.terminal.Terminal;
import org.concgt.encoder.FolderEncoder;
import org.concgt.encoder.NextRound;
import org.concgt.encoder.WrittenRound;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.text.NextStep;
import org.concgt.internal.text.Prose;
import org.concgt.model.Role;
import org.concgt.model.Round;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "next",
    header = "Write the next round from the last findings.",
    description =
        "The round settles an ambiguous result, retests suspect pools, or confirms an answer. If no"
            + " pools would help, it says so and writes nothing.")
public final class NextCommand implements Callable<Integer> {
  @Mixin private Terminal terminal;

  @Parameters(paramLabel = "DIR", description = "The experiment's folder.")
  private Path path;

  @Override
  public Integer call() {
    NextRound next = Progress.during(terminal.err(), "Planning", () -> FolderEncoder.next(path));
    if (next.written().isEmpty()) {
      terminal.paragraph(WORDS.of(NextStep.after(next.findings(), false).whyNoRound()));
      return ExitCode.DONE;
    }
    WrittenRound written = next.written().get();
    Round round = written.round();

    terminal.line(
        "Planned round %d: %s.", round.number(), Prose.count(round.pools().size(), "pool"));
    terminal.blank();
    Map<String, Long> purposes =
        round.pools().stream()
            .collect(
                Collectors.groupingBy(
                    pool -> purpose(pool.role()), LinkedHashMap::new, Collectors.counting()));
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "Pools",
            purposes.entrySet().stream()
                .map(each -> each.getValue() + " " + each.getKey())
                .collect(joining(", "))));
    rows.addAll(RoundText.work(round, ExperimentFolder.open(path).experiment().plating()));
    terminal.table(rows);
    terminal.blank();
    RoundText.sayWhatNext(path, written, "", terminal);
    return ExitCode.DONE;
  }

  private static String purpose(Role role) {
    return switch (role) {
      case CONFIRM -> "to confirm";
      case RETEST -> "to retest";
      case BASELINE -> "for the baseline";
      default -> "to search";
    };
  }
}
