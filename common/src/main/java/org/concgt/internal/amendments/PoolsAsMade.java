package org.concgt.internal.amendments;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.concgt.internal.message.Advice;
import org.concgt.internal.output.CsvWriter;
import org.concgt.internal.pools.ItemNames;
import org.concgt.internal.roles.PairTable;
import org.concgt.internal.roles.RowSwitches;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.Texts;
import org.concgt.internal.text.Prose;
import org.concgt.lab.Layout;
import org.concgt.lab.Layout.Spot;
import org.concgt.message.Setting;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Location;
import org.concgt.model.Plate;
import org.concgt.model.Pool;
import org.concgt.model.Role;
import org.concgt.model.Round;

/**
 * A round with the pools that a table of {@code pool,item} rows gives otherwise than its plan, or
 * in addition.
 */
record PoolsAsMade(Round round, List<String> differences) {
  /**
   * @param rounds all of them; the file is about the last
   */
  static PoolsAsMade read(Path file, List<Round> rounds, Items items) {
    PairTable pairs =
        PairTable.read(file, "pool", "item", "each item of each pool that differs from the plan");
    Table table = pairs.table();
    for (int column : pairs.roles().unused()) {
      if (column != pairs.first()
          && column != pairs.second()
          && RowSwitches.mayTakeRowsOut(pairs.roles(), pairs.rows(), column)) {
        throw table.error(
            "%s may say that some rows do not count; keep only the rows of what each pool got, and"
                + " remove the column.",
            pairs.roles().name(column));
      }
    }
    Round planned = rounds.get(rounds.size() - 1);
    Map<String, Integer> roundOf = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    rounds.forEach(
        round -> round.pools().forEach(pool -> roundOf.put(pool.name(), round.number())));
    Map<String, ItemSet> made = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    List<String> further = new ArrayList<>();
    for (Row row : pairs.rows()) {
      String pool = ItemNames.checked(table, row, CsvWriter.unguard(row.cell(pairs.first())));
      String item = CsvWriter.unguard(row.cell(pairs.second()));
      if (pool.isEmpty() || item.isEmpty()) {
        throw table.error(
            row,
            "a row needs one pool and one item; for a pool that was not made, use %s once the round"
                + " has results.",
            Setting.LOSE);
      }
      int round = roundOf.getOrDefault(pool, planned.number());
      if (round != planned.number()) {
        throw table.error(
            row,
            "%s is a pool of round %d, and only those of the last round, %d, can be changed; if"
                + " that has no results, %s.",
            Texts.quote(pool),
            round,
            planned.number(),
            Advice.ADD.with(Setting.DISCARD_ROUND));
      }
      int index =
          items
              .indexOf(item)
              .orElseThrow(
                  () ->
                      table.error(
                          row,
                          "%s is not among the items; correct it, or bring it in with %s.",
                          Texts.quote(item),
                          Setting.ADD));
      if (!made.containsKey(pool) && !roundOf.containsKey(pool)) {
        further.add(pool);
      }
      made.merge(pool, ItemSet.of(index), ItemSet::or);
    }
    List<Pool> pools = new ArrayList<>();
    List<String> differences = new ArrayList<>();
    for (Pool pool : planned.pools()) {
      ItemSet before = pool.contents().list();
      ItemSet after = made.getOrDefault(pool.name(), before);
      pools.add(new Pool(pool.name(), pool.role(), after));
      if (!after.equals(before)) {
        differences.add(
            pool.name()
                + " was made "
                + Texts.joinFilled(
                    clause("with ", after.minus(before), items),
                    clause("without ", before.minus(after), items)));
      }
    }
    for (String name : further) {
      pools.add(new Pool(name, Role.OWN, requireNonNull(made.get(name))));
      differences.add(
          name + " is a further pool, " + clause("of ", requireNonNull(made.get(name)), items));
    }
    if (differences.isEmpty()) {
      throw table.error(
          "these pools are as round %d has them; list the items that each pool really got.",
          planned.number());
    }
    return new PoolsAsMade(new Round(planned.number(), pools), differences);
  }

  private static String clause(String word, ItemSet some, Items items) {
    return some.isEmpty() ? "" : word + Prose.some(items.names(some));
  }

  /**
   * The layout with a free well for each further pool, down the columns of the last plate and then
   * of new ones.
   */
  Layout placedIn(Layout layout, int wellsPerPool) {
    List<Spot> spots = new ArrayList<>(layout.spots());
    Set<String> placed = spots.stream().map(Spot::pool).collect(toSet());
    Set<Location> used = spots.stream().map(Spot::location).collect(toSet());
    Plate plate = layout.plate();
    List<String> plates = layout.plates();
    Iterator<Location> free =
        Stream.iterate(0, index -> index + 1)
            .map(
                index ->
                    new Location(
                        index < plate.wells()
                            ? plates.get(plates.size() - 1)
                            : "R"
                                + round.number()
                                + "-plate-"
                                + (plates.size() + index / plate.wells()),
                        plate.wellDownColumns(index % plate.wells())))
            .filter(place -> !used.contains(place))
            .iterator();
    for (int copy = 0; copy < wellsPerPool; copy++) {
      round.pools().stream()
          .filter(pool -> !placed.contains(pool.name()))
          .forEach(pool -> spots.add(new Spot(free.next(), Layout.Kind.POOL, pool.name())));
    }
    return new Layout(plate, spots);
  }
}
