package org.concgt.encoder.internal.items;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Iterables;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.roles.ColumnHeads;
import org.concgt.internal.roles.TableRoles;
import org.concgt.internal.table.Numbers;
import org.concgt.internal.table.Purpose;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.TableFile;
import org.concgt.internal.table.Texts;
import org.concgt.internal.text.Prose;
import org.concgt.lab.TableOptions;
import org.concgt.message.Setting;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;

/**
 * Reads items: one name a line, a plate map, or a table that may give each item's kind and source
 * well.
 */
public final class ItemsFile {
  private static final int ROWS_SEARCHED_FOR_HEADER = 50;

  private static final CharMatcher SPACE = CharMatcher.is(' ');

  /** The most rows of a sheet that only describes a workbook, as keys and values. */
  private static final int MOST_ROWS_OF_SETTINGS = 8;

  /**
   * The items in the file's order. Names keep everything but the spaces around them.
   *
   * @param notes gains sentences on what was read and what was passed over
   */
  public static Items read(Path path, TableOptions options, Remarks notes) {
    return read(path, options, notes, roles -> {});
  }

  /** The same, and shows the roles of a table's columns. */
  public static Items read(
      Path path, TableOptions options, Remarks notes, Consumer<TableRoles> shown) {
    TableFile file = TableFile.read(path, options, Purpose.ITEMS);
    file.requireContent();
    Table table = file.only(sheet -> mayHoldItems(sheet, options));
    notes.addAll(file.notes());
    Items items = read(file, table, notes, shown);
    if (!table.sheet().isEmpty()) {
      notes.add(
          0,
          Prose.format(
              "Read %s from the sheet %s.",
              Prose.count(items.count(), "item"), Texts.quote(table.sheet())));
    }
    ItemRows.noteControls(items.names(ItemSet.all(items.count())), notes);
    return items;
  }

  private static boolean mayHoldItems(Table sheet, TableOptions options) {
    List<Row> top = sheet.top(ROWS_SEARCHED_FOR_HEADER);
    if (options.column().filter(name -> !Numbers.isNumber(name)).isPresent()) {
      String name = Texts.look(options.column().get());
      return top.stream()
          .flatMap(row -> row.cells().stream())
          .map(Texts::look)
          .anyMatch(name::equals);
    }
    long names =
        top.stream().filter(row -> SPACE.countIn(row.cell(row.filled().get(0))) < 2).count();
    boolean list = top.stream().allMatch(row -> row.filled().size() == 1);
    return (top.size() > 1 && top.stream().anyMatch(row -> heads(row) > 0))
        || (names * 2 > top.size() && names > (list ? 2 : MOST_ROWS_OF_SETTINGS));
  }

  private static Items read(
      TableFile file, Table table, Remarks notes, Consumer<TableRoles> shown) {
    TableOptions options = table.options();
    boolean stated = options.column().isPresent() || !options.roles().isEmpty();
    List<NameGrid> maps = stated ? List.of() : NameGrid.find(table);
    if (!maps.isEmpty()) {
      return fromMaps(table, maps, options, notes);
    }
    Optional<TableRoles> roles =
        TableRoles.namedHeader(table)
            .or(() -> header(table, options))
            .map(header -> new TableRoles(table, header));
    if (roles.isPresent() || !options.roles().isEmpty()) {
      TableRoles found = roles.orElseGet(() -> TableRoles.asStated(table));
      shown.accept(found);
      return ItemColumns.read(found, notes);
    }
    requireNoColumns(table, options);
    List<Row> rows;
    int column = 0;
    if (options.column().isPresent() && options.header().equals(Optional.of(false))) {
      if (!options.column().get().matches("[1-9][0-9]{0,4}")) {
        throw table.error(
            "%s, %s a number from 1.",
            Advice.WITHOUT_HEADER.with(), Advice.SET_TO.with(Setting.COLUMN));
      }
      rows = table.rows();
      column = Integer.parseInt(options.column().get()) - 1;
    } else {
      rows = NameList.read(file, table, notes);
    }
    rows = SkippedNames.without(table, rows, column, options.skipped(), notes);
    if (options.header().orElse(true)) {
      ItemRows.checkOnlyItems(table, rows, column);
    }
    List<String> names = ItemRows.names(table, rows, column);
    int plate = rows.get(rows.size() - 1).width() - 1;
    boolean titled = options.column().isEmpty() && plate > 0;
    return Items.named(
        names,
        titled ? new SourceColumns(table, plate, List.of()).inOrder(rows, notes) : List.of());
  }

  private static void requireNoColumns(Table table, TableOptions options) {
    if (options.kindColumn().isPresent() || !options.where().isEmpty()) {
      Setting option = options.kindColumn().isPresent() ? Setting.KINDS : Setting.WHERE;
      throw table.error(
          "%s names a column, but there is no header; add one, such as name,kind.", option);
    }
  }

  /** Beside maps of names, those of numbers give concentrations or the like. */
  private static Items fromMaps(
      Table table, List<NameGrid> all, TableOptions options, Remarks notes) {
    requireNoColumns(table, options);
    List<NameGrid> maps =
        all.stream().allMatch(NameGrid::holdsNumbers)
            ? all
            : all.stream().filter(map -> !map.holdsNumbers()).toList();
    List<String> plates = NameGrid.plateNames(maps);
    boolean named = maps.size() > 1 || maps.get(0).title().matches("(?i)(plate|barcode).*[0-9].*");
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < maps.size(); i++) {
      for (NameGrid.Entry entry : maps.get(i).entries()) {
        if (!CharMatcher.anyOf("-–").matchesAllOf(entry.text())) {
          rows.add(
              new Row(
                  entry.row().line(),
                  List.of(entry.text(), named ? plates.get(i) : "", entry.well().toString())));
        }
      }
    }
    notes.add(
        "The names were read row by row from "
            + Prose.count(maps.size(), "plate map")
            + ", with their wells.");
    for (NameGrid map : Iterables.filter(all, each -> !maps.contains(each))) {
      notes.add("The map on " + table.place(map.header()) + " holds numbers, and was passed over.");
    }
    rows = SkippedNames.without(table, rows, 0, options.skipped(), notes);
    return Items.named(
        ItemRows.names(table, rows, 0), new SourceColumns(table, 1, List.of(2)).read(rows));
  }

  /** The header of a table of several columns. */
  private static Optional<Row> header(Table table, TableOptions options) {
    if (options.header().equals(Optional.of(false))) {
      return Optional.empty();
    }
    List<Row> top = table.top(ROWS_SEARCHED_FOR_HEADER);
    List<Row> wide = top.stream().filter(row -> row.filled().size() > 1).toList();
    if (options.column().isPresent()) {
      String name = Texts.look(options.column().get());
      Optional<Row> named =
          top.stream()
              .filter(row -> row.cells().stream().map(Texts::look).anyMatch(name::equals))
              .findFirst();
      if (named.isPresent()) {
        return named;
      }
    }
    int width = wide.stream().mapToInt(Row::width).max().orElse(0);
    boolean tabular =
        !table.sheet().isEmpty()
            || wide.size() * 2 > top.size()
            || options.column().isPresent()
            || (!wide.isEmpty() && wide.get(0).equals(top.get(0)));
    // A title such as "Name: Ada" can look like a header, but it is narrower than the table.
    List<Row> known = wide.stream().filter(row -> tabular && heads(row) > 0).toList();
    Optional<Row> best =
        known.stream()
            .filter(row -> heads(row) > 1)
            .findFirst()
            .or(() -> known.stream().filter(row -> row.width() == width).findFirst())
            .or(() -> known.stream().findFirst());
    if (best.isPresent()) {
      return best;
    }
    Optional<Row> widest = wide.stream().filter(row -> row.width() == width).findFirst();
    if (options.column().isPresent() && options.header().isEmpty() && !top.isEmpty()) {
      Row first = widest.orElse(top.get(0));
      table.require(first, options.column().get(), Setting.COLUMN);
      throw table.error(
          first,
          "this may be a header or an item; %s.",
          Advice.SAY_WHETHER_HEADER.with(Setting.HEADER));
    }
    return options.header().isPresent()
            && wide.size() * 2 > top.size()
            && options.column().isPresent()
        ? widest
        : Optional.empty();
  }

  static int heads(Row row) {
    return row.find(ColumnHeads.ITEM, ColumnHeads.WELL, ColumnHeads.PLATE).size();
  }
}
