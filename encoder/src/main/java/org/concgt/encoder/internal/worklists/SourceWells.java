package org.concgt.encoder.internal.worklists;

import static java.util.Comparator.comparing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.concgt.encoder.export.Pipetting;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Text;
import org.concgt.internal.table.Texts;
import org.concgt.internal.text.Prose;
import org.concgt.message.Message;
import org.concgt.message.Setting;
import org.concgt.model.Experiment;
import org.concgt.model.InputException;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Location;
import org.concgt.model.Plate;

/** Where the items stand: where their table says, or else in order and down the columns. */
record SourceWells(Items items, Plate plate) {
  /** No default depends on the format or the round, so that all exports agree with one map. */
  static SourceWells of(Experiment experiment, Pipetting pipetting) {
    Items items = experiment.items();
    // The wells of added items must not change the plates on which the first ones are taken to
    // stand.
    List<Location> given = items.sources();
    Plate fitting = given.isEmpty() ? experiment.plating().plate() : smallestWith(given);
    Plate plate = pipetting.sourcePlate().orElse(fitting);
    for (int item = given.isEmpty() ? items.count() - items.added().size() : 0;
        item < items.count();
        item++) {
      Optional<Location> source = items.source(item).filter(place -> !plate.has(place.well()));
      if (source.isPresent()) {
        throw new InputException(
            "The item %s is in well %s, which a %d-well plate lacks; %s %d.",
            Texts.quote(items.name(item)),
            source.get().well(),
            plate.wells(),
            Advice.SET_TO.with(Setting.SOURCE_PLATE),
            (given.isEmpty() ? smallestWith(List.of(source.get())) : fitting).wells());
      }
    }
    return new SourceWells(items, plate);
  }

  private static Plate smallestWith(List<Location> sources) {
    return Arrays.stream(Plate.values())
        .filter(plate -> sources.stream().allMatch(source -> plate.has(source.well())))
        .findFirst()
        .orElseThrow();
  }

  boolean areGiven() {
    return !items.sources().isEmpty();
  }

  Location locate(int item) {
    return items
        .source(item)
        .orElseGet(
            () ->
                new Location(
                    "source-" + (item / plate.wells() + 1),
                    plate.wellDownColumns(item % plate.wells())));
  }

  /** These items with those of each plate together. */
  int[] byPlate(ItemSet some) {
    return items.source(items.count() - 1).isPresent()
        ? some.stream()
            .boxed()
            .sorted(comparing(item -> locate(item).plate()))
            .mapToInt(Integer::intValue)
            .toArray()
        : some.toArray();
  }

  /** What was assumed, for the user to check. */
  Message note() {
    if (!areGiven()) {
      return Text.of(
          "The items%s are taken to stand in order, down the columns of %d-well plates; %s.",
          items.source(items.count() - 1).isPresent()
              ? " without a well"
              : items.added().isEmpty() ? "" : ", the added ones too,",
          plate.wells(),
          Advice.SOURCE_MAP.with(plate.wells()));
    }
    List<String> plates = items.sources().stream().map(Location::plate).distinct().toList();
    return Text.of(
        "The items stand on %s (%s), taken to have %d wells; %s changes that.",
        Prose.count(plates.size(), "plate"),
        Texts.list(plates),
        plate.wells(),
        Setting.SOURCE_PLATE);
  }
}
