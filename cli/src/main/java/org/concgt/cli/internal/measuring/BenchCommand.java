package org.concgt.cli.internal.measuring;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.concgt.bench.internal.FileThroughput;
import org.concgt.bench.internal.Throughput;
import org.concgt.bench.internal.Workload;
import org.concgt.cli.internal.options.ProblemOptions;
import org.concgt.cli.internal.terminal.CommandWording;
import org.concgt.cli.internal.terminal.ExitCode;
import org.concgt.cli.internal.terminal.Progress;
import org.concgt.cli.internal.terminal.Terminal;
import org.concgt.encoder.Encoder;
import org.concgt.internal.json.Json;
import org.concgt.internal.text.Prose;
import org.concgt.model.Experiment;
import org.concgt.model.InputException;
import org.concgt.model.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IDefaultValueProvider;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "bench",
    header = "Measure how fast this machine decodes.",
    description =
        "Without options it measures every decoder at standard sizes, and a whole file of read-outs"
            + " on more and more threads, in about a minute. With --items it measures the decoder"
            + " of that problem's design.",
    footer = "%nExamples:%n  concgt bench%n  concgt bench --items 5000 --sizes 3,3 --rounds 1",
    defaultValueProvider = BenchCommand.OptionalProblem.class)
public final class BenchCommand implements Callable<Integer> {
  private static final int USUAL_SECONDS = 30;
  private static final int READOUTS = 10_000;
  private static final List<String> OWN_OPTIONS = List.of("--seconds", "--json");
  private static final List<String> HEADS =
      List.of(
          "decoder", "design", "items", "sizes", "with", "pools", "decodes/s", "ms each", "right");

  @Spec private CommandSpec command;
  @Mixin private Terminal terminal;
  @Mixin private ProblemOptions options;

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description =
          "About how long to measure the decoders. Default: 30, or 10 for one problem. Less than 30"
              + " also shortens the file.")
  private @Nullable Double seconds;

  @Mixin private TruthOptions truth;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  /** Other commands require --items. A default, which is never read, lifts that here. */
  static final class OptionalProblem implements IDefaultValueProvider {
    @Override
    public @Nullable String defaultValue(ArgSpec argument) {
      return argument instanceof OptionSpec option && option.longestName().equals("--items")
          ? ""
          : null;
    }
  }

  @Override
  public Integer call() {
    if (seconds != null && !(seconds > 0 && seconds <= 3600)) {
      throw new InputException("--seconds is %s; give more than 0, and at most 3600.", seconds);
    }
    List<Throughput> rows =
        hasProblem()
            ? List.of(Progress.during(terminal.err(), "Measuring", this::ownProblem))
            : standard();
    List<FileThroughput> files =
        hasProblem()
            ? List.of()
            : Progress.during(terminal.err(), "Measuring a whole file", this::wholeFile);
    if (json) {
      terminal.json(
          Json.object("java", Runtime.version().toString())
              .with("cores", Runtime.getRuntime().availableProcessors())
              .with("results", rows.stream().map(BenchCommand::toJson).toList())
              .with(
                  "whole_file",
                  files.isEmpty() ? null : files.stream().map(BenchCommand::fileToJson).toList()));
    } else {
      print(rows);
      if (!files.isEmpty()) {
        printFiles(files);
      }
    }
    return ExitCode.DONE;
  }

  private boolean hasProblem() {
    List<String> given =
        command.commandLine().getParseResult().matchedOptions().stream()
            .map(OptionSpec::longestName)
            .filter(name -> !OWN_OPTIONS.contains(name))
            .toList();
    if (!given.isEmpty() && !given.contains("--items")) {
      throw new InputException(
          "%s belongs to a problem of your own; add --items, or leave it out for the standard"
              + " sizes.",
          given.get(0));
    }
    return !given.isEmpty();
  }

  private Throughput ownProblem() {
    Encoder encoder = options.encoder();
    Experiment experiment = encoder.experiment();

    return Throughput.measure(
        encoder, new Workload(experiment, truth.sizes(experiment.problem()), ""), time(10));
  }

  private List<FileThroughput> wholeFile() {
    int readouts =
        (int)
            Math.ceil(
                READOUTS * Math.min(1, time(USUAL_SECONDS).toNanos() / (1e9 * USUAL_SECONDS)));
    return FileThroughput.measure(
        Workload.forWholeFile(), Math.max(1, readouts), Runtime.getRuntime().availableProcessors());
  }

  private List<Throughput> standard() {
    List<Workload> workloads = Workload.standard();
    List<Throughput> rows = new ArrayList<>();
    try (Progress progress = new Progress(terminal.err(), "Measuring")) {
      for (Workload workload : workloads) {
        progress.accept((double) rows.size() / workloads.size());
        rows.add(
            Throughput.measure(
                Encoder.of(workload.experiment()),
                workload,
                time(USUAL_SECONDS).dividedBy(workloads.size())));
      }
    }
    return rows;
  }

  private Duration time(double usualSeconds) {
    return Duration.ofNanos((long) (1e9 * (seconds == null ? usualSeconds : seconds)));
  }

  private static Map<String, Object> toJson(Throughput row) {
    Problem problem = row.experiment().problem();
    return Json.object("decoder", row.decoder())
        .with("design", row.experiment().design().toString())
        .with("items", problem.items().count())
        .with("sizes", problem.sizes().toString())
        .with("false_positive", problem.noise().falsePositive())
        .with("false_negative", problem.noise().falseNegative())
        .with("seed", row.experiment().seed())
        .with("mean_tests", row.meanTests())
        .with("decodes_per_second", row.decodesPerSecond())
        .with("trials", row.cases())
        .with("correct", row.correct())
        .with("near_time_limit", row.nearTimeLimit())
        .with("with", row.workload().label());
  }

  private static Map<String, Object> fileToJson(FileThroughput file) {
    Problem problem = file.experiment().problem();
    return Json.object("items", problem.items().count())
        .with("sizes", problem.sizes().toString())
        .with("pools", file.pools())
        .with("readouts", file.readouts())
        .with("threads", file.threads())
        .with("seconds", file.seconds())
        .with("readouts_per_second", file.readouts() / file.seconds())
        .with("correct", file.correct());
  }

  private void printFiles(List<FileThroughput> files) {
    FileThroughput first = files.get(0);
    terminal.blank();
    terminal.paragraph(
        "A whole file, as `decode --each` takes it: %s of %s, for %s. Reading the file counts, and"
            + " starting Java does not.",
        Prose.count(first.readouts(), "read-out"),
        Prose.count(first.pools(), "pool"),
        CommandWording.problem(first.experiment().problem()));
    terminal.blank();
    terminal.table(
        List.of("threads", "seconds", "read-outs/s", "speed-up", "right"),
        files,
        file ->
            List.of(
                Integer.toString(file.threads()),
                rounded(file.seconds()),
                rounded(file.readouts() / file.seconds()),
                rounded(first.seconds() / file.seconds()),
                Prose.format("%,d of %,d", file.correct(), file.readouts())));
  }

  private void print(List<Throughput> rows) {
    terminal.paragraph(
        "Decoding on one core with Java %s (seed %s). A decode takes the results of all rounds of a"
            + " simulated experiment, in memory, to its findings.",
        Runtime.version().feature(), rows.get(0).experiment().seed());
    terminal.blank();
    terminal.table(HEADS, rows, BenchCommand::cells);
    if (rows.stream().anyMatch(Throughput::nearTimeLimit)) {
      terminal.blank();
      terminal.paragraph(
          "* A decode may take "
              + Throughput.TIME_LIMIT.toSeconds()
              + " s here, and that limit may have ended a search; a complete one can take longer.");
    }
  }

  private static List<String> cells(Throughput row) {
    Problem problem = row.experiment().problem();
    return List.of(
        row.decoder(),
        row.experiment().design().toString(),
        Prose.number(problem.items().count()),
        problem.sizes().toString(),
        row.workload().label(),
        Prose.number(row.meanTests()),
        rounded(row.decodesPerSecond()) + (row.nearTimeLimit() ? "*" : ""),
        rounded(1000 / row.decodesPerSecond()),
        row.correct() + " of " + row.cases());
  }

  /** Two digits, since a timing has no more. */
  private static String rounded(double value) {
    BigDecimal digits = new BigDecimal(value, new MathContext(2));
    return String.format(Locale.ROOT, "%,." + Math.max(0, digits.scale()) + "f", digits);
  }
}
