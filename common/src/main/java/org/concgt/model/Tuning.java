package org.concgt.model;

import org.concgt.message.Setting;

/**
 * Choices that a design would otherwise make itself.
 *
 * @param pools the size of round one, or 0 to let the design choose
 * @param paperConstants whether the sampling designs use the paper's Lemma 1 as printed
 * @param width how many pools of the sequential design can be tested side by side
 * @param poolsPerRound about how many pools a round has when the {@linkplain Design#GUIDED guided}
 *     search chooses them, or 0 for the default
 */
public record Tuning(int pools, boolean paperConstants, int width, int poolsPerRound) {
  /** The design chooses. */
  public static final Tuning DEFAULT = new Tuning(0, false, 1);

  public Tuning {
    if (pools < 0 || pools > Round.MAX_POOLS) {
      throw new InputException("%s is %d; give 1 to %,d.", Setting.POOLS, pools, Round.MAX_POOLS);
    }
    if (width < 1 || width > 1024) {
      throw new InputException("%s is %d; give 1 to 1024.", Setting.JOBS, width);
    }
    if (poolsPerRound < 0 || poolsPerRound > 1536) {
      throw new InputException("%s is %d; give 1 to 1536.", Setting.POOLS_PER_ROUND, poolsPerRound);
    }
  }

  /** Tuning with the default number of pools in a round. */
  public Tuning(int pools, boolean paperConstants, int width) {
    this(pools, paperConstants, width, 0);
  }
}
