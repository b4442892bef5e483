package org.concgt.decoder.internal.assay;

import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.Map;
import org.concgt.internal.design.Confirming;
import org.concgt.internal.text.Prose;
import org.concgt.model.Contents;
import org.concgt.model.Findings;
import org.concgt.model.Lead;
import org.concgt.model.Noise;
import org.concgt.model.Result;

/**
 * Estimates how often a flaky test errs, by expectation and maximization: each pool's readings
 * count as those of a positive pool by the share of the explanations that make it one.
 *
 * @param misses the negative readings of positive pools
 * @param alarms the positive readings of negative pools
 */
public record ErrorRateEstimate(Rate misses, Rate alarms, Noise stated) {
  /** Before any count. A failure that hides is far commoner than one without a reason. */
  private static final Rate USUAL_MISSES = new Rate(1, 5);

  private static final Rate USUAL_ALARMS = new Rate(0.4, 10);

  /** A stated rate weighs as much as so many readings. */
  private static final int WEIGHT_OF_A_STATEMENT = 20;

  /** The decoder's rates stay below one half. */
  private static final double HIGHEST = 0.49;

  /** An estimate has to move by this factor to be worth decoding again. */
  private static final double NOTABLE = 1.3;

  /** From this expected count on, an error has more likely happened than not. */
  private static final double SEEN = 0.5;

  /** So many errors in so many readings. */
  public record Rate(double errors, double readings) {
    public double mean() {
      return errors / readings;
    }

    /** The mean, moved by so many standard deviations. */
    double shifted(double deviations) {
      return mean() + deviations * Math.sqrt(mean() * (1 - mean()) / (readings + 1));
    }

    private Rate plus(double share, int wrong, int right) {
      return new Rate(errors + share * wrong, readings + share * (wrong + right));
    }

    private Rate unless(double stated) {
      return stated > 0 ? new Rate(stated * WEIGHT_OF_A_STATEMENT, WEIGHT_OF_A_STATEMENT) : this;
    }
  }

  public static ErrorRateEstimate beforehand(Noise stated) {
    return new ErrorRateEstimate(
        USUAL_MISSES.unless(stated.falseNegative()),
        USUAL_ALARMS.unless(stated.falsePositive()),
        stated);
  }

  public static ErrorRateEstimate of(
      Map<Contents, Result> readings, Findings findings, Noise stated) {
    List<Findings.Weighted> rules =
        findings.lead() instanceof Lead.Sampled sampled ? sampled.draws() : findings.explanations();
    double total = rules.stream().mapToDouble(Findings.Weighted::probability).sum();
    Rate misses = beforehand(stated).misses();
    Rate alarms = beforehand(stated).alarms();
    for (Map.Entry<Contents, Result> pool : readings.entrySet()) {
      double positive =
          rules.stream()
              .filter(rule -> rule.explanation().isPositive(pool.getKey()))
              .mapToDouble(rule -> rule.probability() / total)
              .sum();
      Result result = pool.getValue();
      misses = misses.plus(positive, result.negatives(), result.positives());
      alarms = alarms.plus(1 - positive, result.positives(), result.negatives());
    }
    return new ErrorRateEstimate(misses, alarms, stated);
  }

  /** The rates to decode with, which are never below the stated ones. */
  public Noise noise() {
    return new Noise(
        rounded(alarms, stated.falsePositive()), rounded(misses, stated.falseNegative()));
  }

  private static double rounded(Rate rate, double stated) {
    return Math.max(
        stated, Doubles.constrainToRange(Math.round(1000 * rate.mean()) / 1000.0, 0.001, HIGHEST));
  }

  public boolean differsFrom(Noise used) {
    return differ(noise().falseNegative(), used.falseNegative())
        || differ(noise().falsePositive(), used.falsePositive());
  }

  private static boolean differ(double one, double other) {
    return Math.max(one, other) * (1 - Math.min(one, other))
        > NOTABLE * Math.min(one, other) * (1 - Math.max(one, other));
  }

  /**
   * Whether the readings prove this result even if the test errs somewhat more often than it seems
   * to.
   */
  public boolean isSure(Result result, boolean positive) {
    double miss = Math.min(0.75, misses.shifted(1));
    double alarm = Math.min((1 - miss) / 2, alarms.shifted(1));
    double logOdds =
        result.positives() * StrictMath.log((1 - miss) / alarm)
            - result.negatives() * StrictMath.log((1 - alarm) / miss);
    return (positive ? logOdds : -logOdds) >= Confirming.LOG_ODDS;
  }

  /** Whether a positive pool clearly reads negative more often than not. */
  public boolean missesTooOften() {
    return misses.shifted(-2) > 0.5;
  }

  /** Whether negative pools clearly read positive too often for single readings to tell much. */
  public boolean alarmsTooOften() {
    return alarms.shifted(-2) > 0.3;
  }

  /**
   * Such as "misses the failure in about 30% of its results". An error that was never seen is left
   * out, as its rate is only the one assumed beforehand.
   */
  public String describe() {
    ErrorRateEstimate assumed = beforehand(stated);
    double missesSeen = misses.errors() - assumed.misses().errors();
    double alarmsSeen = alarms.errors() - assumed.alarms().errors();
    String missing =
        "misses the failure in "
            + about(noise().falseNegative())
            + " of the results that should show it";
    String alarming =
        "fails for no reason in "
            + about(noise().falsePositive())
            + " of the results that should pass";
    if (Math.min(missesSeen, alarmsSeen) >= SEEN) {
      return missing + ", and " + alarming;
    }
    return missesSeen >= alarmsSeen ? missing : alarming;
  }

  private static String about(double rate) {
    return rate < 0.01 ? "under 1%" : "about " + Prose.roughPercent(rate);
  }
}
