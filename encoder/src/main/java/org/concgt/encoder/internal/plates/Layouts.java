package org.concgt.encoder.internal.plates;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.concgt.lab.Layout;
import org.concgt.lab.Layout.Kind;
import org.concgt.lab.Layout.Spot;
import org.concgt.model.Experiment;
import org.concgt.model.Location;
import org.concgt.model.Plate;
import org.concgt.model.Pool;
import org.concgt.model.Round;
import org.concgt.model.Well;

/**
 * Puts a round's pools on plates, in order and down the columns. Pools that are all named after
 * wells, as in some imported plans, stand in those wells.
 *
 * <p>The controls take the last free wells of every plate, so one instrument protocol serves all
 * plates. They hold no items: before decoding no pool is known to be positive, not even that of all
 * items. The lab fills them with a mixture known to be positive, and with a blank.
 */
public final class Layouts {
  /** A round on more plates gets no layout. */
  public static final int MAX_PLATES = 100;

  /** Nor does one of more transfers. */
  public static final int MAX_TRANSFERS = 10_000_000;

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
    List<Well> all =
        IntStream.range(0, plate.wells()).mapToObj(index -> WellOrder.well(plate, index)).toList();
    List<Well> wells =
        namedWells(round, all).filter(named -> named.size() <= room).orElse(all.subList(0, room));
    List<Well> free = List.copyOf(Sets.difference(new LinkedHashSet<>(all), Set.copyOf(wells)));
    String prefix = "R" + round.number() + "-";
    List<Spot> spots = new ArrayList<>();
    for (int index = 0; index < plates.size(); index++) {
      String name = prefix + "plate-" + (index + 1);
      int well = 0;
      for (Pool pool : plates.get(index)) {
        spots.add(new Spot(new Location(name, wells.get(well++)), Kind.POOL, pool.name()));
      }
      well = free.size() - 2 * controls;
      for (Kind kind : List.of(Kind.NEGATIVE_CONTROL, Kind.POSITIVE_CONTROL)) {
        String stem = prefix + (kind == Kind.POSITIVE_CONTROL ? "positive" : "negative");
        for (int control = 1; control <= controls; control++) {
          String label = stem + "-control-" + (index * controls + control);
          spots.add(new Spot(new Location(name, free.get(well++)), kind, label));
        }
      }
    }
    return Optional.of(new Layout(plate, spots));
  }

  private static Optional<List<Well>> namedWells(Round round, List<Well> all) {
    List<Well> named =
        round.pools().stream()
            .flatMap(pool -> Well.parse(pool.name()).stream())
            .filter(all::contains)
            .distinct()
            .toList();
    return named.size() == round.pools().size() ? Optional.of(named) : Optional.empty();
  }
}
