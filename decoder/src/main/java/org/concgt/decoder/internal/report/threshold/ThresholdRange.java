package org.concgt.decoder.internal.report.threshold;

import java.math.BigDecimal;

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
            ? " between " + plain(low.value()) + " and " + plain(high.value())
            : hasLow
                ? " above " + plain(low.value())
                : hasHigh ? " below " + plain(high.value()) : "";
    return "The answer stays the same for any threshold"
        + range
        + (low.mayReachFurther() || high.mayReachFurther() ? ", and perhaps beyond" : "")
        + "; "
        + plain(used)
        + " was used.";
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
