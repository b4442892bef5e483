package org.concgt.decoder.internal.intake.results;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.concgt.decoder.internal.intake.exports.PlateValues;
import org.concgt.decoder.internal.intake.signals.ValueMeaning;
import org.concgt.decoder.internal.intake.wells.WellNames;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Text;
import org.concgt.internal.pools.PoolNames;
import org.concgt.internal.table.Texts;
import org.concgt.lab.Layout;
import org.concgt.lab.Layout.Spot;
import org.concgt.message.Setting;
import org.concgt.model.InputException;
import org.concgt.model.Location;
import org.concgt.model.Plate;
import org.concgt.model.Round;
import org.concgt.model.Well;

/** Holds the pools' names in an export against the layout. */
final class PoolLabels {
  private static final Pattern PLANNED_POOL = Pattern.compile("(?i)R([0-9]+)-P?[0-9]+");

  /** A well's label, and the pool that it names. */
  private record Named(PlateValues.Label label, Location place, Optional<String> pool) {}

  private final Round round;
  private final PoolNames names;
  private final Layout layout;
  private final boolean assumed;
  private final Map<Location, Spot> spots;

  /**
   * The check for one round.
   *
   * @param assumed whether nobody ever stated the layout, so that the labels know better
   */
  PoolLabels(Round round, PoolNames names, Layout layout, boolean assumed) {
    this.round = round;
    this.names = names;
    this.layout = layout;
    this.assumed = assumed;
    spots = Maps.uniqueIndex(layout.spots(), Spot::location);
  }

  /**
   * The layout to read these plates by, one for each of its own. It is this one, unless the labels
   * add replicates to it or replace one that was only assumed.
   */
  Layout layoutFor(List<PlateValues> plates, boolean replicates, List<String> notes) {
    List<Named> labels = new ArrayList<>();
    List<String> planned = layout.plates();
    for (int i = 0; i < plates.size(); i++) {
      for (List<PlateValues.Label> column : plates.get(i).labels()) {
        labels.addAll(ofPools(column, planned.get(i)));
      }
    }
    Map<Location, Named> pools = new LinkedHashMap<>();
    labels.stream()
        .filter(each -> each.pool().isPresent())
        .forEach(each -> pools.putIfAbsent(each.place(), each));
    List<Named> unlike = labels.stream().filter(each -> !agrees(each)).toList();
    if (unlike.isEmpty()) {
      return layout;
    }
    if (assumed
        && pools.values().stream().map(Named::pool).distinct().count() == round.pools().size()) {
      notes.add(
          "Every pool is named in the file, so the names were followed and not the wells of"
              + " layout.csv.");
      return byLabels(pools.values(), replicates);
    }
    List<Spot> more = new ArrayList<>(layout.spots());
    for (Named each : unlike) {
      if (!replicates || spots.containsKey(each.place())) {
        throw contradiction(
            unlike.stream()
                .filter(other -> spots.containsKey(other.place()))
                .findFirst()
                .orElse(each));
      }
      more.add(new Spot(each.place(), Layout.Kind.POOL, each.pool().orElseThrow()));
    }
    return new Layout(layout.plate(), more.stream().distinct().toList());
  }

  /** The labels that say something about pools. If most do, then so does one that names none. */
  private List<Named> ofPools(List<PlateValues.Label> column, String plate) {
    Predicate<String> isName = name -> !ValueMeaning.isKnown(name) && !WellNames.isRow(name);
    List<Named> all = new ArrayList<>();
    for (PlateValues.Label label : column) {
      Optional<String> pool = names.labelled(label.text()).filter(isName);
      all.add(new Named(label, new Location(plate, label.well()), pool));
    }
    Set<String> pools =
        all.stream().flatMap(each -> each.pool().stream()).collect(Collectors.toSet());
    // One P1 in every row is a plate or a gate.
    if (pools.size() == 1 && pools.stream().allMatch(name -> Well.parse(name).isPresent())) {
      return List.of();
    }
    boolean most =
        all.stream().filter(each -> each.pool().isPresent()).count() * 2
            > all.stream().filter(each -> holdsPool(each.place())).count();
    return all.stream()
        .filter(
            each ->
                each.pool().isPresent()
                    || (holdsPool(each.place()) && (most || isOfOtherRound(each.label().text()))))
        .toList();
  }

  private boolean isOfOtherRound(String label) {
    Matcher pool = PLANNED_POOL.matcher(label);
    return pool.matches()
        && !pool.group(1).equals(Integer.toString(round.number()))
        && PLANNED_POOL.matcher(round.pools().get(0).name()).matches();
  }

  private boolean holdsPool(Location place) {
    Spot spot = spots.get(place);
    return spot != null && spot.kind() == Layout.Kind.POOL;
  }

  private boolean agrees(Named named) {
    return Optional.ofNullable(spots.get(named.place())).map(Spot::pool).equals(named.pool());
  }

  private Layout byLabels(Collection<Named> pools, boolean replicates) {
    Map<String, Named> seen = new HashMap<>();
    Map<Location, Spot> found = new LinkedHashMap<>();
    for (Named each : pools) {
      String pool = each.pool().orElseThrow();
      Named earlier = seen.put(pool, each);
      if (earlier != null && !replicates) {
        throw each.label()
            .table()
            .error(
                each.label().row(),
                "pool %s is already in well %s; %s if it was tested more than once.",
                Texts.quote(pool),
                earlier.place().well(),
                Advice.SWITCH_ON.with(Setting.REPLICATES));
      }
      found.put(each.place(), new Spot(each.place(), Layout.Kind.POOL, pool));
    }
    layout.spots().stream()
        .filter(spot -> spot.kind() != Layout.Kind.POOL)
        .forEach(spot -> found.putIfAbsent(spot.location(), spot));
    return new Layout(Plate.WELLS_1536, List.copyOf(found.values()));
  }

  private InputException contradiction(Named named) {
    Spot spot = spots.get(named.place());
    return named
        .label()
        .table()
        .error(
            named.label().row(),
            "well %s is labelled %s, but the layout has %s there. %s",
            named.place().well(),
            Texts.quote(named.label().text()),
            spot == null ? "nothing" : Texts.quote(spot.pool()),
            isOfOtherRound(named.label().text())
                ? "Give the file of round " + round.number() + "."
                : Text.of(
                    "If the labels are right, correct the round's layout.csv, or head their column"
                        + " \"pool\"%s.",
                    spot == null
                        ? Text.of(
                            "; if the pool was tested more than once, %s",
                            Advice.SWITCH_ON.with(Setting.REPLICATES))
                        : ""));
  }
}
