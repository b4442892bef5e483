package org.concgt.cli.internal.web.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.concgt.decoder.internal.report.rounds.ColourScale;
import org.concgt.internal.json.Json;
import org.concgt.internal.pools.ResultWords;
import org.concgt.lab.Readout;
import org.concgt.model.Location;
import org.concgt.model.Plate;
import org.concgt.model.Result;
import org.concgt.model.Well;

/** A read-out in miniature, by which to tell it from the file's others. */
public final class HeatMap {
  private HeatMap() {}

  /**
   * The cells of its first plate, or of its pools down the columns, shaded from the least value to
   * the greatest.
   */
  public static Map<String, Object> of(Readout readout) {
    List<Readout.Value> values =
        readout.values().stream()
            .filter(
                value ->
                    value
                        .location()
                        .map(Location::plate)
                        .equals(readout.values().get(0).location().map(Location::plate)))
            .limit(Plate.WELLS_1536.wells())
            .toList();
    Plate plate =
        Arrays.stream(Plate.values())
            .filter(
                each ->
                    each.wells() >= values.size()
                        && values.stream()
                            .flatMap(value -> value.location().stream())
                            .allMatch(
                                place ->
                                    place.well().row() < each.rows()
                                        && place.well().column() < each.columns()))
            .findFirst()
            .orElseThrow();
    DoubleSummaryStatistics range =
        values.stream().flatMapToDouble(value -> value.number().stream()).summaryStatistics();
    List<Map<String, Object>> cells = new ArrayList<>();
    for (Readout.Value value : values) {
      Well well =
          value
              .location()
              .map(Location::well)
              .orElse(new Well(cells.size() % plate.rows(), cells.size() / plate.rows()));
      cells.add(Json.object("x", well.column(), "y", well.row(), "shade", shade(value, range)));
    }
    return Json.object(
        "columns",
        plate.columns(),
        "rows",
        plate.rows(),
        "cells",
        cells,
        "range",
        range.getCount() == 0
            ? "no numbers"
            : ColourScale.brief(range.getMin(), 3) + " to " + ColourScale.brief(range.getMax(), 3));
  }

  private static String shade(Readout.Value value, DoubleSummaryStatistics range) {
    if (value.number().isEmpty()) {
      return ResultWords.parse(value.text()).filter(Result::isPositive).isPresent() ? "s8" : "word";
    }
    double share =
        (value.number().getAsDouble() - range.getMin()) / (range.getMax() - range.getMin());
    return "s" + Math.min(ColourScale.STEPS - 1, (int) (share * ColourScale.STEPS));
  }
}
