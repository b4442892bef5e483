package org.concgt.cli.internal.run;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.concgt.bench.internal.search.Caution;
import org.concgt.model.InputException;
import org.concgt.oracle.internal.command.RunJudging;
import org.concgt.oracle.internal.command.RunJudging.Meaning;
import org.concgt.oracle.internal.process.Meter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that turn the runs of a command into a pool's result. */
final class JudgingOptions {
  private static final double MOST_SECONDS = 1e7;

  @Option(names = "--invert", description = "Exit code 0 is positive, and 1 to 124 negative.")
  private boolean invert;

  @Option(
      names = "--pattern",
      paramLabel = "REGEX",
      description = "A run is positive only if a line of its output has a match too.")
  private @Nullable String pattern;

  @Option(
      names = "--on-other-failure",
      paramLabel = "MEANING",
      description =
          "For a run that fails without matching --pattern: negative (default), positive, skip or"
              + " stop.")
  private @Nullable Meaning onOtherFailure;

  @Option(
      names = "--measure",
      paramLabel = "REGEX",
      description =
          "Find what each item costs: the reading is the first group of the last match in the"
              + " output.")
  private @Nullable String measure;

  @Option(
      names = "--measure-time",
      description = "The same, and the reading is the command's time in seconds.")
  private boolean measureTime;

  @Option(
      names = "--on-crash",
      paramLabel = "MEANING",
      description =
          "For exit codes above 125, and signals: positive, negative, skip or stop (default).")
  private Meaning onCrash = RunJudging.DEFAULT.onCrash();

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "End the command, and all that it started, after this time.")
  private @Nullable Double timeout;

  @Option(
      names = "--on-timeout",
      paramLabel = "MEANING",
      description = "For a time-out: positive, negative, skip (no result; default) or stop.")
  private @Nullable Meaning onTimeout;

  @Option(
      names = "--repeat",
      paramLabel = "N",
      description = "For a flaky test: run each pool up to N times. Default: 1.")
  private int repeat = RunJudging.DEFAULT.repeat();

  @Option(
      names = "--at-least",
      paramLabel = "K",
      description = "A pool is positive once K of its runs are. Default: 1.")
  private int atLeast = RunJudging.DEFAULT.atLeast();

  @Option(
      names = "--steady",
      description = "The test is known to give the same result every time: repeat nothing.")
  private boolean steady;

  Caution caution(boolean asks) {
    if (asks) {
      return steady ? Caution.STEADY_PERSON : Caution.PERSON;
    }
    return steady ? Caution.STEADY : Caution.COMMAND;
  }

  RunJudging judging() {
    if (timeout == null && onTimeout != null) {
      throw new InputException("--on-timeout needs a time limit; add --timeout SECONDS.");
    }

    if (onOtherFailure != null && pattern == null) {
      throw new InputException(
          "--on-other-failure is for runs that do not match; add --pattern REGEX.");
    }
    if (measures()
        && Stream.of(onCrash, onTimeout)
            .anyMatch(it -> it == Meaning.POSITIVE || it == Meaning.NEGATIVE)) {
      throw new InputException(
          "A run that crashes or times out gives no reading; give skip or stop for --on-crash and"
              + " --on-timeout.");
    }
    return new RunJudging(
        invert,
        compile("--pattern", pattern),
        Objects.requireNonNullElse(onOtherFailure, RunJudging.DEFAULT.onOtherFailure()),
        onCrash,
        duration("--timeout", timeout),
        Objects.requireNonNullElse(onTimeout, RunJudging.DEFAULT.onTimeout()),
        repeat,
        atLeast,
        measures() ? Optional.of(new Meter(compile("--measure", measure))) : Optional.empty());
  }

  private boolean measures() {
    return measure != null || measureTime;
  }

  static Optional<Duration> duration(String flag, @Nullable Double seconds) {
    if (seconds != null && !(seconds >= 0.001 && seconds <= MOST_SECONDS)) {
      throw new InputException(
          "%s is %s; give seconds, from 0.001 to %.0f.", flag, seconds, MOST_SECONDS);
    }
    return Optional.ofNullable(seconds).map(given -> Duration.ofMillis(Math.round(given * 1000)));
  }

  private static Optional<Pattern> compile(String flag, @Nullable String regex) {
    try {
      return Optional.ofNullable(regex).map(Pattern::compile);
    } catch (PatternSyntaxException e) {
      throw new InputException(
          "%s is not a regular expression (%s); for plain text, put \\Q before it.",
          flag, e.getDescription());
    }
  }
}
