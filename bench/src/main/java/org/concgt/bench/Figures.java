package org.concgt.bench;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.concgt.model.Status;

/**
 * What an evaluation measured.
 *
 * @param correct trials that ended in an answer, and the right one
 * @param wrongClaims trials that ended {@code unique} or {@code confirmed}, and wrong
 * @param meanDecodeMillis the time of all a trial's decodings; the only figure that varies by run
 * @param hitsByRound for a screen, the hits after round one, two and so on. A trial that has ended
 *     counts with its last.
 */
public record Figures(
    int trials,
    int correct,
    int wrongClaims,
    double meanTests,
    int maxTests,
    double meanRounds,
    int maxRounds,
    double meanDecodeMillis,
    Map<Status, Integer> statuses,
    List<HitCounts> hitsByRound) {
  private static final double Z_95 = 1.959964;

  public Figures {
    statuses = Collections.unmodifiableMap(new TreeMap<>(statuses));
    hitsByRound = List.copyOf(hitsByRound);
  }

  /** The figures of a plan that is no screen. */
  public Figures(
      int trials,
      int correct,
      int wrongClaims,
      double meanTests,
      int maxTests,
      double meanRounds,
      int maxRounds,
      double meanDecodeMillis,
      Map<Status, Integer> statuses) {
    this(
        trials,
        correct,
        wrongClaims,
        meanTests,
        maxTests,
        meanRounds,
        maxRounds,
        meanDecodeMillis,
        statuses,
        List.of());
  }

  /** A range of chances. */
  public record Interval(double low, double high) {}

  /** Wilson's 95% confidence interval for the chance of what happened in so many trials. */
  public Interval interval(int happened) {
    double zz = Z_95 * Z_95;
    double middle = (happened + zz / 2) / (trials + zz);
    double half =
        Z_95 * Math.sqrt((double) happened * (trials - happened) / trials + zz / 4) / (trials + zz);
    return new Interval(happened == 0 ? 0 : middle - half, happened == trials ? 1 : middle + half);
  }
}
