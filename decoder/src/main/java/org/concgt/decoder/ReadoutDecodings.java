package org.concgt.decoder;

import java.util.List;
import org.concgt.internal.message.Remarks;
import org.concgt.model.Experiment;

/**
 * Every read-out of a file, each decoded as an experiment of its own on round one's pools.
 *
 * @param all in the file's order
 * @param notes sentences on what in the file was passed over or assumed
 */
public record ReadoutDecodings(
    Experiment experiment, List<ReadoutDecoding> all, List<String> notes) {
  public ReadoutDecodings {
    all = List.copyOf(all);
    notes = Remarks.copyOf(notes);
  }
}
