package org.concgt.cli.internal.web.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.concgt.internal.json.Json;
import org.concgt.internal.json.JsonObject;
import org.concgt.internal.text.Prose;
import org.concgt.lab.Layout;
import org.concgt.model.Items;
import org.concgt.model.Location;
import org.concgt.model.Plate;
import org.concgt.model.Round;
import org.concgt.model.Well;

/**
 * A round's plates as the template draws them: rows of wells, of which the unused are empty maps.
 */
public final class Plates {
  /**
   * The plates of a layout. Each well in use has its {@code pool}, the index in the round, or else
   * its {@code control} letter.
   *
   * @param look what else to say of a well
   */
  public static List<JsonObject> of(
      Layout layout, Round round, Function<Layout.Spot, Map<String, Object>> look) {
    Map<String, Integer> indices = indices(round);
    Map<Location, Map<String, Object>> wells = new HashMap<>();
    for (Layout.Spot spot : layout.spots()) {
      String control =
          switch (spot.kind()) {
            case POOL -> "";
            case POSITIVE_CONTROL -> "P";
            case NEGATIVE_CONTROL -> "N";
          };
      JsonObject well =
          Json.object("well", spot.location().well().toString())
              .with("name", Prose.printable(spot.pool()))
              .with("pool", indices.get(spot.pool()))
              .with("control", control);
      well.putAll(look.apply(spot));
      wells.put(spot.location(), well);
    }
    return layout.plates().stream().map(name -> plate(name, layout.plate(), wells)).toList();
  }

  private static JsonObject plate(
      String name, Plate plate, Map<Location, Map<String, Object>> wells) {
    List<JsonObject> rows = new ArrayList<>();
    for (int row = 0; row < plate.rows(); row++) {
      List<Map<String, Object>> inRow = new ArrayList<>();
      for (int column = 0; column < plate.columns(); column++) {
        inRow.add(wells.getOrDefault(new Location(name, new Well(row, column)), Map.of()));
      }
      rows.add(Json.object("name", new Well(row, 0).rowName()).with("wells", inRow));
    }
    return Json.object("name", Prose.printable(name))
        .with("size", plate.wells())
        .with("columns", plate.columns())
        .with("rows", rows);
  }

  /** Each pool's index, by its name. */
  public static Map<String, Integer> indices(Round round) {
    Map<String, Integer> indices = new HashMap<>();
    round.pools().forEach(pool -> indices.put(pool.name(), indices.size()));
    return indices;
  }

  /** Each pool's well, by its name. */
  static Map<String, String> places(Layout layout) {
    boolean several = layout.plates().size() > 1;
    Map<String, String> places = new HashMap<>();
    layout
        .spots()
        .forEach(
            spot ->
                places.merge(
                    spot.pool(),
                    place(spot.location(), several),
                    (one, other) -> one + " and " + other));
    return places;
  }

  /** A well as one would say it: with its plate only if there are several. */
  private static String place(Location location, boolean severalPlates) {
    return (severalPlates ? Prose.printable(location.plate()) + " " : "") + location.well();
  }

  /** An item with the well that it is taken from, and its kind, as far as they are known. */
  public static Map<String, Object> item(Items items, int item) {
    return Json.object("name", Prose.printable(items.name(item)))
        .with("source", items.source(item).map(source -> place(source, true)))
        .with("kind", items.kinds().isEmpty() ? null : Prose.printable(items.kinds().get(item)));
  }
}
