package org.concgt.decoder.internal.intake.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.concgt.decoder.internal.intake.exports.PlateValues;
import org.concgt.decoder.internal.intake.readouts.FileReadout;
import org.concgt.decoder.internal.intake.readouts.FileReadouts;
import org.concgt.internal.table.TableFile;
import org.concgt.lab.Layout;
import org.concgt.lab.Readings;
import org.concgt.lab.TableOptions;
import org.concgt.lab.WellValue;
import org.concgt.message.Setting;
import org.concgt.model.Location;

/** What an instrument's export holds: plate grids, long tables, or wells as column heads. */
public final class InstrumentExport {
  private final String source;
  private final List<PoolValue> samples;
  private final List<String> notes;

  private InstrumentExport(String source, List<PoolValue> samples, List<String> notes) {
    this.source = source;
    this.samples = samples;
    this.notes = notes;
  }

  /** Reads a file. Several blocks or targets are refused with a list to choose from. */
  public static InstrumentExport read(
      Path path, TableOptions options, Optional<Readings.Threshold> threshold) {
    TableFile file = TableFile.read(path, options);
    FileReadouts.Chosen chosen = FileReadouts.byWell(file).one(threshold);
    List<PlateValues> plates = ((FileReadout.ByWell) chosen.readouts().get(0)).wells().plates();
    List<PoolValue> samples = new ArrayList<>();
    for (int i = 0; i < plates.size(); i++) {
      PlateValues plate = plates.get(i);
      String name = plate.nameOr(i + 1);
      String prefix = plates.size() > 1 ? name + " " : "";
      plate
          .values()
          .forEach(
              (well, value) -> {
                if (value.isShown()) {
                  samples.add(
                      new PoolValue(
                          prefix + well,
                          Layout.Kind.POOL,
                          Optional.of(new Location(name, well)),
                          value));
                }
              });
    }
    if (samples.isEmpty()) {
      throw plates
          .get(0)
          .table()
          .error(
              "every well is empty; choose other values with %s or %s.",
              Setting.COLUMN, Setting.BLOCK)
          .about(Setting.COLUMN);
    }
    return new InstrumentExport(PlateValues.sources(file, plates), samples, chosen.notes());
  }

  /** The file's name, and the part of it that was read. */
  public String source() {
    return source;
  }

  /** Sentences on what was chosen, passed over or not understood. */
  public List<String> notes() {
    return notes;
  }

  /** In the file's order. Empty wells are left out, unless they stand for no amplification. */
  public List<WellValue> entries() {
    return samples.stream()
        .map(
            sample -> {
              Location place = sample.location().orElseThrow();
              return new WellValue(place.plate(), place.well(), sample.value().text());
            })
        .toList();
  }

  /** What a threshold makes of the wells, each taken for a pool that is named after it. */
  public Readings call(Readings.Threshold threshold) {
    return ReadingCalls.call(source, samples, Optional.of(threshold), List.of());
  }
}
