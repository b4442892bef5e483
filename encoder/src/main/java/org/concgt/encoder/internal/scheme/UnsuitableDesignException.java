package org.concgt.encoder.internal.scheme;

import com.google.errorprone.annotations.FormatMethod;
import java.util.Locale;
import org.concgt.model.Limits;
import org.concgt.model.Problem;
import org.concgt.model.Tuning;

/** A design cannot serve a problem. The message completes the sentence "This design ...". */
public final class UnsuitableDesignException extends RuntimeException {
  @FormatMethod
  public UnsuitableDesignException(String format, Object... arguments) {
    super(String.format(Locale.ROOT, format, arguments));
  }

  /** Refuses what none of the paper's designs provides for. */
  public static void requirePaperModel(Problem problem, Tuning tuning) {
    if (!problem.sizes().isKnown()) {
      throw new UnsuitableDesignException("needs --sizes");
    }
    requireOneCause(problem);
    if (!problem.noise().isNone()) {
      throw new UnsuitableDesignException("does not allow for wrong results");
    }
    requireNoLimits(problem);
    requireNoPoolCount(tuning);
  }

  public static void requireOneCause(Problem problem) {
    if (!problem.bounds().isOneCause()) {
      throw new UnsuitableDesignException("cannot look for several causes or for inhibitors");
    }
  }

  private static void requireNoLimits(Problem problem) {
    if (!problem.limits().equals(Limits.NONE)) {
      throw new UnsuitableDesignException("cannot keep --max-pool-size or --max-pools-per-item");
    }
  }

  public static void requireNoPoolCount(Tuning tuning) {
    if (tuning.pools() > 0) {
      throw new UnsuitableDesignException(
          "chooses its own number of pools, and cannot take --pools");
    }
  }

  public static void requireTwoSets(Problem problem) {
    if (problem.sizes().sets() != 2) {
      throw new UnsuitableDesignException("is for two sets, not %d", problem.sizes().sets());
    }
  }
}
