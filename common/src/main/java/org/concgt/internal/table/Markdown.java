package org.concgt.internal.table;

import com.google.common.base.Splitter;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Takes the markup off a table that was copied from a notebook or a chat. Lines keep their numbers.
 */
final class Markdown {
  private static final Pattern FENCE = Pattern.compile("```\\w* *(?=\n)");
  private static final Pattern RULE = Pattern.compile("(?m)^ *+\\|?+ *+:?+-++:?+ *+\\|[-:| ]*+$");
  private static final Pattern BAR = Pattern.compile("(?<!\\\\)\\|");
  private static final Pattern EMPHASIS = Pattern.compile("(\\*\\*|`)([^*`]+)\\1");

  static String plain(String whole) {
    Matcher opening = FENCE.matcher(whole);
    String closed = whole.stripTrailing();
    String text =
        opening.lookingAt() && closed.endsWith("\n```")
            ? whole.substring(opening.end(), closed.length() - 3)
            : whole;
    boolean table =
        text.contains("|") && RULE.matcher(text).results().anyMatch(rule -> isRule(rule.group()));
    return table ? text.lines().map(Markdown::line).collect(Collectors.joining("\n")) : text;
  }

  /** Single dashes may be values, unless bars stand close around them all. */
  private static boolean isRule(String dashes) {
    return dashes.contains("--") || dashes.contains(":") || dashes.strip().matches("(\\|-)++\\|");
  }

  private static String line(String line) {
    if (RULE.matcher(line).matches() && isRule(line)) {
      return "";
    }
    return Splitter.on(BAR)
        .trimResults()
        .splitToStream(line.strip().replaceAll("^\\||(?<!\\\\)\\|$", ""))
        .map(cell -> EMPHASIS.matcher(cell).replaceAll("$2").replace("\\|", "|"))
        .collect(Collectors.joining("\t"));
  }
}
