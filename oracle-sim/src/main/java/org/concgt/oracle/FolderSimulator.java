package org.concgt.oracle;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.concgt.internal.design.RuleLogic;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.folder.FolderLock;
import org.concgt.internal.folder.SavedResults;
import org.concgt.internal.folder.TruthFile;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Text;
import org.concgt.internal.output.AtomicFile;
import org.concgt.internal.output.FolderChange;
import org.concgt.internal.output.UserFile;
import org.concgt.internal.seeds.Seeds;
import org.concgt.lab.Layout;
import org.concgt.lab.Readings;
import org.concgt.message.Setting;
import org.concgt.model.Experiment;
import org.concgt.model.Explanation;
import org.concgt.model.InputException;
import org.concgt.model.Problem;
import org.concgt.model.Round;
import org.concgt.model.Sizes;
import org.concgt.model.TestedRound;
import org.concgt.oracle.internal.simulation.SimulatedPlateReader;
import org.concgt.oracle.internal.simulation.TruthSizes;

/**
 * Stands in for the lab on an experiment folder. It writes the same files as {@code concgt
 * simulate}, and refuses bad input with an {@link InputException}.
 */
public final class FolderSimulator {
  private FolderSimulator() {}

  /**
   * Writes the results that hidden sets would give for the last round. The sets and the seed are
   * kept for later rounds, in a place where neither the encoder nor the decoder looks.
   */
  public static Simulation simulate(Path folder, SimulationOptions options) {
    return FolderLock.withExperiment(folder, opened -> simulate(opened, options));
  }

  private static Simulation simulate(ExperimentFolder opened, SimulationOptions options) {
    Experiment experiment = opened.experiment();
    Round round = opened.rounds().get(opened.lastRound() - 1);
    Simulator simulator = simulator(opened, round, options);
    TestedRound tested = new TestedRound(round, simulator.test(round));

    Path file = options.readingsFile().orElse(opened.resultsFile(round.number()));
    Optional<Readings.Threshold> threshold = Optional.empty();
    Consumer<FolderChange> keepTruth =
        change ->
            TruthFile.write(
                change,
                opened.truthFile(),
                experiment.items(),
                simulator.truth(),
                simulator.seed());
    if (options.readingsFile().isEmpty()) {
      opened.change(
          keepTruth.andThen(
              change ->
                  new SavedResults(opened, round).put(change, tested.results(), options.force())));
    } else {
      Layout layout = layout(opened, round.number());
      AtomicFile.Text readings =
          out -> SimulatedPlateReader.write(out, tested, layout, simulator.seed());
      UserFile.requireReplaceable(file, Setting.READINGS, UTF_8, readings, options.force());
      // The seed is kept first, so that a second try writes the same readings.
      opened.change(keepTruth);
      UserFile.save(file, Setting.READINGS, UTF_8, readings, true);
      threshold = SimulatedPlateReader.thresholdUnlessControlled(layout);
    }
    return new Simulation(experiment, simulator, tested, file, opened.truthFile(), threshold);
  }

  private static Layout layout(ExperimentFolder folder, int round) {
    return folder
        .layout(round)
        .orElseThrow(
            () ->
                new InputException(
                    "Round %d of %s has no plate layout; %s.",
                    round, folder.path(), Advice.LEAVE_OUT.with(Setting.READINGS)));
  }

  private static Simulator simulator(
      ExperimentFolder folder, Round round, SimulationOptions options) {
    Problem problem = folder.experiment().problem();
    Optional<Path> keptFile = Optional.of(folder.truthFile()).filter(Files::exists);
    Optional<Explanation> kept = keptFile.map(file -> TruthFile.read(file, problem.items()));
    long seed = options.seed().or(() -> keptFile.flatMap(TruthFile::seed)).orElseGet(Seeds::draw);
    Explanation truth = truth(folder, options, round, kept, seed);
    if (!options.force() && kept.isPresent() && !RuleLogic.areEquivalent(kept.get(), truth)) {
      throw new InputException(
          Setting.FORCE,
          "%s holds other hidden sets, from an earlier simulation%s.",
          folder.truthFile(),
          Advice.HOW_TO_FORCE.with(
              Text.of("; add %s to replace them and the results", Setting.FORCE)));
    }
    return new Simulator(truth, options.noiseOr(problem.noise()), seed);
  }

  private static Explanation truth(
      ExperimentFolder folder,
      SimulationOptions options,
      Round round,
      Optional<Explanation> kept,
      long seed) {
    Problem problem = folder.experiment().problem();
    if (options.truthFile().isPresent()) {
      if (options.drawingOption().isPresent()) {
        Setting other = options.drawingOption().get();
        throw new InputException(
            other, "%s and %s both state the hidden sets; give one of them.", Setting.TRUTH, other);
      }
      return TruthFile.read(options.truthFile().get(), problem.items());
    }
    if (kept.isPresent()
        && (round.number() > 1
            || (options.seed().isEmpty() && options.drawingOption().isEmpty()))) {
      return kept.get();
    }
    if (round.number() > 1) {
      throw new InputException(
          "The earlier rounds of %s were not simulated; give their hidden sets with %s.",
          folder.path(), Advice.WITH_PLACEHOLDER.with(Setting.TRUTH, "FILE"));
    }
    List<Sizes> causes =
        options.truthSizes().map(TruthSizes::parse).orElse(List.of(problem.sizes()));
    if (!causes.get(0).isKnown()) {
      throw new InputException(
          Setting.TRUTH_SIZES,
          "The plan states no sizes to draw sets from; give %s, or %s such as 3,3.",
          Advice.WITH_PLACEHOLDER.with(Setting.TRUTH, "FILE"),
          Setting.TRUTH_SIZES);
    }
    return new TruthSizes(causes, options.truthInhibitors())
        .withinKindsOf(problem.sizes())
        .draw(problem.items(), seed);
  }
}
