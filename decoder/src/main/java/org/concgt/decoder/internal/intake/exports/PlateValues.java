package org.concgt.decoder.internal.intake.exports;

import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.concgt.decoder.internal.intake.exports.Block.Cell;
import org.concgt.decoder.internal.intake.exports.FileBlocks.Choice;
import org.concgt.decoder.internal.intake.signals.CellReader;
import org.concgt.decoder.internal.intake.signals.CellValue;
import org.concgt.decoder.internal.intake.signals.ValueMeaning;
import org.concgt.internal.message.Text;
import org.concgt.internal.pools.RowStatus;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.TableFile;
import org.concgt.internal.table.Texts;
import org.concgt.message.Setting;
import org.concgt.model.InputException;
import org.concgt.model.Location;
import org.concgt.model.Well;

/**
 * One value for each well of one of a file's plates.
 *
 * @param name empty if the file gives none
 * @param source the part of the file that was read
 * @param labels what the file calls the wells, by each column of names and each plate map
 */
public record PlateValues(
    String name,
    String source,
    Table table,
    Map<Well, CellValue> values,
    List<List<Label>> labels) {
  public record Label(Table table, Row row, Well well, String text) {}

  /** A file's name, and the parts of it that these plates came from. */
  public static String sources(TableFile file, List<PlateValues> plates) {
    return plates.stream()
        .map(PlateValues::source)
        .distinct()
        .collect(Collectors.joining("; ", file.name() + ": ", ""));
  }

  static boolean areCycles(Choice choice, Block.Series series) {
    return ValueMeaning.namesCycles(series.head())
        || (choice.block() instanceof Grid
            && series.head().isEmpty()
            && ValueMeaning.namesCycles(choice.caption().title()));
  }

  /** The plates of one series, or just the one with this name. */
  static List<PlateValues> of(Choice choice, Block.Series series, Optional<String> only) {
    Block block = choice.block();
    Table table = block.table();
    List<Cell> cells =
        series.cells().get().stream()
            .filter(
                cell ->
                    only.isEmpty()
                        || (cell.plate().isEmpty() ? choice.caption().plate() : cell.plate())
                            .equals(only.get()))
            .toList();
    String measure = series.head();
    boolean cycles = areCycles(choice, series);
    CellReader reader =
        new CellReader(
            table,
            Lists.transform(cells, Cell::text),
            measure.isEmpty() ? choice.caption().title() + " " + block.top().cell(0) : measure,
            cycles,
            choice.legend());
    Function<Row, RowStatus> status = series.status().get();
    String source =
        Texts.joinFilled(
            choice.place(),
            choice.caption().title(),
            block.label(),
            series.group().map(where -> where.column() + "=" + where.value()).orElse(""),
            measure);
    Map<String, PlateValues> plates = new LinkedHashMap<>();
    for (Cell cell : cells) {
      CellValue value = reader.read(cell.row(), cell.text(), status.apply(cell.row()));
      PlateValues plate =
          plates.computeIfAbsent(
              cell.plate().isEmpty() ? choice.caption().plate() : cell.plate(),
              name ->
                  new PlateValues(
                      name,
                      source,
                      table,
                      new LinkedHashMap<>(),
                      labels(choice, cells, cell.plate())));
      CellValue earlier = plate.values.put(cell.well(), value);
      if (earlier != null) {
        throw repeated(block, cell, earlier.row(), measure);
      }
    }
    return List.copyOf(plates.values());
  }

  private static List<List<Label>> labels(Choice choice, List<Cell> cells, String plate) {
    List<List<Label>> labels = new ArrayList<>(labels(choice.block(), cells, plate));
    choice.maps().forEach(map -> labels.addAll(labels(map, map.wells(), plate)));
    return labels;
  }

  private static List<List<Label>> labels(Block block, List<Cell> cells, String plate) {
    return block.labels(cells.stream().filter(cell -> cell.plate().equals(plate)).toList()).stream()
        .map(
            column ->
                column.stream()
                    .filter(cell -> !cell.text().isEmpty())
                    .map(cell -> new Label(block.table(), cell.row(), cell.well(), cell.text()))
                    .toList())
        .toList();
  }

  private static InputException repeated(Block block, Cell cell, Row earlier, String measure) {
    Row row = cell.row();
    List<String> differences =
        block.top().filled().stream()
            .filter(
                i ->
                    block instanceof LongTable
                        && !row.cell(i).equals(earlier.cell(i))
                        && !block.top().cell(i).equals(measure))
            .map(i -> block.top().cell(i) + "=" + earlier.cell(i))
            .toList();
    return block
        .table()
        .error(
            row,
            "well %s is already on %s; %s.",
            cell.well(),
            block.table().place(earlier),
            differences.isEmpty()
                ? "remove one, or name each row's plate in a column \"plate\""
                : Text.of(
                    "choose rows with %s, such as %s", Setting.WHERE, Texts.list(differences)));
  }

  /** The wells to show, in the file's order. A plate without a name has its number. */
  public static ListMultimap<Location, CellValue> shown(List<PlateValues> plates) {
    ListMultimap<Location, CellValue> shown = LinkedListMultimap.create();
    for (int i = 0; i < plates.size(); i++) {
      String name = plates.get(i).name.isEmpty() ? Integer.toString(i + 1) : plates.get(i).name;
      Maps.filterValues(plates.get(i).values, CellValue::isShown)
          .forEach((well, value) -> shown.put(new Location(name, well), value));
    }
    return shown;
  }
}
