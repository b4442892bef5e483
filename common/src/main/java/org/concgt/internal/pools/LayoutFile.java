package org.concgt.internal.pools;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.concgt.internal.output.CsvWriter;
import org.concgt.internal.roles.ColumnHeads;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.TableFile;
import org.concgt.internal.table.Texts;
import org.concgt.lab.Layout;
import org.concgt.lab.Layout.Kind;
import org.concgt.lab.Layout.Spot;
import org.concgt.lab.TableOptions;
import org.concgt.model.Location;
import org.concgt.model.Plate;
import org.concgt.model.Plating;
import org.concgt.model.Pool;
import org.concgt.model.Round;
import org.concgt.model.Well;

/**
 * A round's layout, with the header {@code plate,well,pool}. A label that is no pool's name and has
 * the words "positive control" or "negative control" marks a control.
 */
public final class LayoutFile {
  /** Writes a row for each well in use. */
  public static void write(Appendable out, Layout layout) throws IOException {
    CsvWriter csv = new CsvWriter(out);
    csv.row("plate", "well", "pool");
    for (Spot spot : layout.spots()) {
      csv.row(spot.location().plate(), spot.location().well().toString(), spot.pool());
    }
  }

  /** Writes a results file for the lab to fill in, with a row for each pool and control. */
  public static void writeTemplate(Appendable out, Layout layout) throws IOException {
    CsvWriter csv = new CsvWriter(out);
    csv.row("pool", "result", "plate", "well");
    for (Spot spot : layout.spots()) {
      csv.row(spot.pool(), "", spot.location().plate(), spot.location().well().toString());
    }
  }

  /**
   * Reads a layout, which the lab may have edited. Every pool must stand in a well, and in only one
   * unless there are several wells per pool.
   */
  public static Layout read(Path file, Round round, Plating plating) {
    Plate plate = plating.plate();
    Table table = TableFile.read(file, TableOptions.DEFAULT).only(t -> header(t).isPresent());
    Row header =
        header(table)
            .orElseThrow(() -> table.error("there is no header; start with plate,well,pool."));
    int plateColumn = table.require(header, "plate");
    int wellColumn = table.require(header, "well");
    int poolColumn = table.require(header, "pool");
    PoolNames names = new PoolNames(round, Set.of());
    Map<String, String> plates = new HashMap<>();
    Map<Location, Row> wells = new HashMap<>();
    Map<String, Row> pools = new HashMap<>();
    List<Spot> spots = new ArrayList<>();
    for (Row row : table.rows()) {
      if (row.line() <= header.line() || row.cell(poolColumn).isEmpty()) {
        continue;
      }
      String typed = CsvWriter.unguard(row.cell(plateColumn));
      if (typed.isEmpty()) {
        throw table.error(row, "the plate is missing; name it in every row.");
      }
      // Two spellings of one plate must not hide a well that is used twice.
      String name = plates.computeIfAbsent(Texts.fold(typed), folded -> typed);
      Location location = new Location(name, well(table, row, row.cell(wellColumn), plate));
      Spot spot = spot(table, row, location, row.cell(poolColumn), names);
      Row earlier = wells.putIfAbsent(location, row);
      if (earlier != null) {
        throw table.error(
            row,
            "well %s is already used on %s; move one to a free well.",
            location.well(),
            table.place(earlier));
      }
      earlier = spot.kind() == Kind.POOL ? pools.putIfAbsent(spot.pool(), row) : null;
      if (earlier != null && plating.wellsPerPool() == 1) {
        throw table.error(
            row,
            "pool %s is already on %s; remove one.",
            Texts.quote(spot.pool()),
            table.place(earlier));
      }
      spots.add(spot);
    }
    List<String> missing =
        round.pools().stream().map(Pool::name).filter(pool -> !pools.containsKey(pool)).toList();
    if (!missing.isEmpty()) {
      throw table.error("there is no well for %s; add a row for each pool.", Texts.list(missing));
    }
    return new Layout(plate, spots);
  }

  private static Optional<Row> header(Table table) {
    return table.rows().stream()
        .filter(row -> row.filled().size() > 1 && !row.find(ColumnHeads.WELL).isEmpty())
        .findFirst();
  }

  private static Well well(Table table, Row row, String text, Plate plate) {
    Well well = Well.parse(text).filter(plate::has).orElse(null);
    if (well == null) {
      Well last = new Well(plate.rows() - 1, plate.columns() - 1);
      throw table.error(
          row,
          "%s is not a well of a %d-well plate; give one from A1 to %s.",
          Texts.quote(text),
          plate.wells(),
          last);
    }
    return well;
  }

  private static Spot spot(Table table, Row row, Location location, String text, PoolNames names) {
    Optional<Integer> pool = names.named(text);
    if (pool.isPresent()) {
      return new Spot(location, Kind.POOL, names.name(pool.get()));
    }
    boolean positive = Texts.words(text).contains("positive control");
    if (positive == Texts.words(text).contains("negative control")) {
      throw names.unknown(table, row, text);
    }
    return new Spot(
        location,
        positive ? Kind.POSITIVE_CONTROL : Kind.NEGATIVE_CONTROL,
        CsvWriter.unguard(text));
  }
}
