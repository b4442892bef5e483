package org.concgt.cli.internal.web.view;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.concgt.internal.json.Json;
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
  private Plates() {}

  /**
   * The plates of a layout. Each well in use has its {@code pool}, the index in the round, or else
   * its {@code control} letter.
   *
   * @param look what else to say of a well
   */
  public static List<Map<String, Object>> of(
      Layout layout, Round round, Function<Layout.Spot, Map<String, Object>> look) {
    Map<String, Integer> indices = indices(round);
    Map<Location, Map<String, Object>> wells = new HashMap<>();
    for (Layout.Spot spot : layout.spots()) {
      Map<String, Object> well =
          Json.object(
              "well",
              spot.location().well().toString(),
              "name",
              Prose.printable(spot.pool()),
              "pool",
              indices.get(spot.pool()),
              "control",
              switch (spot.kind()) {
                case POOL -> "";
                case POSITIVE_CONTROL -> "P";
                case NEGATIVE_CONTROL -> "N";
              });
      well.putAll(look.apply(spot));
      wells.put(spot.location(), well);
    }
    Plate plate = layout.plate();
    return layout.plates().stream()
        .map(
            name ->
                Json.object(
                    "name",
                    Prose.printable(name),
                    "size",
                    plate.wells(),
                    "columns",
                    plate.columns(),
                    "rows",
                    IntStream.range(0, plate.rows())
                        .mapToObj(
                            row ->
                                Json.object(
                                    "name",
                                    new Well(row, 0).rowName(),
                                    "wells",
                                    IntStream.range(0, plate.columns())
                                        .mapToObj(
                                            column ->
                                                wells.getOrDefault(
                                                    new Location(name, new Well(row, column)),
                                                    Map.of()))
                                        .toList()))
                        .toList()))
        .toList();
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
    layout.spots().forEach(spot -> places.put(spot.pool(), place(spot.location(), several)));
    return places;
  }

  /** A well as one would say it: with its plate only if there are several. */
  private static String place(Location location, boolean severalPlates) {
    return (severalPlates ? Prose.printable(location.plate()) + " " : "") + location.well();
  }

  /** An item with the well that it is taken from, and its kind, as far as they are known. */
  public static Map<String, Object> item(Items items, int item) {
    return Json.object(
        "name",
        Prose.printable(items.name(item)),
        "source",
        items.sources().isEmpty() ? null : place(items.sources().get(item), true),
        "kind",
        items.kinds().isEmpty() ? null : Prose.printable(items.kinds().get(item)));
  }
}
