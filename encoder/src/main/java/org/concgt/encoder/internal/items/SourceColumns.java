package org.concgt.encoder.internal.items;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import it.unimi.dsi.fastutil.objects.Object2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.message.Text;
import org.concgt.internal.roles.ColumnHeads;
import org.concgt.internal.roles.TableRole;
import org.concgt.internal.roles.TableRoles;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.Texts;
import org.concgt.model.Location;
import org.concgt.model.Plate;
import org.concgt.model.Well;

/**
 * The columns of an item table that say where the items stand. One that is overlooked would send a
 * robot to other wells, so heads that may mean something else count if their cells fit.
 *
 * @param plate the column of plates, or -1
 * @param well the column of wells, or those of rows and of columns, or none
 */
public record SourceColumns(Table table, int plate, List<Integer> well) {
  private static final String UNNAMED_PLATE = "source";

  private static final Pattern BARCODE = Pattern.compile("(source |src )?barcode");

  private static final Pattern PLATE_WORD =
      Pattern.compile("plate|platte|plaque|placa|\\b(rack|box|tray|labware|container|mtp|plt)");
  private static final Pattern PLATE_NAME =
      Pattern.compile("(.*(plate|rack|box|tray)|pl?|plt|mtp) ?[0-9]+");
  private static final int ROWS_SAMPLED = 2000;

  /**
   * The columns that the user stated, or else free ones.
   *
   * @param titles the column with the title that each row stands under, or -1
   */
  public static SourceColumns find(TableRoles roles, List<Row> rows, int titles) {
    List<Integer> well = stated(roles, TableRole.SOURCE_WELL, TableRole.WELL);
    well = well.isEmpty() ? one(roles, roles.free(ColumnHeads.WELL), TableRole.SOURCE_WELL) : well;
    if (well.isEmpty()) {
      Predicate<Integer> holdsWells = column -> areWells(rows, List.of(column));
      well =
          one(
              roles,
              roles.free(ColumnHeads.ITEM_WELL).stream().filter(holdsWells).toList(),
              TableRole.SOURCE_WELL);
    }
    List<Integer> both = roles.free(ColumnHeads.ITEM_ROW, ColumnHeads.ITEM_COLUMN);
    if (well.isEmpty()
        && both.size() == 2
        && roles.free(ColumnHeads.ITEM_ROW).size() == 1
        && areWells(rows, both)) {
      well = both;
    }
    List<Integer> plates = stated(roles, TableRole.SOURCE_PLATE, TableRole.PLATE);
    plates = plates.isEmpty() ? roles.free(ColumnHeads.PLATE) : plates;
    if (plates.isEmpty() && !well.isEmpty()) {
      // A barcode that never repeats is a tube's.
      Predicate<Integer> repeats =
          column -> filled(rows, column).distinct().count() < filled(rows, column).count();
      plates = roles.free(ColumnHeads.ITEM_PLATE);
      plates = plates.isEmpty() ? roles.free(BARCODE).stream().filter(repeats).toList() : plates;
    }
    return new SourceColumns(
        roles.table(),
        one(roles, plates, TableRole.SOURCE_PLATE).stream().findAny().orElse(titles),
        well);
  }

  /** Where nothing else has a place, a plain well or plate is the item's. */
  private static List<Integer> stated(TableRoles roles, TableRole role, TableRole plain) {
    return roles.stated(role).isEmpty() && roles.having(plain).isEmpty()
        ? roles.stated(plain)
        : roles.stated(role);
  }

  /** Records that the columns were used. */
  public void giveRoles(TableRoles roles) {
    roles.give(TableRole.SOURCE_WELL, well);
    roles.give(TableRole.SOURCE_PLATE, List.of(plate));
  }

  /** Whether most rows have a well. */
  public boolean fit(List<Row> rows) {
    return areWells(rows, well);
  }

  /** A row's plate and well as they stand. */
  public String place(Row row) {
    return Texts.fold(
        row.cell(plate) + " " + Well.parse(text(row, well)).map(Well::toString).orElse(""));
  }

  /** Whether a row is an empty well. Other words in those columns may be a title. */
  boolean isVacant(Row row, int titles) {
    return row.filled().stream().allMatch(column -> include(column) || column == titles)
        && (text(row, well).isEmpty() || Well.parse(text(row, well)).isPresent());
  }

  private static Stream<String> filled(List<Row> rows, int column) {
    return rows.stream().map(row -> row.cell(column)).filter(cell -> !cell.isEmpty());
  }

  private static boolean areWells(List<Row> rows, List<Integer> columns) {
    return rows.stream().flatMap(row -> Well.parse(text(row, columns)).stream()).count() * 2
        > rows.size();
  }

  /** A row that is given by its number gets its letter. */
  private static String text(Row row, List<Integer> columns) {
    if (columns.size() < 2) {
      return columns.isEmpty() ? "" : row.cell(columns.get(0));
    }
    String line = row.cell(columns.get(0));
    boolean numbered = line.matches("0?[1-9]|[12][0-9]|3[0-2]");
    return (numbered ? new Well(Integer.parseInt(line) - 1, 0).rowName() : line)
        + row.cell(columns.get(1));
  }

  /** At most one of the columns that could be meant. */
  private static List<Integer> one(TableRoles roles, List<Integer> found, TableRole role) {
    Row header = roles.header();
    List<Integer> clear =
        found.stream()
            .filter(i -> Texts.words(header.cell(i)).matches("(source|src).*|well ?position"))
            .toList();
    if (found.size() > 1 && clear.size() != 1) {
      throw roles
          .table()
          .error(
              header,
              "%s could each say where the items are; name the right one, as with %s.",
              Texts.list(found.stream().map(header::cell).toList()),
              roles.choice(found.get(0), role));
    }
    return found.size() > 1 ? clear : found;
  }

  /**
   * A sentence on each column that seems to say where the items stand, and is not used for that.
   */
  public List<String> unused(TableRoles roles, List<Row> rows) {
    Row header = roles.header();
    List<Row> sample = rows.subList(0, Math.min(rows.size(), ROWS_SAMPLED));
    boolean hasWells = sample.stream().anyMatch(row -> !text(row, well).isEmpty());
    Remarks notes = new Remarks();
    for (int column : header.filled()) {
      String head = Texts.words(header.cell(column));
      List<String> cells = filled(sample, column).map(Texts::words).toList();
      if (!roles.isFree(column) || cells.isEmpty() || head.matches("(dest|dst|target|assay).*")) {
        continue;
      }
      boolean plates =
          PLATE_WORD.matcher(head).find() || cells.stream().allMatch(PLATE_NAME.asMatchPredicate());
      String start = "The column " + Texts.quote(header.cell(column)) + " seems to hold ";
      if (!hasWells
          && areWells(sample, List.of(column))
          && cells.stream().map(cell -> cell.charAt(0)).distinct().count() > 1) {
        notes.add(
            Text.of(
                "%swells, and was not used; %s if the items stand there.",
                start, Advice.SET.with(roles.choice(column, TableRole.SOURCE_WELL))));
      } else if (plates && !hasWells) {
        notes.add(start + "plates, and was not used, since no column \"well\" gives the wells.");
      } else if (plates && !include(column) && plate < 0) {
        notes.add(
            Text.of(
                "%splates, and was not used: worklists will draw all items from one plate. If the"
                    + " items stand there, %s.",
                start, Advice.SET.with(roles.choice(column, TableRole.SOURCE_PLATE))));
      } else if (plates
          && !include(column)
          && filled(sample, column).distinct().count() > filled(sample, plate).distinct().count()
          && cells.size() > Set.copyOf(cells).size()) {
        notes.add(
            Text.of(
                "%splates, and was not used: they were taken from %s. If it is the right one, %s.",
                start,
                roles.name(plate),
                Advice.SET.with(roles.choice(column, TableRole.SOURCE_PLATE))));
      }
    }
    return notes;
  }

  boolean include(int column) {
    return column == plate || well.contains(column);
  }

  /** Each row's place where only its plate is known: in order down that plate's columns. */
  List<Location> inOrder(List<Row> rows, Remarks notes) {
    Multiset<String> counts = HashMultiset.create(Lists.transform(rows, row -> row.cell(plate)));
    int most = counts.entrySet().stream().mapToInt(Multiset.Entry::getCount).max().orElse(0);
    Plate size =
        Stream.of(Plate.values())
            .filter(each -> each.wells() >= most)
            .findFirst()
            .orElseThrow(
                () ->
                    table.error(
                        "one plate has %,d items; give each item's plate and well in columns.",
                        most));
    notes.add(
        Text.of(
            "Nothing gives wells, so each plate's items were taken to stand in order down the"
                + " columns of %d wells, from A1. If they do not, add a column \"well\".",
            size.wells()));
    counts.clear();
    return rows.stream()
        .map(
            row ->
                new Location(
                    row.cell(plate).isEmpty() ? UNNAMED_PLATE : row.cell(plate),
                    size.wellDownColumns(counts.add(row.cell(plate), 1))))
        .toList();
  }

  /** Each row's place; none if no row gives a well. */
  public List<Location> read(List<Row> rows) {
    if (rows.stream().allMatch(row -> text(row, well).isEmpty())) {
      return List.of();
    }
    boolean plates = filled(rows, plate).findAny().isPresent();
    Map<String, String> spellings = new HashMap<>();
    List<Location> sources = new ArrayList<>();
    Map<Location, Row> taken = new Object2ObjectOpenHashMap<>(rows.size());
    Map<String, Optional<Well>> wells = new HashMap<>();
    for (Row row : rows) {
      Optional<Well> parsed = wells.computeIfAbsent(text(row, well), Well::parse);
      if (parsed.isEmpty()) {
        throw table.error(
            row,
            "%s is not a well; give every item one from A1 to AF48, or remove the column.",
            Texts.quote(text(row, well)));
      }
      if (plates && row.cell(plate).isEmpty()) {
        throw table.error(row, "the plate is missing; name it in every row.");
      }
      // Two spellings of one plate must not become two plates on a deck.
      String typed = plates ? row.cell(plate) : UNNAMED_PLATE;
      Location source =
          new Location(spellings.computeIfAbsent(Texts.fold(typed), key -> typed), parsed.get());
      sources.add(source);
      Row earlier = taken.putIfAbsent(source, row);
      if (earlier != null) {
        checkLateRows(rows, sources);
        throw table.error(
            row,
            "well %s already holds the item of %s; correct the well, or name each item's plate in"
                + " a column \"plate\".",
            source.well(),
            table.place(earlier));
      }
    }
    checkLateRows(rows, sources);
    return sources;
  }

  /** On 1536 wells, a to f beside capitals may be the rows after Z, unless those are AA to AF. */
  private void checkLateRows(List<Row> rows, List<Location> sources) {

    Function<String, Optional<Row>> first =
        form -> rows.stream().filter(row -> text(row, well).matches(form)).findFirst();
    if (!sources.stream().map(Location::well).allMatch(Plate.WELLS_384::has)
        && first.apply("[A-Z].*").isPresent()
        && first.apply("([g-z]|[aA][a-fA-F]).*").isEmpty()) {
      Optional<Row> late = first.apply("[a-f][^A-Za-z]*");
      if (late.isPresent()) {
        throw table.error(
            late.get(),
            "%s may be in one of the rows A to F, or in one after Z; write it in capitals, with AA"
                + " to AF for those after Z.",
            Texts.quote(text(late.get(), well)));
      }
    }
  }
}
