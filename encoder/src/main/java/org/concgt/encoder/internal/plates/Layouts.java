package org.concgt.encoder.internal.plates;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.concgt.internal.wells.Layout;
import org.concgt.internal.wells.Layout.Kind;
import org.concgt.internal.wells.Layout.Spot;
import org.concgt.model.Experiment;
import org.concgt.model.Location;
import org.concgt.model.Plate;
import org.concgt.model.Pool;
import org.concgt.model.Round;

/**
 * Puts a round's pools on plates, in order and down the columns.
 *
 * <p>The controls take the last wells of every plate, so one instrument protocol serves all plates.
 * They hold no items: before decoding no pool is known to be positive, not even that of all items.
 * The lab fills them with a mixture known to be positive, and with a blank.
 */
public final class Layouts {
  static final int MAX_PLATES = 100;
  static final int MAX_TRANSFERS = 10_000_000;

  private Layouts() {}

  /** The layout of a round of lab size: at most 100 plates and ten million transfers. */
  public static Optional<Layout> of(Experiment experiment, Round round) {
    Plate plate = experiment.plating().plate();
    int controls = experiment.plating().controls();
    int room = plate.wells() - 2 * controls;
    List<List<Pool>> plates = Lists.partition(round.pools(), room);
    if (plates.size() > MAX_PLATES || round.transfers() > MAX_TRANSFERS) {
      return Optional.empty();
    }
    String prefix = "R" + round.number() + "-";
    List<Spot> spots = new ArrayList<>();
    for (int index = 0; index < plates.size(); index++) {
      String name = prefix + "plate-" + (index + 1);
      int well = 0;
      for (Pool pool : plates.get(index)) {
        spots.add(
            new Spot(new Location(name, WellOrder.well(plate, well++)), Kind.POOL, pool.name()));
      }
      well = room;
      for (Kind kind : List.of(Kind.NEGATIVE_CONTROL, Kind.POSITIVE_CONTROL)) {
        String stem = prefix + (kind == Kind.POSITIVE_CONTROL ? "positive" : "negative");
        for (int control = 1; control <= controls; control++) {
          String label = stem + "-control-" + (index * controls + control);
          spots.add(new Spot(new Location(name, WellOrder.well(plate, well++)), kind, label));
        }
      }
    }
    return Optional.of(new Layout(plate, spots));
  }
}
