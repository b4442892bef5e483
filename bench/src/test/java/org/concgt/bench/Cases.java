package org.concgt.bench;

import com.google.common.base.Splitter;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.concgt.bench.internal.SimulatedExperiment;
import org.concgt.decoder.Effort;
import org.concgt.encoder.Encoder;
import org.concgt.model.Design;
import org.concgt.model.Experiment;
import org.concgt.model.Items;
import org.concgt.model.Noise;
import org.concgt.model.Problem;
import org.concgt.model.Round;
import org.concgt.model.Sizes;
import org.concgt.model.TestedRound;
import org.concgt.model.Tuning;
import org.concgt.oracle.Simulator;

/**
 * The cases of a benchmark, taken in turn so that no branch predictor learns them.
 *
 * <p>A problem is written {@code items/sizes/pools/true sizes}, and the last two may be left out.
 * JMH splits parameters at commas, so sizes are joined by plus signs: {@code 3+3} is exact, and
 * {@code 1-3+1-3} is bounded.
 */
final class Cases {
  /** One thread, which never settles for less than the whole search. */
  static final Effort TO_THE_END = new Effort(Duration.ofDays(1), Long.MAX_VALUE, 1, share -> {});

  private final List<SimulatedExperiment> all;
  private int next;

  Cases(Design design, String problem, Noise noise, int count) {
    List<String> parts = Splitter.on('/').splitToList(problem);
    Sizes sizes = sizes(parts.get(1));
    Sizes truthSizes = parts.size() > 3 ? sizes(parts.get(3)) : sizes;
    int pools = parts.size() > 2 ? Integer.parseInt(parts.get(2)) : 0;
    boolean oneRound = design == Design.BALANCED;
    Problem stated =
        Problem.of(Items.numbered(Long.parseLong(parts.get(0))), sizes)
            .withRounds(oneRound ? 1 : Problem.ANY_ROUNDS)
            .withNoise(noise);
    Experiment experiment =
        Experiment.of(stated, design, 1).withTuning(new Tuning(pools, false, 1));
    Encoder encoder = Encoder.of(experiment);
    Round first = encoder.first();
    all =
        IntStream.range(0, count)
            .mapToObj(index -> SimulatedExperiment.lab(experiment, truthSizes, index))
            .map(
                lab ->
                    oneRound
                        ? undecoded(experiment, first, lab)
                        : SimulatedExperiment.run(
                            encoder, first, lab, TO_THE_END, Loop.Watcher.NONE))
            .toList();
  }

  /** One round needs no decoding to be set up, which at large sizes would take minutes. */
  private static SimulatedExperiment undecoded(Experiment experiment, Round round, Simulator lab) {
    return new SimulatedExperiment(
        experiment, lab.truth(), List.of(new TestedRound(round, lab.test(round))));
  }

  private static Sizes sizes(String text) {
    return Sizes.parse(text.replace('+', ','), true);
  }

  List<SimulatedExperiment> all() {
    return all;
  }

  SimulatedExperiment next() {
    SimulatedExperiment current = all.get(next);
    next = (next + 1) % all.size();
    return current;
  }
}
