package org.concgt.model;

import org.concgt.message.Setting;
import org.jspecify.annotations.Nullable;

/**
 * How much more than one cause an answer may hold.
 *
 * @param causes the most causes, or {@link #ANY_CAUSES}
 * @param inhibitors the most items that make every pool that holds them negative
 */
public record RuleBounds(int causes, int inhibitors) {
  /** As many causes as the results show. */
  public static final int ANY_CAUSES = Integer.MAX_VALUE;

  /** One cause, and no inhibitor. */
  public static final RuleBounds ONE_CAUSE = new RuleBounds(1, 0);

  private static final int MOST_STATED = 100;

  /** As many causes and inhibitors as can be stated. */
  static final RuleBounds OPEN = new RuleBounds(ANY_CAUSES, MOST_STATED);

  public RuleBounds {
    if (causes != ANY_CAUSES && (causes < 1 || causes > MOST_STATED)) {
      throw new InputException(
          "%s is %d; give 1 to %d, or any.", Setting.CAUSES, causes, MOST_STATED);
    }
    if (inhibitors < 0 || inhibitors > MOST_STATED) {
      throw new InputException(
          "%s is %d; give 0 to %d.", Setting.INHIBITORS, inhibitors, MOST_STATED);
    }
  }

  /**
   * These bounds, changed by the values of {@code --causes} and {@code --inhibitors} where given.
   */
  public RuleBounds with(@Nullable String causes, @Nullable Integer inhibitors) {
    return new RuleBounds(
        causes == null ? this.causes : parseCauses(causes),
        inhibitors == null ? this.inhibitors : inhibitors);
  }

  private static int parseCauses(String text) {
    if (text.equalsIgnoreCase("any")) {
      return ANY_CAUSES;
    }
    if (!text.matches("-?[0-9]{1,9}")) {
      throw new InputException(
          "%s is %s; give 1 to %d, or any.", Setting.CAUSES, text, MOST_STATED);
    }
    return Integer.parseInt(text);
  }

  /** Whether these are the bounds {@link #ONE_CAUSE}. */
  public boolean isOneCause() {
    return causes == 1 && inhibitors == 0;
  }
}
