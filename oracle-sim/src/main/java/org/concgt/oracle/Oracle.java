package org.concgt.oracle;

import java.util.List;
import org.concgt.model.Result;
import org.concgt.model.Round;
import org.concgt.model.TestedRound;

/** Whatever tests pools: a simulation, a command, or a person at a prompt. */
@FunctionalInterface
public interface Oracle {
  /** A result for each pool of the round, in order. */
  List<Result> test(Round round);

  /** The round with its results. An oracle that gives numbers overrides this. */
  default TestedRound measure(Round round) {
    return new TestedRound(round, test(round));
  }
}
