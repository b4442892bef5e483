package org.concgt.encoder.internal.plans;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.concgt.internal.pools.ItemNames;
import org.concgt.internal.table.ColumnHeads;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.Texts;
import org.concgt.model.Location;
import org.concgt.model.Well;

/**
 * The columns of a plan that say where its pools stand.
 *
 * @param plate the column of plates, or -1
 */
record PoolPlaces(int plate, int well) {
  private static final Pattern WELL =
      Pattern.compile("((dest(ination)?|target|assay|pool) ?)?well( ?(position|id|name))?");
  private static final Pattern PLATE =
      Pattern.compile("((dest(ination)?|target|assay|pool) ?)?plate" + ColumnHeads.LABEL);

  static Optional<PoolPlaces> under(Row header) {
    return longest(header, WELL)
        .map(well -> new PoolPlaces(longest(header, PLATE).orElse(-1), well));
  }

  /** Beside a plain "well", the longer "destination well" is the pool's. */
  private static Optional<Integer> longest(Row header, Pattern head) {
    return header.find(head).stream()
        .max(Comparator.comparingInt(column -> header.cell(column).length()));
  }

  private Optional<Location> of(Row row) {
    return Well.parse(row.cell(well))
        .map(
            found ->
                new Location(Normalizer.normalize(row.cell(plate), Normalizer.Form.NFKC), found));
  }

  /** The plan in which each well is a pool. */
  Membership asPools(Table table, Row header, List<Row> rows, int item) {
    List<Placed> placed = new ArrayList<>();
    for (Row row : rows) {
      if (!row.cell(item).isEmpty()) {
        if (of(row).isEmpty()) {
          throw table.error(
              row, "%s is not a well; give one from A1 to AF48.", Texts.quote(row.cell(well)));
        }
        placed.add(new Placed(row, of(row).get(), row.cell(item)));
      }
    }
    if (placed.stream().map(Placed::place).distinct().count()
        == placed.stream().map(each -> List.of(each.place(), each.item())).distinct().count()) {
      throw Pairs.notAPlan(table, header, "no well holds more than one item, as in a sample sheet");
    }
    return wellsAsPools(table, placed);
  }

  record Placed(Row row, Location place, String item) {}

  /** Pools that are named after their wells, and after their plates if there are several. */
  static Membership wellsAsPools(Table table, List<Placed> placed) {
    boolean severalPlates =
        placed.stream().map(each -> each.place().plate()).distinct().count() > 1;
    Map<String, Location> places = new HashMap<>();
    List<Row> pairs = new ArrayList<>();
    for (Placed each : placed) {
      if (severalPlates && each.place().plate().isEmpty()) {
        throw table.error(each.row(), "the plate is missing; name it in every row.");
      }
      String name =
          (severalPlates ? ItemNames.checked(table, each.row(), each.place().plate()) + "-" : "")
              + each.place().well();
      places.putIfAbsent(Texts.fold(name), each.place());
      pairs.add(Pairs.pair(each.row(), name, each.item()));
    }
    return Pairs.of(table, pairs).withPlaces(places);
  }

  /**
   * The plan with its pools' wells, if each has one of its own. Otherwise the wells are the items'.
   */
  Membership place(Membership plan, List<Row> rows, int pool) {
    Map<String, Location> places = new HashMap<>();
    for (Row row : rows) {
      Optional<Location> place = of(row);
      if (place.isEmpty()
          || !places
              .computeIfAbsent(Texts.fold(row.cell(pool)), name -> place.get())
              .equals(place.get())) {
        return plan;
      }
    }
    boolean itemsWells = plan.poolsNothing() || Set.copyOf(places.values()).size() < places.size();
    return itemsWells ? plan : plan.withPlaces(places);
  }
}
