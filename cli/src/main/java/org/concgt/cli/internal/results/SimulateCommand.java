package org.concgt.cli.internal.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.primitives.Ints;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.concgt.cli.internal.options.NoiseOptions;
import org.concgt.cli.internal.options.SeedOption;
import org.concgt.cli.internal.options.TruthSizes;
import org.concgt.cli.internal.terminal.ExitCode;
import org.concgt.cli.internal.terminal.Output;
import org.concgt.cli.internal.terminal.Terminal;
import org.concgt.decoder.internal.results.ResultsStore;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.folder.TruthFile;
import org.concgt.internal.text.Prose;
import org.concgt.internal.wells.Layout;
import org.concgt.model.Explanation;
import org.concgt.model.InputException;
import org.concgt.model.Problem;
import org.concgt.model.Result;
import org.concgt.model.Round;
import org.concgt.model.Sizes;
import org.concgt.model.TestedRound;
import org.concgt.oracle.Simulator;
import org.concgt.oracle.internal.simulation.SimulatedPlateReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "simulate",
    header = "Write the results that hidden sets would give for the last round.",
    description =
        "The sets and the seed are kept in DIR/simulation for later rounds; the decoder never looks"
            + " there. Error rates default to those of the plan.")
public final class SimulateCommand implements Callable<Integer> {
  @Mixin private Terminal terminal;

  @Parameters(paramLabel = "DIR", description = "The experiment's folder.")
  private Path path;

  @Option(
      names = "--truth",
      paramLabel = "FILE",
      description = "The hidden sets, as {\"sets\": [[\"7\", \"19\"], [\"402\"]]}. Default: drawn.")
  private @Nullable Path truthFile;

  @Option(
      names = "--truth-sizes",
      paramLabel = "LIST",
      description = "The sizes of the sets to draw. Default: any that the plan admits.")
  private @Nullable String truthSizes;

  @Option(
      names = "--readings",
      paramLabel = "FILE",
      description = "Write a plate reader's export to FILE instead, to practise decoding one.")
  private @Nullable Path export;

  @Mixin private SeedOption seed;
  @Mixin private NoiseOptions noise;

  @Option(names = "--force", description = "Replace different results or hidden sets.")
  private boolean force;

  @Override
  public Integer call() {
    ExperimentFolder folder = ExperimentFolder.open(path);
    Problem problem = folder.experiment().problem();
    Round round = folder.rounds().get(folder.lastRound() - 1);
    Optional<Explanation> kept =
        Optional.of(folder.truthFile())
            .filter(Files::exists)
            .map(file -> TruthFile.read(file, problem.items()));
    long chosen =
        seed.isGiven() || kept.isEmpty()
            ? seed.orDrawn()
            : TruthFile.seed(folder.truthFile()).orElseGet(seed::orDrawn);
    Explanation truth = truth(problem, round, kept, chosen);
    if (!force && kept.isPresent() && !kept.get().equals(truth)) {
      throw new InputException(
              "%s holds other hidden sets, from an earlier simulation; add --force to replace them"
                  + " and the results.",
              folder.truthFile())
          .about("--force")
          .at(folder.truthFile());
    }
    List<Result> results = new Simulator(truth, noise.or(problem.noise()), chosen).test(round);
    String decode = "concgt decode " + Prose.typed(path);
    if (export == null) {
      new ResultsStore(folder, round).put(results, force);
    } else {
      decode += " " + writeExport(export, folder, new TestedRound(round, results), chosen);
    }
    TruthFile.write(folder.truthFile(), problem.items(), truth, chosen);
    terminal.line(
        "Wrote %s: %,d of %s positive.",
        export == null ? folder.resultsFile(round.number()) : export,
        results.stream().filter(Result::isPositive).count(),
        Prose.count(results.size(), "pool"));
    terminal.line("The hidden sets are in %s (seed %d).", folder.truthFile(), chosen);
    if (!problem.sizes().admits(truth.sizes())) {
      terminal.line(
          "Their sizes are %s, while the plan states %s.",
          Ints.join(",", truth.sizes()), problem.sizes());
    }
    terminal.line("Next:");
    terminal.line("  %s", decode);
    return ExitCode.DONE;
  }

  /** Returns the arguments with which decode reads the file. */
  private String writeExport(Path file, ExperimentFolder folder, TestedRound tested, long chosen) {
    int number = tested.round().number();
    Layout layout =
        folder
            .layout(number)
            .orElseThrow(
                () ->
                    new InputException(
                            "Round %d of %s has no plate layout; leave out --readings.",
                            number, path)
                        .about("--readings"));
    Output.save(file, UTF_8, out -> SimulatedPlateReader.write(out, tested, layout, chosen), force);
    boolean controlled =
        layout.spots().stream().map(Layout.Spot::kind).distinct().count()
            == Layout.Kind.values().length;
    return Prose.typed(file)
        + (controlled ? "" : " --positive-above " + SimulatedPlateReader.THRESHOLD);
  }

  private Explanation truth(Problem problem, Round round, Optional<Explanation> kept, long chosen) {
    if (truthFile != null) {
      if (truthSizes != null) {
        throw new InputException(
                "--truth and --truth-sizes both state the hidden sets; give one of them.")
            .about("--truth-sizes");
      }
      return TruthFile.read(truthFile, problem.items());
    }
    if (kept.isPresent() && (round.number() > 1 || (!seed.isGiven() && truthSizes == null))) {
      return kept.get();
    }
    if (round.number() > 1) {
      throw new InputException(
              "The earlier rounds of %s were not simulated; give their hidden sets with --truth"
                  + " FILE.",
              path)
          .about("--truth");
    }
    Sizes sizes = truthSizes == null ? problem.sizes() : TruthSizes.parse(truthSizes);
    if (!sizes.isKnown()) {
      throw new InputException(
              "The plan states no sizes to draw sets from; give --truth FILE, or --truth-sizes such"
                  + " as 3,3.")
          .about("--truth-sizes");
    }
    return Simulator.draw(problem.items().count(), problem.withSizes(sizes).sizes(), chosen);
  }
}
