package org.concgt.decoder.internal.intake.results;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.concgt.decoder.internal.intake.exports.PlateValues;
import org.concgt.decoder.internal.intake.signals.CellValue;
import org.concgt.decoder.internal.intake.signals.ValueMeaning;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.pools.ResultWords;
import org.concgt.internal.table.Texts;
import org.concgt.lab.Layout;
import org.concgt.lab.Readings;
import org.concgt.model.Location;
import org.concgt.model.Well;

/**
 * Finds positive wells that the layout leaves empty. They are often the only sign that a plate was
 * filled in another order, was turned round, or belongs to another round.
 */
final class UnusedPositiveWells {
  /** The readings, with a note if there are such wells on these plates, one for each planned. */
  static Readings noted(Readings readings, List<PlateValues> plates, Layout layout) {
    Set<Location> used = layout.spots().stream().map(Layout.Spot::location).collect(toSet());
    List<String> names = layout.plates();
    List<String> unusedPositive = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      for (Map.Entry<Well, CellValue> well : plates.get(i).values().entrySet()) {
        if (!used.contains(new Location(names.get(i), well.getKey()))
            && isPositive(well.getValue(), readings)) {
          unusedPositive.add((names.size() > 1 ? names.get(i) + " " : "") + well.getKey());
        }
      }
    }
    if (unusedPositive.isEmpty()) {
      return readings;
    }
    Remarks notes = new Remarks(readings.notes());
    notes.add(
        "Wells that the layout leaves empty read positive: "
            + Texts.list(unusedPositive)
            + ". Check that the plate was filled as layout.csv says, and belongs to this round.");
    return new Readings(readings.source(), readings.threshold(), readings.readings(), notes);
  }

  private static boolean isPositive(CellValue value, Readings readings) {
    Optional<Readings.Threshold> threshold = readings.threshold();
    if (value.omitted()) {
      return false;
    }
    if (threshold.isEmpty()) {
      return !readings.hasNumbers()
          && ResultWords.parse(value.text()).filter(call -> call.isPositive()).isPresent();
    }
    // Where a low signal is positive, so is every empty well, unless the values are cycles.
    return (threshold.get().above() || value.cycles())
        && ValueMeaning.of(value.text(), value.cycles(), false)
            .filter(signal -> signal.call(threshold.get()).isPositive())
            .isPresent();
  }
}
