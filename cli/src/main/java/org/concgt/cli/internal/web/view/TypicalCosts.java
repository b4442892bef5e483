package org.concgt.cli.internal.web.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.concgt.internal.json.Json;

/**
 * What a plan without sizes would cost for a few typical answers. The encoder says it in one long
 * sentence, and the page as a table.
 *
 * @param rows each with what is {@code found}, and its {@code wells} and {@code rounds}
 * @param remarks the encoder's advice without that sentence
 */
public record TypicalCosts(List<Map<String, Object>> rows, List<String> remarks) {
  private static final Pattern CASE =
      Pattern.compile(
          "for (\\d+) sets? of sizes? (\\d+)[\\d,]* about ([\\d,]+) pools? in (\\d+) rounds?");
  private static final Pattern SENTENCE =
      Pattern.compile("The cost depends on what is there: (?:" + CASE + "(?:; )?)+\\. ");

  public static TypicalCosts in(List<String> advice) {
    List<Map<String, Object>> rows = new ArrayList<>();
    List<String> remarks = new ArrayList<>();
    for (String remark : advice) {
      Matcher sentence = SENTENCE.matcher(remark);
      if (sentence.lookingAt()) {
        CASE.matcher(sentence.group()).results().map(TypicalCosts::row).forEach(rows::add);
      }
      remarks.add(sentence.replaceFirst(""));
    }
    return new TypicalCosts(rows, remarks);
  }

  /** The sets of a typical answer are all of one size. */
  private static Map<String, Object> row(MatchResult typical) {
    int sets = Integer.parseInt(typical.group(1));
    int size = Integer.parseInt(typical.group(2));
    return Json.object(
        "found",
        sets == 1
            ? size + " working alone"
            : size == 1 ? "one " + Cost.combination(sets) : sets + " sets of " + size,
        "wells",
        Integer.parseInt(typical.group(3).replace(",", "")),
        "rounds",
        Integer.parseInt(typical.group(4)));
  }
}
