package org.concgt.cli.internal.planning;

import static org.concgt.cli.internal.terminal.TerminalWording.WORDS;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.concgt.cli.internal.options.ProblemOptions;
import org.concgt.cli.internal.terminal.CommandWording;
import org.concgt.cli.internal.terminal.ExitCode;
import org.concgt.cli.internal.terminal.PlanJson;
import org.concgt.cli.internal.terminal.PoolBound;
import org.concgt.cli.internal.terminal.Progress;
import org.concgt.cli.internal.terminal.Terminal;
import org.concgt.encoder.Encoder;
import org.concgt.encoder.FolderEncoder;
import org.concgt.encoder.Forecast;
import org.concgt.encoder.WrittenRound;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.text.Prose;
import org.concgt.model.Experiment;
import org.concgt.model.Problem;
import org.concgt.model.Round;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "plan",
    header = "Write an experiment and its first round of pools.",
    description =
        "Picks the fewest pools that reach --success, and writes them to DIR/round-1/pools.csv."
            + " Without --sizes, it plans a first round, and `next` plans the others from the"
            + " results.",
    footer = {
      "",
      "Examples:",
      "  concgt plan screen --items compounds.csv",
      "  concgt plan screen --items compounds.csv --sizes 2,2 --max-pool-size 10",
      "  concgt plan screen --items compounds.csv --sizes metal=1,ligand=5",
      "  concgt plan screen --items compounds.csv --causes 3 --inhibitors 5"
    })
public final class PlanCommand implements Callable<Integer> {
  @Mixin private Terminal terminal;

  @Parameters(paramLabel = "DIR", description = "The folder for the experiment.")
  private Path path;

  @Mixin private ProblemOptions options;

  @Option(names = "--force", description = "If DIR holds a plan, move that into a subfolder.")
  private boolean force;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Override
  public Integer call() {
    if (!force) {
      FolderEncoder.requireFree(path);
    }
    Encoder encoder;
    WrittenRound written;
    List<String> remarks;
    Progress progress = new Progress(terminal.err(), "Planning");
    try (progress) {
      encoder = options.encoder();
      remarks = CommandWording.remarks(encoder);
      written = FolderEncoder.plan(path, encoder, force);
    }
    Experiment experiment = encoder.experiment();
    Round round = written.round();
    remarks = Remarks.copyOf(remarks, options.unusedFlags(encoder, round));
    if (json) {
      terminal.json(PlanJson.of(experiment, round, encoder.forecasts(), remarks));
      return ExitCode.DONE;
    }
    RoundText.sayReplaced(written, terminal);
    terminal.paragraph(
        "Planned %s for %s.",
        Prose.count(round.pools().size(), "pool"), CommandWording.problem(experiment.problem()));
    terminal.blank();
    terminal.table(facts(encoder, round));
    terminal.blank();
    for (String advice : remarks) {
      terminal.paragraph(advice);
      terminal.blank();
    }

    RoundText.sayWhatNext(path, written, RoundText.truthToTry(experiment.problem()), terminal);
    return ExitCode.DONE;
  }

  private static List<List<String>> facts(Encoder encoder, Round round) {
    Experiment experiment = encoder.experiment();
    Problem problem = experiment.problem();
    Forecast forecast = encoder.forecast();
    String pools = Prose.number(round.pools().size());
    if (Double.isNaN(forecast.meanRounds())
        || (encoder.forecasts().isEmpty() && problem.rounds() > 1)) {
      pools += " in round 1; the rest depends on the sets";
    } else if (forecast.meanRounds() > 1) {
      pools +=
          " in round 1, about "
              + Prose.number(forecast.meanPools())
              + " in "
              + Prose.rounds(forecast.meanRounds());
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Design", CommandWording.design(encoder) + ", seed " + experiment.seed()));
    rows.add(List.of("Pools", pools));
    rows.addAll(RoundText.work(round, experiment.plating()));
    if (round.pools().stream()
            .allMatch(pool -> pool.contents().expectedSize() + 1 < forecast.largestPool())
        && problem.rounds() != 1) {
      rows.add(
          List.of(
              "Later pools",
              "up to "
                  + Prose.count(forecast.largestPool(), "item")
                  + (problem.isCapped() ? "" : ", unless you set --max-pool-size")));
    }
    PoolBound.of(problem).ifPresent(bound -> rows.add(bound.row()));
    rows.add(List.of("Expected success", WORDS.of(CommandWording.expectedSuccess(encoder))));
    return rows;
  }
}
