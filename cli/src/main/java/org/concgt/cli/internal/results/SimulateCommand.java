package org.concgt.cli.internal.results;

import com.google.common.primitives.Ints;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.concgt.cli.internal.options.AssayOptions;
import org.concgt.cli.internal.options.NoiseOptions;
import org.concgt.cli.internal.options.SeedOption;
import org.concgt.cli.internal.terminal.ExitCode;
import org.concgt.cli.internal.terminal.Terminal;
import org.concgt.decoder.internal.engines.rules.Departures;
import org.concgt.internal.text.Prose;
import org.concgt.internal.text.RuleWording;
import org.concgt.model.Explanation;
import org.concgt.model.Problem;
import org.concgt.model.Result;
import org.concgt.oracle.FolderSimulator;
import org.concgt.oracle.Simulation;
import org.concgt.oracle.SimulationOptions;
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
      description =
          "The hidden sets, as {\"sets\": [[\"7\", \"19\"], [\"402\"]]}, or a whole rule with"
              + " \"causes\" and \"inhibitors\". Default: drawn.")
  private @Nullable Path truthFile;

  @Option(
      names = "--truth-sizes",
      paramLabel = "LIST",
      description =
          "The sizes of the sets to draw, such as 1,3, or 2,2+1 for two causes. Default: any that"
              + " the plan admits.")
  private @Nullable String truthSizes;

  @Option(
      names = "--truth-inhibitors",
      paramLabel = "K",
      description = "How many inhibitors to draw. Default: 0.")
  private @Nullable Integer truthInhibitors;

  @Option(
      names = "--readings",
      paramLabel = "FILE",
      description = "Write a plate reader's export to FILE instead, to practise decoding one.")
  private @Nullable Path export;

  @Mixin private SeedOption seed;
  @Mixin private NoiseOptions noise;
  @Mixin private AssayOptions assay;

  @Option(names = "--force", description = "Replace different results or hidden sets.")
  private boolean force;

  @Override
  public Integer call() {
    Simulation simulation =
        FolderSimulator.simulate(
            path,
            SimulationOptions.DEFAULT
                .withTruthFile(truthFile)
                .withTruthSizes(truthSizes)
                .withTruthInhibitors(truthInhibitors)
                .withReadingsFile(export)
                .withSeed(seed.given())
                .withFalsePositive(noise.falsePositive())
                .withFalseNegative(noise.falseNegative())
                .withAssay(assay.change().orElse(null))
                .withForce(force));

    List<Result> results = simulation.tested().results();
    terminal.line(
        "Wrote %s: %,d of %s %s.",
        simulation.file(),
        results.stream().filter(Result::isPositive).count(),
        Prose.count(results.size(), "pool"),
        simulation.tested().measurements().isEmpty() ? "positive" : "hold an effect");
    terminal.line(
        "The hidden sets are in %s (seed %d).",
        simulation.truthFile(), simulation.simulator().seed());
    departure(simulation.simulator().truth(), simulation.experiment().problem())
        .ifPresent(terminal::paragraph);
    terminal.line("Next:");
    terminal.line(
        "  concgt decode %s%s%s",
        Prose.typed(path),
        export == null ? "" : " " + Prose.typed(export),
        simulation.threshold().map(needed -> " --positive-above " + needed.value()).orElse(""));
    return ExitCode.DONE;
  }

  /** How the hidden rule goes beyond the plan, if it does. */
  private static Optional<String> departure(Explanation truth, Problem problem) {
    if (problem.isScreen()) {
      return Optional.empty();
    }
    if (RuleWording.adviceToAdmit(truth, problem.bounds()).isPresent()) {
      return Optional.of(
          "They make "
              + Prose.count(truth.causes().size(), "cause")
              + (truth.inhibitors().isEmpty()
                  ? ""
                  : " and " + Prose.count(truth.inhibitors().size(), "inhibitor"))
              + ", which is more than the plan allows for.");
    }
    if (Departures.admitsSizes(problem, truth)) {
      return Optional.empty();
    }
    String sizes =
        truth.causes().stream()
            .map(cause -> Ints.join(",", new Explanation(cause).sizes()))
            .collect(Collectors.joining("+"));
    return Optional.of(
        problem.sizes().hasKinds()
            ? "They are not of the kinds and sizes that the plan states."
            : "Their sizes are " + sizes + ", while the plan states " + problem.sizes() + ".");
  }
}
