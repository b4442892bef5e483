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

  static String decimal(double value) {
    return String.format(Locale.ROOT, "%,.1f", value);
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
    return Prose.count(problem.items().count(), "item") + " and " + Prose.sets(problem.sizes());
  }
}
