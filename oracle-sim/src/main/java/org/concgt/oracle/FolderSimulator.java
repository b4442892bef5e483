package org.concgt.oracle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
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
import org.concgt.internal.pools.ReadingsTable;
import org.concgt.internal.seeds.Seeds;
import org.concgt.lab.Layout;
import org.concgt.lab.Readings;
import org.concgt.message.Setting;
import org.concgt.model.Effects;
import org.concgt.model.Experiment;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.InputException;
import org.concgt.model.Noise;
import org.concgt.model.Problem;
import org.concgt.model.Round;
import org.concgt.model.Signal;
import org.concgt.model.Sizes;
import org.concgt.model.TestedRound;
import org.concgt.oracle.internal.simulation.ReplicateWells;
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
    Path file = options.readingsFile().orElse(opened.resultsFile(round.number()));
    Consumer<FolderChange> keepTruth =
        change ->
            TruthFile.write(
                change,
                opened.truthFile(),
                experiment.items(),
                simulator.truth(),
                simulator.seed());
    SavedResults saved = new SavedResults(opened, round);
    ReplicateWells replicates = new ReplicateWells(round, experiment.plating().wellsPerPool());
    Optional<Signal> signal = opened.plannedProblem().screening().signal();
    if (signal.isPresent()) {
      SimulatedAssay assay =
          options
              .assay()
              .orElse(same -> same)
              .apply(
                  AssayFile.read(opened).orElseGet(() -> assaySoFar(opened, round, signal.get())));
      ReadingSimulator instrument =
          new ReadingSimulator(simulator.truth(), signal.get(), assay, simulator.seed());
      List<Map.Entry<String, String>> pools = instrument.texts(replicates.wells());
      Map<String, String> controls =
          instrument.controlTexts(
              round.number(), opened.layout(round.number()).map(Layout::spots).orElse(List.of()));
      write(
          opened,
          options,
          keepTruth.andThen(change -> AssayFile.write(change, opened, instrument)),
          change ->
              saved.put(
                  change,
                  ReadingsTable.of(
                      ImmutableList.copyOf(Iterables.concat(pools, controls.entrySet()))),
                  options.force()),
          layout -> {
            Map<Layout.Spot, Integer> wells = replicates.indices(layout);
            return out ->
                SimulatedPlateReader.writeGrids(
                    out,
                    signal.get() == Signal.CT ? "Simulated Ct" : "Simulated readings",
                    layout,
                    spot ->
                        wells.containsKey(spot)
                            ? pools.get(wells.get(spot)).getValue()
                            : requireNonNull(controls.get(spot.pool())));
          });
      return new Simulation(
          experiment,
          simulator,
          new TestedRound(
              round,
              instrument.test(round),
              replicates.together(instrument.measure(replicates.wells())).measurements()),
          file,
          opened.truthFile(),
          Optional.empty());
    }
    if (options.assay().isPresent()) {
      throw new InputException(
          "Strengths and noise are for readings, and this experiment has calls; plan it with %s, or"
              + " give error rates instead.",
          Setting.SIGNAL);
    }
    TestedRound wells = simulator.measure(replicates.wells());
    TestedRound tested = replicates.together(wells);
    write(
        opened,
        options,
        keepTruth,
        change -> saved.put(change, tested.results(), options.force()),
        layout ->
            out ->
                SimulatedPlateReader.write(
                    out, wells, replicates.indices(layout), layout, simulator.seed()));
    Optional<Readings.Threshold> threshold =
        options
            .readingsFile()
            .flatMap(
                export ->
                    SimulatedPlateReader.thresholdUnlessControlled(layout(opened, round.number())));
    return new Simulation(experiment, simulator, tested, file, opened.truthFile(), threshold);
  }

  /** Writes the round's results or, if the options ask for one, an instrument's export. */
  private static void write(
      ExperimentFolder folder,
      SimulationOptions options,
      Consumer<FolderChange> keepTruth,
      Consumer<FolderChange> results,
      Function<Layout, AtomicFile.Text> export) {
    if (options.readingsFile().isEmpty()) {
      folder.change(keepTruth.andThen(results));
      return;
    }
    Path file = options.readingsFile().get();
    AtomicFile.Text readings = export.apply(layout(folder, folder.lastRound()));
    UserFile.requireReplaceable(file, Setting.READINGS, UTF_8, readings, options.force());
    // The seed is kept first, so that a second try writes the same readings.
    folder.change(keepTruth);
    UserFile.save(file, Setting.READINGS, UTF_8, readings, true);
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
    Noise noise = options.noiseOr(problem.noise());
    if (!noise.equals(problem.noise())
        && folder.plannedProblem().screening().signal().isPresent()) {
      throw new InputException(
          "Error rates are for calls, and this experiment has readings; %s or %s instead.",
          Advice.USE.with(Setting.NOISE), Setting.STRAYS);
    }
    return new Simulator(truth, noise, seed);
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
        options.truthSizes().map(TruthSizes::parse).orElse(List.of(TruthSizes.usualFor(problem)));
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

  /** Rounds that came from elsewhere have set the scale of the readings. */
  private static SimulatedAssay assaySoFar(ExperimentFolder folder, Round round, Signal signal) {
    SimulatedAssay usual = SimulatedAssay.of(signal);
    Effects seen = folder.findings(round.number() - 1).map(Findings::effects).orElse(Effects.NONE);
    if (seen.fit().isEmpty() || signal == Signal.CT) {
      return usual;
    }
    Effects.Fit fit = seen.fit().get();
    double strongest =
        Math.max(
            usual.weakest() * fit.noise(),
            fit.wells().stream()
                .mapToDouble(well -> signal.sign() * (well.predicted() - well.baseline()))
                .max()
                .orElse(0));
    return new SimulatedAssay(
        fit.baseline(),
        strongest * 2 / 3,
        strongest,
        fit.noise(),
        usual.relativeNoise(),
        usual.strays(),
        1,
        0,
        0);
  }
}
