package org.concgt.bench.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.concgt.bench.Loop;
import org.concgt.decoder.Decoder;
import org.concgt.decoder.Effort;
import org.concgt.encoder.Encoder;
import org.concgt.model.Experiment;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.Rng;
import org.concgt.model.Round;
import org.concgt.model.Sizes;
import org.concgt.model.TestedRound;
import org.concgt.oracle.Oracle;
import org.concgt.oracle.Simulator;
import org.concgt.oracle.internal.simulation.TruthSizes;

/** A finished experiment, kept so that its last decoding can be timed again and again. */
public record SimulatedExperiment(
    Experiment experiment, Explanation truth, List<TestedRound> rounds) {
  /** The lab of an experiment's case with this index. */
  public static Simulator lab(Experiment experiment, Sizes truthSizes, int index) {
    return lab(experiment, new TruthSizes(List.of(truthSizes), 0), index);
  }

  static Simulator lab(Experiment experiment, TruthSizes truth, int index) {
    Rng rng = new Rng(experiment.seed(), "case", index);
    return new Simulator(
        truth.draw(experiment.items(), rng.nextLong()),
        experiment.problem().noise(),
        rng.nextLong());
  }

  /** Runs a plan to its end, and tells the watcher of each decoding. */
  public static SimulatedExperiment run(
      Encoder encoder, Round first, Simulator lab, Effort effort, Loop.Watcher watcher) {
    return run(encoder, first, lab.truth(), lab, effort, watcher);
  }

  static SimulatedExperiment run(
      Encoder encoder,
      Round first,
      Explanation truth,
      Oracle lab,
      Effort effort,
      Loop.Watcher watcher) {
    List<TestedRound> rounds = new ArrayList<>();
    Loop.Watcher recorder =
        new Loop.Watcher() {
          @Override
          public void planned(Round round) {
            watcher.planned(round);
          }

          @Override
          public void decoded(TestedRound round, Findings findings, Duration decoding) {
            rounds.add(round);
            watcher.decoded(round, findings, decoding);
          }
        };
    Loop.run(encoder, first, lab, Loop.Until.PLAN_ENDS, effort, recorder);
    return new SimulatedExperiment(encoder.experiment(), truth, List.copyOf(rounds));
  }

  /** The experiment as it stood after each of its rounds. */
  List<SimulatedExperiment> stages() {
    return IntStream.rangeClosed(1, rounds.size())
        .mapToObj(count -> new SimulatedExperiment(experiment, truth, rounds.subList(0, count)))
        .toList();
  }

  public Findings decode(Effort effort) {
    return Decoder.decode(experiment, rounds, effort);
  }

  public boolean isAnsweredBy(Findings findings) {
    return findings.status().isAnswer() && findings.leading().equals(Optional.of(truth));
  }
}
