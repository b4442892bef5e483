package org.concgt.oracle.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.concgt.message.Setting;
import org.concgt.model.InputException;
import org.concgt.model.Result;
import org.concgt.oracle.internal.process.Meter;

/**
 * How the runs of a command become a pool's result. Exit codes up to 125 are those of {@code git
 * bisect run}: 0 is negative, 125 is no result, and the others up to 124 are positive.
 *
 * @param invert whether 0 is positive instead, and 1 to 124 negative
 * @param pattern a run is positive only if a line of its output has this
 * @param onOtherFailure what a run means that fails without it
 * @param onCrash what any other exit code means, death by a signal included; it is not inverted
 * @param onTimeout what running out of time means; it is not inverted
 * @param repeat the most runs of one pool
 * @param atLeast how many positive runs make the pool positive
 * @param meter if present, a run that neither crashes nor exits with 125 gives a reading instead
 */
public record RunJudging(
    boolean invert,
    Optional<Pattern> pattern,
    Meaning onOtherFailure,
    Meaning onCrash,
    Optional<Duration> timeout,
    Meaning onTimeout,
    int repeat,
    int atLeast,
    Optional<Meter> meter) {
  /** One run of each pool, without a time limit; a crash stops the search. */
  public static final RunJudging DEFAULT =
      new RunJudging(
          false,
          Optional.empty(),
          Meaning.NEGATIVE,
          Meaning.STOP,
          Optional.empty(),
          Meaning.SKIP,
          1,
          1,
          Optional.empty());

  static final int SKIP_CODE = 125;
  private static final int MOST_REPEATS = 10_000;

  /** What one run counts as. */
  public enum Meaning {
    POSITIVE,
    NEGATIVE,
    /** No result. */
    SKIP,
    /** The search stops, and can be resumed. */
    STOP;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public RunJudging {
    if (repeat < 1 || repeat > MOST_REPEATS) {
      throw new InputException("%s is %d; give 1 to %,d.", Setting.REPEAT, repeat, MOST_REPEATS);
    }
    if (atLeast < 1 || atLeast > repeat) {
      throw new InputException(
          "%s is %d; give a number from 1 to that of %s, which is %d.",
          Setting.AT_LEAST, atLeast, Setting.REPEAT, repeat);
    }
    if (timeout.isPresent() && timeout.get().toMillis() < 1) {
      throw new InputException("%s must be a positive number of seconds.", Setting.TIMEOUT);
    }
  }

  /** What a run comes to, which has no exit code if it ran out of time. */
  Tester.Finished of(OptionalInt exit, Path output, Duration time) throws IOException {
    Meaning meaning = byExit(exit);
    OptionalDouble reading = OptionalDouble.empty();
    boolean otherFailure = false;
    if (meter.isPresent() && (meaning == Meaning.POSITIVE || meaning == Meaning.NEGATIVE)) {
      reading = meter.get().read(exit.orElseThrow(), output, time);
      meaning = reading.isPresent() ? Meaning.NEGATIVE : Meaning.SKIP;
    } else if (meaning == Meaning.POSITIVE
        && pattern.isPresent()
        && Meter.lastMatch(pattern.get(), output).isEmpty()) {
      otherFailure = !invert;
      meaning = otherFailure ? onOtherFailure : Meaning.NEGATIVE;
    }
    return new Tester.Finished(meaning, exit, exit.isEmpty(), time, otherFailure, reading);
  }

  private Meaning byExit(OptionalInt exit) {
    if (exit.isEmpty()) {
      return onTimeout;
    }
    if (exit.getAsInt() < 0 || exit.getAsInt() > SKIP_CODE) {
      return onCrash;
    }
    if (exit.getAsInt() == SKIP_CODE) {
      return Meaning.SKIP;
    }
    return (exit.getAsInt() == 0) == invert ? Meaning.POSITIVE : Meaning.NEGATIVE;
  }

  /** A saved run as it counts now. Old folders do not mark the other failures. */
  Tester.Finished again(Tester.Finished run) {
    boolean unmarked =
        pattern.isPresent()
            && !invert
            && run.meaning() == Meaning.NEGATIVE
            && byExit(run.exit()) == Meaning.POSITIVE;
    return run.otherFailure() || unmarked
        ? new Tester.Finished(
            onOtherFailure, run.exit(), run.timedOut(), run.time(), true, run.reading())
        : run;
  }

  /** Whether further runs could not change the result. */
  boolean isSettled(Result runs) {
    return runs.positives() >= atLeast || runs.negatives() > repeat - atLeast;
  }

  /** The result of a pool. Where runs gave no result, the same share of the others decides. */
  Result of(Result runs) {
    int counted = runs.positives() + runs.negatives();
    return counted == 0 ? Result.LOST : Result.of(runs.positives() * repeat >= atLeast * counted);
  }
}
