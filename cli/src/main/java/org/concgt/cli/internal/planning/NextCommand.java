package org.concgt.cli.internal.planning;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.concgt.cli.internal.terminal.ExitCode;
import org.concgt.cli.internal.terminal.Terminal;
import org.concgt.encoder.Encoder;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.text.FindingsWording;
import org.concgt.internal.text.Prose;
import org.concgt.model.Findings;
import org.concgt.model.InputException;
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
    ExperimentFolder folder = ExperimentFolder.open(path);
    List<Round> earlier = folder.rounds();
    int last = earlier.size();
    Findings findings =
        folder
            .findings(last)
            .orElseThrow(
                () ->
                    new InputException(
                            "Round %d of %s is not decoded yet; %srun `concgt decode %s`.",
                            last,
                            path,
                            Files.exists(folder.resultsFile(last)) ? "" : "test its pools, then ",
                            Prose.typed(path))
                        .at(path));
    Optional<Round> next = Encoder.resuming(folder.experiment()).next(earlier, findings);
    if (next.isEmpty()) {
      terminal.paragraph(new FindingsWording(findings).whyNoRound());
      return ExitCode.DONE;
    }
    Round round = next.get();
    RoundText.add(folder, round);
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
    rows.addAll(RoundText.work(round));
    terminal.table(rows);
    terminal.blank();
    RoundText.sayWhatNext(folder, round, terminal);
    return ExitCode.DONE;
  }

  private static String purpose(Role role) {
    return switch (role) {
      case CONFIRM -> "to confirm";
      case RETEST -> "to retest";
      default -> "to search";
    };
  }
}
