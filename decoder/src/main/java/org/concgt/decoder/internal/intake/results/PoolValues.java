package org.concgt.decoder.internal.intake.results;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.concgt.decoder.internal.intake.calls.PoolValue;
import org.concgt.decoder.internal.intake.exports.PlateValues;
import org.concgt.decoder.internal.intake.signals.CellReader;
import org.concgt.decoder.internal.intake.signals.CellValue;
import org.concgt.decoder.internal.intake.signals.ValueMeaning;
import org.concgt.internal.message.Advice;
import org.concgt.internal.pools.PoolTable;
import org.concgt.internal.pools.ResultWords;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Texts;
import org.concgt.lab.Layout;
import org.concgt.lab.Layout.Spot;
import org.concgt.message.Setting;
import org.concgt.model.Location;
import org.concgt.model.Round;
import org.concgt.model.Well;

/** Gives pools and controls their values. */
final class PoolValues {
  private final Round round;

  /** The wells of each pool and control, by its folded name. */
  private final ListMultimap<String, Spot> placed;

  private final List<List<Spot>> ofPools;

  PoolValues(Round round, List<Spot> spots) {
    this.round = round;
    placed = Multimaps.index(spots, spot -> Texts.fold(spot.pool()));
    ofPools = round.pools().stream().map(pool -> placed.get(Texts.fold(pool.name()))).toList();
  }

  /** From one plate for each of the layout's. A control that is not in the file has no reading. */
  static List<PoolValue> byWell(List<PlateValues> plates, Layout layout, List<String> notes) {
    Map<String, PlateValues> byName = new HashMap<>();
    layout.plates().forEach(name -> byName.put(name, plates.get(byName.size())));
    for (PlateValues plate : plates) {
      plate.values().forEach((well, value) -> checkFits(well, value, layout));
    }
    List<PoolValue> samples = new ArrayList<>();
    for (Spot spot : layout.spots()) {
      PlateValues plate = requireNonNull(byName.get(spot.location().plate()));
      CellValue value = plate.values().get(spot.location().well());
      if (value == null && spot.kind() == Layout.Kind.POOL) {
        throw plate
            .table()
            .error(
                "well %s of %s, which holds pool %s, is not among the readings (%s); export all"
                    + " wells, add it as \"failed\", or join blocks with %s.",
                spot.location().well(),
                spot.location().plate(),
                Texts.quote(spot.pool()),
                plate.source(),
                Advice.WITH_PLACEHOLDER.with(Setting.BLOCK, "N,N"));
      }
      if (value == null) {
        boolean cycles = plate.values().values().stream().anyMatch(CellValue::cycles);
        value = new CellValue(plate.table(), new Row(0, List.of()), "", cycles, false, true);
      }

      samples.add(new PoolValue(spot.pool(), spot.kind(), Optional.of(spot.location()), value));
    }
    List<Spot> pools =
        layout.spots().stream().filter(spot -> spot.kind() == Layout.Kind.POOL).toList();
    if (pools.stream().allMatch(spot -> Well.parse(spot.pool()).isPresent())
        && pools.stream().anyMatch(spot -> spot.pool().matches("(?i)A0*1"))
        && pools.stream()
            .anyMatch(
                spot -> !Well.parse(spot.pool()).equals(Optional.of(spot.location().well())))) {
      notes.add(
          "The pools are named like wells, but were read from their wells in the layout; to go by"
              + " name, head that column \"pool\".");
    }
    return samples;
  }

  private static void checkFits(Well well, CellValue value, Layout layout) {
    if (!value.text().isEmpty() && !layout.plate().has(well)) {
      throw value
          .table()
          .error(
              value.row(),
              "the round's plates have %d wells and no well %s; check that the file belongs to it,"
                  + " or give a table with the header pool,result.",
              layout.plate().wells(),
              well);
    }
  }

  /** From a table of pools, which may list controls by their labels. */
  List<PoolValue> byPool(PoolTable pools) {

    List<PoolTable.Entry> entries = pools.entries();
    CellReader reader =
        CellReader.of(pools, entries, ValueMeaning.namesCycles(pools.origin().head()));
    List<PoolValue> samples = new ArrayList<>(entries.size());
    for (PoolTable.Entry entry : entries) {
      boolean isPool = entry.pool() >= 0;
      List<Spot> places = isPool ? ofPools.get(entry.pool()) : placed.get(Texts.fold(entry.name()));
      if (isPool || !places.isEmpty()) {
        samples.add(
            new PoolValue(
                isPool ? round.pools().get(entry.pool()).name() : entry.name(),
                isPool ? Layout.Kind.POOL : places.get(0).kind(),
                location(places, entry.row()),
                reader.read(entry)));
      }
    }
    return samples;
  }

  /**
   * Whether the values are cycles, or more of them are readings than typing errors would explain.
   */
  static boolean areMeasured(List<PoolValue> samples) {
    List<CellValue> values = samples.stream().map(PoolValue::value).toList();
    Predicate<String> isMeasured =
        text -> ValueMeaning.isReading(text) && ResultWords.parse(text).isEmpty();
    return values.get(0).cycles()
        || values.stream().map(CellValue::text).filter(isMeasured).count() > 1;
  }

  /** The only well, or else the one that the row names, as a row of the template does. */
  private static Optional<Location> location(List<Spot> places, Row row) {
    List<Location> left = Lists.transform(places, Spot::location);
    if (left.size() > 1) {
      left =
          left.stream()
              .filter(
                  place ->
                      row.cells().stream()
                          .map(Well::parse)
                          .anyMatch(Optional.of(place.well())::equals))
              .toList();
    }
    if (left.size() > 1) {
      left = left.stream().filter(place -> row.cells().contains(place.plate())).toList();
    }
    return left.size() == 1 ? Optional.of(left.get(0)) : Optional.empty();
  }
}
