package org.concgt.oracle.internal.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Streams;
import com.google.common.primitives.Doubles;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.concgt.internal.table.Texts;
import org.concgt.message.Setting;
import org.concgt.model.InputException;

/**
 * Takes a reading from a run of a command.
 *
 * @param pattern its first group is the reading, in the last match; if empty, the run's seconds are
 */
public record Meter(Optional<Pattern> pattern) {
  public Meter {
    if (pattern.isPresent() && pattern.get().matcher("").groupCount() == 0) {
      throw new InputException(
          "%s has no group; put the number in parentheses, as in 'leaked ([0-9.]+)'.",
          Setting.MEASURE);
    }
  }

  /** Empty if the output has no match, or if a command that is timed has failed, perhaps early. */
  public OptionalDouble read(int exit, Path output, Duration time) throws IOException {
    if (pattern.isEmpty()) {
      return exit == 0
          ? OptionalDouble.of(Math.round(time.toNanos() / 1e3) / 1e6)
          : OptionalDouble.empty();
    }
    Optional<String> text =
        lastMatch(pattern.get(), output).map(found -> Objects.toString(found.group(1), ""));
    if (text.isEmpty()) {
      return OptionalDouble.empty();
    }
    Double number = Doubles.tryParse(text.get().strip());
    if (number == null || !Double.isFinite(number)) {
      throw new InputException(
              "The group of %s matched %s in %s, which is no number such as 1234.5; let it match"
                  + " just the number.",
              Setting.MEASURE, Texts.quote(text.get()), output)
          .at(output);
    }
    return OptionalDouble.of(number);
  }

  /** The last match in any line of a command's output. */
  public static Optional<MatchResult> lastMatch(Pattern pattern, Path output) throws IOException {
    // Unlike Files.lines, this reader passes over bytes that are not UTF-8.
    try (BufferedReader lines =
        new BufferedReader(new InputStreamReader(Files.newInputStream(output), UTF_8))) {
      return Streams.findLast(lines.lines().flatMap(line -> pattern.matcher(line).results()));
    }
  }
}
