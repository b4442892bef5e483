package org.concgt.decoder.internal.report.threshold;

import org.concgt.internal.text.Prose;

/**
 * The thresholds of one round that give the same answer, while the other rounds stay as they are.
 *
 * @param used the threshold that the saved results were made with
 */
public record ThresholdRange(int round, double used, End low, End high) {
  /**
   * A reading at which the range ends, or an infinity if no reading is left on that side.
   *
   * @param mayReachFurther whether the search stopped here only to save time
   */
  public record End(double value, boolean mayReachFurther) {}

  /** Such as "The answer stays the same for any threshold between 32 and 44; 40 was used." */
  public String sentence() {
    boolean hasLow = Double.isFinite(low.value());
    boolean hasHigh = Double.isFinite(high.value());
    String range =
        hasLow && hasHigh
            ? " between " + Prose.plain(low.value()) + " and " + Prose.plain(high.value())
            : hasLow
                ? " above " + Prose.plain(low.value())
                : hasHigh ? " below " + Prose.plain(high.value()) : "";
    return Prose.format(
        "The answer stays the same for any threshold%s%s; %s was used.",
        range,
        low.mayReachFurther() || high.mayReachFurther() ? ", and perhaps beyond" : "",
        Prose.plain(used));
  }
}
