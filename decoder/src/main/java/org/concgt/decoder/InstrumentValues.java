package org.concgt.decoder;

import java.util.List;
import java.util.Optional;
import org.concgt.internal.message.Remarks;
import org.concgt.lab.Readings;
import org.concgt.lab.WellValue;

/**
 * What an instrument's export holds.
 *
 * @param values in the file's order; empty wells are left out, unless they stand for no
 *     amplification
 * @param calls what a threshold makes of the values, if one was given
 * @param source the file's name, and the sheet and block that were read
 * @param notes sentences on what was chosen, passed over or not understood
 */
public record InstrumentValues(
    List<WellValue> values, Optional<Readings> calls, String source, List<String> notes) {
  public InstrumentValues {
    values = List.copyOf(values);
    notes = Remarks.copyOf(notes);
  }
}
