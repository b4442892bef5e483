package org.concgt.cli.internal.web.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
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
  /**
   * The cells of its first plate, or of its pools down the columns, shaded from the least value to
   * the greatest.
   */
  public static Map<String, Object> of(Readout readout) {
    Function<Readout.Value, Optional<String>> plateOf =
        value -> value.location().map(Location::plate);
    List<Readout.Value> values =
        readout.values().stream()
            .filter(value -> plateOf.apply(value).equals(plateOf.apply(readout.values().get(0))))
            .limit(Plate.WELLS_1536.wells())
            .toList();
    List<Well> wells =
        values.stream().flatMap(value -> value.location().stream()).map(Location::well).toList();
    Plate plate =
        Arrays.stream(Plate.values())
            .filter(each -> each.wells() >= values.size() && wells.stream().allMatch(each::has))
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
      cells.add(
          Json.object("x", well.column()).with("y", well.row()).with("shade", shade(value, range)));
    }
    DoubleFunction<String> brief = value -> ColourScale.brief(value, 3);
    String span =
        range.getCount() == 0
            ? "no numbers"
            : brief.apply(range.getMin()) + " to " + brief.apply(range.getMax());
    return Json.object("columns", plate.columns())
        .with("rows", plate.rows())
        .with("cells", cells)
        .with("range", span);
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
