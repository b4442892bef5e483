package org.concgt.encoder.internal.items;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Iterables;
import it.unimi.dsi.fastutil.objects.Object2ObjectOpenHashMap;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.message.Text;
import org.concgt.internal.pools.ItemNames;
import org.concgt.internal.table.ColumnHeads;
import org.concgt.internal.table.Numbers;
import org.concgt.internal.table.Purpose;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.TableFile;
import org.concgt.internal.table.Texts;
import org.concgt.internal.text.Prose;
import org.concgt.lab.TableOptions;
import org.concgt.message.Setting;
import org.concgt.model.Items;

/**
 * Reads items: one name a line, a plate map, or a table that may give each item's kind and source
 * well.
 */
public final class ItemsFile {
  private static final int ROWS_SEARCHED_FOR_HEADER = 50;
  private static final Pattern NAME = Pattern.compile("item( ?name)?");
  private static final Pattern KIND = Pattern.compile("kind");

  private static final CharMatcher SPACE = CharMatcher.is(' ');

  /** The most rows of a sheet that only describes a workbook, as keys and values. */
  private static final int MOST_ROWS_OF_SETTINGS = 8;

  /**
   * The items in the file's order. Names keep everything but the spaces around them.
   *
   * @param notes gains sentences on what was read and what was passed over
   */
  public static Items read(Path path, TableOptions options, Remarks notes) {
    TableFile file = TableFile.read(path, options, Purpose.ITEMS);
    Table table = file.only(sheet -> mayHoldItems(sheet, options));
    notes.addAll(file.notes());
    Items items = read(file, table, options, notes);
    if (!table.sheet().isEmpty()) {
      notes.add(
          0,
          Prose.format(
              "Read %s from the sheet %s.",
              Prose.count(items.count(), "item"), Texts.quote(table.sheet())));
    }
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

  private static Items read(TableFile file, Table table, TableOptions options, Remarks notes) {
    List<NameGrid> maps = options.column().isPresent() ? List.of() : NameGrid.find(table);
    if (!maps.isEmpty()) {
      return fromMaps(table, maps, options, notes);
    }
    Optional<Row> header = header(table, options);
    if (header.isPresent()) {
      return columns(table, header.get(), options, notes);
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
      rows = NameList.read(file, table);
    }
    rows = SkippedNames.without(table, rows, column, options.skipped(), notes);
    if (options.header().orElse(true)) {
      checkNoFooter(table, rows, column);
    }
    return Items.named(names(table, rows, column));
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
    return Items.named(names(table, rows, 0), new SourceColumns(table, 1, List.of(2)).read(rows));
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

  private static int heads(Row row) {
    return row.find(ColumnHeads.ITEM, ColumnHeads.WELL, ColumnHeads.PLATE).size();
  }

  private static Items columns(Table table, Row header, TableOptions options, Remarks notes) {
    List<Row> body =
        table.rows().stream()
            .filter(row -> row.line() > header.line() && !row.cells().equals(header.cells()))
            .toList();
    noteRowsAbove(table, header, notes);
    checkOneTable(table, body);
    if (!options.where().isEmpty()) {
      int all = body.size();
      body = body.stream().filter(table.filter(header, options.where())).toList();
      notes.add(Text.of("%s left out %s.", Setting.WHERE, Prose.count(all - body.size(), "row")));
    }
    SourceColumns sources = SourceColumns.find(table, header, body);
    Optional<Integer> kind =
        options
            .kindColumn()
            .map(column -> table.require(header, column, Setting.KINDS))
            .or(() -> header.find(KIND).stream().findFirst());
    int name =
        options
            .column()
            .map(column -> table.require(header, column, Setting.COLUMN))
            .orElseGet(() -> nameColumn(table, header, sources, kind));
    List<Row> rows = new ArrayList<>();
    for (Row row : body) {
      if (table.sheet().isEmpty() && row.width() > header.cells().size()) {
        throw table.error(
            row,
            "there are more cells than in the header; put quotes around a name that holds a"
                + " delimiter, or %s none if each line is one name.",
            Advice.SET_TO.with(Setting.DELIMITER));
      }
      boolean vacant = row.cell(name).isEmpty() && row.filled().stream().allMatch(sources::include);
      if (!vacant
          && !(row.line() == header.line() + 1
              && row.cell(name).isEmpty()
              && row.holdsOnlyUnits())) {
        rows.add(row);
      }
    }
    rows = SkippedNames.without(table, rows, name, options.skipped(), notes);
    checkNoFooter(table, rows, name);
    Items items = Items.named(names(table, rows, name), sources.read(rows));
    sources.unused(header, rows, Set.copyOf(List.of(name, kind.orElse(name)))).forEach(notes::add);
    return kind.isPresent() ? items.withKinds(kinds(table, rows, kind.get())) : items;
  }

  /** A slip in one row must not make a kind of its own. */
  private static List<String> kinds(Table table, List<Row> rows, int column) {
    Map<String, String> spellings = new HashMap<>();
    Map<String, String> known = new HashMap<>();
    return rows.stream()
        .map(
            row ->
                known.computeIfAbsent(
                    ItemNames.checked(table, row, row.cell(column)),
                    kind -> spellings.computeIfAbsent(ItemNames.loosely(kind), key -> kind)))
        .toList();
  }

  /** Titles are narrower than the table. */
  private static void noteRowsAbove(Table table, Row header, Remarks notes) {
    BitSet lines = new BitSet();
    table.rows().stream()
        .takeWhile(row -> row.line() < header.line())
        .filter(row -> row.filled().size() >= header.filled().size())
        .forEach(row -> lines.set(row.line()));
    if (!lines.isEmpty()) {
      notes.add("Above the header, and not read as items: " + table.places(lines) + ".");
    }
  }

  private static void checkOneTable(Table table, List<Row> body) {
    for (int i = 1; i < body.size(); i++) {
      if (body.get(i).line() > body.get(i - 1).line() + 1 && heads(body.get(i)) > 1) {
        throw table.error(
            body.get(i),
            "this looks like the header of another table; put all items under one header.");
      }
    }
  }

  private static void checkNoFooter(Table table, List<Row> rows, int name) {
    if (rows.isEmpty()) {
      return;
    }
    Row last = rows.get(rows.size() - 1);
    boolean sum = ItemNames.isTotal(last.cell(name));
    if (sum || endsInNote(rows, name)) {
      throw table.error(
          last,
          "%s looks like a %s and not an item; remove the row, or move it up if it is an item.",
          Texts.quote(last.cell(name)),
          sum ? "sum" : "note");
    }
  }

  /** Whether the last row is a lone cell far wordier than any name, or wordier and set apart. */
  private static boolean endsInNote(List<Row> rows, int name) {
    int count = rows.size();
    if (count < 4 || rows.get(count - 1).filled().size() > 1) {
      return false;
    }
    Row last = rows.get(count - 1);
    int before = rows.get(count - 2).line();
    boolean apart = last.line() > before + 1 && before == rows.get(count - 3).line() + 1;
    int allowed = SPACE.countIn(last.cell(name)) - (apart ? 1 : 3);
    return rows.stream().limit(count - 1).allMatch(row -> SPACE.countIn(row.cell(name)) <= allowed);
  }

  private static int nameColumn(
      Table table, Row header, SourceColumns sources, Optional<Integer> kind) {
    List<Integer> aside = header.find(ColumnHeads.ASIDE);
    List<Integer> others =
        header.filled().stream()
            .filter(i -> !sources.include(i) && !aside.contains(i) && !kind.equals(Optional.of(i)))
            .toList();
    for (List<Integer> found : List.of(header.find(NAME), header.find(ColumnHeads.ITEM), others)) {
      if (found.size() == 1) {
        return found.get(0);
      }
    }
    throw table.error(
        header,
        "it is not clear which column holds the names; %s one of %s.",
        Advice.SET_TO.with(Setting.COLUMN),
        Texts.list(header.filled().stream().map(header::cell).toList()));
  }

  private static List<String> names(Table table, List<Row> rows, int column) {
    if (rows.isEmpty() || rows.size() > Items.MAX_NAMED) {
      throw table.error(
          "there are %,d items; give 1 to %,d names, one a line, %s.",
          rows.size(), Items.MAX_NAMED, Advice.OR_A_NUMBER_OF_ITEMS.with());
    }
    List<String> names = new ArrayList<>(rows.size());
    Map<String, Row> seen = new Object2ObjectOpenHashMap<>(rows.size());
    for (Row row : rows) {
      String name = ItemNames.checked(table, row, row.cell(column));
      if (name.isEmpty()) {
        throw table.error(row, "the item's name is empty; name it, or remove the row.");
      }
      Row earlier = seen.putIfAbsent(ItemNames.look(name), row);
      if (earlier != null) {
        throw table.error(
            row,
            "the item %s is already on %s; give each item a name of its own. If it is a blank"
                + " or a control, %s.",
            Texts.quote(name),
            table.place(earlier),
            Advice.SKIP_NAME.with(Setting.SKIP, Setting.SKIP.with(name)));
      }
      names.add(name);
    }
    return names;
  }
}
