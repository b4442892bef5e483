package org.concgt.decoder;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import org.concgt.decoder.internal.assay.Assay;
import org.concgt.decoder.internal.decoding.DecodingSteps;
import org.concgt.decoder.internal.evidence.Provenance;
import org.concgt.model.Experiment;
import org.concgt.model.Findings;
import org.concgt.model.TestedRound;

/** Turns results into findings. It knows the pools and their results, and nothing else. */
public final class Decoder {
  private Decoder() {}

  /** Decodes all rounds so far with {@link Effort#REPEATABLE}. */
  public static Findings decode(Experiment experiment, List<TestedRound> rounds) {
    return decode(experiment, rounds, Effort.REPEATABLE);
  }

  /** Decodes all rounds so far. */
  public static Findings decode(Experiment experiment, List<TestedRound> rounds, Effort effort) {
    return decode(experiment, rounds, Provenance.PLAIN_CALLS, effort);
  }

  static Findings decode(
      Experiment experiment, List<TestedRound> rounds, Provenance provenance, Effort effort) {
    checkArgument(!rounds.isEmpty(), "there is no round to decode");
    return DecodingSteps.decode(
        experiment, Assay.of(experiment.problem().noise()), rounds, provenance, effort);
  }
}
