package org.concgt.oracle.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.concgt.message.Setting;
import org.concgt.model.InputException;
import org.concgt.model.Result;

/**
 * How the runs of a command become a pool's result. Exit codes up to 125 are those of {@code git
 * bisect run}: 0 is negative, 125 is no result, and the others up to 124 are positive.
 *
 * @param invert whether 0 is positive instead, and 1 to 124 negative
 * @param pattern a run that would be positive is negative unless a line of its output has this
 * @param onCrash what any other exit code means, death by a signal included; it is not inverted
 * @param onTimeout what running out of time means; it is not inverted
 * @param repeat the most runs of one pool
 * @param atLeast how many positive runs make the pool positive
 */
public record RunJudging(
    boolean invert,
    Optional<Pattern> pattern,
    Meaning onCrash,
    Optional<Duration> timeout,
    Meaning onTimeout,
    int repeat,
    int atLeast) {
  /** One run of each pool, without a time limit; a crash stops the search. */
  public static final RunJudging DEFAULT =
      new RunJudging(false, Optional.empty(), Meaning.STOP, Optional.empty(), Meaning.SKIP, 1, 1);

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

  /** The meaning of a run, which has no exit code if it ran out of time. */
  Meaning of(OptionalInt exit, Path output) throws IOException {
    Meaning meaning;
    if (exit.isEmpty()) {
      meaning = onTimeout;
    } else if (exit.getAsInt() < 0 || exit.getAsInt() > SKIP_CODE) {
      meaning = onCrash;
    } else if (exit.getAsInt() == SKIP_CODE) {
      meaning = Meaning.SKIP;
    } else {
      meaning = (exit.getAsInt() == 0) == invert ? Meaning.POSITIVE : Meaning.NEGATIVE;
    }
    if (meaning == Meaning.POSITIVE && pattern.isPresent()) {
      // Unlike Files.lines, this reader passes over bytes that are not UTF-8.
      try (BufferedReader lines =
          new BufferedReader(new InputStreamReader(Files.newInputStream(output), UTF_8))) {
        return lines.lines().anyMatch(pattern.get().asPredicate()) ? meaning : Meaning.NEGATIVE;
      }
    }
    return meaning;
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
