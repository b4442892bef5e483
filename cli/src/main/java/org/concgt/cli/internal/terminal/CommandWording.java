package org.concgt.cli.internal.terminal;

import java.util.Locale;
import org.concgt.encoder.Forecast;
import org.concgt.internal.text.Prose;
import org.concgt.model.Problem;

/** Wording that only the commands need. */
public final class CommandWording {

  private CommandWording() {}

  public static String decimal(double value) {
    return String.format(Locale.ROOT, "%,.1f", value);
  }

  public static String problem(Problem problem) {
    return Prose.count(problem.items().count(), "item") + " and " + Prose.sets(problem.sizes());
  }

  public static String promise(Forecast forecast) {
    if (forecast.success() == 1) {
      return forecast.promise();
    }
    return Prose.percent(forecast.success())
        + (forecast.promise().isEmpty() ? "" : ", " + forecast.promise());
  }
}
