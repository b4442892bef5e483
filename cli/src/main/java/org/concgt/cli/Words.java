package org.concgt.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.concgt.model.Problem;
import org.concgt.text.Prose;

/** Wording that only the commands need. */
final class Words {
  

  private Words() {}

  static String decimal(double value) {
    return String.format(Locale.ROOT, "%,.1f", value);
  }

  static String problem(Problem problem) {
    return Prose.count(problem.items().count(), "item") + " and " + Prose.sets(problem.sizes());
  }
}
