package org.concgt.oracle.internal.command;

import java.util.List;
import java.util.Optional;
import org.concgt.model.Findings;
import org.concgt.model.Noise;
import org.concgt.model.Result;
import org.concgt.model.Round;
import org.concgt.model.TestedRound;

/** Where a search keeps its rounds, so that it can be resumed. */
public interface Journal {
  /** Keeps nothing. */
  Journal NONE = new Journal() {};

  /** The rounds that were planned so far. */
  default List<Round> rounds() {
    return List.of();
  }

  /** A round's results, if it has them all. */
  default Optional<List<Result>> results(Round round) {
    return Optional.empty();
  }

  /** Whether the round's results or readings are kept. */
  default boolean isTested(Round round) {
    return false;
  }

  /** The error rates by which the results were weighed last. */
  default Noise lastNoise() {
    return Noise.NONE;
  }

  /** Keeps a round that is about to be tested. */
  default void plan(Round round) {}

  default void save(TestedRound round) {}

  default void save(Findings findings) {}
}
