package org.concgt.cli.internal.run;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableSetMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.SetMultimap;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.concgt.bench.internal.measuring.MeasuredSearch;
import org.concgt.bench.internal.search.SearchTerms;
import org.concgt.cli.internal.options.ProblemOptions;
import org.concgt.cli.internal.terminal.Terminal;
import org.concgt.decoder.Effort;
import org.concgt.encoder.Encoder;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.limits.PoolConstraint;
import org.concgt.model.Design;
import org.concgt.model.Experiment;
import org.concgt.model.InputException;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Noise;
import org.concgt.model.Problem;
import org.concgt.model.RuleBounds;
import org.concgt.model.Signal;
import org.concgt.model.Tuning;
import org.concgt.oracle.internal.command.Budget;
import org.concgt.oracle.internal.command.CommandItems;
import org.concgt.oracle.internal.command.NeedsFile;
import org.concgt.oracle.internal.command.RunFolder;
import org.concgt.oracle.internal.command.RunSettings;
import org.concgt.oracle.internal.process.CommandTemplate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "run",
    modelTransformer = RunCommand.WithoutPlates.class,
    header = "Find the sets with a command, or a person, as the test.",
    customSynopsis = {
      "concgt run DIR --items FILE [OPTIONS] -- COMMAND...",
      "       concgt run DIR --items FILE --ask [OPTIONS] [-- COMMAND...]"
    },
    description = {
      "Runs COMMAND on pools of the items, without a shell. In its arguments:",
      "  {}       becomes the path of a file with the pool's items, one a line",
      "  {item}   makes the argument come once for each item",
      "  {items}  becomes all of them, joined by --separator",
      "As in `git bisect run`, exit code 0 is negative, 1 to 124 positive, and 125 no result."
          + " Unlike there, 126 and 127 stop the search, as higher codes do; see --on-crash.",
      "The results that an answer rests on are repeated. If the test proves flaky, all are"
          + " weighed.",
      "With --measure or --measure-time, each run gives a number, and the answer is what items"
          + " cost.",
      "The default design is sequential, which needs no --sizes. Each result is saved in DIR, and"
          + " the same command line resumes a run that was stopped."
    },
    footer = "%nExample:%n  concgt run search --items flags.txt -- ./test.sh {}")
public final class RunCommand implements Callable<Integer> {

  private static final Effort EFFORT = Effort.within(Duration.ofSeconds(30), share -> {});

  @Spec private CommandSpec spec;
  @Mixin private Terminal terminal;

  @Parameters(index = "0", paramLabel = "DIR", description = "The folder for the results.")
  private Path path;

  @Parameters(index = "1..*", paramLabel = "COMMAND", description = "A program and its arguments.")
  private List<String> command = new ArrayList<>();

  @Option(
      names = "--separator",
      paramLabel = "TEXT",
      description = "What joins the items in {items}. Default: a comma.")
  private String separator = ",";

  @Option(
      names = "--always",
      paramLabel = "NAME",
      description = "An item that goes into every pool and is not searched. May be repeated.")
  private List<String> always = new ArrayList<>();

  @Option(
      names = "--ask",
      description =
          "Ask for each result on standard input: y, n, s (skip), u (undo) or q (quit). Any COMMAND"
              + " only sets the pool up.")
  private boolean ask;

  @Option(
      names = "--needs",
      paramLabel = "FILE",
      description =
          "A table with the heads item,needs. Every pool then holds what its items need. A cell may"
              + " say: a or b.")
  private @Nullable Path needs;

  @Option(
      names = "--start",
      paramLabel = "FILE",
      description = "A pool that is known to be positive, one item a line.")
  private @Nullable Path start;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Run N commands side by side, for fewer rounds and more tests. Default: 1.")
  private int jobs = 1;

  @Mixin private JudgingOptions judging;

  @Mixin private EndingOptions ending;

  @Option(names = "--force", description = "Move what DIR holds into a subfolder, and start again.")
  private boolean force;

  @Option(names = "--quiet", description = "Show no progress.")
  private boolean quiet;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Mixin private ProblemOptions options;

  @Override
  public Integer call() {
    Budget budget = ending.budget();
    RunSettings settings = settings();
    Experiment stated = experiment(settings);
    Tuning tuning = stated.tuning();
    stated =
        stated.withTuning(
            new Tuning(tuning.pools(), tuning.paperConstants(), jobs, tuning.poolsPerRound()));
    ItemSet startPool = start == null ? ItemSet.EMPTY : settings.listing().readStart(start);
    if (startPool.size() > stated.problem().limits().maxPoolSize()) {
      throw new InputException(
          "--start lists %,d items, which is more than --max-pool-size allows; raise that, or"
              + " list fewer.",
          startPool.size());
    }
    if (!PoolConstraint.of(stated.problem()).admits(startPool)) {
      throw new InputException(
          "--start lists two items that --apart keeps apart; take one of them out.");
    }
    // A design that does not fit is refused before anything is written. One under way has to serve
    // whatever is stated now.
    Optional<Encoder> sized =
        ExperimentFolder.exists(path) && !force
            ? Optional.empty()
            : Optional.of(options.encoder(stated));
    try (RunFolder folder = RunFolder.open(path, stated, settings, force)) {
      Encoder encoder =
          sized
              .filter(each -> !folder.hasBegun())
              .orElseGet(() -> Encoder.resuming(folder.experiment()));
      SearchTerms terms =
          new SearchTerms(
              problem(stated.problem(), folder),
              judging.caution(ask),
              ending.untilConfirmed,
              startPool,
              EFFORT,
              ending.minimal,
              budget);
      RunProgress progress =
          new RunProgress(quiet ? new PrintWriter(Writer.nullWriter()) : terminal.err(), !ask);
      progress.started(folder, terms.problem());
      return new RunSession(terminal, folder, encoder, terms, progress)
          .run(
              end -> {
                if (!quiet && !json) {
                  terminal.err().println();
                }
                return new RunEnding(terminal, folder, terms, force)
                    .print(end, progress.runs(), json);
              },
              ending.cleanUp());
    }
  }

  private Experiment experiment(RunSettings settings) {
    Items named = Items.named(settings.listing().names());
    Items items =
        settings.listing().itemsApart(Lists.transform(options.apart(named), named::names));
    if (settings.judging().meter().isPresent()) {
      return MeasuredSearch.sized(
          options.experiment(items, Design.SCREENING, Optional.of(Signal.HIGH)));
    }
    if (isGiven("--signal") || isGiven("--least-effect")) {
      throw new InputException(
          "This test says yes or no, and gives no readings; add --measure REGEX or --measure-time,"
              + " or leave out --signal and --least-effect.");
    }
    return options.experiment(items, Design.SEQUENTIAL, Optional.empty());
  }

  private RunSettings settings() {
    // Without the dashes, a forgotten DIR or an option of the command would be misread.
    List<String> typed = spec.commandLine().getParseResult().originalArgs();
    if (command.isEmpty()
        ? !ask || typed.contains("--")
        : typed.indexOf("--") != typed.size() - command.size() - 1) {
      throw new InputException(
          "Name the folder, and put the command last, after two dashes: concgt run DIR --items FILE"
              + " -- COMMAND... To test by hand, give --ask in its place.");
    }
    Clashes.refuse(spec.commandLine().getParseResult());
    if (ask && options.readsStandardInput()) {
      throw new InputException(
          "--ask reads your answers from standard input; put the items into a file.");
    }
    Items listed = options.itemsByLine();
    SetMultimap<String, List<String>> needed =
        needs == null
            ? ImmutableSetMultimap.of()
            : NeedsFile.read(
                needs, ImmutableSet.copyOf(Iterables.concat(CommandItems.names(listed), always)));
    return new RunSettings(
        command.isEmpty() ? Optional.empty() : Optional.of(new CommandTemplate(command, separator)),
        ask,
        new CommandItems(listed, always, needed),
        judging.judging());
  }

  private boolean isGiven(String option) {
    return spec.commandLine().getParseResult().hasMatchedOption(option);
  }

  /**
   * The folder's problem, with the error rates, bounds and least effect that this command line
   * gives.
   */
  private Problem problem(Problem stated, RunFolder folder) {
    Problem saved = folder.experiment().problem();
    return saved
        .withScreening(stated.screening())
        .withNoise(
            new Noise(
                (isGiven("--false-positive") ? stated : saved).noise().falsePositive(),
                (isGiven("--false-negative") ? stated : saved).noise().falseNegative()))
        .withBounds(
            new RuleBounds(
                (isGiven("--causes") ? stated.bounds() : folder.lastBounds()).causes(),
                (isGiven("--inhibitors") ? stated.bounds() : folder.lastBounds()).inhibitors()));
  }

  /** A command's pools stand on no plate. */
  static final class WithoutPlates implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec run) {
      Stream.of("--plate", "--controls", "--wells-per-pool")
          .map(run::findOption)
          .filter(Objects::nonNull)
          .forEach(run::remove);
      return run;
    }
  }
}
