package org.concgt.lab;

import java.util.List;
import java.util.OptionalInt;
import org.concgt.internal.message.Remarks;

/**
 * The read-outs of a file.
 *
 * @param all in the file's order; never empty
 * @param plain the index of the one that is taken without a choice, if it is the only one or the
 *     one plain choice
 * @param notes sentences on what in the file was passed over or not understood
 */
public record Readouts(List<Readout> all, OptionalInt plain, List<String> notes) {
  public Readouts {
    all = List.copyOf(all);
    notes = Remarks.copyOf(notes);
  }
}
