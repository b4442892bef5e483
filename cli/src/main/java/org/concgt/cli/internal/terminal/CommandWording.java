package org.concgt.cli.internal.terminal;

import java.util.List;
import java.util.stream.Collectors;
import org.concgt.encoder.Encoder;
import org.concgt.encoder.Forecast;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.message.Text;
import org.concgt.internal.text.Prose;
import org.concgt.internal.text.RuleWording;
import org.concgt.message.Message;
import org.concgt.model.Problem;

/** Wording that only the commands need. */
public final class CommandWording {
  /**
   * The prediction is made for rare failures. Below this it says nothing: such a plan may yet be
   * right every time.
   */
  private static final double LEAST_PREDICTED = 0.5;

  public static String decimal(double value) {
    return Prose.format("%,.1f", value);
  }

  public static String problem(Problem problem) {
    if (problem.isScreen()) {
      return Prose.count(problem.items().count(), "item")
          + ", screened for "
          + RuleWording.sought(problem);
    }
    return Prose.count(problem.items().count(), "item")
        + " and "
        + Prose.sets(problem.sizes())
        + RuleWording.allowance(problem.bounds()).map(more -> ", allowing for " + more).orElse("");
  }

  /** The design's name, and how it makes round one if it has several ways. */
  public static String design(Encoder encoder) {
    String construction = encoder.forecast().construction();
    return encoder.experiment().design()
        + (construction.isEmpty() ? "" : " (" + construction + ")");
  }

  /** Whether the promise is a chance that was predicted, and not a guarantee or a way to stop. */
  public static boolean promisesAChance(Encoder encoder) {
    Forecast forecast = encoder.forecast();
    return forecast.success() < 1
        && (forecast.promise().isEmpty()
            || !(encoder.experiment().design().goesOnUntilProven()
                || encoder.experiment().design().isForScreens()));
  }

  public static String promise(Encoder encoder) {
    Forecast forecast = encoder.forecast();
    if (!promisesAChance(encoder)) {
      return forecast.promise();
    }
    if (forecast.success() < LEAST_PREDICTED) {
      return "not predicted";
    }
    return Prose.percent(forecast.success())
        + (forecast.promise().isEmpty() ? "" : ", " + forecast.promise());
  }

  /** The promise, with the terms on which it holds. */
  public static Message expectedSuccess(Encoder encoder) {
    Problem problem = encoder.experiment().problem();
    Forecast forecast = encoder.forecast();
    if (promisesAChance(encoder) && forecast.success() < LEAST_PREDICTED) {
      return Text.of("not predicted for so few pools%s", Advice.EVALUATE_TO_MEASURE.with());
    }
    // The prediction is made for rare failures, and overstates frequent ones.
    return Text.of(
        "%s%s%s",
        forecast.success() < 0.9 && problem.success() >= 0.9 ? "at least " : "",
        promise(encoder),
        problem.sizes().isExact() || !problem.sizes().isKnown() || !promisesAChance(encoder)
            ? ""
            : Text.of(", at the hardest sizes %s", Advice.THAT_THE_SIZES_ALLOW.with()));
  }

  /** The encoder's advice, after what a few typical truths would cost. */
  public static List<String> remarks(Encoder encoder) {
    String costs =
        encoder.typicalForecasts().entrySet().stream()
            .map(
                typical ->
                    String.format(
                        "for %s of %s, about %s in %s",
                        Prose.count(typical.getKey().sets(), "set"),
                        Prose.sizes(typical.getKey().maxima()),
                        Prose.count(typical.getValue().meanPools(), "pool"),
                        Prose.rounds(typical.getValue().meanRounds())))
            .collect(Collectors.joining("; "));
    return TerminalWording.WORDS.of(
        Remarks.copyOf(
            costs.isEmpty()
                ? List.of()
                : List.of("The cost depends on what is there: " + costs + "."),
            encoder.advice()));
  }
}
