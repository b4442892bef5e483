package org.concgt.decoder.internal.intake.results;

import java.util.List;
import java.util.Optional;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.table.TableFile;
import org.concgt.lab.Readings;
import org.concgt.model.Result;

/**
 * A round's results from whatever the lab brings back.
 *
 * @param results in the order of the round's pools
 * @param readings present if the file held numbers, wells or controls
 * @param source the files, and the parts of them that were read
 * @param notes sentences on what was chosen or passed over, unless the readings carry them
 * @param files what was read
 * @param byWell whether the layout, and not a name, told which value is which pool's
 */
public record LabResults(
    List<Result> results,
    Optional<Readings> readings,
    String source,
    List<String> notes,
    List<TableFile> files,
    boolean byWell) {
  public LabResults {
    results = List.copyOf(results);
    files = List.copyOf(files);
  }

  /** The same, with these sentences before its own. */
  LabResults noting(List<String> first) {
    return new LabResults(results, readings, source, Remarks.copyOf(first, notes), files, byWell);
  }
}
