package org.concgt.encoder.internal.worklists;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.concgt.internal.table.Texts;
import org.concgt.lab.Layout;
import org.concgt.lab.Layout.Kind;
import org.concgt.lab.Layout.Spot;
import org.concgt.model.InputException;
import org.concgt.model.ItemSet;
import org.concgt.model.Location;
import org.concgt.model.Pool;
import org.concgt.model.Round;

/** Every move of an item from its source into a pool's well, for one round. */
final class Transfers {
  record Target(String pool, Location location, ItemSet items) {}

  /** An item, and the pools that get it one after another. */
  record Delivery(int item, Location from, List<Target> into) {}

  @FunctionalInterface
  interface Visitor {
    void transfer(Location from, Location to) throws IOException;
  }

  private final SourceWells sources;
  private final Layout layout;
  private final boolean tipPerItem;
  private final Map<String, List<Target>> byPlate = new LinkedHashMap<>();
  private final ItemSet used;
  private final List<String> sourcePlates;

  Transfers(SourceWells sources, Round round, Layout layout, boolean tipPerItem) {
    this.tipPerItem = tipPerItem;
    this.sources = sources;
    this.layout = layout;
    Map<String, Pool> pools = Maps.uniqueIndex(round.pools(), Pool::name);
    for (Spot spot : layout.spots()) {
      if (spot.kind() == Kind.POOL) {
        ItemSet items = requireNonNull(pools.get(spot.pool()), spot.pool()).contents().list();
        byPlate
            .computeIfAbsent(spot.location().plate(), plate -> new ArrayList<>())
            .add(new Target(spot.pool(), spot.location(), items));
      }
    }
    checkArgument(
        targets().stream().map(Target::pool).distinct().count() == pools.size(),
        "the layout is not this round's");
    used = itemsOf(targets());
    sourcePlates =
        Arrays.stream(sources.byPlate(used))
            .mapToObj(item -> sources.locate(item).plate())
            .distinct()
            .toList();
    List<String> taken = layout.plates().stream().map(Texts::fold).toList();
    for (String plate : sourcePlates) {
      if (taken.contains(Texts.fold(plate))) {
        throw new InputException(
            "%s names both a source plate and a plate of pools; rename it in round-%d/layout.csv.",
            Texts.quote(plate), round.number());
      }
    }
  }

  private static ItemSet itemsOf(List<Target> targets) {
    return ItemSet.union(targets.stream().map(Target::items).toList());
  }

  SourceWells sources() {
    return sources;
  }

  Layout layout() {
    return layout;
  }

  /** The items that are in some pool. */
  ItemSet used() {
    return used;
  }

  /** The plates that hold those items. */
  List<String> sourcePlates() {
    return sourcePlates;
  }

  /** The plates that hold pools. */
  List<String> targetPlates() {
    return List.copyOf(byPlate.keySet());
  }

  /** Both kinds of plates. */
  List<String> plates() {
    return Stream.concat(sourcePlates.stream(), byPlate.keySet().stream()).toList();
  }

  List<Target> targets() {
    return byPlate.values().stream().flatMap(List::stream).toList();
  }

  List<Target> targets(String plate) {
    return byPlate.getOrDefault(plate, List.of());
  }

  long count() {
    return targets().stream().mapToLong(target -> target.items().size()).sum();
  }

  /** Whether one tip serves all transfers of an item. */
  boolean tipPerItem() {
    return tipPerItem;
  }

  /** The tips that it takes, if each transfer is made in so many parts. */
  long tips(int parts) {
    return tipPerItem ? used.size() : count() * parts;
  }

  /** Each item once if it has one tip; otherwise so that each pair of plates is loaded once. */
  Iterable<Delivery> deliveries() {
    return Iterables.concat(
        Iterables.transform(tipPerItem ? List.of(targets()) : byPlate.values(), this::deliveries));
  }

  private List<Delivery> deliveries(List<Target> targets) {
    return Lists.transform(
        Ints.asList(sources.byPlate(itemsOf(targets))),
        item ->
            new Delivery(
                item,
                sources.locate(item),
                targets.stream().filter(target -> target.items().contains(item)).toList()));
  }

  /** Visits the transfers in that order. */
  void forEach(Visitor visitor) throws IOException {
    for (Delivery delivery : deliveries()) {
      for (Target target : delivery.into()) {
        visitor.transfer(delivery.from(), target.location());
      }
    }
  }
}
