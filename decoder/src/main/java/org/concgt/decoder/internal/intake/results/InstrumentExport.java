package org.concgt.decoder.internal.intake.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.concgt.decoder.InstrumentValues;
import org.concgt.decoder.internal.intake.calls.PoolValue;
import org.concgt.decoder.internal.intake.calls.ReadingCalls;
import org.concgt.decoder.internal.intake.exports.PlateValues;
import org.concgt.decoder.internal.intake.readouts.FileReadout;
import org.concgt.decoder.internal.intake.readouts.FileReadouts;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.TableFile;
import org.concgt.lab.Layout;
import org.concgt.lab.Readings;
import org.concgt.lab.TableOptions;
import org.concgt.lab.WellValue;
import org.concgt.message.Setting;

/** What an instrument's export holds: plate grids, long tables, or wells as column heads. */
public final class InstrumentExport {
  /**
   * Reads a file. Several blocks or targets are refused with a list to choose from. A threshold
   * calls each well as if it were a pool of that name.
   */
  public static InstrumentValues read(
      Path path, TableOptions options, Optional<Readings.Threshold> threshold) {
    TableFile file = TableFile.read(path, options);
    FileReadouts.Chosen chosen = FileReadouts.byWell(file).one(threshold);
    List<PlateValues> plates = chosen.readouts().get(0).wells().orElseThrow().plates();
    List<PoolValue> samples = new ArrayList<>();
    List<WellValue> wells = new ArrayList<>();
    PlateValues.shown(plates)
        .forEach(
            (place, value) -> {
              String name = (plates.size() > 1 ? place.plate() + " " : "") + place.well();
              samples.add(new PoolValue(name, Layout.Kind.POOL, Optional.of(place), value));
              wells.add(new WellValue(place.plate(), place.well(), value.text()));
            });
    Table table = plates.get(0).table();
    if (samples.isEmpty()) {
      throw table.error(
          "every well is empty; choose other values with %s or %s.", Setting.COLUMN, Setting.BLOCK);
    }
    String source = PlateValues.sources(file, plates);
    Optional<Readings> calls =
        threshold.map(stated -> ReadingCalls.call(source, samples, threshold, List.of()));
    return new InstrumentValues(
        wells,
        calls,
        source,
        Remarks.copyOf(FileReadout.account(chosen.readouts().get(0).roles()), chosen.notes()));
  }
}
