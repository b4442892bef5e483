package org.concgt.encoder.internal.worklists;

import static java.util.Comparator.comparing;

import java.util.Arrays;
import java.util.List;
import org.concgt.encoder.export.Pipetting;
import org.concgt.encoder.internal.plates.WellOrder;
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
    List<Location> given = experiment.items().sources();
    Plate fitting =
        given.isEmpty()
            ? experiment.plating().plate()
            : Arrays.stream(Plate.values())
                .filter(plate -> given.stream().allMatch(source -> plate.has(source.well())))
                .findFirst()
                .orElseThrow();
    Plate plate = pipetting.sourcePlate().orElse(fitting);
    for (int item = 0; item < given.size(); item++) {
      if (!plate.has(given.get(item).well())) {
        throw new InputException(
            "The item %s is in well %s, which a %d-well plate lacks; %s %d.",
            Texts.quote(experiment.items().name(item)),
            given.get(item).well(),
            plate.wells(),
            Advice.SET_TO.with(Setting.SOURCE_PLATE),
            fitting.wells());
      }
    }
    return new SourceWells(experiment.items(), plate);
  }

  boolean areGiven() {
    return !items.sources().isEmpty();
  }

  Location locate(int item) {
    return areGiven()
        ? items.sources().get(item)
        : new Location(
            "source-" + (item / plate.wells() + 1), WellOrder.well(plate, item % plate.wells()));
  }

  /** These items with those of each plate together. */
  int[] byPlate(ItemSet some) {
    return areGiven()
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
          "The items are taken to stand in order, down the columns of %d-well plates; %s.",
          plate.wells(), Advice.SOURCE_MAP.with(plate.wells()));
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
