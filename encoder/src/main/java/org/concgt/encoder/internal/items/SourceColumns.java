package org.concgt.encoder.internal.items;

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
import org.concgt.internal.message.Remarks;
import org.concgt.internal.table.ColumnHeads;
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
record SourceColumns(Table table, int plate, List<Integer> well) {
  private static final String UNNAMED_PLATE = "source";
  private static final String NOT_DESTINATION = "(?!dest|dst|target|assay)(\\w+ )?";
  private static final Pattern WELL =
      Pattern.compile(
          NOT_DESTINATION
              + "(wells?|pos|position|location|address|coordinates?)( ?(name|label|location))?");
  private static final Pattern ROW = Pattern.compile(NOT_DESTINATION + "row");
  private static final Pattern COLUMN = Pattern.compile(NOT_DESTINATION + "col(umn)?");
  private static final Pattern PLATE =
      Pattern.compile(
          NOT_DESTINATION
              + "(plate|platte|plaque|placa|rack|box|tray|labware)"
              + ColumnHeads.LABEL
              + "( ?barcode)?");
  private static final Pattern BARCODE = Pattern.compile("(source |src )?barcode");

  private static final Pattern PLATE_WORD =
      Pattern.compile("plate|platte|plaque|placa|\\b(rack|box|tray|labware|container|mtp|plt)");
  private static final Pattern PLATE_NAME =
      Pattern.compile("(.*(plate|rack|box|tray)|pl?|plt|mtp) ?[0-9]+");
  private static final int ROWS_SAMPLED = 2000;

  static SourceColumns find(Table table, Row header, List<Row> rows) {
    List<Integer> well = one(table, header, header.find(ColumnHeads.WELL));
    if (well.isEmpty()) {
      Predicate<Integer> holdsWells = column -> areWells(rows, List.of(column));
      well = one(table, header, header.find(WELL).stream().filter(holdsWells).toList());
    }
    if (well.isEmpty() && header.find(ROW).size() == 1 && header.find(COLUMN).size() == 1) {
      List<Integer> both = List.of(header.find(ROW).get(0), header.find(COLUMN).get(0));
      well = areWells(rows, both) ? both : well;
    }
    List<Integer> plates = header.find(ColumnHeads.PLATE);
    if (plates.isEmpty() && !well.isEmpty()) {
      // A barcode that never repeats is a tube's.
      Predicate<Integer> repeats =
          column -> filled(rows, column).distinct().count() < filled(rows, column).count();
      plates = header.find(PLATE);
      plates = plates.isEmpty() ? header.find(BARCODE).stream().filter(repeats).toList() : plates;
    }
    return new SourceColumns(table, one(table, header, plates).stream().findAny().orElse(-1), well);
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
  private static List<Integer> one(Table table, Row header, List<Integer> found) {
    List<Integer> clear =
        found.stream()
            .filter(i -> Texts.words(header.cell(i)).matches("(source|src).*|well ?position"))
            .toList();
    if (found.size() > 1 && clear.size() != 1) {
      throw table.error(
          header,
          "%s could each say where the items are; head the right one \"source plate\" or \"source"
              + " well\".",
          Texts.list(found.stream().map(header::cell).toList()));
    }
    return found.size() > 1 ? clear : found;
  }

  /**
   * A sentence on each column that seems to say where the items stand, and is not used for that.
   */
  List<String> unused(Row header, List<Row> rows, Set<Integer> taken) {
    List<Row> sample = rows.subList(0, Math.min(rows.size(), ROWS_SAMPLED));
    boolean hasWells = sample.stream().anyMatch(row -> !text(row, well).isEmpty());
    Remarks notes = new Remarks();
    for (int column : header.filled()) {
      String head = Texts.words(header.cell(column));
      List<String> cells = filled(sample, column).map(Texts::words).toList();
      if (taken.contains(column) || cells.isEmpty() || head.matches("(dest|dst|target|assay).*")) {
        continue;
      }
      boolean plates =
          PLATE_WORD.matcher(head).find() || cells.stream().allMatch(PLATE_NAME.asMatchPredicate());
      String start = "The column " + Texts.quote(header.cell(column)) + " seems to hold ";
      if (!hasWells
          && areWells(sample, List.of(column))
          && cells.stream().map(cell -> cell.charAt(0)).distinct().count() > 1) {
        notes.add(start + "wells, and was not used; head it \"well\" if the items stand there.");
      } else if (plates && !hasWells) {
        notes.add(start + "plates, and was not used, since no column \"well\" gives the wells.");
      } else if (plates && !include(column) && plate < 0) {
        notes.add(
            start
                + "plates, and was not used: worklists will draw all items from one plate. Head it"
                + " \"source plate\" if the items stand there.");
      } else if (plates
          && !include(column)
          && filled(sample, column).distinct().count() > filled(sample, plate).distinct().count()
          && cells.size() > Set.copyOf(cells).size()) {
        notes.add(
            start
                + "plates, and was not used: they were taken from "
                + Texts.quote(header.cell(plate))
                + ". Head it \"source plate\" if it is the right one.");
      }
    }
    return notes;
  }

  boolean include(int column) {
    return column == plate || well.contains(column);
  }

  /** Each row's place; none if no row gives a well. */
  List<Location> read(List<Row> rows) {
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
