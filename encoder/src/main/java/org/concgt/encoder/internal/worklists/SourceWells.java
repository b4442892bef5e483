package org.concgt.encoder.internal.worklists;

import static java.util.Comparator.comparing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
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
    // The wells of added items must not change the plates on which the first ones stand.
    int first = items.count() - items.added().size();
    List<Location> given =
        items.sources().isEmpty() ? List.of() : items.sources().subList(0, first);
    SourceWells wells =
        new SourceWells(
            items,
            pipetting
                .sourcePlate()
                .orElseGet(
                    () -> given.isEmpty() ? experiment.plating().plate() : smallestWith(given)));
    IntStream.range(0, given.size()).forEach(wells::locate);
    return wells;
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
    Optional<Location> source = items.source(item);
    if (source.isPresent() && !plate.has(source.get().well())) {
      throw new InputException(
          "The item %s is in well %s, which a %d-well plate lacks; %s %d%s.",
          Texts.quote(items.name(item)),
          source.get().well(),
          plate.wells(),
          Advice.SET_TO.with(Setting.SOURCE_PLATE),
          smallestWith(areGiven() ? items.sources() : List.of(source.get())).wells(),
          items.added().contains(item)
              ? " if all source plates have that size, since a worklist knows only one"
              : "");
    }
    return source.orElseGet(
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
