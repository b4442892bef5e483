package org.concgt.decoder;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.concgt.lab.Readings;
import org.concgt.model.TestedRound;

/**
 * One round's results, as a decoding used them.
 *
 * @param last whether it is the folder's last round
 * @param readings what the results were made from, with the failed controls and the readings near
 *     the threshold; absent if the lab gave plain calls
 * @param intake present if this decoding read the lab's files, and not results that were saved
 *     before
 */
public record RoundResults(
    TestedRound tested, boolean last, Optional<Readings> readings, Optional<Intake> intake) {
  /**
   * How the lab's files became the results.
   *
   * @param source the files, and the parts of them that were read
   * @param threshold the one that was applied; absent if the files held calls
   * @param thresholdUnused whether a threshold was given, and there were no readings to apply it to
   * @param replaced where different results were set aside
   * @param assumedLayout the layout file, if it told the wells of another tool's pools, which the
   *     user should then check
   * @param notes sentences on what was chosen or passed over; those on readings are in the readings
   */
  public record Intake(
      String source,
      Optional<Readings.Threshold> threshold,
      boolean thresholdUnused,
      Optional<Path> replaced,
      Optional<Path> assumedLayout,
      List<String> notes) {}
}
