package org.concgt.encoder.internal.worklists;

import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.internal.output.CsvWriter;
import org.concgt.lab.Layout;
import org.concgt.lab.Layout.Spot;
import org.concgt.model.Contents;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Location;
import org.concgt.model.Pool;
import org.concgt.model.Round;
import org.concgt.model.Well;

/** Tables of a plan. They list no pool in memory, so they stream a round of any size. */
final class PlanTables {
  /** Items are the rows, since a spreadsheet has far more rows than columns. */
  static void matrix(Appendable out, Items items, Round round) throws IOException {
    out.append("item\\pool");
    for (Pool pool : round.pools()) {
      out.append(',').append(CsvWriter.cell(pool.name()));
    }
    out.append('\n');
    Contents[] pools = round.pools().stream().map(Pool::contents).toArray(Contents[]::new);
    StringBuilder row = new StringBuilder();
    for (int item = 0; item < items.count(); item++) {
      row.setLength(0);
      row.append(CsvWriter.cell(items.name(item)));
      for (Contents pool : pools) {
        row.append(pool.contains(item) ? ",1" : ",0");
      }
      out.append(row.append('\n'));
    }
  }

  /** A grid for each plate, with the plate's name in the corner and an empty line between. */
  static void map(Appendable out, Layout layout) throws IOException {
    Map<Location, String> names =
        layout.spots().stream().collect(toMap(Spot::location, Spot::pool));
    String gap = "";
    for (String plate : layout.plates()) {
      out.append(gap).append(CsvWriter.cell(plate));
      gap = "\n";
      for (int column = 1; column <= layout.plate().columns(); column++) {
        out.append("," + column);
      }
      for (int row = 0; row < layout.plate().rows(); row++) {
        out.append('\n').append(new Well(row, 0).rowName());
        for (int column = 0; column < layout.plate().columns(); column++) {
          String name = names.getOrDefault(new Location(plate, new Well(row, column)), "");
          out.append(',').append(CsvWriter.cell(name));
        }
      }
      out.append('\n');
    }
  }

  /** Each item has a cell of its own, since a name may hold any separator. */
  static void wells(Appendable out, Items items, Round round, Layout layout) throws IOException {
    Map<String, ItemSet> pools =
        round.pools().stream().collect(toMap(Pool::name, pool -> pool.contents().list()));
    int most = pools.values().stream().mapToInt(ItemSet::size).max().orElseThrow();
    CsvWriter csv = new CsvWriter(out);
    csv.row(
        Stream.concat(
                Stream.of("plate", "well", "pool"),
                IntStream.rangeClosed(1, most).mapToObj(item -> "item " + item))
            .toArray(String[]::new));
    for (Spot spot : layout.spots()) {
      List<String> names = items.names(pools.getOrDefault(spot.pool(), ItemSet.EMPTY));
      csv.row(
          Stream.of(
                  List.of(spot.location().plate(), spot.location().well().toString(), spot.pool()),
                  names,
                  Collections.nCopies(most - names.size(), ""))
              .flatMap(List::stream)
              .toArray(String[]::new));
    }
  }

  static void sources(Appendable out, SourceWells sources) throws IOException {
    CsvWriter csv = new CsvWriter(out);
    csv.row("item", "plate", "well");
    for (int item = 0; item < sources.items().count(); item++) {
      Location source = sources.locate(item);
      csv.row(sources.items().name(item), source.plate(), source.well().toString());
    }
  }
}
