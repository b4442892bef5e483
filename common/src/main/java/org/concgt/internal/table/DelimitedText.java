package org.concgt.internal.table;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Splits text into cells. */
final class DelimitedText {
  private static final Splitter LINES = Splitter.on('\n');
  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([,;|\t])\"?[,;\t ]*\n");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<=[0-9]),(?=[0-9])");

  private static final int SAMPLED_CHARACTERS = 1 << 18;

  /** A later one must do better than an earlier one, since names often hold commas. */
  private static final String CANDIDATES = "\t;,|";

  static Table parse(String text, Optional<Character> stated, Supplier<RowCollector> collectors) {
    Matcher declared = DECLARED.matcher(text);
    String body = declared.lookingAt() ? text.substring(declared.end() - 1) : text;
    char delimiter =
        stated.orElseGet(() -> declared.lookingAt() ? declared.group(1).charAt(0) : detect(body));
    if (delimiter == ' ') {
      return AlignedText.split(LINES.split(body), collectors.get());
    }
    if (body.indexOf('"') >= 0) {
      RowCollector rows = collectors.get();
      try (CSVParser parser = CSVParser.parse(body, format(delimiter))) {
        int line = 1;
        for (CSVRecord record : parser) {
          rows.add(line, record);
          line = (int) parser.getCurrentLineNumber() + 1;
        }
        return rows.finish("", delimiter);
      } catch (IOException | UncheckedIOException e) {
        // Some quote is part of a text, and must not swallow the lines after it.
        return byLine(body, delimiter, true, collectors.get());
      }
    }
    return byLine(body, delimiter, false, collectors.get());
  }

  static Table lines(String text, RowCollector rows) {
    Matcher declared = DECLARED.matcher(text);
    return byLine(
        declared.lookingAt() ? text.substring(declared.end() - 1) : text, '\n', false, rows);
  }

  private static Table byLine(String text, char delimiter, boolean quotes, RowCollector rows) {
    Splitter cells = Splitter.on(delimiter);
    int number = 0;
    for (String line : LINES.split(text)) {
      Optional<List<String>> unquoted =
          quotes && line.contains("\"") ? record(line, delimiter) : Optional.empty();
      rows.add(++number, unquoted.isPresent() ? unquoted.get() : cells.split(line));
    }
    return rows.finish("", delimiter);
  }

  private static Optional<List<String>> record(String line, char delimiter) {
    try (CSVParser parser = CSVParser.parse(line, format(delimiter))) {
      return Optional.of(parser.iterator().next().toList());
    } catch (IOException | UncheckedIOException e) {
      return Optional.empty();
    }
  }

  private static CSVFormat format(char delimiter) {
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(delimiter == '\n' ? '\0' : delimiter)
        .setIgnoreSurroundingSpaces(true)
        .get();
  }

  /** The delimiter that splits most lines, and splits neighbours alike. */
  private static char detect(String text) {
    int[] scores = new int[CANDIDATES.length()];
    long[] before = new long[CANDIDATES.length()];
    for (String whole :
        LINES.split(text.substring(0, Math.min(text.length(), SAMPLED_CHARACTERS)))) {
      String line = QUOTED.matcher(whole).replaceAll("q").strip();
      if (line.contains("\t") || line.contains(";")) {
        line = DECIMAL_COMMA.matcher(line).replaceAll(".");
      }
      for (int i = 0; i < scores.length && !line.isEmpty(); i++) {
        char candidate = CANDIDATES.charAt(i);
        long count = line.chars().filter(c -> c == candidate).count();
        scores[i] += count == 0 ? 0 : count == before[i] ? 2 : 1;
        before[i] = count;
      }
    }
    int best = 0;
    for (int i = 1; i < scores.length; i++) {
      best = scores[i] > scores[best] ? i : best;
    }
    return scores[best] == 0 ? '\n' : CANDIDATES.charAt(best);
  }
}
