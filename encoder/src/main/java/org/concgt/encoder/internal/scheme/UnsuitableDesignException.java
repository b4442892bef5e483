package org.concgt.encoder.internal.scheme;

import com.google.errorprone.annotations.FormatMethod;
import org.concgt.internal.message.Text;
import org.concgt.message.Message;
import org.concgt.message.Setting;
import org.concgt.model.Limits;
import org.concgt.model.Problem;
import org.concgt.model.Tuning;

/** A design cannot serve a problem. The objection completes the sentence "This design ...". */
public final class UnsuitableDesignException extends RuntimeException {
  private final transient Message objection;

  @FormatMethod
  public UnsuitableDesignException(String format, Object... arguments) {
    objection = Text.of(format, arguments);
  }

  public Message objection() {
    return objection;
  }

  /** Refuses what none of the paper's designs provides for. */
  public static void requirePaperModel(Problem problem, Tuning tuning) {
    if (!problem.sizes().isKnown()) {
      throw new UnsuitableDesignException("needs %s", Setting.SIZES);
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
      throw new UnsuitableDesignException(
          "cannot keep %s or %s", Setting.MAX_POOL_SIZE, Setting.MAX_POOLS_PER_ITEM);
    }
    if (problem.items().hasExclusions()) {
      throw new UnsuitableDesignException("cannot keep %s", Setting.APART);
    }
  }

  public static void requireNoPoolCount(Tuning tuning) {
    if (tuning.pools() > 0) {
      throw new UnsuitableDesignException(
          "chooses its own number of pools, and cannot take %s", Setting.POOLS);
    }
  }

  public static void requireTwoSets(Problem problem) {
    if (problem.sizes().sets() != 2) {
      throw new UnsuitableDesignException("is for two sets, not %d", problem.sizes().sets());
    }
  }
}
