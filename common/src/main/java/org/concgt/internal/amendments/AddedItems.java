package org.concgt.internal.amendments;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.message.Text;
import org.concgt.internal.table.Texts;
import org.concgt.internal.text.Prose;
import org.concgt.message.Setting;
import org.concgt.model.Experiment;
import org.concgt.model.InputException;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Location;
import org.concgt.model.Plate;

/** Fits new items to those that an experiment has. */
final class AddedItems {
  private AddedItems() {}

  /**
   * The new items with names, kinds and source wells as the experiment needs them. Numbered ones go
   * on counting.
   */
  static Items checked(Items brought, Experiment experiment, Remarks notes) {
    Items items = experiment.items();
    List<String> names =
        IntStream.range(0, brought.count())
            .mapToObj(
                item ->
                    brought.isNumbered()
                        ? Integer.toString(items.count() + item + 1)
                        : brought.name(item))
            .toList();
    List<String> known = names.stream().filter(name -> items.indexOf(name).isPresent()).toList();
    if (!known.isEmpty()) {
      throw new InputException(
          Setting.ADD,
          "The experiment has %s already; give only the new items, and a new batch of an item under"
              + " a name of its own.",
          Prose.some(known));
    }
    if (!items.kinds().isEmpty() && brought.kinds().isEmpty()) {
      throw new InputException(
          Setting.ADD,
          "The experiment's items have kinds, and the new ones have none; give a table with a"
              + " column \"kind\".");
    }
    List<Location> sources = brought.sources();
    if (sources.isEmpty() && items.source(items.count() - 1).isPresent()) {
      int earlier =
          (int)
              items.added().stream()
                  .mapToObj(items::source)
                  .flatMap(Optional::stream)
                  .map(Location::plate)
                  .distinct()
                  .count();
      Plate size = Plate.WELLS_96;
      sources =
          IntStream.range(0, names.size())
              .mapToObj(
                  item ->
                      new Location(
                          "added-" + (earlier + item / size.wells() + 1),
                          size.wellDownColumns(item % size.wells())))
              .toList();
      notes.add(
          Text.of(
              "The new items have no source wells, so they are taken to stand in order, down the"
                  + " columns of a plate %s.",
              Texts.quote(sources.get(0).plate())));
    }
    requireFree(sources, names, items);
    return Items.named(names, sources)
        .withKinds(items.kinds().isEmpty() ? List.of() : brought.kinds());
  }

  private static void requireFree(List<Location> sources, List<String> names, Items items) {
    Map<Location, Integer> taken = new HashMap<>();
    ItemSet.all(items.count())
        .minus(items.withdrawn())
        .forEach(item -> items.source(item).ifPresent(place -> taken.put(place, item)));
    for (int item = 0; item < sources.size(); item++) {
      Integer other = taken.get(sources.get(item));
      if (other != null) {
        throw new InputException(
            Setting.ADD,
            "%s is in well %s of %s, where %s stands; correct the well, or give the new items'"
                + " plate a name of its own.",
            Texts.quote(names.get(item)),
            sources.get(item).well(),
            Texts.quote(sources.get(item).plate()),
            Texts.quote(items.name(other)));
      }
    }
  }
}
