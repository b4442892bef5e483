package org.concgt.encoder.internal.plates;

import static java.util.Comparator.comparingInt;

import com.google.common.collect.Lists;
import com.google.common.math.LongMath;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.concgt.encoder.ImportedPlan;
import org.concgt.internal.message.Advice;
import org.concgt.lab.Layout;
import org.concgt.lab.Layout.Kind;
import org.concgt.lab.Layout.Spot;
import org.concgt.message.Setting;
import org.concgt.model.Experiment;
import org.concgt.model.InputException;
import org.concgt.model.ItemSet;
import org.concgt.model.Location;
import org.concgt.model.Plate;
import org.concgt.model.Plating;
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

  /** The plates that a round fills. */
  public static long plates(Plating plating, Round round) {
    return LongMath.divide(
        (long) round.pools().size() * plating.wellsPerPool(),
        plating.plate().wells() - 2L * plating.controls(),
        RoundingMode.CEILING);
  }

  /** Whether a round is small enough to get a layout. */
  public static boolean fits(Plating plating, Round round) {
    return plates(plating, round) <= MAX_PLATES
        && round.transfers() * plating.wellsPerPool() <= MAX_TRANSFERS;
  }

  /** The layout of a round of lab size: at most 100 plates and ten million transfers. */
  public static Optional<Layout> of(Experiment experiment, Round round) {
    Plate plate = experiment.plating().plate();
    int controls = experiment.plating().controls();
    int room = plate.wells() - 2 * controls;
    int copies = experiment.plating().wellsPerPool();
    if (!fits(experiment.plating(), round)) {
      return Optional.empty();
    }
    List<List<Pool>> plates = Lists.partition(spread(round.pools(), copies, plate), room);
    List<Well> all =
        IntStream.range(0, plate.wells()).mapToObj(index -> plate.wellDownColumns(index)).toList();
    List<Well> wells =
        namedWells(round, all)
            .filter(named -> copies == 1 && named.size() <= room)
            .orElse(all.subList(0, room));
    List<Spot> spots = new ArrayList<>();
    for (int index = 0; index < plates.size(); index++) {
      String name = plateName(round, Integer.toString(index + 1));
      int well = 0;
      for (Pool pool : plates.get(index)) {
        spots.add(new Spot(new Location(name, wells.get(well++)), Kind.POOL, pool.name()));
      }
      spots.addAll(controls(experiment, round, name, index, wells));
    }
    return Optional.of(new Layout(plate, spots));
  }

  /**
   * Each pool so many times, one copy of the round after another. Each further copy is turned until
   * no pool stands in the row of its last well or beside it, or as few as can be.
   */
  private static List<Pool> spread(List<Pool> pools, int copies, Plate plate) {
    int count = pools.size();
    List<Pool> wells = new ArrayList<>(pools);
    for (int copy = 1; copy < copies; copy++) {
      List<Pool> next = new ArrayList<>(wells.subList(wells.size() - count, wells.size()));
      int turn =
          IntStream.range(0, Math.min(count, plate.rows()))
              .boxed()
              .min(
                  comparingInt(
                      each ->
                          (count - each) * nearness(count + each, plate)
                              + each * nearness(each, plate)))
              .orElseThrow();
      Collections.rotate(next, turn);
      wells.addAll(next);
    }
    return wells;
  }

  /**
   * How much two wells that are so far apart down the columns may share a fault: most if they
   * touch, and some in one row or column.
   */
  private static int nearness(int distance, Plate plate) {
    int rows = Math.min(distance % plate.rows(), plate.rows() - distance % plate.rows());
    return distance <= plate.rows() + 1 && rows <= 1
        ? 4
        : rows == 0 || distance < plate.rows() ? 1 : 0;
  }

  /** The layout of another tool's plan. It refuses one that the stated bench cannot make. */
  public static Optional<Layout> ofImport(ImportedPlan plan, Experiment experiment) {
    for (Pool pool : plan.round().pools()) {
      for (ItemSet pair : experiment.items().apart()) {
        if (pair.isIn(pool.contents())) {
          throw new InputException(
              Setting.APART,
              "The plan's pool %s holds %s, which must be kept apart; correct the plan, or delete"
                  + " that pair.",
              pool.name(),
              String.join(" and ", experiment.items().names(pair)));
        }
      }
    }
    return plan.places().isEmpty()
        ? of(experiment, plan.round())
        : Optional.of(at(plan.places(), experiment, plan.round()));
  }

  /** The layout of an imported round whose file says where each pool stands. */
  private static Layout at(List<Location> places, Experiment experiment, Round round) {
    if (experiment.plating().wellsPerPool() > 1) {
      throw new InputException(
          Setting.WELLS_PER_POOL,
          "The plan gives each pool one well; remove its wells from the file, or %s.",
          Advice.LEAVE_OUT.with(Setting.WELLS_PER_POOL));
    }
    Plate plate = experiment.plating().plate();
    Map<String, List<Spot>> plates = new LinkedHashMap<>();
    for (int i = 0; i < places.size(); i++) {
      Well well = places.get(i).well();
      if (well.row() >= plate.rows() || well.column() >= plate.columns()) {
        throw new InputException(
            Setting.PLATE,
            "The plan uses well %s, which a plate of %d wells lacks; give a larger %s.",
            well,
            plate.wells(),
            Setting.PLATE);
      }
      String name = plateName(round, places.get(i).plate());
      plates
          .computeIfAbsent(name, key -> new ArrayList<>())
          .add(new Spot(new Location(name, well), Kind.POOL, round.pools().get(i).name()));
    }
    List<Spot> spots = new ArrayList<>();
    int index = 0;
    // Shorter names first, so that plate 10 follows plate 9.
    for (String name :
        plates.keySet().stream()
            .sorted(
                Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
            .toList()) {
      List<Spot> pools = Objects.requireNonNull(plates.get(name));
      spots.addAll(pools);
      spots.addAll(
          controls(
              experiment,
              round,
              name,
              index++,
              Lists.transform(pools, spot -> spot.location().well())));
    }
    return new Layout(plate, spots);
  }

  /** A plate that has only a number, or no name, is called as in a planned round. */
  private static String plateName(Round round, String given) {
    String number = given.isEmpty() ? "1" : given.replaceFirst("(?i)^plate[ _-]?", "");
    return number.matches("[1-9][0-9]*") ? "R" + round.number() + "-plate-" + number : given;
  }

  /** The controls of one plate, which is the round's {@code index}th from 0. */
  private static List<Spot> controls(
      Experiment experiment, Round round, String name, int index, List<Well> used) {
    Plate plate = experiment.plating().plate();
    int controls = experiment.plating().controls();
    Set<Well> taken = Set.copyOf(used);
    List<Well> free =
        IntStream.range(0, plate.wells())
            .mapToObj(i -> plate.wellDownColumns(i))
            .filter(well -> !taken.contains(well))
            .toList();
    int well = free.size() - 2 * controls;
    if (well < 0) {
      throw new InputException(
          Setting.CONTROLS,
          "The pools leave %s too few wells for the controls; lower %s.",
          name,
          Setting.CONTROLS);
    }
    List<Spot> spots = new ArrayList<>();
    for (Kind kind : List.of(Kind.NEGATIVE_CONTROL, Kind.POSITIVE_CONTROL)) {
      String stem =
          "R" + round.number() + "-" + (kind == Kind.POSITIVE_CONTROL ? "positive" : "negative");
      for (int control = 1; control <= controls; control++) {
        spots.add(
            new Spot(
                new Location(name, free.get(well++)),
                kind,
                stem + "-control-" + (index * controls + control)));
      }
    }
    return spots;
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
