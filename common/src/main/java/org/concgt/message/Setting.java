package org.concgt.message;

import com.google.common.base.CaseFormat;

/** A choice of the user's, whether it is made by a flag, in a field of the page or in Java. */
public enum Setting implements Message {
  ITEMS,
  SKIP,
  KINDS,
  SIZES,
  EXACT,
  CAUSES,
  INHIBITORS,
  ROUNDS,
  DESIGN,
  SUCCESS,
  POOLS,
  POOLS_PER_ROUND,
  SIGNAL,
  LEAST_EFFECT,
  HIT_RATE,
  PAPER_CONSTANTS,
  MAX_POOL_SIZE,
  MAX_POOLS_PER_ITEM,
  APART,
  FALSE_POSITIVE,
  FALSE_NEGATIVE,
  PLATE,
  CONTROLS,
  WELLS_PER_POOL,
  SEED,
  SHEET,
  COLUMN,
  HEADER,
  DELIMITER,
  ENCODING,
  DECIMAL,
  ROWS,
  BLOCK,
  WHERE,
  ROLE,
  MEANS,
  PLATES,
  REPLICATES,
  POSITIVES,
  POSITIVE_ABOVE,
  POSITIVE_BELOW,
  ROUND,
  EACH,
  WITHDRAW,
  ADD,
  MADE,
  LOSE,
  CORRECT,
  DISCARD_ROUND,
  FORCE,
  OUTPUT,
  FORMAT,
  VOLUME,
  INCREMENT,
  WELL_CAPACITY,
  SOURCE_VOLUME,
  SOURCE_PLATE,
  SOURCE_LABWARE,
  DEST_LABWARE,
  TIPS,
  ROBOT,
  PIPETTE,
  TRUTH,
  TRUTH_SIZES,
  TRUTH_INHIBITORS,
  STRENGTHS,
  BASELINE,
  NOISE,
  RELATIVE_NOISE,
  STRAYS,
  SATURATION,
  FADING,
  PLATE_SHIFT,
  READINGS,
  TRIALS,
  OVERSIZE,
  ALWAYS,
  ASK,
  NEEDS,
  START,
  SEPARATOR,
  JOBS,
  INVERT,
  PATTERN,
  REPEAT,
  AT_LEAST,
  TIMEOUT,
  ON_TIMEOUT,
  ON_CRASH,
  ON_OTHER_FAILURE,
  MEASURE,
  MEASURE_TIME,
  MINIMAL,
  MAX_RUNS,
  MAX_TIME,
  FINALLY;

  /** A setting with a value, as a message mentions it. */
  public record Value(Setting setting, String value) implements Message {
    @Override
    public String toString() {
      return setting + " set to " + value;
    }
  }

  /** The setting with this {@link #key}. */
  public static Setting ofKey(String key) {
    return valueOf(CaseFormat.LOWER_HYPHEN.to(CaseFormat.UPPER_UNDERSCORE, key));
  }

  /** This setting with a value. */
  public Value with(Object value) {
    return new Value(this, value.toString());
  }

  /** The name in files and forms, such as {@code max-pool-size}. */
  public String key() {
    return CaseFormat.UPPER_UNDERSCORE.to(CaseFormat.LOWER_HYPHEN, name());
  }

  /** The spelling on the command line. */
  public String flag() {
    return "--" + key();
  }

  /** The name in Java, such as {@code maxPoolSize}. */
  public String javaName() {
    return CaseFormat.UPPER_UNDERSCORE.to(CaseFormat.LOWER_CAMEL, name());
  }

  @Override
  public String toString() {
    return "`" + javaName() + "`";
  }
}
