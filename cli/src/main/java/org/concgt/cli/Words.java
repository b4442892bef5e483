package org.concgt.cli;

import java.util.Locale;
import org.concgt.internal.text.Prose;
import org.concgt.model.Problem;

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
