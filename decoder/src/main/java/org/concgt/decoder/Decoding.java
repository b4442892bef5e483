package org.concgt.decoder;

import java.util.List;
import org.concgt.model.Experiment;
import org.concgt.model.Findings;

/**
 * The findings of a folder, and what they were made from.
 *
 * @param experiment as it was planned; the findings tell which error rates, causes and inhibitors
 *     were allowed for
 * @param saved whether the folder has the findings now, which a read-only one does not
 */
public record Decoding(
    Experiment experiment, List<RoundResults> rounds, Findings findings, boolean saved) {
  public Decoding {
    rounds = List.copyOf(rounds);
  }
}
