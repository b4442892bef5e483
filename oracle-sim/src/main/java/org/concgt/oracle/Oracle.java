package org.concgt.oracle;

import java.util.List;
import org.concgt.model.Result;
import org.concgt.model.Round;

/** Whatever tests pools: a simulation, a command, or a person at a prompt. */
@FunctionalInterface
public interface Oracle {
  /** A result for each pool of the round, in order. */
  List<Result> test(Round round);
}
