package org.concgt.internal.amendments;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.concgt.internal.table.Texts;
import org.concgt.lab.Layout;
import org.concgt.lab.Layout.Spot;
import org.concgt.message.Setting;
import org.concgt.model.InputException;
import org.concgt.model.Location;
import org.concgt.model.Pool;
import org.concgt.model.Round;
import org.concgt.model.Well;

/**
 * The result that a user names by its pool, or by its well.
 *
 * @param well absent for all wells of the pool
 */
record ResultPlace(int round, String pool, Optional<Location> well) {
  /** The pool with its wells, since that is what the user sees on the plate. */
  String describe(Optional<Layout> layout) {
    List<String> wells =
        layout.stream()
            .flatMap(
                all ->
                    all.spots().stream()
                        .filter(spot -> spot.pool().equals(pool))
                        .map(Spot::location)
                        .filter(place -> well.orElse(place).equals(place))
                        .map(
                            place ->
                                (all.plates().size() > 1 ? place.plate() + ":" : "")
                                    + place.well()))
            .toList();
    return pool + (wells.isEmpty() ? "" : " in " + String.join(" and ", wells));
  }

  /**
   * A pool of any round, a well of the last round with results, or a well after its plate and a
   * colon.
   */
  static ResultPlace find(
      String text, Setting setting, List<Round> tested, IntFunction<Optional<Layout>> layouts) {
    for (Round round : tested) {
      for (Pool pool : round.pools()) {
        if (pool.name().equalsIgnoreCase(text)) {
          return new ResultPlace(round.number(), pool.name(), Optional.empty());
        }
      }
    }
    int cut = Math.max(text.lastIndexOf(':'), text.lastIndexOf(' '));
    String plate = text.substring(0, Math.max(0, cut)).strip();
    Optional<Well> well = Well.parse(text.substring(cut + 1));
    for (Round round : Lists.reverse(tested).subList(0, plate.isEmpty() ? 1 : tested.size())) {
      List<Spot> spots = layouts.apply(round.number()).map(Layout::spots).orElse(List.of());
      List<Spot> named =
          spots.stream()
              .filter(
                  spot ->
                      spot.pool().equalsIgnoreCase(text)
                          || (well.equals(Optional.of(spot.location().well()))
                              && (plate.isEmpty()
                                  || plate.equalsIgnoreCase(spot.location().plate()))))
              .toList();
      if (named.size() > 1) {
        throw new InputException(
            setting,
            "Round %d has a well %s on several plates; say which, as in %s:%s.",
            round.number(),
            text,
            named.get(0).location().plate(),
            named.get(0).location().well());
      }
      for (Spot spot : named) {
        if (spot.kind() != Layout.Kind.POOL) {
          throw new InputException(
              setting,
              "%s is the control %s, and what a control read stays on record; if it failed, test"
                  + " the round's pools again.",
              text,
              Texts.quote(spot.pool()));
        }
        boolean alone =
            spots.stream().filter(other -> other.pool().equals(spot.pool())).count() == 1;
        return new ResultPlace(
            round.number(), spot.pool(), alone ? Optional.empty() : Optional.of(spot.location()));
      }
    }
    Round last = tested.get(tested.size() - 1);
    throw new InputException(
        setting,
        "%s is no pool with a result, and no well of one in round %d; give a pool such as %s, or a"
            + " well such as A1 or R%d-plate-1:A1.",
        Texts.quote(text),
        last.number(),
        last.pools().get(0).name(),
        last.number());
  }
}
