package org.concgt.oracle.internal.simulation;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.concgt.internal.output.CsvWriter;
import org.concgt.internal.text.Prose;
import org.concgt.lab.Layout;
import org.concgt.lab.Readings;
import org.concgt.model.Location;
import org.concgt.model.Rng;
import org.concgt.model.TestedRound;
import org.concgt.model.Well;

/**
 * Writes simulated results as a plate reader's export: a grid of absorbances for each plate. They
 * scatter, but never across a threshold halfway between the controls, so they add no errors.
 */
public final class SimulatedPlateReader {
  /** Every positive well reads higher than this, and every negative one lower. */
  private static final double THRESHOLD = 0.7;

  /** The threshold to read an export with, unless the layout has both kinds of control. */
  public static Optional<Readings.Threshold> thresholdUnlessControlled(Layout layout) {
    long kinds = layout.spots().stream().map(Layout.Spot::kind).distinct().count();
    return kinds == Layout.Kind.values().length
        ? Optional.empty()
        : Optional.of(Readings.Threshold.positiveAbove(THRESHOLD));
  }

  /** Writes the export. It depends on the results, the seed and the round's number alone. */
  public static void write(
      Appendable out,
      TestedRound tested,
      Map<Layout.Spot, Integer> indices,
      Layout layout,
      long seed)
      throws IOException {
    Rng rng = new Rng(seed, "readings", tested.round().number());
    Map<Location, String> readings = new HashMap<>();
    for (Layout.Spot spot : layout.spots()) {
      double scatter = rng.nextDouble();
      double reading =
          switch (spot.kind()) {
            case POSITIVE_CONTROL -> 1.25 + 0.15 * scatter;
            case NEGATIVE_CONTROL -> 0.04 + 0.03 * scatter;
            case POOL ->
                tested.results().get(requireNonNull(indices.get(spot))).isPositive()
                    ? 0.9 + 0.9 * scatter
                    : 0.06 + 0.35 * scatter * scatter;
          };
      readings.put(spot.location(), Prose.format("%.3f", reading));
    }
    writeGrids(
        out, "Simulated absorbance", layout, spot -> requireNonNull(readings.get(spot.location())));
  }

  /** Writes a grid for each plate, with these values in its wells. */
  public static void writeGrids(
      Appendable out, String title, Layout layout, Function<Layout.Spot, String> value)
      throws IOException {
    Map<Location, String> readings =
        layout.spots().stream().collect(toMap(Layout.Spot::location, value));
    CsvWriter csv = new CsvWriter(out);
    csv.row(title);
    for (String plate : layout.plates()) {
      csv.row();
      csv.row("Plate", plate);
      String[] cells = new String[1 + layout.plate().columns()];
      Arrays.setAll(cells, column -> column == 0 ? "" : Integer.toString(column));
      csv.row(cells);
      for (int row = 0; row < layout.plate().rows(); row++) {
        cells[0] = new Well(row, 0).rowName();
        for (int column = 1; column < cells.length; column++) {
          cells[column] = readings.getOrDefault(new Location(plate, new Well(row, column - 1)), "");
        }
        // A negative number is no formula, and must get no guard against one.
        out.append(String.join(",", cells)).append('\n');
      }
    }
  }
}
