package org.concgt.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.concgt.model.Problem;
import org.concgt.text.Prose;

/** Numbers, names and paths as the commands print them. */
final class Words {
  private static final Pattern PLAIN_ARGUMENT = Pattern.compile("[\\p{L}\\p{N}_./:=,+@%-]+");

  private Words() {}

  static String number(double value) {
    return Prose.number(value);
  }

  static String decimal(double value) {
    return String.format(Locale.ROOT, "%,.1f", value);
  }

  static String count(double count, String noun) {
    return Prose.count(count, noun);
  }

  static String percent(double chance) {
    return Prose.percent(chance);
  }

  static String printable(String text) {
    return Prose.printable(text);
  }

  static String names(List<String> names) {
    return Prose.names(names);
  }

  static String some(List<String> names) {
    return Prose.some(names);
  }

  /** A path as it must be typed in a shell. */
  static String typed(Path path) {
    String text = path.toString().startsWith("-") ? "." + File.separator + path : path.toString();
    if (PLAIN_ARGUMENT.matcher(text.replace(File.separatorChar, '/')).matches()) {
      return text;
    }
    return File.separatorChar == '\\' ? '"' + text + '"' : "'" + text.replace("'", "'\\''") + "'";
  }

  static String problem(Problem problem) {
    return count(problem.items().count(), "item") + " and " + Prose.sets(problem.sizes());
  }
}
