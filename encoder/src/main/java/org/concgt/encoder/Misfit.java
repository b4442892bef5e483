package org.concgt.encoder;

import com.google.errorprone.annotations.FormatMethod;
import java.util.Locale;
import org.concgt.model.Limits;
import org.concgt.model.Problem;
import org.concgt.model.Tuning;

/** A design cannot serve a problem. The message completes the sentence "This design ...". */
final class Misfit extends RuntimeException {
  @FormatMethod
  Misfit(String format, Object... arguments) {
    super(String.format(Locale.ROOT, format, arguments));
  }

  /** Refuses what none of the paper's designs provides for. */
  static void requirePaperModel(Problem problem, Tuning tuning) {
    if (!problem.sizes().isKnown()) {
      throw new Misfit("needs --sizes");
    }
    if (!problem.noise().isNone()) {
      throw new Misfit("does not allow for wrong results");
    }
    requireNoLimits(problem);
    requireNoPoolCount(tuning);
  }

  static void requireNoLimits(Problem problem) {
    if (!problem.limits().equals(Limits.NONE)) {
      throw new Misfit("cannot keep --max-pool-size or --max-pools-per-item");
    }
  }

  static void requireNoPoolCount(Tuning tuning) {
    if (tuning.pools() > 0) {
      throw new Misfit("chooses its own number of pools, and cannot take --pools");
    }
  }

  static void requireTwoSets(Problem problem) {
    if (problem.sizes().sets() != 2) {
      throw new Misfit("is for two sets, not %d", problem.sizes().sets());
    }
  }
}
