package org.concgt.decoder.internal.intake.signals;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.primitives.Doubles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Texts;

/**
 * Numbers that a file declares to be codes and no readings, as in "-1 = not counted".
 *
 * @param meanings by the code's value
 */
public record Legend(Map<Double, String> meanings) {
  public static final Legend NONE = new Legend(Map.of());

  private static final Pattern ENTRY =
      Pattern.compile(
          "(?<![\\w.-])(-[0-9]{1,9}|0|9{3,9})(?:[.,]0+)?"
              + " ?(?:[=:]|means) *(\\p{L}{2}[\\p{L} ]{0,60})");
  private static final Pattern NO_READING =
      Pattern.compile(
          "not? .*|.*(error|scale|range|satur|overflow|numerous|invalid|exclu|empty|fail).*|tntc");

  /** A code may also stand anywhere in a phrase that says what it is for. */
  private static final Splitter PHRASES = Splitter.on(CharMatcher.anyOf(",;"));

  private static final Pattern NEGATIVE =
      Pattern.compile("(?<![\\w.-])-[0-9]{1,9}(?![\\w-]|\\.[0-9])");
  private static final Pattern SAID =
      Pattern.compile(
          "(?i)not (counted|read|measured|analy[sz]ed)|too (numerous|many|high)|tntc|off.?scale|out"
              + " of range|overflow|saturated|excluded|invalid|error");

  public static Legend in(List<Row> rows) {
    Map<Double, String> meanings = new LinkedHashMap<>();
    for (Row row : rows) {
      // A code and its meaning may also be a row of two cells.
      String line =
          String.join(
              row.filled().size() == 2 && row.cell(row.filled().get(0)).matches("-[0-9]+")
                  ? " = "
                  : " ; ",
              row.filled().stream().map(row::cell).toList());
      for (String phrase : PHRASES.split(line)) {
        List<String> codes = NEGATIVE.matcher(phrase).results().map(MatchResult::group).toList();
        Matcher said = SAID.matcher(phrase);
        if (codes.size() == 1 && said.find()) {
          meanings.put(Double.parseDouble(codes.get(0)), said.group());
        }
      }
      for (Matcher entry = ENTRY.matcher(line.replace(" ; = ; ", " = ")); entry.find(); ) {
        String meaning = entry.group(2).strip();
        boolean none =
            entry.group(1).equals("0")
                ? Texts.fold(meaning).matches("not (read|measured|counted|tested)")
                : entry.group(1).startsWith("-")
                    || NO_READING.matcher(Texts.fold(meaning)).matches();
        if (none) {
          meanings.put(Double.parseDouble(entry.group(1)), meaning);
        }
      }
    }
    return new Legend(meanings);
  }

  /** What a number with a decimal point stands for, if it is a code. */
  Optional<String> meaning(String text) {
    return meanings.isEmpty()
        ? Optional.empty()
        : Optional.ofNullable(Doubles.tryParse(text)).map(meanings::get);
  }

  public Optional<String> note() {
    StringJoiner note =
        new StringJoiner(
            ", ", "The file's legend has ", ". These codes were not taken for numbers.");
    meanings.forEach(
        (code, meaning) -> note.add(code.longValue() + " for " + Texts.quote(meaning)));
    return meanings.isEmpty() ? Optional.empty() : Optional.of(note.toString());
  }
}
