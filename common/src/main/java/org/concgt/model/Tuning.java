package org.concgt.model;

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
      throw new InputException("--pools is %d; give 1 to %,d.", pools, Round.MAX_POOLS)
          .about("--pools");
    }
    if (width < 1 || width > 1024) {
      throw new InputException("--jobs is %d; give 1 to 1024.", width).about("--jobs");
    }
    if (poolsPerRound < 0 || poolsPerRound > 1536) {
      throw new InputException("--pools-per-round is %d; give 1 to 1536.", poolsPerRound)
          .about("--pools-per-round");
    }
  }

  /** Tuning with the default number of pools in a round. */
  public Tuning(int pools, boolean paperConstants, int width) {
    this(pools, paperConstants, width, 0);
  }
}
