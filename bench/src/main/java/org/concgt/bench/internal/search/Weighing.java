package org.concgt.bench.internal.search;

import java.util.Optional;
import org.concgt.decoder.Decoder;
import org.concgt.decoder.Effort;
import org.concgt.model.Contents;
import org.concgt.model.Experiment;
import org.concgt.model.Findings;
import org.concgt.model.Noise;
import org.concgt.model.Status;

/**
 * Decodes a search's results: on trust until a repeat disagrees, and from then on by estimated
 * error rates.
 */
final class Weighing {
  /** The most times that new rates lead to a new decoding of the same results. */
  private static final int MOST_REFINEMENTS = 2;

  private final Experiment stated;
  private final ResultLog log;
  private final Effort effort;
  private final Noise earlier;
  private Noise noise;
  private ErrorRates rates;
  private boolean estimating;

  /**
   * @param earlier the estimate that a resumed search had reached
   */
  Weighing(Experiment stated, ResultLog log, Effort effort, Noise earlier) {
    this.stated = stated;
    this.log = log;
    this.effort = effort;
    this.earlier = earlier;
    noise = stated.problem().noise();
    rates = ErrorRates.beforehand(noise);
  }

  /** Starts to estimate if a repeat has disagreed, and then returns its pool, once. */
  Optional<Contents> notice() {
    Optional<Contents> disputed = estimating ? Optional.empty() : log.disputed();
    if (disputed.isPresent()) {
      estimating = true;
      boolean resumed =
          earlier.falseNegative() >= Math.max(Double.MIN_VALUE, noise.falseNegative())
              && earlier.falsePositive() >= Math.max(Double.MIN_VALUE, noise.falsePositive());
      noise = resumed ? earlier : rates.noise();
    }
    return disputed;
  }

  Findings decode() {
    for (int refinements = 0; ; refinements++) {
      Findings findings = Decoder.decode(experiment(), log.rounds(), effort);
      if (!estimating) {
        return findings;
      }
      rates = ErrorRates.of(log, findings, stated.problem().noise());
      // A proof keeps its rates, by which `decode` will judge the folder too. The search holds it
      // against the new ones.
      if (refinements == MOST_REFINEMENTS
          || findings.status() == Status.CONFIRMED
          || !rates.differsFrom(noise)) {
        return findings;
      }
      noise = rates.noise();
    }
  }

  /** The experiment with the rates in use. */
  Experiment experiment() {
    return stated.withProblem(stated.problem().withNoise(noise));
  }

  boolean isTrusting() {
    return noise.isNone();
  }

  boolean isEstimating() {
    return estimating;
  }

  ErrorRates rates() {
    return rates;
  }
}
