package org.concgt.internal.pools;

import java.util.Optional;
import org.concgt.model.InputException;

/**
 * What the other cells of a row say about its value.
 *
 * @param column the column that says it, as a sentence calls it
 * @param doubt the question to ask if the value is needed
 */
public record RowStatus(Kind kind, String column, String word, Optional<InputException> doubt) {
  /** Of several in a row, the last of these counts. */
  public enum Kind {
    VALID,
    POSITIVE,
    NEGATIVE,
    NO_AMPLIFICATION,
    UNCLEAR,
    LOST
  }

  public static final RowStatus VALID = new RowStatus(Kind.VALID, "", "", Optional.empty());

  /** Refuses a value of which it is unclear whether it holds. */
  public void requireClear() {
    if (doubt.isPresent()) {
      throw doubt.get();
    }
  }
}
