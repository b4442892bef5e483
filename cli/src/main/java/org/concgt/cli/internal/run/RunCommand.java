package org.concgt.cli.internal.run;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.concgt.bench.Loop;
import org.concgt.cli.internal.options.ProblemOptions;
import org.concgt.cli.internal.terminal.FindingsText;
import org.concgt.cli.internal.terminal.Terminal;
import org.concgt.decoder.Effort;
import org.concgt.encoder.Encoder;
import org.concgt.internal.folder.FindingsFormat;
import org.concgt.internal.text.Prose;
import org.concgt.model.Design;
import org.concgt.model.Experiment;
import org.concgt.model.Findings;
import org.concgt.model.InputException;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Round;
import org.concgt.model.Status;
import org.concgt.model.TestedRound;
import org.concgt.model.Tuning;
import org.concgt.oracle.Oracle;
import org.concgt.oracle.internal.command.CommandItems;
import org.concgt.oracle.internal.command.CommandOracle;
import org.concgt.oracle.internal.command.CommandTemplate;
import org.concgt.oracle.internal.command.RunFolder;
import org.concgt.oracle.internal.command.RunSettings;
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
    header = "Find the sets with a command as the test.",
    customSynopsis = "concgt run DIR --items FILE [OPTIONS] -- COMMAND...",
    description = {
      "Runs COMMAND on pools of the items, without a shell. In its arguments:",
      "  {}       becomes the path of a file with the pool's items, one a line",
      "  {item}   makes the argument come once for each item",
      "  {items}  becomes all of them, joined by --separator",
      "As in `git bisect run`, exit code 0 is negative, 1 to 124 positive, and 125 no result.",
      "The default design is sequential, which needs no --sizes. Each result is saved in DIR, and"
          + " the same command line resumes a run that was stopped."
    },
    footer = "%nExample:%n  concgt run search --items flags.txt -- ./test.sh {}")
public final class RunCommand implements Callable<Integer> {
  private static final int INTERRUPTED = 130;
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
      names = "--jobs",
      paramLabel = "N",
      description = "Run N commands side by side, for fewer rounds and more tests. Default: 1.")
  private int jobs = 1;

  @Mixin private JudgingOptions judging;

  @Option(
      names = "--until-confirmed",
      description = "After the design's rounds, go on for as long as `next` would offer pools.")
  private boolean untilConfirmed;

  @Option(names = "--force", description = "Move what DIR holds into a subfolder, and start again.")
  private boolean force;

  @Option(names = "--quiet", description = "Show no progress.")
  private boolean quiet;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Mixin private ProblemOptions options;

  @Override
  public Integer call() {
    // Without the dashes, a forgotten DIR or an option of the command would be misread.
    List<String> typed = spec.commandLine().getParseResult().originalArgs();
    if (command.isEmpty() || typed.indexOf("--") != typed.size() - command.size() - 1) {
      throw new InputException(
          "Name the folder, and put the command last, after two dashes: concgt run DIR --items"
              + " FILE -- COMMAND...");
    }
    CommandItems listing = CommandItems.of(options.itemsByLine(), always);
    RunSettings settings =
        new RunSettings(new CommandTemplate(command, separator), listing, judging.judging());
    Experiment experiment = options.experiment(listing.items(), Design.SEQUENTIAL);
    Tuning tuning = experiment.tuning();
    Encoder encoder =
        options.encoder(
            experiment.withTuning(new Tuning(tuning.pools(), tuning.paperConstants(), jobs)));
    RunProgress progress =
        new RunProgress(quiet ? new PrintWriter(Writer.nullWriter()) : terminal.err());
    try (RunFolder folder = RunFolder.open(path, encoder.experiment(), settings, force);
        CommandOracle oracle = new CommandOracle(folder, progress::ran)) {
      Thread onSignal = new Thread(() -> stop(oracle));
      Runtime.getRuntime().addShutdownHook(onSignal);
      try {
        List<Round> planned = folder.rounds();
        progress.started(folder, listing, planned.size());
        Optional<Findings> noSearch = oracle.firstTests();
        Findings findings =
            noSearch.orElseGet(() -> search(encoder, planned, folder, oracle, progress));
        print(
            findings,
            experiment.items(),
            noSearch.isEmpty() ? Optional.of(oracle.smallestPositive()) : Optional.empty(),
            progress.runs());
        return FindingsText.exitCode(findings);
      } catch (CancellationException e) {
        return INTERRUPTED;
      } finally {
        forget(onSignal);
      }
    }
  }

  private Findings search(
      Encoder sized, List<Round> planned, RunFolder folder, Oracle oracle, RunProgress progress) {
    Encoder encoder = sized.withSeed(folder.experiment().seed());
    Loop.Watcher watcher =
        new Loop.Watcher() {
          @Override
          public void decoded(TestedRound round, Findings findings, Duration decoding) {
            folder.save(findings);
            progress.decoded(findings);
          }
        };
    Findings findings =
        Loop.resume(
            encoder,
            planned.isEmpty() ? List.of(encoder.first()) : planned,
            oracle,
            untilConfirmed ? Loop.Until.CONFIRMED : Loop.Until.PLAN_ENDS,
            EFFORT,
            watcher);
    // All items were positive, so "none" would be false: the stated sizes are.
    return findings.status() == Status.NONE
        ? Loop.resume(encoder, folder.rounds(), oracle, Loop.Until.CONFIRMED, EFFORT, watcher)
        : findings;
  }

  private void stop(CommandOracle oracle) {
    oracle.close();
    terminal
        .err()
        .println(
            "concgt: stopped. The finished tests are saved; to resume, give the same command line"
                + (force ? " without --force." : "."));
  }

  private static void forget(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // The hook is running.
    }
  }

  private void print(Findings findings, Items items, Optional<ItemSet> smallest, int runs) {
    if (json) {
      Map<String, Object> fields = FindingsFormat.summary(findings, items);
      fields.put("runs", runs);
      fields.put("smallest_positive_pool", smallest.map(items::names).orElse(List.of()));
      terminal.json(fields);
      return;
    }
    if (!quiet) {
      terminal.err().println();
    }
    new FindingsText(findings, items, terminal).print();
    if (smallest.isPresent() && findings.status() != Status.CONFIRMED) {
      advise(findings, items.names(smallest.get()));
    }
  }

  private void advise(Findings findings, List<String> smallest) {
    terminal.blank();
    if (!findings.status().isAnswer()) {
      terminal.paragraph(
          "No answer is claimed. The smallest positive pool found has "
              + Prose.count(smallest.size(), "item")
              + ": "
              + Prose.some(smallest));
      terminal.blank();
    }
    if (findings.status() == Status.INCONSISTENT) {
      terminal.paragraph(
          "A flaky test can cause this; --repeat then helps. If the behaviour is not \"one from"
              + " each set\", take one of those items off the list to look for another cause.");
    } else if (!findings.lostPools().isEmpty()) {
      terminal.paragraph("If the command cannot do without some item, name it with --always.");
    }
    if (!untilConfirmed) {
      terminal.paragraph(
          "To "
              + (findings.status().isAnswer() ? "confirm the answer" : "retest and go on from here")
              + ", give the same command line with --until-confirmed"
              + (force ? " and without --force." : "."));
    }
  }

  /** A command's pools stand on no plate. */
  static final class WithoutPlates implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec run) {
      Stream.of("--plate", "--controls")
          .map(run::findOption)
          .filter(Objects::nonNull)
          .forEach(run::remove);
      return run;
    }
  }
}
