package org.concgt.cli.internal.planning;

import static org.concgt.cli.internal.terminal.TerminalWording.WORDS;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.concgt.bench.Figures;
import org.concgt.bench.internal.ImportedPlanSuccess;
import org.concgt.cli.internal.options.ItemFileOptions;
import org.concgt.cli.internal.options.SearchOptions;
import org.concgt.cli.internal.options.SeedOption;
import org.concgt.cli.internal.statement.ImportRemarks;
import org.concgt.cli.internal.statement.StatedItems;
import org.concgt.cli.internal.terminal.CommandWording;
import org.concgt.cli.internal.terminal.ExitCode;
import org.concgt.cli.internal.terminal.PlanJson;
import org.concgt.cli.internal.terminal.PoolBound;
import org.concgt.cli.internal.terminal.Progress;
import org.concgt.cli.internal.terminal.Terminal;
import org.concgt.encoder.FolderEncoder;
import org.concgt.encoder.ImportedPlan;
import org.concgt.encoder.WrittenRound;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.text.Prose;
import org.concgt.model.Experiment;
import org.concgt.model.InputException;
import org.concgt.model.Items;
import org.concgt.model.Pool;
import org.concgt.model.Problem;
import org.concgt.model.Round;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    header = "Make an experiment from another tool's pools.",
    description =
        "The pools become round one, under their own names, and with --sizes a simulation shows"
            + " what success to expect of them. Limits on pools apply to later rounds, whose pools"
            + " are by default no larger than the largest here.",
    footer = {
      "",
      "Examples:",
      "  concgt import screen --pools design.csv --sizes 2",
      "  concgt import screen --pools matrix.txt --rows items --sizes 2,2 --exact",
      "  concgt import screen --pools pairs.csv --causes any --inhibitors 3 --max-pool-size 6"
    })
public final class ImportCommand implements Callable<Integer> {
  /** About how long a user will wait for the expected success. */
  private static final Duration SIMULATION_TIME = Duration.ofSeconds(12);

  @Mixin private Terminal terminal;

  @Parameters(paramLabel = "DIR", description = "The folder for the experiment.")
  private Path path;

  @Option(
      names = "--pools",
      required = true,
      paramLabel = "FILE",
      description =
          "A matrix of 0 and 1; a row for each item and pool, or item and well; or a row for each"
              + " pool or item with its list.")
  private Path file;

  @Option(
      names = "--rows",
      paramLabel = "pools|items",
      description = "What the file's rows are, if its labels do not say.")
  private @Nullable String rows;

  @Option(
      names = "--items",
      paramLabel = "FILE",
      description = "A table that gives each item's kind, if the sets lie within kinds.")
  private @Nullable Path itemTable;

  @Mixin private SearchOptions search;
  @Mixin private SeedOption seed;

  @Mixin private ItemFileOptions table;

  @Option(names = "--force", description = "If DIR holds a plan, move that into a subfolder.")
  private boolean force;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Override
  public Integer call() {
    if (!force) {
      FolderEncoder.requireFree(path);
    }
    ImportedPlan plan =
        Progress.during(
            terminal.err(),
            "Reading",
            () -> FolderEncoder.readPlan(file, table.options().withRows(rows)));
    Remarks ofItems = new Remarks();
    Items items =
        itemTable == null
            ? plan.items()
            : StatedItems.withKindsFrom(itemTable, search.kindColumn(), plan.items(), ofItems);
    WORDS.of(ofItems).forEach(note -> terminal.aside(itemTable + ": " + note));
    Experiment experiment = search.statement().imported(plan, items, seed.orDrawn());
    Problem problem = experiment.problem();
    if (itemTable != null && !problem.sizes().hasKinds()) {
      throw new InputException(
          "--items only gives the items' kinds, and nothing uses them; add --kinds kind, or"
              + " --sizes such as metal=1,ligand=5.");
    }
    Round round = plan.round();
    Optional<ImportedPlanSuccess> simulated;
    try (Progress progress = new Progress(terminal.err(), "Simulating")) {
      simulated =
          problem.sizesSayAll()
              ? Optional.of(ImportedPlanSuccess.of(experiment, round, SIMULATION_TIME, progress))
              : Optional.empty();
    }
    WrittenRound written = FolderEncoder.importPlan(path, experiment, plan, force);
    List<String> remarks = WORDS.of(ImportRemarks.of(plan, problem, simulated));
    if (json) {
      terminal.json(
          PlanJson.of(experiment, round, Map.of(), remarks)
              .with("success", simulated.map(ImportedPlanSuccess::success)));
      return ExitCode.DONE;
    }
    RoundText.sayReplaced(written, terminal);

    terminal.paragraph(
        "Imported %s for %s.",
        Prose.count(round.pools().size(), "pool"), CommandWording.problem(problem));
    terminal.blank();
    terminal.table(facts(experiment, round, simulated));
    terminal.blank();
    for (String remark : remarks) {
      terminal.paragraph(remark);
      terminal.blank();
    }
    if (written.files().layout().isPresent() && plan.places().isEmpty()) {
      terminal.paragraph(
          "No plate map was read: the pools go down the columns, unless all are named after wells."
              + " If yours stand elsewhere, edit layout.csv before you decode an instrument's"
              + " export.");
      terminal.blank();
    }
    RoundText.sayWhatNext(path, written, RoundText.truthToTry(problem), terminal);
    return ExitCode.DONE;
  }

  private static List<List<String>> facts(
      Experiment experiment, Round round, Optional<ImportedPlanSuccess> simulated) {
    Problem problem = experiment.problem();
    Items items = problem.items();
    List<String> pools = round.pools().stream().map(Pool::name).toList();

    List<List<String>> facts = new ArrayList<>();
    facts.add(List.of("Pools", span(pools.get(0), pools.get(pools.size() - 1))));
    facts.add(List.of("Items", span(items.name(0), items.name(items.count() - 1))));
    facts.addAll(RoundText.work(round, experiment.plating()));
    PoolBound.of(problem).ifPresent(bound -> facts.add(bound.row()));
    simulated.ifPresent(success -> facts.addAll(prospects(problem, success)));
    return facts;
  }

  private static List<List<String>> prospects(Problem problem, ImportedPlanSuccess simulated) {
    Figures figures = simulated.figures();
    Figures.Interval interval = figures.interval(figures.correct());
    List<List<String>> facts = new ArrayList<>();

    String worst =
        problem.sizes().isExact() ? "" : ", at the worst sizes tried (" + simulated.sizes() + ")";
    String success = Prose.percent(simulated.success()) + " in this round" + worst;
    facts.add(List.of("Expected success", success));
    facts.add(
        List.of(
            "",
            Prose.count(figures.trials(), "trial")
                + "; 95% interval "
                + Prose.percent(interval.low())
                + " to "
                + Prose.percent(interval.high())));
    return facts;
  }

  private static String span(String first, String last) {
    return Prose.names(List.of(first)) + " to " + Prose.names(List.of(last));
  }
}
