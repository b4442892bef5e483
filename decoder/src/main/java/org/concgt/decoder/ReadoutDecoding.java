package org.concgt.decoder;

import java.util.List;
import java.util.Optional;
import org.concgt.lab.Readings;
import org.concgt.model.Findings;
import org.concgt.model.InputException;

/**
 * What one read-out of a file came to. It has either findings or a fault.
 *
 * @param flags the arguments that select it on the command line
 * @param findings with at most {@value #MOST_EXPLANATIONS} explanations, since a file may have
 *     thousands of read-outs
 * @param warnings its threshold and notes, and of its readings only failed controls and those near
 *     the threshold; absent for plain calls
 * @param fault why it could not be read
 */
public record ReadoutDecoding(
    String name,
    List<String> flags,
    Optional<Findings> findings,
    Optional<Readings> warnings,
    Optional<InputException> fault) {
  /** The most explanations that are kept of a read-out. */
  public static final int MOST_EXPLANATIONS = 100;

  public ReadoutDecoding {
    flags = List.copyOf(flags);
  }
}
