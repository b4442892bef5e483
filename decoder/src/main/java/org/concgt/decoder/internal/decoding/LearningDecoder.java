package org.concgt.decoder.internal.decoding;

import java.util.List;
import java.util.Map;
import org.concgt.decoder.Effort;
import org.concgt.decoder.internal.assay.Assay;
import org.concgt.decoder.internal.assay.CallsWithErrorRates;
import org.concgt.decoder.internal.assay.ErrorRateEstimate;
import org.concgt.decoder.internal.evidence.Provenance;
import org.concgt.model.Contents;
import org.concgt.model.Experiment;
import org.concgt.model.Findings;
import org.concgt.model.Noise;
import org.concgt.model.Result;
import org.concgt.model.Status;
import org.concgt.model.TestedRound;

/**
 * Decodes at the stated error rates until told that the test is flaky, and from then on by rates
 * that it estimates.
 */
public final class LearningDecoder {
  /** The most times that new rates lead to a new decoding of the same results. */
  private static final int MOST_REFINEMENTS = 2;

  private final Experiment stated;
  private final Effort effort;
  private Noise noise;
  private ErrorRateEstimate estimate;
  private boolean learning;

  public LearningDecoder(Experiment stated, Effort effort) {
    this.stated = stated;
    this.effort = effort;
    noise = stated.problem().noise();
    estimate = ErrorRateEstimate.beforehand(noise);
  }

  /**
   * From here on, estimates the error rates from the results.
   *
   * @param earlier the rates that an earlier decoding of the same test had reached, if any
   */
  public void startLearning(Noise earlier) {
    learning = true;
    boolean resumed =
        earlier.falseNegative() >= Math.max(Double.MIN_VALUE, noise.falseNegative())
            && earlier.falsePositive() >= Math.max(Double.MIN_VALUE, noise.falsePositive());
    noise = resumed ? earlier : estimate.noise();
  }

  /**
   * Decodes, and again while that changes the estimated rates.
   *
   * @param readings those of each distinct pool, in the rounds or outside them
   */
  public Findings decode(List<TestedRound> rounds, Map<Contents, Result> readings) {
    for (int refinements = 0; ; refinements++) {
      Findings findings =
          DecodingSteps.decode(experiment(), assay(), rounds, Provenance.SEARCH, effort);
      if (!learning) {
        return findings;
      }
      estimate = ErrorRateEstimate.of(readings, findings, stated.problem().noise());
      // A proof keeps its rates, by which a later decoding of the folder will judge it too. The
      // search holds it against the new ones.
      if (refinements == MOST_REFINEMENTS
          || findings.status() == Status.CONFIRMED
          || !estimate.differsFrom(noise)) {
        return findings;
      }
      noise = estimate.noise();
    }
  }

  /** The experiment with the rates in use. */
  public Experiment experiment() {
    return stated.withProblem(stated.problem().withNoise(noise));
  }

  public Assay assay() {
    return noise.equals(stated.problem().noise())
        ? Assay.of(noise)
        : new CallsWithErrorRates(noise, true);
  }

  /** Whether every result is still taken to be right. */
  public boolean isTrusting() {
    return noise.isNone();
  }

  public boolean isLearning() {
    return learning;
  }

  public ErrorRateEstimate estimate() {
    return estimate;
  }
}
