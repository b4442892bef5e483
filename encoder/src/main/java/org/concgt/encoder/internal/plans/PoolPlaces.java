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
import org.concgt.internal.roles.ColumnHeads;
import org.concgt.internal.roles.TableRole;
import org.concgt.internal.roles.TableRoles;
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
  static Optional<PoolPlaces> under(TableRoles roles, int titles) {
    return longest(roles, TableRole.WELL, ColumnHeads.POOL_WELL)
        .map(
            well ->
                new PoolPlaces(
                    longest(roles, TableRole.PLATE, ColumnHeads.POOL_PLATE).orElse(titles), well));
  }

  void giveRoles(TableRoles roles) {
    roles.give(TableRole.PLATE, List.of(plate));
    roles.give(TableRole.WELL, List.of(well));
  }

  /** Beside a plain "well", the longer "destination well" is the pool's. */
  private static Optional<Integer> longest(TableRoles roles, TableRole role, Pattern head) {
    Row header = roles.header();
    return roles.guess(role, header.find(head)).stream()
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
  Membership place(Membership plan, TableRoles roles, List<Row> rows, int pool) {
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
    if (itemsWells) {
      return plan;
    }
    giveRoles(roles);
    return plan.withPlaces(places);
  }
}
